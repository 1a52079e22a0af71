import { crossValidate, differentiate, fit } from 'scatterfit';
import { franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { entry, memoryAtMost, target, within } from '../entries.mjs';

const along = (count, place) => Float64Array.from(Array.from({ length: count }, (_, k) => place(k / count, k)).flat());
const turned = (x, y) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];

function check(holds) {
  if (!holds) throw new Error('The answer is wrong.');
}

/** `action` must fail with this code. */
function refused(code, action) {
  try {
    action();
  } catch (error) {
    return check(error.code === code);
  }
  check(false);
}

const fitting = (points, options, tolerance) => {
  const [samples, place] = [sample(franke, points), points.subarray(points.length / 2, points.length / 2 + 2)];
  return () => {
    const surface = fit(samples, options);
    const beside = place.map((x) => x + 1e-6);
    check(Math.abs(surface.at(beside) - franke.at(beside)) < tolerance);
    surface.dispose();
  };
};

/** Each takes a size, makes its input, and returns the task to time. */
const TASKS = {
  async contours(count) {
    const { contourLines } = await import('scatterfit/io');
    const samples = { points: randomPoints(count), values: randomPoints(count, 1, 2) };
    const side = Math.round(Math.sqrt(40 * count));
    return async () => {
      const grid = fit(samples, { method: 'shepard' }).grid({ size: [side, side] });
      check((await contourLines(grid)).features.length > 3);
    };
  },
  repeats(count) {
    const { points, values } = sample(franke, halton(count));
    const samples = { points: [...points, ...points], values: [...values, ...values.map((value) => value + 0.01)] };
    return () =>
      check(Math.abs(crossValidate(samples, { method: 'rbf' }, { folds: 'leave-one-out' }).rmse - 0.01) < 1e-9);
  },
  kept(count) {
    const samples = sample(franke, halton(300));
    return () => check(Array.from({ length: count }, () => fit(samples, { method: 'qshep' })).length === count);
  },
  tracks: (count) =>
    fitting(
      along(count, (t, k) => [t, (k % 10) / 9]),
      { method: 'leja' },
      1e-4,
    ),
  circle(count) {
    const points = along(count, (t) => [Math.cos, Math.sin].map((part) => 0.5 + 0.4 * part(2 * Math.PI * t)));
    const samples = sample(franke, points);
    return () =>
      check(
        differentiate(samples, { order: 1 })
          .get([0, 0])
          .every((value, k) => Math.abs(value - samples.values[k]) < 1e-6),
      );
  },
  line(count) {
    const samples = sample(
      franke,
      along(count, (t) => [t, t]),
    );
    return () => refused('DEGENERATE_GEOMETRY', () => fit(samples, { method: 'triangular', triangles: 'delaunay' }));
  },
  nearlyLine: (count) =>
    fitting(
      along(count, (t, k) => turned(t, Number(k === 0))),
      { method: 'linear' },
      1e-3,
    ),
  async solid(count) {
    // As `scatterfit grid` calls it.
    const { writeLatticeCsv } = await import('../../dist/io/write/csv.js');
    const side = Math.round(Math.cbrt(count));
    const rows = (first, steps) => randomPoints(steps * side * side, 1, first + 1);
    const lattice = { size: [side, side, side], extent: new Array(3).fill([0, 1]), fields: [rows] };
    return async () => {
      let bytes = 0;
      for await (const chunk of writeLatticeCsv(lattice, ['x', 'y', 'z', 'value'])) bytes += chunk.length;
      check(bytes > 20 * side ** 3);
    };
  },
  async triangles(count) {
    const { interpolateGeoJson } = await import('scatterfit/plot');
    const features = [0, 1, 2].map((k) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [k % 2, k >> 1] },
      properties: { elevation: k },
    }));
    const cell = Math.sqrt(2 / count);
    const options = { gridType: 'triangle', units: 'degrees' };
    return () =>
      refused('LIMIT_EXCEEDED', () => interpolateGeoJson({ type: 'FeatureCollection', features }, cell, options));
  },
};

export async function task({ options: { name, size }, smoke }) {
  return { evaluate: await TASKS[name](smoke && name !== 'triangles' ? Math.min(size, 1000) : size) };
}

/** The work, what its size counts, and the larger size. */
const WORKS = {
  contours: ['Contours of noise with `shepard`, 40 cells a point', 'points', 1e5],
  repeats: ['Leave-one-out of `rbf` on stations listed twice', 'stations', 2e4],
  kept: ['Keeping surfaces of 300 points', 'surfaces', 4000],
  tracks: ['`leja` on ten straight tracks', 'points', 3e4],
  circle: ['`differentiate` on a circle', 'points', 1e4],
  line: ['Refusing Delaunay triangles on a line', 'points', 3e5],
  nearlyLine: ['`linear` on a line and one point beside it', 'points', 3e5],
  solid: ['A 3-D grid as CSV', 'cells', 8e6],
};

const sized = (name, [title, unit], size, more) =>
  entry(
    title,
    'node',
    'suites/growth.mjs#task',
    { label: `${size.toLocaleString('en-US')} ${unit}` },
    {
      options: { name, size },
      runs: 2,
      ...more,
    },
  );

export default {
  order: 75,
  alone: true,
  title: 'Growth on awkward inputs',
  about: 'Each work at two sizes, one ten times the other.',
  entries: {
    ...Object.fromEntries(
      Object.entries(WORKS).flatMap(([name, work]) => {
        // Memory never shrinks, so only a first run has to grow it.
        const more = name === 'kept' ? { runs: 0, launches: 2 } : {};
        return [
          [`${name} tenth`, sized(name, work, work[2] / 10, more)],
          [name, sized(name, work, work[2], more)],
        ];
      }),
    ),
    triangles: sized('triangles', ['Refusing too many triangles in `interpolateGeoJson`', 'cells'], 5.9e6),
  },
  targets: [
    ...Object.entries(WORKS).map(([name, [title]]) =>
      within(`${title}, at ten times the size`, name, `${name} tenth`, 15, name === 'kept' ? 'firsts' : 'times'),
    ),
    memoryAtMost('A 3-D grid of 8 million cells as CSV', 'solid', 300),
    target('Refusing 5.9 million triangles', ['triangles'], ({ times }) => 1000 * Math.max(...times), {
      atMost: 50,
      unit: ' ms',
    }),
  ],
};
