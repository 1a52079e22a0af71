import { entry, ours, W } from '../entries.mjs';

const LOCAL_METHODS = [
  { method: 'qshep' },
  { method: 'lshep' },
  { method: 'cshep' },
  { method: 'taylor', degree: 3 },
  { method: 'bernoulli', degree: 3 },
  { method: 'hermite', degree: 2 },
  { method: 'lidstone', degree: 3 },
  { method: 'complementary-lidstone', degree: 2 },
  { method: 'birkhoff', degree: 3 },
  { method: 'triangular', support: 'local' },
  { method: 'multinode', support: 'local' },
  { method: 'leja', degree: 3 },
];

export default {
  order: 65,
  alone: true,
  title: 'The Shepard methods',
  about: 'From values alone: each estimates the derivatives that it needs. In the last row, the fit is `withValues`.',
  entries: {
    ...Object.fromEntries(LOCAL_METHODS.map((options) => [options.method, ours(options, W(1e5), { runs: 2 })])),
    reused: entry('scatterfit qshep, new values', 'node', 'ours/contestants.mjs#withValues', W(1e5), {
      options: { method: 'qshep' },
      runs: 2,
      agreesWith: ['qshep', 1e-12],
    }),
  },
};
