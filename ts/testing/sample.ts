import { ScatterfitError } from '../error.js';

type Points = ArrayLike<number> | readonly ArrayLike<number>[];

/** A function known exactly, with the same calls as a `Surface`, so that the two compare line by line. */
export interface TestFunction {
  readonly name: string;
  readonly dimension: number;
  at(point: ArrayLike<number>): number;
  evaluate(points: Points): Float64Array;
  /** Exact to rounding, for any order. NaN where the derivative does not exist. */
  derivative(points: Points, order: readonly number[]): Float64Array;
}

/** `Samples` in typed arrays, with nothing missing. */
export interface ExactSamples {
  points: Float64Array;
  values: Float64Array;
  derivatives?: { order: number[]; values: Float64Array }[];
}

/** Makes a `TestFunction` from a formula for its derivatives. An order of all zeros asks for the value. */
export function defineFunction(
  name: string,
  dimension: number,
  formula: (point: ArrayLike<number>, order: readonly number[]) => number,
): TestFunction {
  const zeros = new Array<number>(dimension).fill(0);
  const derivative = (points: Points, order: readonly number[]): Float64Array => {
    if (order.length !== dimension || !order.every((n) => Number.isInteger(n) && n >= 0)) {
      throw new ScatterfitError(
        'INVALID_OPTION',
        `The order is [${order}]. Give ${dimension} whole numbers from 0 up.`,
      );
    }
    const flat = flatten(points, dimension);
    const values = new Float64Array(flat.length / dimension);
    const point = new Float64Array(dimension);
    for (let i = 0; i < values.length; i++) {
      for (let axis = 0; axis < dimension; axis++) point[axis] = flat[i * dimension + axis];
      values[i] = formula(point, order);
    }
    return values;
  };
  return {
    name,
    dimension,
    at: (point) => derivative([point], zeros)[0],
    evaluate: (points) => derivative(points, zeros),
    derivative,
  };
}

/** Samples `f` for `fit`. `derivatives` lists the orders wanted, or is a number: all of total order 1 to that. */
export function sample(
  f: TestFunction,
  points: Points,
  { derivatives = 0 }: { derivatives?: number | readonly (readonly number[])[] } = {},
): ExactSamples {
  const flat = flatten(points, f.dimension);
  const orders = typeof derivatives === 'number' ? multiIndices(f.dimension, derivatives).slice(1) : derivatives;
  const samples: ExactSamples = { points: flat, values: f.evaluate(flat) };
  if (orders.length > 0) {
    samples.derivatives = orders.map((order) => ({ order: [...order], values: f.derivative(flat, order) }));
  }
  return samples;
}

/** All multi-indices of total order 0 to `degree`, graded: [0, 0], [1, 0], [0, 1], [2, 0], [1, 1], … */
export function multiIndices(dimension: number, degree: number): number[][] {
  const ofTotal = (axes: number, total: number): number[][] =>
    axes <= 1
      ? [[total]]
      : Array.from({ length: total + 1 }, (_, rest) => ofTotal(axes - 1, rest).map((t) => [total - rest, ...t])).flat();
  return Array.from({ length: degree + 1 }, (_, total) => ofTotal(dimension, total)).flat();
}

function flatten(points: Points, dimension: number): Float64Array {
  const tuples = typeof points[0] === 'object' ? (points as readonly ArrayLike<number>[]) : undefined;
  if (tuples ? tuples.some((point) => point.length !== dimension) : points.length % dimension !== 0) {
    throw new ScatterfitError('INVALID_DIMENSION', `This function takes ${dimension} coordinates for each point.`);
  }
  if (tuples) return Float64Array.from(tuples.flatMap((point) => Array.from(point)));
  return points instanceof Float64Array ? points : Float64Array.from(points as ArrayLike<number>);
}
