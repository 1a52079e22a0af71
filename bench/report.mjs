// Writes performance.md and its plot from measured suites.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Plot from '@observablehq/plot';
import { writeSvgPlot } from '../scripts/svg-plot.mjs';
import { describeWork } from './inputs.mjs';

const PLOT = 'plots/error-against-time.svg';

function figure(number) {
  return number < 1e-3
    ? number.toExponential(1)
    : Number(number.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 5 });
}

export function duration(seconds) {
  return seconds < 1 ? `${figure(1000 * seconds)} ms` : `${figure(seconds)} s`;
}

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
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
  const rows = suites.flatMap(({ targets, results }) => targets.map((target) => judge(target, results)));
  return table(['Work', 'Target', 'Measured', 'Result'], rows);
}

/** Each result's cells; `base` is the first of several on the same work. A column that no result fills is left out. */
const COLUMNS = {
  Contestant: ({ name }) => name,
  'Nodes → output': ({ work }) => work && describeWork(work),
  Time: ({ time, problem }) => problem ?? (time && duration(time)),
  Ratio: ({ time }, base) => time && base.time && figure(time / base.time),
  Fit: ({ fit }) => fit > 1e-4 && duration(fit),
  'First run': ({ first, runs }) => runs > 1 && first && duration(first),
  Runs: ({ time, runs }) => time && runs,
  'RMS error': ({ error }) => error?.toExponential(1),
  NaN: ({ gap }) => gap && `${figure(100 * gap)}%`,
  'Peak memory': ({ peakBytes }) => peakBytes && `${figure(peakBytes / 1e6)} MB`,
  Size: ({ bytes }) => bytes && `${figure(bytes / 1e3)} KB`,
};

function resultTable(results) {
  const group = (result) => COLUMNS['Nodes → output'](result);
  const base = (result) => {
    const rivals = results.filter((other) => group(other) === group(result));
    return rivals.length > 1 ? rivals[0] : {};
  };
  const columns = Object.entries(COLUMNS)
    .map(([title, cell]) => ({ title, cells: results.map((result) => cell(result, base(result)) || '') }))
    .filter(({ cells }) => cells.some(Boolean));
  return table(
    columns.map(({ title }) => title),
    results.map((_, row) => columns.map(({ cells }) => cells[row])),
  );
}

function plotErrorAgainstTime(path, results) {
  const data = results.filter(({ problem }) => !problem);
  const isOurs = ({ name }) => name.startsWith('scatterfit');
  const channels = { x: 'time', y: 'error', stroke: 'name' };
  writeSvgPlot(path, {
    title: 'Workload W. Each line runs from 1,000 nodes, ten times more at each mark.',
    width: 860,
    height: 500,
    marginRight: 220,
    grid: true,
    x: { type: 'log', label: 'Time to fit and grid (s)', nice: true, ticks: 4, tickFormat: '~g' },
    y: { type: 'log', label: 'RMS error', nice: true, tickFormat: '.0e' },
    color: { legend: true, domain: [...new Set(data.map(({ name }) => name))] },
    marks: [
      Plot.line(data.filter(isOurs), { ...channels, strokeWidth: 2.5 }),
      Plot.line(
        data.filter((result) => !isOurs(result)),
        { ...channels, strokeDasharray: '4 3' },
      ),
      Plot.dot(data, { x: 'time', y: 'error', fill: 'name', r: 4 }),
    ],
  });
}

/** Returns the path of the page. */
export function writeReport(folder, suites) {
  const results = suites.flatMap((suite) => Object.values(suite.results));
  const distinct = (list) => [...new Set(list.filter(Boolean))].join('; ');
  const missing = distinct(results.filter(({ problem }) => problem === 'missing').map(({ name }) => name));
  const franke = suites.find(({ name }) => name === 'franke');
  if (franke) plotErrorAgainstTime(join(folder, PLOT), Object.values(franke.results));

  const sections = suites.map(
    ({ name, title, about, results }) =>
      `## ${title}\n\nSuite \`${name}\`. ${about}\n\n${resultTable(Object.values(results))}`,
  );
  const page = `# Performance

\`npm run bench\` measures everything on this page, and writes it. Most figures are for **workload W**: Franke's function
on N Halton points, fitted and then evaluated on a 1000×1000 grid over the unit square.
${franke ? `\n![RMS error against time on workload W, for scatterfit and other libraries](${PLOT})\n` : ''}
## Targets

${targetTable(suites)}

## Method

- Machine: ${distinct(suites.map(({ machine }) => machine))}.
- Software: ${distinct(results.map(({ version }) => version))}.
- Missing peers: ${missing || 'none'}.
- On a shared host the same job can take up to twice as long from one minute to the next, and a ratio inherits that. The
  entries that repeat across suites show how steady this run was.
- Each contestant runs alone in a new process, on one thread unless stated, and reads the same input files.
- **Time** is the median over the runs of fitting plus evaluating, from arrays in memory to an array in memory. Copies into
  and out of WebAssembly count. **First run** includes the runtime's warm-up. **Ratio** is the time over that of the
  table's first row with the same work.
- **RMS error** is against the true function, over the places where the contestant gives a number. **NaN** is the share
  where it gives none, such as outside a triangulation. An implausible error fails the run, and so does disagreement
  between contestants that compute the same thing.
- **Peak memory** is the largest resident size of the whole process, runtime and inputs included.

\`npm run bench -- franke idw\` reruns those suites and keeps the others' results, and \`--smoke\` tries everything at tiny
sizes. Peers from npm and PyPI install themselves; \`--install\` adds Debian's packages for the rest. The native
contestants need Rust.

${sections.join('\n\n')}
`;
  const path = join(folder, 'performance.md');
  writeFileSync(path, page);
  return path;
}
