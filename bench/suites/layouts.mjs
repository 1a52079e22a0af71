import { cloughTocher, delaunator, errorAtMost, errorWithin, faster, linearND, ours, W } from '../entries.mjs';

const multilevel = { method: 'multilevel' };
const laidOut = (layout) => ({ ...W(1e5), layout });
const solid = { count: 1e5, dimension: 3, side: 100 };
// Most of the square is far from these nodes, so every method's error is large.
const gaps = { plausibleError: 1 };

const threeOn = (layout, more) => ({
  [`default ${layout}`]: ours({}, laidOut(layout), more),
  [`multilevel ${layout}`]: ours(multilevel, laidOut(layout), more),
  [`cloughTocher ${layout}`]: cloughTocher(laidOut(layout), more),
});

export default {
  order: 20,
  title: 'Other layouts',
  about:
    'Uniformly random nodes; 100 clusters with a standard deviation of 0.005; 60 crossing survey tracks; and three ' +
    "dimensions, with Franke's function times cos 3z. Errors include the gaps between clusters and tracks.",
  entries: {
    ...threeOn('random'),
    'delaunator random': delaunator(laidOut('random')),
    ...threeOn('clustered', gaps),
    ...threeOn('track', gaps),
    'multilevel solid': ours(multilevel, solid),
    'linearND solid': linearND(solid),
  },
  choices: [
    ['100,000 points in clusters', 'default clustered', 'cloughTocher clustered'],
    ['100,000 points on tracks', 'default track', 'cloughTocher track'],
    ['100,000 points in 3-D', 'multilevel solid', 'linearND solid'],
  ],
  targets: [
    faster('`multilevel` against CloughTocher, 1e5 random nodes', 'multilevel random', 'cloughTocher random', 20),
    faster('`multilevel` against delaunator, 1e5 random nodes', 'multilevel random', 'delaunator random', 2),
    errorAtMost('`multilevel` RMS error, 1e5 random nodes', 'multilevel random', 1e-9),
    ...['clustered', 'track'].flatMap((layout) => [
      faster(
        `\`multilevel\` against CloughTocher, 1e5 ${layout} nodes`,
        `multilevel ${layout}`,
        `cloughTocher ${layout}`,
        8,
      ),
      errorWithin("Its error in the hull against CloughTocher's", `multilevel ${layout}`, `cloughTocher ${layout}`, 1),
    ]),
    faster('`multilevel` against LinearND, 3-D, N = 1e5', 'multilevel solid', 'linearND solid', 10),
    errorWithin("Its error in the hull against LinearND's", 'multilevel solid', 'linearND solid', 0.01),
  ],
};
