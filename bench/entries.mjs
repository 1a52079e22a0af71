// The words in which suites are written. An entry is a contestant and its work; a target is a bound on their results.

/** Workload W: Franke's function on `count` Halton points, fitted and then evaluated on a 1000×1000 grid. */
export function W(count) {
  return { count, side: 1000 };
}

/**
 * `more` may hold the contestant's `options`, the number of `runs`, the largest `plausibleError` (an RMS error, over the
 * true answer's standard deviation), and `agreesWith`: the key of an entry that computes the same thing, and how closely.
 */
export function entry(name, tool, contestant, work, more = {}) {
  return { name, tool, contestant, work, runs: 9, plausibleError: 0.05, ...more };
}

export function ours(options, work, more = {}) {
  const { method, ...rest } = options;
  const name = [`scatterfit ${method}`, ...Object.entries(rest).map(([key, value]) => `${key} ${value}`)].join(', ');
  return entry(name, 'node', 'surface', work, { options, ...more });
}

export function scipy(kind, work, { options, ...more } = {}) {
  const name = `SciPy ${kind.replace(/(2D)?Interpolator/, '')}${options?.neighbors ? `, k = ${options.neighbors}` : ''}`;
  return entry(name, 'scipy', 'interpolator', work, { options: { class: kind, ...options }, runs: 3, ...more });
}

export function cloughTocher(work, more) {
  return scipy('CloughTocher2DInterpolator', work, more);
}

export function treeIdw(work, more) {
  const options = { neighbors: 12 };
  return entry('SciPy cKDTree IDW, k = 12', 'scipy', 'inverse_distance', work, { options, runs: 3, ...more });
}

/** `figure` computes the measured figure from the results of the entries named in `keys`. */
export function target(work, keys, figure, bound) {
  return { work, keys, figure, ...bound };
}

const timeRatio = (a, b) => a.time / b.time;

export function faster(work, key, peer, factor) {
  return target(work, [peer, key], timeRatio, { atLeast: factor, unit: '× faster' });
}

export function within(work, key, base, factor) {
  return target(work, [key, base], timeRatio, { atMost: factor, unit: '× the time' });
}

export function errorAtMost(work, key, error) {
  return target(work, [key], (result) => result.error, { atMost: error, unit: '' });
}

export function memoryAtMost(work, key, megabytes) {
  return target(work, [key], (result) => result.peakBytes / 1e6, { atMost: megabytes, unit: ' MB' });
}
