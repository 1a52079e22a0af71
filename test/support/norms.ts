// A NaN in either array, or unequal or zero lengths, gives NaN, which fails every comparison.

export function maxError(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  let largest = comparable(actual, expected) ? 0 : Number.NaN;
  for (let i = 0; i < actual.length; i++) largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
  return largest;
}

export function rmsError(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  let sum = comparable(actual, expected) ? 0 : Number.NaN;
  for (let i = 0; i < actual.length; i++) sum += (actual[i] - expected[i]) ** 2;
  return Math.sqrt(sum / actual.length);
}

/** The largest error over the largest expected magnitude. */
export function relativeError(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  return maxError(actual, expected) / maxError(expected, new Float64Array(expected.length));
}

function comparable(actual: ArrayLike<number>, expected: ArrayLike<number>): boolean {
  return actual.length === expected.length && actual.length > 0;
}
