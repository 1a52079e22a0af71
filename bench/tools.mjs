// Everything that can run a contestant. `version` installs or builds what is quick to get, and throws `Missing` if the
// tool cannot be had. `command` gives the process for a job.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromiumPath } from '../test/support/browser.mjs';
import { Missing } from './process.mjs';

const PYTHON_PACKAGES = '.cache/bench/python';

/** Debian's names for the optional peers. GNU time measures the memory of those that are programs. */
export const SYSTEM_PACKAGES = ['chromium', 'gdal-bin', 'gmt', 'r-cran-gstat', 'redis-server', 'time'];

// One thread, and OpenBLAS free to choose the best kernel for this processor.
const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...inherited } = process.env;
export const ENVIRONMENT = {
  ...inherited,
  OPENBLAS_NUM_THREADS: '1',
  OMP_NUM_THREADS: '1',
  PYTHONPATH: PYTHON_PACKAGES,
};

export function execute([program, ...args]) {
  return execFileSync(program, args, { env: ENVIRONMENT, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim();
}

const inNode = (contestant, job) => [
  process.execPath,
  '--expose-gc',
  'bench/in-node.mjs',
  contestant,
  JSON.stringify(job),
];

function npmPeers() {
  const manifest = (name) => `bench/peers/node_modules/${name}/package.json`;
  const names = Object.keys(JSON.parse(readFileSync('bench/peers/package.json', 'utf8')).dependencies);
  if (!names.map(manifest).every(existsSync)) execute(['npm', 'ci', '--ignore-scripts', '--prefix', 'bench/peers']);
  return names.map((name) => `${name} ${JSON.parse(readFileSync(manifest(name), 'utf8')).version}`).join('; ');
}

/** A Python that the user named is used as it is. Otherwise SciPy, and with --install the rest, go into .cache/. */
function pythonPackages({ python, install }, needs) {
  const versionOf = (name) => {
    const ask = [python ?? 'python3', '-c', `from importlib.metadata import version; print(version("${name}"))`];
    try {
      return execute(ask);
    } catch {
      if (python || (needs.includes(name) && !install)) throw new Error(`Python lacks ${name}.`);
      execute(['python3', '-m', 'pip', 'install', '--quiet', '--target', PYTHON_PACKAGES, name]);
      return execute(ask);
    }
  };
  return ['scipy', 'numpy', ...needs].map((name) => `${name} ${versionOf(name)}`).join('; ');
}

function baselineVersion(folder) {
  if (!folder) throw new Error('No --baseline was given.');
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const commit = existsSync(join(folder, '.git')) && execute(['git', '-C', folder, 'rev-parse', '--short', 'HEAD']);
  return `as the baseline, scatterfit ${version}${commit ? ` at ${commit}` : ''}`;
}

function buildNative() {
  const example = ['--package', 'scatterfit-core', '--example', 'contestant'];
  execute(['cargo', 'build', '--quiet', '--release', '--locked', ...example]);
  return execute(['rustc', '--version']).split(' (')[0];
}

/** Asks for each version once. */
function remembered({ version, command = inNode }) {
  const known = new Map();
  const find = (needs) => {
    try {
      return version(needs);
    } catch (error) {
      return new Missing((error.stderr || error.message).trim().split('\n')[0]);
    }
  };
  return {
    command,
    version({ needs = [] }) {
      if (!known.has(String(needs))) known.set(String(needs), find(needs));
      if (known.get(String(needs)) instanceof Missing) throw known.get(String(needs));
      return known.get(String(needs));
    },
  };
}

/** `flags` are those of the command line. */
export function createTools(flags) {
  const library = flags.baseline && pathToFileURL(resolve(flags.baseline, 'dist/index.js')).href;
  const tools = {
    node: { version: () => `Node ${process.versions.node}` },
    npm: { version: npmPeers },
    baseline: {
      version: () => baselineVersion(flags.baseline),
      command: (contestant, job) => inNode(contestant, { ...job, library }),
    },
    chromium: { version: () => /\S+ \S+/.exec(execute([chromiumPath ?? 'chromium', '--version']))[0] },
    gdal: { version: () => execute(['gdal_grid', '--version']).split(',')[0] },
    gmt: { version: () => `GMT ${execute(['gmt', '--version'])}` },
    redis: { version: () => `Redis ${/v=(\S+)/.exec(execute(['redis-server', '--version']))[1]}` },
    python: {
      version: (needs) => pythonPackages(flags, needs),
      command: (contestant, job) => [flags.python ?? 'python3', 'bench/in_python.py', contestant, JSON.stringify(job)],
    },
    gstat: {
      version: () => `gstat ${execute(['Rscript', '-e', 'cat(format(packageVersion("gstat")))'])}`,
      command: (script, { files, side, options, output }) =>
        ['Rscript', `bench/${script}`, files.points, files.values, side, options.neighbors, output].map(String),
    },
    native: {
      version: buildNative,
      command: (_, job) => [
        `${process.env.CARGO_TARGET_DIR ?? 'target'}/release/examples/contestant`,
        JSON.stringify(job),
      ],
    },
  };
  return Object.fromEntries(Object.entries(tools).map(([name, tool]) => [name, remembered(tool)]));
}
