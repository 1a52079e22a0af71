import { allocate } from './core.js';
import { ScatterfitError } from './error.js';
import { MAX_DIMENSION, MAX_MAGNITUDE, MAX_POINTS, MAX_RESULTS } from './limits.js';
import { describe, isList, multiIndex, nearlySpelt } from './rules.js';

/** Flat, as x0, y0, x1, y1, …, or one tuple for each point. */
export type Points = ArrayLike<number> | readonly ArrayLike<number>[];
/** NaN or null means not known at this point, never zero. */
export type Values = ArrayLike<number | null>;

export interface Samples {
  /** In 1 to 10 dimensions. If they are flat, the dimension is `points.length / values.length`. */
  points: Points;
  values: Values;
  /** The order `[1, 0]` is ∂f/∂x. */
  derivatives?: readonly { order: readonly number[]; values: Values }[];
  /** Each row's measurement error, as a standard deviation. A method that cannot use it refuses it. */
  sigma?: Values;
  /** Such as `{ elevation }`: the trend is linear in these. A method that cannot use them refuses them. */
  covariates?: Readonly<Record<string, Values>>;
}

/** Samples as the core takes them. The arrays may be the caller's own, so they are only read, and not kept. */
export interface CheckedSamples {
  dimension: number;
  points: Float64Array;
  values: Float64Array;
  derivatives: { order: Uint8Array; values: Float64Array }[];
  sigma: Float64Array | undefined;
  covariates: { name: string; values: Float64Array }[];
  /** For the report. */
  warnings: string[];
}

const FIELDS = ['points', 'values', 'derivatives', 'sigma', 'covariates'];

/** The highest order of a derivative given as data. */
const MAX_ORDER = 40;

function requireList(value: unknown, name: string): ArrayLike<unknown> {
  if (isList(value)) return value;
  throw new ScatterfitError('INVALID_DATA', `${name} must be an array or a typed array, but is ${describe(value)}.`);
}

function badCoordinate(name: string, point: number, axis: number, value: unknown): never {
  throw new ScatterfitError(
    'INVALID_DATA',
    `Coordinate ${axis} of point ${point} in ${name} is ${describe(value)}. Coordinates must be finite numbers below ` +
      `${MAX_MAGNITUDE} in size: correct or remove that point.`,
  );
}

/** The dimension of points given as tuples. Flat points do not say. */
export function tupleLength(points: unknown, name = 'points'): number | undefined {
  const first = requireList(points, name)[0];
  return isList(first) ? first.length : undefined;
}

export function checkDimension(dimension: number): number {
  if (dimension >= 1 && dimension <= MAX_DIMENSION) return dimension;
  throw new ScatterfitError(
    'INVALID_DIMENSION',
    `The points have ${dimension} coordinates each, but 1 to ${MAX_DIMENSION} are supported. Check that there is ` +
      'one value for each point.',
  );
}

/** The number of points in a list of this dimension. */
export function countPoints(points: unknown, dimension: number, name = 'points'): number {
  const { length } = requireList(points, name);
  const count = tupleLength(points, name) === undefined ? length / dimension : length;
  if (!Number.isInteger(count)) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `${name} has ${length} numbers, which is not a whole number of ${dimension}-D points. Give ${dimension} for each.`,
    );
  }
  if (count * dimension > MAX_RESULTS) {
    const most = Math.floor(MAX_RESULTS / dimension);
    throw new ScatterfitError(
      'LIMIT_EXCEEDED',
      `${count} points are past the limit of ${most} in one call. Split them.`,
    );
  }
  return count;
}

/** Flat, finite coordinates. */
export function readPoints(points: unknown, dimension: number, name = 'points'): Float64Array {
  const count = countPoints(points, dimension, name);
  if (points instanceof Float64Array) {
    for (let i = 0; i < points.length; i++) {
      if (!(Math.abs(points[i]) <= MAX_MAGNITUDE))
        badCoordinate(name, Math.floor(i / dimension), i % dimension, points[i]);
    }
    return points;
  }
  const list = points as ArrayLike<unknown>;
  const isFlat = tupleLength(list, name) === undefined;
  const flat = allocate(count * dimension);
  for (let point = 0; point < count; point++) {
    const source = isFlat ? list : list[point];
    if (!isList(source) || (!isFlat && source.length !== dimension)) {
      throw new ScatterfitError(
        isList(source) ? 'INVALID_DIMENSION' : 'INVALID_DATA',
        `Point ${point} in ${name} is ${describe(source)}, but must be a list of ${dimension} coordinates.`,
      );
    }
    for (let axis = 0; axis < dimension; axis++) {
      const value = source[isFlat ? point * dimension + axis : axis];
      if (typeof value !== 'number' || !(Math.abs(value) <= MAX_MAGNITUDE)) badCoordinate(name, point, axis, value);
      flat[point * dimension + axis] = value;
    }
  }
  return flat;
}

/** The coordinates of one point, which in 1-D may be a bare number. */
export function readPoint(point: unknown, dimension: number): Float64Array {
  const list = typeof point === 'number' ? [point] : point;
  if (isList(list) && list.length !== dimension) {
    const message = `The point ${describe(point)} must have ${dimension} coordinates. For many points, use evaluate.`;
    throw new ScatterfitError('INVALID_DIMENSION', message);
  }
  return readPoints([list], dimension, 'the call');
}

function badValue(name: string, index: number, value: unknown): never {
  throw new ScatterfitError(
    'INVALID_DATA',
    `${name}[${index}] is ${describe(value)}. Give a finite number below ${MAX_MAGNITUDE} in size, or null or NaN ` +
      'where it is not known.',
  );
}

/** `count` values, with NaN for each gap. */
export function readValues(values: unknown, count: number, name = 'values'): Float64Array {
  const list = requireList(values, name);
  if (list.length !== count) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `${name} has ${list.length} entries for ${count} points. Give one for each point, with null where it is not known.`,
    );
  }
  if (list instanceof Float64Array) {
    for (let i = 0; i < count; i++) if (Math.abs(list[i]) > MAX_MAGNITUDE) badValue(name, i, list[i]);
    return list;
  }
  const numbers = allocate(count);
  for (let i = 0; i < count; i++) {
    const value = list[i] ?? Number.NaN;
    if (typeof value !== 'number' || Math.abs(value) > MAX_MAGNITUDE) badValue(name, i, value);
    numbers[i] = value;
  }
  return numbers;
}

export function readDerivatives(derivatives: unknown, dimension: number, count: number): CheckedSamples['derivatives'] {
  const seen = new Set<string>();
  return Array.from(requireList(derivatives ?? [], 'derivatives'), (entry, index) => {
    const name = `derivatives[${index}]`;
    const given = (entry ?? {}) as { order?: unknown; values?: unknown };
    const order = multiIndex(dimension, MAX_ORDER)(given.order, `${name}.order`);
    const isValue = order.every((times) => times === 0);
    if (isValue || seen.has(order.join())) {
      const remedy = isValue ? 'Put the values themselves in values' : 'Give each order once';
      throw new ScatterfitError('INVALID_DATA', `${name} has the order [${order.join(', ')}]. ${remedy}.`);
    }
    seen.add(order.join());
    return { order: Uint8Array.from(order), values: readValues(given.values, count, `${name}.values`) };
  });
}

function readSigma(sigma: unknown, count: number): Float64Array | undefined {
  if (sigma === undefined || sigma === null) return undefined;
  const numbers = readValues(sigma, count, 'sigma');
  const row = numbers.findIndex((number) => number < 0);
  if (row < 0) return numbers;
  const message = `sigma[${row}] is ${numbers[row]}. Give a standard deviation of at least 0, or null where it is not known.`;
  throw new ScatterfitError('INVALID_DATA', message);
}

/** In the order of their names, so that the order of the keys does not matter. */
export function readCovariates(covariates: unknown, count: number): CheckedSamples['covariates'] {
  const given = (covariates ?? {}) as Record<string, unknown>;
  if (typeof given !== 'object' || isList(given) || given instanceof Map || '' in given) {
    const message = `covariates must name each list, as in covariates: { elevation }, but is ${describe(given)}.`;
    throw new ScatterfitError('INVALID_DATA', message);
  }
  return Object.keys(given)
    .sort()
    .map((name) => ({ name, values: readValues(given[name], count, `covariates.${name}`) }));
}

function misspeltFields(data: Record<string, unknown>): string[] {
  const absent = FIELDS.filter((field) => data[field] === undefined);
  return Object.keys(data).flatMap((key) => {
    const meant = FIELDS.includes(key) ? undefined : absent.find((field) => nearlySpelt(key, field));
    return meant ? [`The data's field ${describe(key)} is not used. Did you mean '${meant}'?`] : [];
  });
}

/** Refuses the fields that only some methods of `fit` can use. */
export function refuseFitFields(data: unknown, owner: string): void {
  const field = (['sigma', 'covariates'] as const).find((name) => (data as Samples)[name]);
  if (field) throw new ScatterfitError('UNSUPPORTED', `${owner} cannot use ${field}. Remove that from the data.`);
}

/** Refuses data that is not an object. Other keys may ride along, but not ones that were surely meant to take effect. */
export function checkFields(data: unknown, keys: readonly string[]): Record<string, unknown> {
  const shape = `{ ${keys.join(', ')} }`;
  if (typeof data !== 'object' || data === null || isList(data)) {
    throw new ScatterfitError('INVALID_DATA', `The data must be an object ${shape}, but is ${describe(data)}.`);
  }
  const stray = Object.keys(data).find((key) => key === 'method' || (key !== 'derivatives' && /^derivat/i.test(key)));
  if (stray !== undefined) {
    const message = `The data has the key '${stray}', but takes ${shape}. Options go in the second argument.`;
    throw new ScatterfitError('INVALID_DATA', message);
  }
  return data as Record<string, unknown>;
}

export function readSamples(samples: unknown): CheckedSamples {
  const fields = checkFields(samples, FIELDS.slice(0, 3));
  const { points, values, derivatives, sigma, covariates } = fields;
  const [numbers, rows] = [requireList(points, 'points').length, requireList(values, 'values').length];
  if (numbers === 0 && rows === 0) throw new ScatterfitError('NO_DATA', 'There are no points. Give at least one.');
  if (rows > MAX_POINTS) {
    const message = `${rows} points are past the limit of ${MAX_POINTS} in one fit. Thin them, or fit regions apart.`;
    throw new ScatterfitError('LIMIT_EXCEEDED', message);
  }
  const width = tupleLength(points);
  if (width === undefined ? numbers === 0 || numbers % rows !== 0 : numbers !== rows) {
    const what = width === undefined ? `${numbers} coordinates` : `${numbers} points`;
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `There are ${what} for ${rows} values. Give one value for each point, with null where it is not known.`,
    );
  }
  const dimension = checkDimension(width ?? numbers / rows);
  return {
    dimension,
    points: readPoints(points, dimension),
    values: readValues(values, rows),
    derivatives: readDerivatives(derivatives, dimension, rows),
    sigma: readSigma(sigma, rows),
    covariates: readCovariates(covariates, rows),
    warnings: misspeltFields(fields),
  };
}
