import { ScatterfitError } from '../error.js';

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/** The first `count` Halton points of the unit cube, flat. In two dimensions they start (1/2, 1/3), (1/4, 2/3). */
export function halton(count: number, dimension = 2): Float64Array {
  const points = allocate(count, dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const base = PRIMES[axis];
    for (let i = 0; i < count; i++) {
      // The radical inverse as one fraction of whole numbers, so that it is correctly rounded.
      let numerator = 0;
      let denominator = 1;
      for (let rest = i + 1; rest > 0; rest = Math.floor(rest / base)) {
        numerator = numerator * base + (rest % base);
        denominator *= base;
      }
      points[i * dimension + axis] = numerator / denominator;
    }
  }
  return points;
}

/** `count` uniformly random points of the unit cube, flat. The same seed gives the same points everywhere. */
export function randomPoints(count: number, dimension = 2, seed = 1): Float64Array {
  return allocate(count, dimension).map(seededRandom(seed));
}

/** A repeatable stand-in for `Math.random`, with 53 random bits: Doty-Humphrey's small fast counting generator. */
export function seededRandom(seed: number): () => number {
  let [a, b, c, counter] = [0, seed | 0, (seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return output;
  };
  // The first outputs still resemble the seed.
  for (let i = 0; i < 16; i++) next();
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}

function allocate(count: number, dimension: number): Float64Array {
  if (!Number.isInteger(count) || count < 0) {
    throw new ScatterfitError('INVALID_OPTION', `The count is ${count}. Give a whole number from 0 up.`);
  }
  if (!Number.isInteger(dimension) || dimension < 1 || dimension > PRIMES.length) {
    throw new ScatterfitError('INVALID_DIMENSION', `The dimension is ${dimension}. Give 1 to ${PRIMES.length}.`);
  }
  return new Float64Array(count * dimension);
}
