import { ours, scipy, target, W } from '../entries.mjs';
import { pairedRatio } from '../ratios.mjs';

const multilevel = { method: 'multilevel' };
const fewer = { count: 1e5, queries: 5e4 };

const evaluations = ({ times, fits }) => times.map((time, run) => time - fits[run]);
const againstGrid = (work, key, atMost) =>
  target(work, [key, 'grid'], (a, b) => pairedRatio(evaluations(a), evaluations(b)), { atMost, unit: '× the time' });

export default {
  order: 30,
  alone: true,
  title: 'Slopes, and points in any order',
  about: 'The same fit, followed by a grid of values, a grid of ∂f/∂x, or values at uniformly random points.',
  entries: {
    grid: ours(multilevel, W(1e5)),
    slopes: ours(multilevel, { ...W(1e5), slope: true }),
    points: ours(multilevel, { count: 1e5, queries: 1e6 }),
    rbf: ours({ method: 'rbf' }, fewer),
    scipyRbf: scipy('RBFInterpolator', fewer, { options: { neighbors: 24 } }),
  },
  targets: [
    againstGrid('`multilevel`: a grid of slopes against one of values, without the fit', 'slopes', 3),
    againstGrid('`multilevel`: 1e6 random points against a grid of as many, without the fit', 'points', 4),
  ],
};
