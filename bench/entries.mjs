// The words in which suites are written. An entry is a contestant and its work; a target is a bound on their results.
import { pairedRatio } from './ratios.mjs';

/** Workload W: Franke's function on `count` Halton points, fitted and then evaluated on a 1000×1000 grid. */
export function W(count) {
  return { count, side: 1000 };
}

/**
 * `tool` is a key of tools.mjs, and `contestant` a function as `file#name`, with the file's path from bench/. `work` is
 * as in inputs.mjs, or only a `label` if the contestant makes its own input and checks its own answer. `more` may hold:
 * - `options` for the contestant, and the Python packages that it `needs`;
 * - `runs`: the warm runs, in place of as many as the time allows; 0 if only its error or memory is wanted;
 * - `launches`: how many new processes to time the first run in;
 * - `plausibleError`: the largest RMS error, over the true answer's standard deviation;
 * - `agreesWith`: the key of an entry that computes the same thing, and how closely.
 */
export function entry(name, tool, contestant, work, more = {}) {
  return { name, tool, contestant, work, launches: 1, plausibleError: 0.05, ...more };
}

export function ours(options, work, more = {}) {
  const { method = 'default', ...rest } = options;
  const name = [`scatterfit ${method}`, ...Object.entries(rest).map(([key, value]) => `${key} ${value}`)].join(', ');
  return entry(name, 'node', 'ours/contestants.mjs#surface', work, { options, ...more });
}

/** The same call in the checkout that --baseline names. */
export function baseline(options, work, more) {
  const twin = ours(options, work, more);
  return { ...twin, name: `${twin.name}, baseline`, tool: 'baseline' };
}

export function scipy(kind, work, { options, ...more } = {}) {
  const name = `SciPy ${kind.replace(/(2D)?Interpolator/, '')}${options?.neighbors ? `, k = ${options.neighbors}` : ''}`;
  return entry(name, 'python', 'peers/scipy_peers.py#interpolator', work, {
    options: { class: kind, ...options },
    ...more,
  });
}

export const cloughTocher = (work, more) => scipy('CloughTocher2DInterpolator', work, more);
export const linearND = (work, more) => scipy('LinearNDInterpolator', work, more);

export function treeIdw(work, more) {
  const contestant = 'peers/scipy_peers.py#inverse_distance';
  return entry('SciPy cKDTree IDW, k = 12', 'python', contestant, work, { options: { neighbors: 12 }, ...more });
}

export function delaunator(work, more) {
  return entry('delaunator, barycentric', 'npm', 'peers/javascript.mjs#barycentric', work, more);
}

export function gmt(work, more) {
  return entry('GMT blockmean and surface', 'gmt', 'peers/commands.mjs#gmt', work, more);
}

/** Fits a variogram, and kriges from the 40 nearest points. */
export function gstat(work, more) {
  return entry('R gstat, fitted variogram', 'gstat', 'peers/gstat.R', work, { options: { neighbors: 40 }, ...more });
}

/** `figure` computes the measured figure from the results of the entries named in `keys`, which run in turn. */
export function target(work, keys, figure, bound) {
  return { work, keys, figure, ...bound };
}

/** `series` is `'times'` for warm runs, `'fits'` for their first step alone, or `'firsts'` for first runs. */
export function faster(work, key, peer, factor, series = 'times') {
  return target(work, [peer, key], (a, b) => pairedRatio(a[series], b[series]), { atLeast: factor, unit: '× faster' });
}

export function within(work, key, base, factor, series = 'times') {
  return target(work, [key, base], (a, b) => pairedRatio(a[series], b[series]), { atMost: factor, unit: '× the time' });
}

export function errorAtMost(work, key, error) {
  return target(work, [key], (result) => result.error, { atMost: error, unit: '' });
}

/** Compares errors over the places where every contestant gives a number. */
export function errorWithin(work, key, peer, factor) {
  return target(work, [key, peer], (a, b) => a.innerError / b.innerError, { atMost: factor, unit: '× the error' });
}

export function memoryAtMost(work, key, megabytes) {
  return target(work, [key], (result) => result.peakBytes / 1e6, { atMost: megabytes, unit: ' MB' });
}
