// scatterfit beside other libraries.
import {
  cloughTocher,
  entry,
  errorAtMost,
  faster,
  memoryAtMost,
  ours,
  scipy,
  target,
  treeIdw,
  W,
  within,
} from '../entries.mjs';

const qshep = { method: 'qshep' };
const SIZES = { '1e3': 1e3, '1e4': 1e4, '1e5': 1e5 };

function atEachSize([size, count]) {
  const work = W(count);
  const entries = {
    qshep: ours(qshep, work),
    cshep: ours({ method: 'cshep' }, work),
    auto: ours({ method: 'auto' }, work, { runs: 3 }),
    shepard: ours({ method: 'shepard' }, work),
    cloughTocher: cloughTocher(work),
    linear: scipy('LinearNDInterpolator', work),
    idw: treeIdw(work, { runs: count < 1e5 ? 1 : 3 }),
    delaunator: entry('delaunator, barycentric', 'npm', 'barycentric', work, { agreesWith: [`linear ${size}`, 1e-9] }),
    renka: entry("Renka's CSHEP2D (Scilab)", 'scilab', '', work, {
      runs: count < 1e5 ? 1 : 3,
      agreesWith: [`cshep ${size}`, 1e-9],
    }),
    // Its dense system grows as the square of the nodes.
    ...(count === 1e3 && { rbf: scipy('RBFInterpolator', work, { runs: 1 }) }),
  };
  return Object.entries(entries).map(([key, value]) => [`${key} ${size}`, value]);
}

export const franke = {
  title: 'Workload W',
  about: 'Fit and grid, from a thousand to a million nodes.',
  entries: {
    ...Object.fromEntries(Object.entries(SIZES).flatMap(atEachSize)),
    'qshep 1e6': ours(qshep, W(1e6), { runs: 3 }),
    'cloughTocher 1e6': cloughTocher(W(1e6), { runs: 1 }),
    'delaunator 1e6': entry('delaunator, barycentric', 'npm', 'barycentric', W(1e6), { runs: 3 }),
  },
  targets: [
    faster('`qshep` against CloughTocher, W, N = 1e5', 'qshep 1e5', 'cloughTocher 1e5', 7),
    faster('`qshep` against CloughTocher, W, N = 1e6', 'qshep 1e6', 'cloughTocher 1e6', 14),
    faster("`cshep` against Renka's CSHEP2D, W, N = 1e5", 'cshep 1e5', 'renka 1e5', 5),
    errorAtMost('`qshep` RMS error, W, N = 1e5', 'qshep 1e5', 2.1e-7),
    target('`qshep` fit alone, N = 1e6 against 1e5', ['qshep 1e6', 'qshep 1e5'], (a, b) => a.fit / b.fit, {
      atMost: 15,
      unit: '× the time',
    }),
    memoryAtMost('`qshep` peak memory, W, N = 1e6', 'qshep 1e6', 400),
    errorAtMost('`auto` RMS error, W, N = 1e4', 'auto 1e4', 2e-9),
    within('`auto` against CloughTocher, W, N = 1e5', 'auto 1e5', 'cloughTocher 1e5', 2),
  ],
};

const scattered = { count: 1e5, queries: 1e6 };
const fewer = { count: 1e5, queries: 5e4 };

export const points = {
  title: 'Points in random order',
  about: 'Fit, then evaluate at uniformly random points.',
  entries: {
    qshep: ours(qshep, scattered),
    idw: treeIdw(scattered),
    rbf: ours({ method: 'rbf' }, fewer, { runs: 3 }),
    scipyRbf: scipy('RBFInterpolator', fewer, { options: { neighbors: 24 }, runs: 1 }),
  },
  targets: [faster('`qshep` at 1e6 random points against cKDTree IDW, N = 1e5', 'qshep', 'idw', 6)],
};

const global = { method: 'shepard', support: 'global', power: 2 };
// Global weights of power 2 flatten the surface a great deal.
const flattened = { plausibleError: 0.6 };
const coarse = { count: 1000, side: 50 };
const timePerPair = ({ time, work }) => time / (work.count * work.side ** 2);

export const idw = {
  title: 'Inverse distance weighting',
  about:
    "gdal_grid's time leaves out starting up and reading its input. It and cKDTree weight the 12 nearest nodes, where " +
    'scatterfit uses continuous compact weights. turf measures great-circle distances, and has no planar option.',
  entries: {
    local: ours({ method: 'shepard', neighbors: 12 }, W(1e5)),
    tree: treeIdw(W(1e5), { runs: 1 }),
    gdal: entry('gdal_grid invdistnn, 12 points', 'gdal', '', W(1e5), {
      options: { neighbors: 12 },
      runs: 1,
      agreesWith: ['tree', 1e-9],
    }),
    global: ours(global, W(1000), { ...flattened, runs: 3 }),
    globalCoarse: ours(global, coarse, flattened),
    turf: entry('@turf/interpolate', 'npm', 'turf', coarse, {
      ...flattened,
      runs: 3,
      agreesWith: ['globalCoarse', 1e-3],
    }),
  },
  targets: [
    faster('Local `shepard` against gdal_grid invdistnn, W, N = 1e5', 'local', 'gdal', 30),
    target(
      'Global `shepard` against turf, for each node–query pair',
      ['turf', 'global'],
      (a, b) => timePerPair(a) / timePerPair(b),
      { atLeast: 100, unit: '× faster' },
    ),
  ],
};

// Most of the square is far from these nodes, so every method's error is large.
const gaps = { plausibleError: 1 };
const laidOut = (layout) => ({ ...W(1e5), layout });
const solid = { count: 1e5, dimension: 3, side: 100 };

export const layouts = {
  title: 'Other layouts',
  about:
    'Uniformly random nodes; 100 clusters with a standard deviation of 0.005; 60 crossing survey tracks; and three ' +
    "dimensions, with Franke's function times cos 3z. Errors include the gaps between clusters and tracks.",
  entries: {
    halton: ours(qshep, W(1e5)),
    ...Object.fromEntries(
      Object.entries({ random: {}, clustered: gaps, track: gaps }).flatMap(([layout, more]) => [
        [layout, ours(qshep, laidOut(layout), more)],
        [`auto ${layout}`, ours({ method: 'auto' }, laidOut(layout), { ...more, runs: 1 })],
        [`cloughTocher ${layout}`, cloughTocher(laidOut(layout), { ...more, runs: 1 })],
      ]),
    ),
    solid: ours(qshep, solid, { runs: 3 }),
    solidIdw: treeIdw(solid, { runs: 1, plausibleError: 0.3 }),
    solidLinear: scipy('LinearNDInterpolator', solid, { runs: 1, plausibleError: 0.3 }),
  },
  targets: [
    within('`qshep` on clusters against W, N = 1e5', 'clustered', 'halton', 3),
    within('`qshep` on survey tracks against W, N = 1e5', 'track', 'halton', 3),
  ],
};
