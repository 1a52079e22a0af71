// The default where the map is drawn: between lines, in holes, under noise and from few points.
import { fit, load } from 'scatterfit';
import { franke, halton, randomPoints, sample, testFunctions } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { cube, gridPoints } from '../engine/cases.js';
import { tuples } from '../engine/oracle.js';
import { times, withNoise } from '../multilevel/support.js';
import { maxError, rmsError } from '../support/norms.js';
import { problems } from '../support/problems.mjs';
import { interleave, readShared, sharedSamples, sharedTest } from '../support/shared.js';

function expectHonest({ mapError }, error: number, name = '') {
  expect(mapError / error, name).toBeGreaterThan(1 / 3);
  expect(mapError / error, name).toBeLessThan(3);
}

test('on nine problems it matches the tool that an expert would pick, and knows its error', () => {
  // mgcv's bam, R's smooth.spline, SciPy's thin plate and cubic spline, and scikit-learn's Matérn process.
  const peers = {
    noise: 0.001814,
    'noise-1d': 0.001803,
    contours: 0.000958,
    tracks: 0.000988,
    hole: 0.00666,
    'few-1d': 0.000533,
    'few-2d': 0.000374,
    boreholes: 0.0204,
    surrogate: 0.00961,
  };
  let product = 1;
  for (const [name, peer] of Object.entries(peers)) {
    const { points, values, queries, truth } = problems[name]();
    const surface = fit({ points, values });
    const error = rmsError(surface.evaluate(queries), truth);
    expect(error / peer, name).toBeLessThan(1.3);
    if (/noise|contours|tracks|hole/.test(name)) expectHonest(surface.report, error, name);
    product *= error / peer;
  }
  expect(product).toBeLessThan(1);
});

test.each([0, 4, 6, 7])('knows its error in a wide hole of test function %i', (index) => {
  const points = tuples(randomPoints(2000), 2).filter(([x, y]) => Math.hypot(x - 0.45, y - 0.55) > 0.2);
  const [surface, queries] = [fit(sample(testFunctions[index], points)), gridPoints([41, 41], cube(2, 0.05, 0.95))];
  expectHonest(surface.report, rmsError(surface.evaluate(queries), testFunctions[index].evaluate(queries)));
});

test.each([0, 1, 2, 3, 6, 7])('does not overlook a small hole in test function %i', (index) => {
  const points = tuples(randomPoints(5000), 2).filter(([x, y]) => Math.hypot(x - 0.45, y - 0.55) > 0.09);
  const [surface, queries] = [fit(sample(testFunctions[index], points)), gridPoints([61, 61], cube(2, 0.05, 0.95))];
  const error = rmsError(surface.evaluate(queries), testFunctions[index].evaluate(queries));
  expect(surface.report.mapError).toBeGreaterThan(error / 3);
});

sharedTest.each([
  ['profiles', (_, y) => y % 100 === 0],
  ['contours', (_x, _y, z) => z % 10 === 0],
  ['the ground around holes', (x, y) => Math.hypot((x % 200) - 100, (y % 200) - 100) > 55],
])('knows its error on a volcano thinned to %s', (_, keeps) => {
  const { points, values } = sharedSamples('volcano');
  const thinned = values.map((z, row) => (keeps(points[2 * row], points[2 * row + 1], z) ? z : Number.NaN));
  const surface = fit({ points, values: thinned });
  expectHonest(surface.report, rmsError(surface.evaluate(points), values));
});

test.each([
  [1e3, 2e-5],
  [1e5, 1e-9],
])("maps Franke's function from %i points to %d, by the fast method", (count, bound) => {
  const [surface, queries] = [fit(sample(franke, halton(count))), gridPoints([101, 101], cube(2))];
  expect(surface.report).toMatchObject({ method: 'multilevel', warnings: [], outliers: [] });
  expect(rmsError(surface.evaluate(queries), franke.evaluate(queries))).toBeLessThan(bound);
});

test('knows its error between lines of more points than it would krige', () => {
  const lines = gridPoints([26000, 10], cube(2));
  const [surface, queries] = [fit(sample(franke, lines)), randomPoints(2000)];
  const error = rmsError(surface.evaluate(queries), franke.evaluate(queries));
  expect(surface.report.method).toBe('multilevel');
  expect(surface.report.expectedError).toBeLessThan(error / 1000);
  expectHonest(surface.report, error);
});

test('knows its errors among over a million noisy points, whose sums its refits reuse', () => {
  const [surface, queries] = [fit(withNoise(sample(franke, halton(1_050_000)), 0.05)), randomPoints(2000)];
  expectHonest(surface.report, rmsError(surface.evaluate(queries), franke.evaluate(queries)));
  expect(surface.report.expectedError).toBeGreaterThan(0.04);
  expect(surface.report.expectedError).toBeLessThan(0.06);
  surface.dispose();
});

test('many rough values give one surface from the sums of small cells and from the rows', () => {
  const points = halton(120_000);
  const waves = ([x, y]) =>
    [1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => Math.sin(2.1 ** k * (x + y * Math.cos(k))) / 1.4 ** k);
  const values = tuples(points, 2).map((point) => waves(point).reduce((sum, wave) => sum + wave));
  const [surface, queries] = [fit({ points, values }, { method: 'multilevel' }), randomPoints(500)];
  expect(surface.report.options.degree).toBeLessThan(5);
  expect(maxError(surface.withValues(values).evaluate(queries), surface.evaluate(queries))).toBeLessThan(1e-9);
});

test('a mask keeps the hole that it hides out of mapError', () => {
  const points = tuples(halton(1200), 2).filter(([x, y]) => Math.hypot(x - 0.5, y - 0.5) > 0.3);
  const [whole, masked] = [{}, { mask: { maxDistance: 0.02 } }].map((options) => fit(sample(franke, points), options));
  expect(masked.report.mapError).toBeLessThan(whole.report.mapError / 10);
});

describe.each([
  ['kriging', withNoise(sample(franke, halton(300)), 0.02)],
  ['multilevel', sample(franke, halton(3000))],
])('having chosen %s', (method, samples) => {
  const [surface, queries] = [fit(samples), randomPoints(30)];

  test("is given again by the report's options, and by its model with the same report", () => {
    expect(surface.report.method).toBe(method);
    expect(fit(samples, surface.report.options).evaluate(queries)).toEqual(surface.evaluate(queries));
    const loaded = load(surface.save());
    expect(loaded.report).toEqual(surface.report);
    expect(loaded.derivative(queries, [1, 1])).toEqual(surface.derivative(queries, [1, 1]));
  });

  test('is linear in new values', () => {
    const others = testFunctions[2].evaluate(samples.points);
    const expected = surface.withValues(others).evaluate(queries);
    expect(maxError(times(surface.weights(queries), others), expected)).toBeLessThan(1e-9);
    expect(rmsError(expected, testFunctions[2].evaluate(queries))).toBeLessThan(0.01);
  });
});

test.each([{ power: 3 }, { neighbors: 15 }, { outside: 'nan' }])('with %j it chooses a blend', (options) => {
  const surface = fit(sample(franke, halton(200)), options);
  expect(surface.report.options).toMatchObject(options);
  expect(['rbf', 'shepard', 'least-squares']).toContain(surface.report.method);
  expect(surface.report.mapError).toBeGreaterThan(0);
});

test.each([2000, 30000])('names a gross error among %i rows, and keeps it', (count) => {
  const { points, values } = withNoise(sample(franke, halton(count)), 0.02);
  const { report } = fit({ points, values: values.with(700, 9) });
  expect(report).toMatchObject({ outliers: [700], count });
  expect(report.warnings.join()).toMatch(/gross errors: point 700\..*robust: true/);
});

sharedTest("on Franke's 100 nodes it is within 1.5 times a multiquadric whose shape is chosen by leave-one-out", () => {
  const { x, y } = readShared('reference/nodes/franke100.csv');
  const [points, queries] = [interleave(x, y), gridPoints([33, 33], cube(2))];
  // SciPy's RBFInterpolator, on each of the ten functions.
  const peers = [0.00238, 0.00327, 5.7e-5, 1.52e-7, 2.53e-5, 2.64e-5, 0.00828, 0.0178, 0.148, 0.0234];
  const ratios = testFunctions.map(
    (f, k) => rmsError(fit(sample(f, points)).evaluate(queries), f.evaluate(queries)) / peers[k],
  );
  expect(ratios.reduce((product, ratio) => product * ratio) ** 0.1).toBeLessThan(1.5);
});
