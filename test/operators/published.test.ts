import { expect, test } from 'vitest';
import { malinaFigures } from '../../scripts/reproduce/experiments/malina.mjs';
import { birkhoffTable } from '../../scripts/reproduce/experiments/survey.mjs';

test("Malina's two tables are reproduced in every printed digit, but for four Shepard–Lagrange figures", () => {
  const figures = malinaFigures();
  expect(figures).toHaveLength(104);
  const differing = figures.filter(({ printed, ours }) => printed !== ours);
  expect(differing.map(({ nodes, operator, name }) => `${nodes} ${operator} ${name}`)).toEqual([
    'chebyshev SL1 cliff',
    'chebyshev SL2 cliff',
    'chebyshev SL2 saddle',
    'chebyshev SL3 saddle',
  ]);
});

test("on the survey's mixed data, 'triangle' is within 3 times its mean errors and 'least-squares' 10 times below", () => {
  for (const row of birkhoffTable(1, ['triangle', 'least-squares']).slice(0, 9)) {
    expect(row.ours.triangle.mean, row.name).toBeLessThan(3 * row.triangle_mean);
    expect(row.ours['least-squares'].mean, row.name).toBeLessThan(row.triangle_mean / 10);
  }
});
