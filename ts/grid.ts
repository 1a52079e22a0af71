import { allocate } from './core.js';
import { ScatterfitError } from './error.js';
import { MAX_MAGNITUDE, MAX_RESULTS } from './limits.js';
import {
  type Checked,
  checkOptions,
  integer,
  listOf,
  multiIndex,
  numberWhere,
  oneOf,
  type Rule,
  type Rules,
  refuse,
} from './rules.js';

export interface GridOptions {
  /** `[nx, ny, …]`. */
  size: readonly number[];
  /** `[[xmin, xmax], [ymin, ymax], …]`. The default is the data's box. */
  extent?: readonly (readonly number[])[];
  /** `'node'` (the default) puts the first and last samples on the extent, and `'cell'` puts them at cell centres. */
  registration?: 'node' | 'cell';
  /** A multi-index, such as `[1, 0]` for ∂/∂x, to grid that derivative. */
  derivative?: readonly number[];
  /** `'uncertainty'` gives the error map. */
  quantity?: 'value' | 'uncertainty';
  /** For a surface that was fitted with covariates: each of them at every cell, in the order of `values`. */
  covariates?: Readonly<Record<string, ArrayLike<number | null>>>;
}

export interface Grid {
  /** With x fastest, and every axis ascending. */
  values: Float64Array;
  size: number[];
  extent: [number, number][];
  registration: 'node' | 'cell';
}

export type GridLayout = Omit<Grid, 'values'>;

/** A box of a grid's cells. */
export interface GridPart {
  /** The index of its first cell on each axis. */
  start: number[];
  size: number[];
}

const interval: Rule<[number, number]> = (value, name) => {
  const end = numberWhere('a finite number', (number) => Math.abs(number) <= MAX_MAGNITUDE);
  const [low, high] = listOf(end, '[low, high]', 2)(value, name);
  return low <= high ? [low, high] : refuse(name, '[low, high] in ascending order', value);
};

export function cellCount(size: readonly number[]): number {
  return size.reduce((product, count) => product * count);
}

/**
 * Checks the options of `grid` for a surface whose data has this box, and fills in their defaults. Another call,
 * `owner`, may take `more`.
 */
export function checkGrid<More extends Rules = Record<never, Rule>>(
  options: unknown,
  box: Grid['extent'],
  more?: More,
  owner = 'grid',
): { layout: GridLayout; order: number[]; given: Checked<More> } {
  const dimension = box.length;
  const rules = {
    size: listOf(integer(1, Number.MAX_VALUE), `a count for each of the ${dimension} axes`, dimension),
    extent: listOf(interval, `a [low, high] for each of the ${dimension} axes`, dimension),
    registration: oneOf('node', 'cell'),
    derivative: multiIndex(dimension, 2),
  };
  const given = checkOptions(options, { ...rules, ...(more as object) }, owner);
  const size = given.size ?? rules.size(undefined, 'size');
  const extent = given.extent ?? box.map((range): [number, number] => [...range]);
  return {
    layout: { size, extent, registration: given.registration ?? 'node' },
    order: given.derivative ?? size.map(() => 0),
    given: given as Checked<More>,
  };
}

export function checkGridSize(size: readonly number[]): number {
  const cells = cellCount(size);
  if (cells <= MAX_RESULTS) return cells;
  throw new ScatterfitError(
    'LIMIT_EXCEEDED',
    `A grid of ${size.join(' × ')} is past the limit of ${MAX_RESULTS} cells. Make it smaller, or compute it in parts.`,
  );
}

/** The coordinates of the samples along each axis in turn: of the whole grid, or of a part. */
export function gridTicks({ size, extent, registration }: GridLayout, part?: GridPart): Float64Array {
  const counts = part?.size ?? size;
  const ticks = allocate(counts.reduce((sum, count) => sum + count));
  let at = 0;
  size.forEach((count, axis) => {
    const [low, high] = extent[axis];
    const [shift, steps] = registration === 'cell' ? [0.5, count] : [0, Math.max(count - 1, 1)];
    for (let k = 0; k < counts[axis]; k++) {
      const i = k + (part?.start[axis] ?? 0);
      ticks[at++] = i === steps ? high : low + (high - low) * ((i + shift) / steps);
    }
  });
  return ticks;
}
