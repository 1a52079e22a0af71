import { differentiate } from 'scatterfit';
import { halton } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { logSlope } from '../../scripts/reproduce/markdown.mjs';
import { rmsError } from '../support/norms.js';

/** Δu = −8u. */
const solution = ([x, y]: number[]) => Math.sin(3 * x + 1) * Math.exp(y);

/** Gaussian elimination with row pivoting. Each row is zero from its `end` on. */
function solve(rows: { entries: Float64Array; end: number; right: number }[]): Float64Array {
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k; i < rows.length; i++) if (Math.abs(rows[i].entries[k]) > Math.abs(rows[best].entries[k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1).filter(({ entries }) => entries[k] !== 0)) {
      const factor = row.entries[k] / pivot.entries[k];
      for (let j = k; j < pivot.end; j++) row.entries[j] -= factor * pivot.entries[j];
      row.right -= factor * pivot.right;
      row.end = Math.max(row.end, pivot.end);
    }
  }
  const unknowns = new Float64Array(rows.length);
  for (let k = rows.length - 1; k >= 0; k--) {
    const { entries, right } = rows[k];
    unknowns[k] = entries.reduce((rest, entry, j) => rest - entry * unknowns[j], right) / entries[k];
  }
  return unknowns;
}

/** The error of the Dirichlet problem on the unit square, with the `cloud`th run of `count` Halton points. */
function poissonError(count: number, degree: number, cloud: number): number {
  const flat = halton((cloud + 1) * count).subarray(2 * cloud * count);
  // Sorted points give a banded matrix.
  const inside = Array.from({ length: count }, (_, k) => [flat[2 * k], flat[2 * k + 1]]).sort((a, b) => a[1] - b[1]);
  const side = Math.round(Math.sqrt(count));
  const edge = Array.from({ length: side }, (_, k) => k / side);
  const points = [
    ...inside,
    ...edge.flatMap((t) => [
      [t, 0],
      [1, t],
      [1 - t, 1],
      [0, 1 - t],
    ]),
  ];
  const { indptr, indices, data } = differentiate(
    { points, values: new Float64Array(points.length) },
    { at: inside, order: 2, degree },
  ).stencil([
    [2, 0],
    [0, 2],
  ]);
  const rows = inside.map((point, i) => {
    const row = { entries: new Float64Array(count), end: 0, right: -8 * solution(point) };
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      if (indices[k] < count) [row.entries[indices[k]], row.end] = [data[k], indices[k] + 1];
      else row.right -= data[k] * solution(points[indices[k]]);
    }
    return row;
  });
  return rmsError(solve(rows), inside.map(solution));
}

test.each([2, 4, 6])(
  'Laplacian stencils of degree %i solve a Poisson problem with an order of at least the degree less 1',
  (degree) => {
    // The error scatters from one cloud to the next, so the order is fitted to several of each size.
    const run = (cloud: number) => [100, 400, 1600].map((count) => [count ** -0.5, poissonError(count, degree, cloud)]);
    const pairs = [0, 1, 2, 3, 4].flatMap(run);
    expect(logSlope(pairs)).toBeGreaterThan(degree - 1);
  },
);
