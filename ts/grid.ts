import { allocate } from './core.js';
import { ScatterfitError } from './error.js';
import { MAX_MAGNITUDE, MAX_RESULTS } from './limits.js';
import { checkOptions, integer, listOf, multiIndex, numberWhere, oneOf, type Rule, refuse } from './rules.js';

export interface GridOptions {
  /** `[nx, ny, …]`. */
  size: readonly number[];
  /** `[[xmin, xmax], [ymin, ymax], …]`. The default is the data's box. */
  extent?: readonly (readonly number[])[];
  /** `'node'` (the default) puts the first and last samples on the extent, and `'cell'` puts them at cell centres. */
  registration?: 'node' | 'cell';
  /** A multi-index, such as `[1, 0]` for ∂/∂x, to grid that derivative. */
  derivative?: readonly number[];
}

export interface Grid {
  /** With x fastest, and every axis ascending. */
  values: Float64Array;
  size: number[];
  extent: [number, number][];
  registration: 'node' | 'cell';
}

export type GridLayout = Omit<Grid, 'values'>;

const interval: Rule<[number, number]> = (value, name) => {
  const end = numberWhere('a finite number', (number) => Math.abs(number) <= MAX_MAGNITUDE);
  const [low, high] = listOf(end, '[low, high]', 2)(value, name);
  return low <= high ? [low, high] : refuse(name, '[low, high] in ascending order', value);
};

export function cellCount(size: readonly number[]): number {
  return size.reduce((product, count) => product * count);
}

/** Checks the options of `grid` for a surface whose data has this box, and fills in their defaults. */
export function checkGrid(options: unknown, box: Grid['extent']): { layout: GridLayout; order: number[] } {
  const dimension = box.length;
  const rules = {
    size: listOf(integer(1, Number.MAX_VALUE), `a count for each of the ${dimension} axes`, dimension),
    extent: listOf(interval, `a [low, high] for each of the ${dimension} axes`, dimension),
    registration: oneOf('node', 'cell'),
    derivative: multiIndex(dimension, 2),
  };
  const given = checkOptions(options, rules, 'grid');
  const size = given.size ?? rules.size(undefined, 'size');
  const extent = given.extent ?? box.map((range): [number, number] => [...range]);
  return {
    layout: { size, extent, registration: given.registration ?? 'node' },
    order: given.derivative ?? size.map(() => 0),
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

/** The coordinates of the samples along each axis in turn. */
export function gridTicks({ size, extent, registration }: GridLayout): Float64Array {
  const ticks = allocate(size.reduce((sum, count) => sum + count));
  let at = 0;
  size.forEach((count, axis) => {
    const [low, high] = extent[axis];
    const [shift, steps] = registration === 'cell' ? [0.5, count] : [0, Math.max(count - 1, 1)];
    for (let i = 0; i < count; i++) ticks[at++] = i === steps ? high : low + (high - low) * ((i + shift) / steps);
  });
  return ticks;
}
