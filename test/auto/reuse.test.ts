import { fit } from 'scatterfit';
import { randomPoints } from 'scatterfit/testing';
import { expect, test } from 'vitest';

// A line among the scattered points, so that some stencils are widened and damped.
const points = randomPoints(500).map((x, k) => (k < 400 && k % 2 ? 0.5 : x));
const queries = randomPoints(300, 2, 9).map((x) => 2 * x - 0.5);

test.each(['lshep', 'qshep', 'cshep', 'rbf'])('each of a series of withValues equals a new %s fit', (method) => {
  const first = fit({ points, values: randomPoints(500, 1, 2) }, { method });
  let last = first;
  for (const seed of [3, 4, 5, 6]) {
    const values = Array.from(randomPoints(500, 1, seed), (value, row) => (seed === 5 && row === 7 ? null : value));
    const expected = fit({ points, values }, { method }).evaluate(queries);
    last = last.withValues(values);
    expect(first.withValues(values).evaluate(queries)).toEqual(expected);
    expect(last.evaluate(queries)).toEqual(expected);
  }
});
