import { cloughTocher, delaunator, errorAtMost, faster, linearND, memoryAtMost, ours, W } from '../entries.mjs';

const SIZES = { '1e3': 1e3, '1e4': 1e4, '1e5': 1e5, '1e6': 1e6 };
/** For each size, how many times faster than CloughTocher the default should be, and its largest error. */
const DEFAULT_GOALS = { '1e3': [1, 2e-5], '1e4': [2, 2e-9], '1e5': [12, 1e-9], '1e6': [25, 1e-9] };

function atEachSize([size, count]) {
  const work = W(count);
  const cold = { launches: count === 1e5 ? 3 : 1 };
  const entries = {
    default: ours({}, work),
    multilevel: ours({ method: 'multilevel' }, work, cold),
    qshep: ours({ method: 'qshep' }, work),
    cloughTocher: cloughTocher(work, cold),
    ...(count < 1e6 && { linearND: linearND(work, { agreesWith: [`delaunator ${size}`, 1e-9] }) }),
    delaunator: delaunator(work),
  };
  return Object.entries(entries).map(([key, value]) => [`${key} ${size}`, value]);
}

export default {
  order: 10,
  title: 'Smooth data',
  about: 'Workload W, from a thousand to a million nodes. The time of the default includes choosing its method.',
  entries: Object.fromEntries(Object.entries(SIZES).flatMap(atEachSize)),
  choices: [
    ['1,000 smooth points', 'default 1e3', 'cloughTocher 1e3'],
    ['100,000 smooth points', 'default 1e5', 'cloughTocher 1e5'],
    ['100,000 smooth points', 'multilevel 1e5', 'cloughTocher 1e5'],
    ['100,000 smooth points', 'multilevel 1e5', 'delaunator 1e5'],
    ['A million smooth points', 'default 1e6', 'cloughTocher 1e6'],
  ],
  targets: [
    ...Object.entries(DEFAULT_GOALS).flatMap(([size, [factor, error]]) => [
      faster(`The default against CloughTocher, W, N = ${size}`, `default ${size}`, `cloughTocher ${size}`, factor),
      errorAtMost(`The default's RMS error, W, N = ${size}`, `default ${size}`, error),
    ]),
    faster('`multilevel` against CloughTocher, W, N = 1e5', 'multilevel 1e5', 'cloughTocher 1e5', 20),
    faster('The same, first runs', 'multilevel 1e5', 'cloughTocher 1e5', 8, 'firsts'),
    faster('`multilevel` against delaunator, W, N = 1e5', 'multilevel 1e5', 'delaunator 1e5', 2),
    errorAtMost('`multilevel` RMS error, W, N = 1e5', 'multilevel 1e5', 1e-9),
    faster('`multilevel` against CloughTocher, W, N = 1e6', 'multilevel 1e6', 'cloughTocher 1e6', 40),
    memoryAtMost('`multilevel` peak memory, W, N = 1e6', 'multilevel 1e6', 200),
  ],
};
