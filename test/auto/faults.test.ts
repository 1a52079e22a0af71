// Data on which other interpolators are reported to fail.
import { fit } from 'scatterfit';
import { halton, randomPoints, sample, seededRandom, testFunctions } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { maxError, rmsError } from '../support/norms.js';

const [franke] = testFunctions;
const queries = randomPoints(4000, 2, 7);
const errorOf = (surface, at = queries) => rmsError(surface.evaluate(at), franke.evaluate(at));

function surveyLines(lines) {
  const along = 100 * (lines - 1) + 1;
  const points = Array.from({ length: lines * along }, (_, k) => [
    (k % along) / (along - 1),
    Math.floor(k / along) / (lines - 1),
  ]);
  return sample(franke, Float64Array.from(points.flat()));
}

/** The largest change between neighbouring samples of a segment. It falls with their spacing unless there is a jump. */
function largestStep(surface, [x0, y0, x1, y1], count) {
  const line = Float64Array.from({ length: 2 * count }, (_, k) =>
    k % 2 ? y0 + ((y1 - y0) * (k - 1)) / 2 / count : x0 + ((x1 - x0) * k) / 2 / count,
  );
  const values = surface.evaluate(line);
  return maxError(values.subarray(1), values.subarray(0, -1));
}

test('stations listed several times, a ten-millionth of the spacing apart, give the error of one row each', () => {
  const stations = sample(franke, halton(400));
  const random = seededRandom(2);
  const [points, values] = [[], []];
  stations.values.forEach((value, k) => {
    for (const disagreement of [-1e-3, 0, 1e-3]) {
      points.push([0, 1].map((axis) => stations.points[2 * k + axis] + (1e-7 / 20) * random()));
      values.push(value + disagreement);
    }
  });
  const surface = fit({ points, values });
  expect(surface.report).toMatchObject({ count: 400, merged: 800 });
  expect(errorOf(surface)).toBeLessThan(1.01 * errorOf(fit(stations)));
});

test('between survey lines it is at least as accurate as straight lines from one to the next', () => {
  const lines = 11;
  const straight = Float64Array.from({ length: queries.length / 2 }, (_, k) => {
    const [x, y] = [queries[2 * k], queries[2 * k + 1] * (lines - 1)];
    const on = (line) => franke.at([x, line / (lines - 1)]);
    return on(Math.floor(y)) * (1 - (y % 1)) + on(Math.floor(y) + 1) * (y % 1);
  });
  expect(errorOf(fit(surveyLines(lines)))).toBeLessThanOrEqual(rmsError(straight, franke.evaluate(queries)));
});

test.each([
  ['survey lines', () => surveyLines(6)],
  ['even points', () => sample(franke, halton(500))],
])('on %s it has no jump inside or outside the data, and stays bounded', (_, make) => {
  const samples = make();
  const surface = fit(samples);
  const segment = [0.3, -4, 0.6, 5];
  expect(largestStep(surface, segment, 80_000)).toBeLessThan(largestStep(surface, segment, 20_000) / 3.5);
  const [low, high] = [Math.min(...samples.values), Math.max(...samples.values)];
  for (const reach of [1, 10, 1e9]) {
    const { values } = surface.grid({
      size: [90, 90],
      extent: [
        [-reach, 1 + reach],
        [-reach, 1 + reach],
      ],
    });
    expect(Math.min(...values)).toBeGreaterThan(low - (high - low) / 2);
    expect(Math.max(...values)).toBeLessThan(high + (high - low) / 2);
  }
});

test('derivatives between survey lines and outside the data are those of the values', () => {
  const surface = fit(surveyLines(6), { method: 'rbf' });
  const at = randomPoints(300, 2, 4).map((x) => 2 * x - 0.5);
  const shifted = (by) => at.map((x, k) => (k % 2 ? x + by : x));
  const difference = (f) =>
    f(shifted(1e-6)).map((high, k, _, low = f(shifted(-1e-6).subarray(2 * k, 2 * k + 2))) => (high - low[0]) / 2e-6);
  expect(
    maxError(
      surface.derivative(at, [0, 1]),
      difference((points) => surface.evaluate(points)),
    ),
  ).toBeLessThan(1e-5);
  expect(
    maxError(
      surface.derivative(at, [1, 1]),
      difference((points) => surface.derivative(points, [1, 0])),
    ),
  ).toBeLessThan(1e-3);
});

test('crossing tracks, on which polynomials predict held-out points best, still get slopes across them', () => {
  const track = (k) => {
    const [line, t] = [Math.floor(k / 1500), (k % 1500) / 1499];
    const point = [t, (Math.floor(line / 2) + 0.2 * t) / 5.2 + 0.01 * Math.sin(20 * t + line)];
    return line % 2 ? point.toReversed() : point;
  };
  const samples = sample(franke, Float64Array.from(Array.from({ length: 18_000 }, (_, k) => track(k)).flat()));
  const beside = samples.points.filter((_, k) => k % 100 < 2).map((x) => x + 0.003);
  // The nearest node's value has the error of a surface that is flat across the track.
  const flat = fit(samples, { method: 'shepard', support: 'nearest' });
  expect(errorOf(fit(samples), beside)).toBeLessThan(errorOf(flat, beside) / 3);
});

test('waves that the points barely resolve do not swing far beyond their range outside the data', () => {
  for (const count of [100, 300]) {
    const samples = sample(testFunctions[6], halton(count));
    const { values } = fit(samples).grid({
      size: [150, 150],
      extent: [
        [-0.5, 1.5],
        [-0.5, 1.5],
      ],
    });
    const [low, high] = [Math.min(...samples.values), Math.max(...samples.values)];
    expect(Math.max(low - Math.min(...values), Math.max(...values) - high)).toBeLessThan(high - low);
  }
});

test('holes in a lattice are filled better than by inverse distance weighting', () => {
  const lattice = Array.from({ length: 41 * 41 }, (_, k) => [(k % 41) / 40, Math.floor(k / 41) / 40]);
  const isInHole = ([x, y]) => Math.hypot(x - 0.3, y - 0.6) < 0.13 || Math.hypot(x - 0.7, y - 0.3) < 0.07;
  const samples = sample(franke, Float64Array.from(lattice.filter((point) => !isInHole(point)).flat()));
  const holes = Float64Array.from(lattice.filter(isInHole).flat());
  expect(errorOf(fit(samples), holes)).toBeLessThan(errorOf(fit(samples, { method: 'shepard' }), holes) / 3);
});

test('one row far from the rest does not spoil them', () => {
  const { points, values } = sample(franke, randomPoints(3000));
  const error = (at) => errorOf(fit({ points: at, values }, { method: 'lshep' }));
  expect(error(points.with(0, 1e7))).toBeLessThan(2 * error(points));
});

test.each(['thin-plate', 'cubic', 'quintic'])('%s splines pass through tight clusters that are far apart', (kernel) => {
  const points = randomPoints(30).map((x, k) => (k % 2 ? Math.floor(k / 20) ** 2 : Math.floor(k / 20)) + 1e-4 * x);
  const values = randomPoints(30, 1, 2);
  expect(maxError(fit({ points, values }, { method: 'rbf', kernel }).evaluate(points), values)).toBeLessThan(1e-4);
});

test('three stations are interpolated, and the map stays near their range', () => {
  const points = [
    [0, 0],
    [4, 1],
    [1, 3],
  ];
  const surface = fit({ points, values: [1, 2, 4] });
  expect(maxError(surface.evaluate(points), [1, 2, 4])).toBeLessThan(1e-12);
  const { values } = surface.grid({
    size: [50, 50],
    extent: [
      [-20, 20],
      [-20, 20],
    ],
  });
  expect(Math.min(...values)).toBeGreaterThan(0.5);
  expect(Math.max(...values)).toBeLessThan(4.5);
});

test('46 points in 6-D with a conflicting duplicate predict better than their mean', () => {
  const f = (points) =>
    Array.from({ length: points.length / 6 }, (_, k) =>
      points.subarray(6 * k, 6 * k + 6).reduce((sum, x) => sum + Math.sin(x), 0),
    );
  const points = randomPoints(46, 6).copyWithin(45 * 6, 0, 6);
  const values = f(points);
  values[45] += 0.5;
  const surface = fit({ points, values });
  expect(surface.report).toMatchObject({ count: 45, merged: 1 });
  const at = randomPoints(500, 6, 2);
  const mean = values.reduce((sum, value) => sum + value) / 46;
  expect(rmsError(surface.evaluate(at), f(at))).toBeLessThan(rmsError(new Array(500).fill(mean), f(at)) / 2);
});

test('all values 5 and one null give 5 everywhere', () => {
  const surface = fit({ points: halton(60), values: new Array(60).fill(5).with(7, null) });
  expect(new Set(surface.evaluate(queries.map((x) => 10 * x - 5)))).toEqual(new Set([5]));
  expect(surface.report.dropped).toBe(1);
});

test('bounds hold on a step and on non-negative data, and the surface is flat where they bind', () => {
  const points = halton(800);
  const make = (f) => ({ points, values: Array.from({ length: 800 }, (_, k) => f(points[2 * k], points[2 * k + 1])) });
  const cases = [
    [make((x) => Number(x > 0.5)), [0, 1]],
    [make((x, y) => Math.max(0, Math.sin(9 * x) * Math.cos(7 * y))), [0, Infinity]],
  ];
  for (const [samples, bounds] of cases) {
    const surface = fit(samples, { bounds });
    const free = fit(samples, { ...surface.report.options, bounds: undefined }).evaluate(queries);
    expect(Math.min(...free)).toBeLessThan(0);
    expect(surface.evaluate(queries)).toEqual(free.map((value) => Math.min(Math.max(value, bounds[0]), bounds[1])));
    expect(new Set(surface.derivative(queries, [1, 0]).filter((_, k) => free[k] < -1e-9))).toEqual(new Set([0]));
  }
});
