// One surface of each kind that a model can hold. Plain JavaScript, so that scripts/model-fixtures.mjs can use it too.
import { fit, fitGrid } from 'scatterfit';
import { halton } from 'scatterfit/testing';

/** A smooth function with no symmetry, of any dimension. */
const wave = (point) => Math.sin(point.reduce((sum, x, axis) => sum + (3 + axis) * x * (1 + x), 0));

/** `count` points in the unit cube, moved by `place`, with one row repeated and one without a value. */
export function scattered(count, dimension = 2, place = (point) => point) {
  const flat = halton(count, dimension);
  const unit = Array.from({ length: count }, (_, row) => [...flat.subarray(row * dimension, (row + 1) * dimension)]);
  const values = unit.map(wave);
  return { points: [...unit, unit[3], unit[4]].map(place), values: [...values, values[3] + 0.01, null] };
}

function table(...axes) {
  const [xs, ys = [0]] = axes;
  return { axes, values: ys.flatMap((y) => xs.map((x) => wave([x, y]))) };
}

const plane = (count) => scattered(count);
const space = (count) => scattered(count, 3);
const line = (count) => scattered(count, 1);
const acrossTheSeam = (count) => scattered(count, 2, ([x, y]) => [150 + 60 * x, 20 + 50 * y]);
const unlikeAxes = (count) => scattered(count, 2, ([x, y]) => [5e5 + 1e3 * x, -y]);
const withSlopes = (count) => {
  const samples = plane(count);
  const slope = (order, every) => ({ order, values: samples.points.map(([x], row) => (row % every ? null : x)) });
  return { ...samples, derivatives: [slope([1, 0], 2), slope([0, 1], 3)] };
};
const withSigma = (count) => {
  const samples = space(count);
  return { ...samples, sigma: samples.points.map(([x]) => 0.1 * x) };
};
const positive = (count) => {
  const { points, values } = plane(count);
  return { points, values: values.map((value, row) => (row === 7 ? 1e9 : value && 1.5 + value)) };
};

const TRIANGLE = JSON.parse('{ "type": "Polygon", "coordinates": [[[-1, 0.1], [2, 0.2], [0.4, 0.9], [-1, 0.1]]] }');

/** For each name, a maker of about this many samples, and the options of `fit`. */
export const SCATTERED = {
  auto: [plane, {}],
  'auto-derivatives': [withSlopes, {}],
  shepard: [plane, { method: 'shepard' }],
  'shepard-global': [plane, { method: 'shepard', support: 'global', power: 2.5 }],
  'shepard-nearest': [plane, { method: 'shepard', support: 'nearest' }],
  'least-squares': [space, { method: 'least-squares', smoothing: 0.1, outside: 'blend' }],
  lshep: [line, { method: 'lshep', outside: 'nan' }],
  qshep: [withSlopes, { method: 'qshep', bounds: [-0.8, Infinity] }],
  cshep: [unlikeAxes, { method: 'cshep', scale: 'auto' }],
  rbf: [plane, { method: 'rbf', outside: 'blend' }],
  'rbf-lonlat': [acrossTheSeam, { method: 'rbf', kernel: 'linear', coordinates: 'lonlat', outside: 'blend' }],
  'rbf-cubic': [plane, { method: 'rbf', kernel: 'cubic' }],
  'rbf-quintic': [plane, { method: 'rbf', kernel: 'quintic', smoothing: 1e-6 }],
  'rbf-3d': [space, { method: 'rbf', fitNeighbors: 16 }],
  masked: [plane, { method: 'qshep', mask: { hull: true, maxDistance: 0.08, polygon: TRIANGLE } }],
  kriging: [plane, { method: 'kriging' }],
  'kriging-patches': [acrossTheSeam, { method: 'kriging', coordinates: 'lonlat', fitNeighbors: 24 }],
  'kriging-given': [
    withSigma,
    { method: 'kriging', covariance: { model: 'spherical', sill: 1, range: 0.7, nugget: 0.01 } },
  ],
  logarithms: [positive, { method: 'qshep', transform: 'log', robust: true }],
  leja: [plane, { method: 'leja', degree: 3 }],
  taylor: [withSlopes, { method: 'taylor' }],
  lagrange: [line, { method: 'lagrange', ends: 'cyclic' }],
  bernoulli: [plane, { method: 'bernoulli' }],
  hermite: [withSlopes, { method: 'hermite' }],
  lidstone: [line, { method: 'lidstone' }],
  'complementary-lidstone': [plane, { method: 'complementary-lidstone' }],
  birkhoff: [withSlopes, { method: 'birkhoff' }],
  triangular: [plane, { method: 'triangular', degree: 2 }],
  'triangular-local': [plane, { method: 'triangular', triangles: 'delaunay', support: 'local', outside: 'blend' }],
  linear: [plane, { method: 'linear' }],
  'linear-1d': [line, { method: 'linear', outside: 'nan' }],
  'natural-neighbor': [plane, { method: 'natural-neighbor' }],
  'natural-neighbor-lonlat': [acrossTheSeam, { method: 'natural-neighbor', coordinates: 'lonlat' }],
  angles: [plane, { method: 'qshep', period: 1.5 }],
  'angles-linear': [plane, { method: 'linear', period: 1.5 }],
  'rbf-trend': [plane, { method: 'rbf', duplicates: 'max', mask: { maxDistance: 'auto' } }],
  'cshep-trend': [space, { method: 'cshep', outside: 'blend' }],
  multinode: [plane, { method: 'multinode' }],
  multilevel: [plane, { method: 'multilevel', degree: 3 }],
  'multilevel-lonlat': [acrossTheSeam, { method: 'multilevel', degree: 2, coordinates: 'lonlat' }],
  'multilevel-3d': [space, { method: 'multilevel', degree: 2, outside: 'nan' }],
  'multinode-local': [plane, { method: 'multinode', support: 'local' }],
};

const [xs, ys] = [
  [0, 0.1, 0.25, 0.4, 0.6, 0.7, 0.9, 1],
  [1, 0.8, 0.5, 0.3, 0.2, 0],
];
const long = Array.from({ length: 200 }, (_, node) => node / 199);

/** For each name, the arguments of `fitGrid`. */
export const GRIDDED = {
  'grid-multiquadric': [table(long), { method: 'multiquadric' }],
  'grid-multiquadric-lidstone': [table(xs, ys), {}],
  'grid-bernoulli': [
    { ...table(xs, ys), derivatives: [{ order: [1, 0], values: table(xs, ys).values.reverse() }] },
    { method: 'bernoulli', degree: [2, 3] },
  ],
};

export const KINDS = [...Object.keys(SCATTERED), ...Object.keys(GRIDDED)];

/** Kinds of which a tile job is kept too: between them, splines, polynomials, a mask and a table. */
export const TILED = ['rbf', 'masked', 'grid-multiquadric-lidstone'];

export function surfaceOf(kind, count) {
  if (kind in GRIDDED) return fitGrid(...GRIDDED[kind]);
  return fit(SCATTERED[kind][0](count), SCATTERED[kind][1]);
}

/** A grid on the data's box grown by this many times its size on every side, so that it meets the outside layers. */
export function gridAround({ extent }, margin, side) {
  const grow = ([low, high]) => [low - margin * (high - low), high + margin * (high - low)];
  return { size: extent.map((_, axis) => side + axis), extent: extent.map(grow) };
}

/** What a surface gives inside, near and far from its data. Only exact arithmetic goes into the queries. */
export function probe(surface, { extent, options } = surface.report) {
  const far = options.coordinates === 'lonlat' ? 0.4 : 3;
  const points = Array.from({ length: 24 }, (_, row) =>
    extent.map(([low, high], axis) => {
      const share = ((row * (7 + 4 * axis) + 3) % 25) / 24.5;
      return low + (high - low) * (row < 12 ? share : (1 + 2 * far) * share - far);
    }),
  );
  const [first, mixed] = [extent.map((_, axis) => Number(axis === 0)), extent.map((_, axis) => Number(axis < 2))];
  const grid = gridAround({ extent }, 0.25, extent.length < 3 ? 6 : 3);
  return {
    values: surface.evaluate(points),
    gradients: surface.gradient(points),
    seconds: surface.derivative(points, extent.length === 1 ? [2] : mixed),
    grid: surface.grid(grid).values,
    slopes: surface.grid({ ...grid, derivative: first }).values,
  };
}

/** A value as JSON holds it, with words for the numbers that JSON lacks. */
export function exactly(value) {
  const spell = (_, entry) => {
    if (ArrayBuffer.isView(entry)) return [...entry];
    if (Object.is(entry, -0)) return '-0';
    return typeof entry === 'number' && !Number.isFinite(entry) ? String(entry) : entry;
  };
  return JSON.parse(JSON.stringify(value, spell));
}
