// Writes performance.md, its plot and the README's figures from measured suites.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Plot from '@observablehq/plot';
import { writeSvgPlot } from '../scripts/svg-plot.mjs';
import { median } from './ratios.mjs';
import { choicePairs, isCoarser, isSlower, lostPairs, pairTable, resultTable, targetTable } from './tables.mjs';

const PLOT = 'plots/error-against-time.svg';

function plotErrorAgainstTime(path, results) {
  const data = results
    .filter(({ times }) => times?.length > 0)
    .map((result) => ({ ...result, time: median(result.times) }));
  const isOurs = ({ name }) => name.startsWith('scatterfit');
  const channels = { x: 'time', y: 'innerError', stroke: 'name' };
  writeSvgPlot(path, {
    title: 'Workload W. Each line runs from 1,000 nodes, ten times more at each mark.',
    width: 860,
    height: 500,
    marginRight: 220,
    grid: true,
    x: { type: 'log', label: 'Time to fit and grid (s)', nice: true, ticks: 4, tickFormat: '~g' },
    y: { type: 'log', label: 'RMS error in the hull', nice: true, tickFormat: '.0e' },
    color: { legend: true, domain: [...new Set(data.map(({ name }) => name))] },
    marks: [
      Plot.line(data.filter(isOurs), { ...channels, strokeWidth: 2.5 }),
      Plot.line(
        data.filter((result) => !isOurs(result)),
        { ...channels, strokeDasharray: '4 3' },
      ),
      Plot.dot(data, { x: 'time', y: 'innerError', fill: 'name', r: 4 }),
    ],
  });
}

/** Replaces what stands between the README's two marks. */
export function writeHeadlines(path, suites) {
  const withoutMemory = (pair) => ({ ...pair, ours: { ...pair.ours, peakBytes: undefined } });
  const winners = (isLost) => [
    ...new Set(
      lostPairs(suites)
        .filter(isLost)
        .map(({ peer }) => peer.name.split(',')[0]),
    ),
  ];
  const losses = Object.entries({ Faster: winners(isSlower), 'More accurate': winners(isCoarser) })
    .filter(([, names]) => names.length > 0)
    .map(([how, names]) => `${how} [in some cases](docs/performance.md#where-another-tool-wins): ${names.join(', ')}.`);
  const figures = [pairTable(choicePairs(suites)[0].map(withoutMemory)), losses.join('\n')].join('\n\n').trim();
  const marked = /(<!-- npm run bench writes from here -->).*(<!-- to here -->)/s;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(marked, (_, start, end) => [start, figures, end].join('\n\n')),
  );
}

/** Returns the path of the page. */
export function writeReport(folder, suites) {
  const results = suites.flatMap((suite) => Object.values(suite.results));
  const distinct = (list) => [...new Set(list.filter(Boolean))].join('; ');
  const missing = distinct(results.filter(({ problem }) => problem === 'missing').map(({ name }) => name));
  const franke = suites.find(({ name }) => name === 'franke');
  if (franke) plotErrorAgainstTime(join(folder, PLOT), Object.values(franke.results));

  const sections = suites.map(
    ({ name, title, about, results }) => `## ${title}\n\nSuite \`${name}\`. ${about}\n\n${resultTable(results)}`,
  );
  const [byDefault, byName] = choicePairs(suites);
  const opening = [
    ['The default call', 'With no options. The time includes choosing the method.', byDefault],
    [
      'Where another tool wins',
      'Each case on this page in which a peer is faster or more accurate than the default.',
      lostPairs(suites),
    ],
    ['Named methods and other tasks', '[The guide](guide.md#choose-a-method) says when to name a method.', byName],
  ].flatMap(([title, about, pairs]) => (pairs.length > 0 ? [`## ${title}\n\n${about}\n\n${pairTable(pairs)}`] : []));
  const page = `# Performance

How scatterfit compares with the tools that you might use instead. Times are for fitting and then filling a grid, on one
thread. **Warm** is what a page or a server sees, and **first run** what a script that runs once sees. Errors are RMS,
against the true function. [The method](#method) has the details.

${opening.join('\n\n')}

## Error against time

Many figures are for **workload W**: Franke's function on N Halton points, fitted and then evaluated on a 1000×1000 grid
over the unit square. It is smooth and exact, which favours methods of high degree. On rough or noisy data, errors differ
far less from one tool to another.
${franke ? `\n![RMS error against time on workload W, for scatterfit and other libraries](${PLOT})\n` : ''}
${sections.join('\n\n')}

## Method

- Machine: ${distinct(suites.map(({ machine }) => machine))}.
- Software: ${distinct(results.flatMap(({ version }) => version?.split('; ')))}.${missing && `\n- Missing: ${missing}.`}
- Each contestant has a process of its own, and reads the same input files. It computes on one thread unless stated,
  though V8 compiles on others. A time runs from arrays in memory to an array in memory, with the copies into and out of
  WebAssembly. Peers that are programs read and write files, and the time that they take to start is taken off.
- **First run** is the first call in a new process, after its imports. For scatterfit it includes compiling the module.
  It is also every contestant's only warm-up.
- Contestants that are compared then take turns, in an order that reverses each round. **Warm** is the median of those
  **runs**, of which a slow contestant makes fewer. **Fit** is the part before evaluating.
- **Ratio** is the median, over the rounds in which both ran, of the time over that of the first row with the same work.
  A shared host can change its speed twofold within minutes, so it is steadier than the times, and need not be their
  quotient. A ratio from one run is rough.
- **RMS error** is over the places where the contestant gives a number. Triangulations give none outside the nodes' hull,
  so **in the hull** is over the places where all do, as are the errors in the opening tables. An implausible error fails
  the run, and so does disagreement between contestants that compute the same thing.
- **Peak memory** is the largest resident size of the whole process through its first run, runtime and inputs included.

\`npm run bench\` measures everything, records it in \`bench/results/\`, and writes this page. \`npm run bench -- franke idw\`
reruns those suites and keeps the others' results, and \`--help\` lists the options. Peers from npm, and SciPy, install
themselves. The others are optional, and \`--install\` adds them. The native contestant needs Rust. A suite is one file in
\`bench/suites/\`, as [suites.mjs](../bench/suites.mjs) describes.

## Targets

The project's own goals, which show when a change has made something slower.

${targetTable(suites)}
`;
  const path = join(folder, 'performance.md');
  writeFileSync(path, page);
  return path;
}
