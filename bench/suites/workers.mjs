import { entry, faster, ours, W } from '../entries.mjs';

const pooled = (workers) =>
  entry(`scatterfit qshep, pool of ${workers}`, 'node', 'ours/contestants.mjs#pool', W(1e6), {
    options: { method: 'qshep', workers },
    runs: 3,
    agreesWith: ['alone', 0],
  });

export default {
  order: 75,
  alone: true,
  title: 'Workers',
  about: 'Fit and grid through `scatterfit/pool`, with the messages between threads included.',
  entries: { alone: ours({ method: 'qshep' }, W(1e6), { runs: 3 }), one: pooled(1), two: pooled(2) },
  targets: [faster('Two workers against one, W, N = 1e6', 'two', 'one', 1.6)],
};
