import { seededRandom } from 'scatterfit/testing';

export function median(numbers: ArrayLike<number>): number {
  return Float64Array.from(numbers).sort()[numbers.length >> 1];
}

/** Adds noise that is uniform in ±`noise`. */
export function withNoise<S extends { values: Float64Array }>(samples: S, noise: number, seed = 3): S {
  const random = seededRandom(seed);
  return { ...samples, values: samples.values.map((value) => value + noise * (2 * random() - 1)) };
}

export function multiply({ indptr, indices, data }, values: ArrayLike<number>): Float64Array {
  const product = new Float64Array(indptr.length - 1);
  for (let row = 0; row < product.length; row++) {
    for (let k = indptr[row]; k < indptr[row + 1]; k++) product[row] += data[k] * values[indices[k]];
  }
  return product;
}

/** `columns` × `rows` points of the unit square, flat. */
export function lattice(columns: number, rows = columns): Float64Array {
  const point = (k: number) => [(k % columns) / (columns - 1), Math.floor(k / columns) / (rows - 1)];
  return Float64Array.from(Array.from({ length: columns * rows }, (_, k) => point(k)).flat());
}

/** The errors of one derivative at `at`. */
export function errors(derivatives, f, at, order: number[]): Float64Array {
  const exact = f.derivative(at, order);
  return derivatives.get(order).map((value, point) => Math.abs(value - exact[point]));
}
