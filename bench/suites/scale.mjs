import { memoryAtMost, ours, W, within } from '../entries.mjs';

const multilevel = { method: 'multilevel' };

export default {
  order: 25,
  alone: true,
  title: 'Ten million points',
  about: 'Workload W. The points and values alone take 240 MB.',
  entries: {
    'multilevel 1e6': ours(multilevel, W(1e6), { runs: 3 }),
    'multilevel 1e7': ours(multilevel, W(1e7), { runs: 3 }),
    'default 1e7': ours({}, W(1e7), { runs: 0 }),
  },
  targets: [
    within('`multilevel`, W, N = 1e7 against 1e6', 'multilevel 1e7', 'multilevel 1e6', 12),
    memoryAtMost('`multilevel` peak memory, W, N = 1e7', 'multilevel 1e7', 900),
    memoryAtMost("The default's peak memory, W, N = 1e7", 'default 1e7', 1200),
  ],
};
