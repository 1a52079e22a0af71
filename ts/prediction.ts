// Values that depend on covariates, uncertainties and intervals, at points and on grids.
import { allocate, withCore } from './core.js';
import { ScatterfitError } from './error.js';
import type { CoreSurface } from './generated/core.js';
import { cellCount, type GridLayout, type GridPart, gridTicks } from './grid.js';
import { checkOptions, numberWhere, oneOf, type Rule } from './rules.js';
import { readCovariates, type Values } from './samples.js';

export interface QueryOptions {
  /** For a surface that was fitted with covariates: each of them at every point. Where one is NaN, so is the result. */
  covariates?: Readonly<Record<string, Values>>;
}

/** Where a new measurement falls, at each point. */
export interface Interval {
  low: Float64Array;
  high: Float64Array;
}

/** @internal A number is the level of an interval. */
export type Prediction = 'value' | 'uncertainty' | number;

/** Points cross into the core in parts of this many, so that its memory does not grow with the job. */
const PART = 2 ** 18;

const unchecked: Rule = (value) => value;
export const QUERY_RULES = { covariates: unchecked };
export const QUANTITY_RULES = { quantity: oneOf('value', 'uncertainty') };
export const GRID_RULES = { ...QUERY_RULES, ...QUANTITY_RULES };

/** The level may be left out before the options. */
export function levelAndOptions(level: unknown, options: unknown): [number, unknown] {
  if (typeof level === 'object' && level !== null && options === undefined) return [0.9, level];
  const rule = numberWhere('a probability between 0 and 1, such as 0.9', (value) => value > 0 && value < 1);
  return [checkOptions({ level }, { level: rule }, 'interval').level ?? 0.9, options];
}

/** The covariates of each of `count` points in turn, in the order of the surface's `names`. */
export function covariatesFor(names: readonly string[], given: unknown, count: number): Float64Array {
  const columns = readCovariates(given, count);
  const missing = names.find((name) => !columns.some((column) => column.name === name));
  if (missing !== undefined) {
    const message = `This surface depends on ${missing}. Give it at every point, as in covariates: { ${names.join(', ')} }.`;
    throw new ScatterfitError('INVALID_DATA', message);
  }
  const stray = columns.find(({ name }) => !names.includes(name));
  if (stray) {
    throw new ScatterfitError(
      'INVALID_DATA',
      `This surface was not fitted with the covariate ${stray.name}. Remove it.`,
    );
  }
  const rows = allocate(count * names.length);
  for (const { name, values } of columns) {
    for (let row = 0, at = names.indexOf(name); row < count; row++, at += names.length) rows[at] = values[row];
  }
  return rows;
}

/** @internal What a grid is to predict, unless it is of plain values or derivatives. */
export function gridPrediction(
  names: readonly string[],
  order: readonly number[],
  { quantity = 'value', covariates }: { quantity?: 'value' | 'uncertainty'; covariates?: unknown },
): Prediction | undefined {
  if (order.every((times) => times === 0)) {
    return quantity === 'value' && names.length === 0 && covariates === undefined ? undefined : quantity;
  }
  if (quantity === 'value') return undefined;
  throw new ScatterfitError(
    'INVALID_OPTION',
    'The uncertainty is of the values, not of a derivative. Remove one of them.',
  );
}

function inParts(
  core: CoreSurface,
  count: number,
  pointsOf: (start: number, end: number) => Float64Array,
  covariates: Float64Array,
  what: Prediction,
): Float64Array {
  const level = typeof what === 'number' ? what : undefined;
  const [width, each] = [level === undefined ? 1 : 2, covariates.length / count];
  const results = allocate(count * width);
  for (let start = 0; start < count; start += PART) {
    const end = Math.min(count, start + PART);
    const [given, out] = [covariates.subarray(start * each, end * each), results.subarray(start * width, end * width)];
    withCore(() => core.predict(pointsOf(start, end), given, what === 'value', level, out));
  }
  return results;
}

/** @internal One result for each point, or the two ends of each interval. */
export function predict(
  core: CoreSurface,
  points: Float64Array,
  dimension: number,
  covariates: Float64Array,
  what: Prediction,
): Float64Array {
  const pointsOf = (start: number, end: number) => points.subarray(start * dimension, end * dimension);
  return inParts(core, points.length / dimension, pointsOf, covariates, what);
}

/** @internal As `predict`, at the cells of a grid or of a part of it. */
export function predictGrid(
  core: CoreSurface,
  layout: GridLayout,
  part: GridPart | undefined,
  covariates: Float64Array,
  what: Prediction,
): Float64Array {
  const [ticks, { size }] = [gridTicks(layout, part), part ?? layout];
  const pointsOf = (start: number, end: number): Float64Array => {
    const points = allocate((end - start) * size.length);
    for (let cell = start, at = 0; cell < end; cell++) {
      for (let axis = 0, first = 0, rest = cell; axis < size.length; first += size[axis++]) {
        points[at++] = ticks[first + (rest % size[axis])];
        rest = Math.floor(rest / size[axis]);
      }
    }
    return points;
  };
  return inParts(core, cellCount(size), pointsOf, covariates, what);
}

export function splitEnds(ends: Float64Array): Interval {
  const [low, high] = [allocate(ends.length / 2), allocate(ends.length / 2)];
  for (let point = 0; point < low.length; point++) [low[point], high[point]] = [ends[2 * point], ends[2 * point + 1]];
  return { low, high };
}

export interface PointOptions {
  /** For a surface that was fitted with covariates: each of them at the point. */
  covariates?: Readonly<Record<string, number | null | Values>>;
}

/** The options of `at` as those of `evaluate`. `map` passes an index in their place. */
export function forOnePoint(options: unknown): QueryOptions | undefined {
  if (typeof options !== 'object' || options === null) return undefined;
  const { covariates } = options as PointOptions;
  if (typeof covariates !== 'object' || covariates === null) return options;
  const lists = Object.entries(covariates).map(([name, one]) => [name, typeof one === 'object' && one ? one : [one]]);
  return { ...options, covariates: Object.fromEntries(lists) };
}
