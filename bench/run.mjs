// The benchmark's command line. Results are kept by suite, and the report is written from all that are kept.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { describeWork } from './inputs.mjs';
import { measure } from './measure.mjs';
import { duration, targetTable, writeReport } from './report.mjs';
import { SUITES } from './suites/index.mjs';
import { execute, SYSTEM_PACKAGES, TOOLS } from './tools.mjs';

const USAGE = `npm run bench -- [suite…] [--smoke] [--report] [--install]

  suite      ${Object.keys(SUITES).join(', ')} (default: all)
  --smoke    tiny sizes, to see that everything runs; leaves docs/ alone
  --report   measure nothing: rewrite the report from the kept results
  --install  first install ${SYSTEM_PACKAGES.join(', ')} with apt-get, as root`;

function readArguments() {
  const options = Object.fromEntries(['smoke', 'report', 'install', 'help'].map((name) => [name, { type: 'boolean' }]));
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
    if (unknown) throw new Error(`There is no suite called ${unknown}.`);
    if (!values.help) return { ...values, names: positionals.length > 0 ? positionals : Object.keys(SUITES) };
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function shrink(entry) {
  if (!entry.work) return { ...entry, runs: 1 };
  const { count, side, queries } = entry.work;
  const work = { ...entry.work, count: Math.min(count, 40 ** 2), side: side && 24, queries: queries && 500 };
  return { ...entry, work, runs: 1 };
}

const versions = new Map();

/** The version of a tool, once it is ready; undefined if it cannot be had. */
function provide(tool) {
  if (!versions.has(tool)) {
    try {
      versions.set(tool, TOOLS[tool].provide());
    } catch (error) {
      console.error(`Missing: ${tool} (${error.message.trim()})`);
      versions.set(tool, undefined);
    }
  }
  return versions.get(tool);
}

async function runEntry(entry, folder, earlier) {
  const heading = { name: entry.name, work: entry.work, runs: entry.runs, version: provide(entry.tool) };
  if (!heading.version) return { ...heading, problem: 'missing' };
  try {
    return { ...heading, ...(entry.measure ? await entry.measure(entry, earlier) : measure(entry, folder, earlier)) };
  } catch (error) {
    console.error(`${entry.name}: ${error.stderr || error.message}`);
    process.exitCode = 1;
    return { ...heading, problem: 'failed' };
  }
}

async function runSuite(suite, folder, smoke) {
  const results = {};
  for (const [key, entry] of Object.entries(suite.entries)) {
    const result = await runEntry(smoke ? shrink(entry) : entry, folder, results);
    const figure = result.problem ?? (result.time ? duration(result.time) : '');
    const work = result.work ? describeWork(result.work) : '';
    console.log(
      `  ${result.name.padEnd(54)}${work.padEnd(38)}${figure.padStart(9)}  ${result.error?.toExponential(1) ?? ''}`,
    );
    results[key] = result;
  }
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} on ${process.arch}`;
  // The samples serve only to compare answers within the suite.
  return JSON.stringify({ machine, results }, (key, value) => (key === 'sample' ? undefined : value), 1);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { names, smoke, report, install } = readArguments();
const folder = smoke ? '.cache/bench/smoke' : '.cache/bench/full';
const resultFile = (name) => join(folder, `${name}.json`);
mkdirSync(folder, { recursive: true });
// Inputs are shared within a run, and made afresh for the next.
const clearInputs = () => rmSync(join(folder, 'inputs'), { recursive: true, force: true });
clearInputs();

if (install) {
  execute(['apt-get', 'update', '-qq']);
  execute(['apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...SYSTEM_PACKAGES]);
}
for (const name of report ? [] : names) {
  console.log(`\n${name}: ${SUITES[name].title} (at ${Math.round(process.uptime())} s)`);
  writeFileSync(resultFile(name), await runSuite(SUITES[name], folder, smoke));
}
clearInputs();

const measured = Object.entries(SUITES)
  .filter(([name]) => existsSync(resultFile(name)))
  .map(([name, suite]) => ({ name, ...suite, ...JSON.parse(readFileSync(resultFile(name), 'utf8')) }));
console.log(`\n${targetTable(measured.filter(({ name }) => names.includes(name)))}\n`);
if (smoke) console.log('At these tiny sizes the figures say nothing about the targets.');
// A page with some suites left out would replace a whole one.
const complete = measured.length === Object.keys(SUITES).length;
console.log(
  `Wrote ${writeReport(complete && !smoke ? 'docs' : folder, measured)} after ${Math.round(process.uptime())} s.`,
);
