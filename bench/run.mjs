// The benchmark's command line. Results are recorded by suite, and the page is written from all that are recorded.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { faultOf } from './answers.mjs';
import { planHeats } from './heats.mjs';
import { prepareInput } from './inputs.mjs';
import { runHeat } from './measure.mjs';
import { writeHeadlines, writeReport } from './report.mjs';
import { SUITES } from './suites.mjs';
import { resultTable, targetTable } from './tables.mjs';
import { createTools, execute, SYSTEM_PACKAGES } from './tools.mjs';

const USAGE = `npm run bench -- [suite…] [options]

  suite             ${SUITES.map(({ name }) => name).join(', ')} (default: all)
  --python PROGRAM  a Python that has SciPy (default: python3, with SciPy installed into .cache/ if need be)
  --baseline DIR    another built checkout, to compare this one with
  --seconds S       about how long each contestant's warm runs may take (default: 5)
  --only PATTERN    only the entries whose keys match; implies --dry
  --dry             print the results, and record nothing
  --smoke           tiny sizes, to see that everything runs; implies --dry
  --prepare         measure nothing: make the inputs, and build or install the tools
  --report          measure nothing: rewrite the page from the recorded results
  --install         first install the optional peers: ${SYSTEM_PACKAGES.join(', ')} with apt-get, as root`;

const FOLDER = '.cache/bench';
const RESULTS = 'bench/results';

function readArguments() {
  const typed = (kind, names) => names.map((name) => [name, { type: kind }]);
  const options = Object.fromEntries([
    ...typed('boolean', ['dry', 'smoke', 'prepare', 'report', 'install', 'help']),
    ...typed('string', ['python', 'baseline', 'seconds', 'only']),
  ]);
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const unknown = positionals.find((name) => !SUITES.some((suite) => suite.name === name));
    if (unknown) throw new Error(`There is no suite called ${unknown}.`);
    const [seconds, baseline] = [Number(values.seconds ?? 5), values.baseline && resolve(values.baseline)];
    if (!(seconds > 0)) throw new Error(`--seconds must be a number above 0, not ${values.seconds}.`);
    if (baseline && !existsSync(join(baseline, 'dist/index.js'))) {
      throw new Error(`${baseline} has no dist/index.js. Run npm install there first.`);
    }
    const suites = SUITES.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
    const dry = values.dry || values.smoke || values.only !== undefined;
    return { ...values, seconds, baseline, suites, dry, only: new RegExp(values.only ?? '') };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function shrink(entry) {
  const brief = { ...entry, runs: 1, launches: 1, plausibleError: Math.max(1, entry.plausibleError) };
  if (entry.work?.rows) return { ...brief, work: { ...entry.work, side: entry.work.side && 24 } };
  if (!entry.work?.count) return brief;
  const { count, side, queries } = entry.work;
  const work = { ...entry.work, count: Math.min(count, 40 ** 2), side: side && 24, queries: queries && 500 };
  return { ...brief, work };
}

function narrow(suite, { only, smoke }) {
  const kept = Object.entries(suite.entries).filter(([key]) => only.test(key));
  const entries = Object.fromEntries(kept.map(([key, entry]) => [key, smoke ? shrink(entry) : entry]));
  return { ...suite, entries, targets: suite.targets.filter(({ keys }) => keys.every((key) => only.test(key))) };
}

/** A suite's results as they are recorded, with wrong answers marked as failures. */
function resultsOf(suite, measured) {
  const check = ([key, entry]) => {
    const twin = entry.agreesWith?.[0] in suite.entries ? measured(entry.agreesWith[0]) : undefined;
    const fault = faultOf(entry, measured(key), twin);
    const { sample, deviation, reason, ...result } = fault ? { problem: 'failed', reason: fault } : measured(key);
    if (result.problem) console.error(`${result.problem}: ${entry.name} (${suite.name}, ${key}). ${reason}`);
    if (result.problem === 'failed') process.exitCode = 1;
    return [key, { name: entry.name, work: entry.work, ...result }];
  };
  return Object.fromEntries(Object.entries(suite.entries).map(check));
}

function record(name, results) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} on ${process.arch}`;
  const rounded = (_, value) => (typeof value === 'number' && value % 1 !== 0 ? Number(value.toPrecision(4)) : value);
  const lines = Object.entries(results).map(([key, result]) => `"${key}": ${JSON.stringify(result, rounded)}`);
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(
    `${RESULTS}/${name}.json`,
    `{"machine": ${JSON.stringify(machine)}, "results": {\n${lines.join(',\n')}\n}}\n`,
  );
}

function prepare(runners, tools) {
  for (const runner of runners) {
    if (runner.work?.count) prepareInput(runner.work);
    try {
      tools[runner.tool].version(runner);
    } catch (error) {
      console.error(`missing: ${runner.name}. ${error.message}`);
    }
  }
}

async function measure(suites, flags) {
  const [{ heats, runnerOf }, tools] = [planHeats(suites), createTools(flags)];
  if (flags.prepare) return prepare(heats.flat(), tools);
  const measured = new Map();
  const waiting = new Set(suites.filter(({ entries }) => Object.keys(entries).length > 0));
  for (const [index, heat] of heats.entries()) {
    console.log(`Heat ${index + 1} of ${heats.length}, with ${heat.length}, at ${Math.round(process.uptime())} s`);
    const results = await runHeat(heat, { ...flags, tools, folder: FOLDER });
    for (const [lane, runner] of heat.entries()) measured.set(runner, results[lane]);
    // Each suite is recorded as soon as it is whole, so that an interruption loses little.
    for (const suite of waiting) {
      if (!Object.keys(suite.entries).every((key) => measured.has(runnerOf(suite, key)))) continue;
      waiting.delete(suite);
      const results = resultsOf(suite, (key) => measured.get(runnerOf(suite, key)));
      if (!flags.dry) record(suite.name, results);
      console.log(`\n## ${suite.name}\n\n${resultTable(results)}\n\n${targetTable([{ ...suite, results }])}\n`);
    }
  }
}

const flags = readArguments();
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (flags.install) {
  execute(['apt-get', 'update', '-qq']);
  execute(['apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...SYSTEM_PACKAGES]);
}
if (!flags.report)
  await measure(
    flags.suites.map((suite) => narrow(suite, flags)),
    flags,
  );
if (flags.smoke) console.log('At these tiny sizes the figures say nothing about the targets.');
const recorded = SUITES.filter(({ name }) => existsSync(`${RESULTS}/${name}.json`)).map((suite) => ({
  ...suite,
  ...JSON.parse(readFileSync(`${RESULTS}/${suite.name}.json`, 'utf8')),
}));
if (!flags.dry && !flags.prepare && recorded.length > 0) {
  writeHeadlines('README.md', recorded);
  console.log(`Wrote ${writeReport('docs', recorded)} after ${Math.round(process.uptime())} s.`);
}
