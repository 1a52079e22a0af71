// Results as Markdown tables.
import { workKey } from './heats.mjs';
import { describeWork } from './inputs.mjs';
import { median, pairedRatio } from './ratios.mjs';

function figure(number) {
  return number < 1e-3
    ? number.toExponential(1)
    : Number(number.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 5 });
}

/** The median of some times, or nothing if there are none. */
function duration(times = []) {
  const seconds = median(times);
  return seconds > 0 && (seconds < 1 ? `${figure(1000 * seconds)} ms` : `${figure(seconds)} s`);
}

/** `columns` gives each column's cell for a row. A column that no row fills is left out. */
function table(columns, rows) {
  const filled = Object.entries(columns)
    .map(([title, cell]) => [title, '---', ...rows.map((row) => cell(row) || '')])
    .filter((cells) => cells.slice(2).some(Boolean));
  return (filled[0] ?? []).map((_, line) => `| ${filled.map((cells) => cells[line]).join(' | ')} |`).join('\n');
}

function judge({ work, keys, figure: compute, atLeast, atMost, unit }, results) {
  const goal = atLeast ? `at least ${figure(atLeast)}${unit}` : `at most ${figure(atMost)}${unit}`;
  const inputs = keys.map((key) => results[key] ?? { problem: 'not run' });
  const problem = inputs.find((result) => result.problem)?.problem;
  const value = problem ? Number.NaN : compute(...inputs);
  if (Number.isNaN(value)) return [work, goal, problem ?? 'missing', 'not measured'];
  return [work, goal, `${figure(value)}${unit}`, (atLeast ? value >= atLeast : value <= atMost) ? 'met' : '**missed**'];
}

export function targetTable(suites) {
  const columns = ['Work', 'Target', 'Measured', 'Result'].map((title, place) => [title, (cells) => cells[place]]);
  const rows = suites.flatMap(({ targets, results }) => targets.map((target) => judge(target, results)));
  return table(Object.fromEntries(columns), rows);
}

const ratio = (a, b) => pairedRatio(a, b) > 0 && figure(pairedRatio(a, b));
const megabytes = (bytes) => bytes && `${figure(bytes / 1e6)} MB`;

export function resultTable(byKey) {
  const all = Object.values(byKey);
  const rivals = (result) => all.filter((other) => workKey(other) === workKey(result));
  const base = (result) => (rivals(result).length > 1 && rivals(result).find(({ problem }) => !problem)) || {};
  const columns = {
    Work: (result) => result.work && rivals(result)[0] === result && describeWork(result.work),
    Contestant: ({ name }) => name,
    Warm: ({ times, problem }) => problem ?? duration(times),
    Ratio: (result) => ratio(result.times, base(result).times),
    Runs: ({ times }) => times?.length,
    Fit: ({ fits = [], times = [] }) => median(fits) > 1e-4 && median(fits) < 0.999 * median(times) && duration(fits),
    'First run': ({ firsts }) => duration(firsts),
    'Its ratio': (result) => ratio(result.firsts, base(result).firsts),
    'RMS error': ({ error }) => error?.toExponential(1),
    'In the hull': (result) => rivals(result).some(({ gap }) => gap > 0) && result.innerError?.toExponential(1),
    'Peak memory': ({ peakBytes }) => megabytes(peakBytes),
    Size: ({ bytes }) => bytes && `${figure(bytes / 1e3)} KB`,
  };
  return table(columns, [...new Set(all.flatMap(rivals))]);
}

function speed(ours, theirs) {
  const times = pairedRatio(theirs, ours);
  const brief = (number) => Number(number.toPrecision(2));
  return times > 0 && (times >= 1 ? `${brief(times)}× faster` : `${brief(1 / times)}× slower`);
}

const isDefault = ({ name }) => name === 'scatterfit default';
const isMeasured = ({ ours, peer }) => ours && peer && !ours.problem && !peer.problem;

/** The pairs that the suites name as a user's choices: those of the default call, and the others. */
export function choicePairs(suites) {
  const pairs = suites
    .flatMap(({ choices, results }) => choices.map(([data, a, b]) => ({ data, ours: results[a], peer: results[b] })))
    .filter(isMeasured);
  return [pairs.filter(({ ours }) => isDefault(ours)), pairs.filter(({ ours }) => !isDefault(ours))];
}

export const isSlower = ({ ours, peer }) =>
  ['times', 'firsts'].some((series) => pairedRatio(ours[series], peer[series]) > 1);
export const isCoarser = ({ ours, peer }) => peer.innerError < ours.innerError;

/** Every peer that beats the default call on the same work, in time or in error, whether or not a suite names it. */
export function lostPairs(suites) {
  const pairs = suites.flatMap(({ results }) => {
    const all = Object.values(results);
    const peers = all.filter(({ name }) => !name.startsWith('scatterfit'));
    return all
      .filter(isDefault)
      .flatMap((ours) => peers.map((peer) => ({ data: describeWork(ours.work), ours, peer })))
      .filter(
        (pair) => isMeasured(pair) && workKey(pair.ours) === workKey(pair.peer) && (isSlower(pair) || isCoarser(pair)),
      );
  });
  return [...new Map(pairs.map((pair) => [`${pair.data} ${pair.peer.name}`, pair])).values()];
}

export function pairTable(rows) {
  const both = (cell) => (row) => cell(row.ours) && `${cell(row.ours)} / ${cell(row.peer) || '?'}`;
  const columns = {
    Data: ({ data }) => data,
    scatterfit: ({ ours }) => !isDefault(ours) && ours.name.replace('scatterfit ', ''),
    Time: ({ ours }) => duration(ours.times),
    Against: ({ peer }) => peer.name,
    Warm: ({ ours, peer }) => speed(ours.times, peer.times),
    'First run': ({ ours, peer }) => speed(ours.firsts, peer.firsts),
    'Error, ours / theirs': both(({ innerError }) => innerError?.toExponential(1)),
    'Memory, ours / theirs': both(({ peakBytes }) => megabytes(peakBytes)),
  };
  return table(columns, rows);
}
