import { type FitOptions, fit } from 'scatterfit';
import { expect, test } from 'vitest';
import { bothWays } from '../large/agreement.js';
import { disagreement, type LAYOUTS, terrain } from '../large/surveys.js';

type Case = [keyof typeof LAYOUTS, FitOptions];

const triangle = [
  [500_100, 4_000_100],
  [500_900, 4_000_200],
  [500_300, 4_001_200],
];

async function expectAgreement(...[layout, options]: Case): Promise<void> {
  for (const derivative of [
    [0, 0],
    [0, 1],
  ]) {
    const { tiled, whole, report, surface } = await bothWays(layout, 20_000, options, derivative);
    expect(disagreement(tiled, whole.values)).toBeLessThan(1e-9);
    expect([report.count, report.merged, report.extent]).toEqual([
      surface.report.count,
      surface.report.merged,
      surface.report.extent,
    ]);
  }
}

test.each<Case>([
  ['hole', { method: 'multilevel', coordinates: 'lonlat' }],
  ['clusters', { method: 'multilevel', bounds: [-1, 1], mask: { hull: true } }],
  ['even', {}],
  ['hole', { method: 'rbf' }],
  ['hole', { method: 'shepard', outside: 'blend', coordinates: 'lonlat' }],
  ['hole', { method: 'cshep', mask: { maxDistance: 250, polygon: { type: 'Polygon', coordinates: [triangle] } } }],
  ['tracks', { method: 'rbf', kernel: 'linear', smoothing: 0.1 }],
  ['tracks', { method: 'rbf', coordinates: 'lonlat' }],
  ['tracks', { method: 'qshep', outside: 'nan', bounds: [-0.5, Infinity] }],
  ['lattice', { method: 'lshep', scale: 'auto', duplicates: 'first' }],
  ['lattice', { method: 'least-squares', degree: 4, smoothing: 0.5, neighbors: 60 }],
  ['hole', { method: 'cshep', outside: 'blend' }],
  ['outpost', { method: 'lshep' }],
  ['outpost', { method: 'lshep', outside: 'blend', coordinates: 'lonlat' }],
  // From the stray row, the others are at distances that are tied; and it is the corner of the box.
  ['clusters', { method: 'rbf' }],
  ['clusters', { method: 'qshep', outside: 'blend', mask: { hull: true } }],
  ['clusters', { method: 'shepard', scale: [1, 3], mask: { maxDistance: 40 } }],
])('on %s, tiles with %j give the values and slopes of a fit in one piece', expectAgreement);

test('two rows at one place are cited by that place', async () => {
  await expect(bothWays('lattice', 20_000, { method: 'qshep', duplicates: 'error' })).rejects.toThrow(
    /Two points are at 5\d{5}/,
  );
});

/** The root mean square of the differences, each over the error that the fit in one piece states there. */
function inStatedErrors({ tiled, whole, surface }: Awaited<ReturnType<typeof bothWays>>): number {
  const errors = surface.grid({
    size: whole.size,
    extent: whole.extent,
    registration: 'cell',
    quantity: 'uncertainty',
  }).values;
  return Math.sqrt(
    tiled.reduce((sum, value, at) => sum + ((value - whole.values[at]) / errors[at]) ** 2, 0) / tiled.length,
  );
}

test('the default, learned from a part of the rows, is within a hundredth of its stated error, gaps included', async () => {
  expect(inStatedErrors(await bothWays('hole', 300_000, {}))).toBeLessThan(0.01);
});

test.each([
  ['even', 1_100_000],
  ['hole', 300_000],
] as const)(
  'on %s, the default states the error of its map within a factor of 3, in tiles or not',
  async (layout, count) => {
    const { tiled, report, surface } = await bothWays(layout, count, {});
    for (const { mapError } of [report, surface.report])
      expect(Math.abs(Math.log(Number(mapError) / errorAmongRows(tiled)))).toBeLessThan(Math.log(3));
  },
);

test('exact values are fitted in one piece while they are few', async () => {
  const { tiled, whole } = await bothWays('hole', 20_000, { method: 'multilevel' }, [0, 0], 0);
  expect(disagreement(tiled, whole.values)).toBeLessThan(1e-9);
});

test('of many exact values, tiles magnify rounding across a gap no more than a change of units does', async () => {
  const { tiled, whole, data } = await bothWays('hole', 300_000, {}, [0, 0], 0);
  const other = fit(
    { points: data.points, values: data.values.map((value) => 3 * value + 1) },
    { method: 'multilevel' },
  );
  const { values } = other.grid({ size: whole.size, extent: whole.extent, registration: 'cell' });
  const rounding = disagreement(
    values.map((value) => (value - 1) / 3),
    whole.values,
  );
  expect(disagreement(tiled, whole.values)).toBeLessThan(10 * rounding);
});

/** The root mean square error of the cells of `bothWays` that lie in the unit square. */
function errorAmongRows(cells: Float64Array): number {
  const errors = [...cells].flatMap((value, at) => {
    const [x, y] = [(at % 90) / 90 + 1 / 180, Math.floor(at / 90) / 80 + 1 / 160].map((share) => 1.2 * share - 0.1);
    return Math.min(x, y) > 0 && Math.max(x, y) < 1 ? value - terrain(x, y) : [];
  });
  return Math.hypot(...errors) / Math.sqrt(errors.length);
}

test('kriging shares one model while a job can hold it, and says so when it cannot', async () => {
  const covariance = { nugget: 1e-4, structures: [{ model: 'matern', smoothness: 2.5, sill: 1, range: 600 }] } as const;
  const few = await bothWays('hole', 20_000, { method: 'kriging', covariance });
  expect([disagreement(few.tiled, few.whole.values) < 1e-9, few.report.warnings]).toEqual([true, []]);

  const many = await bothWays('even', 251_000, {
    method: 'kriging',
    covariance,
    duplicates: 'error',
    fitNeighbors: 24,
  });
  expect(many.report.warnings.join()).toContain('tile by tile');
  expect(errorAmongRows(many.tiled)).toBeLessThan(1.1 * errorAmongRows(many.whole.values));
});
