// Everything that can run a job. `provide` installs or builds it and returns its version, or throws if it is missing.
// `command` gives the process for a job, which writes its answer to `job.output` and prints its times as JSON.
// `sharesProcess` marks those whose process does other things too, so that its peak memory means nothing.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { chromiumPath } from '../test/support/browser.mjs';

const PYTHON_PACKAGES = '.cache/bench/python';

/** Debian's names for the tools that only the system's package manager has. GNU time measures peak memory. */
export const SYSTEM_PACKAGES = ['chromium', 'gdal-bin', 'scilab-cli', 'time'];

// One thread, and OpenBLAS free to choose the best kernel for this processor.
const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...inherited } = process.env;
const environment = { ...inherited, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', PYTHONPATH: PYTHON_PACKAGES };

export function execute([program, ...args]) {
  return execFileSync(program, args, { env: environment, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim();
}

const inNode = (module, name, job) => [
  process.execPath,
  '--expose-gc',
  'bench/in-node.mjs',
  module,
  name,
  JSON.stringify(job),
];
const nodeVersion = () => `Node ${process.versions.node}`;

/** Builds one of the core's examples, and returns the program's path. */
export function nativeExample(name) {
  execute(['cargo', 'build', '--quiet', '--release', '--locked', '--package', 'scatterfit-core', '--example', name]);
  return `${process.env.CARGO_TARGET_DIR ?? 'target'}/release/examples/${name}`;
}

function npmPeers() {
  const manifest = (name) => `bench/peers/node_modules/${name}/package.json`;
  const names = Object.keys(JSON.parse(readFileSync('bench/peers/package.json', 'utf8')).dependencies);
  if (!names.map(manifest).every(existsSync)) execute(['npm', 'ci', '--ignore-scripts', '--prefix', 'bench/peers']);
  return names.map((name) => `${name} ${JSON.parse(readFileSync(manifest(name), 'utf8')).version}`).join(', ');
}

function scipyVersion() {
  const report = [
    'python3',
    '-c',
    'import numpy, scipy; print(f"SciPy {scipy.__version__}, NumPy {numpy.__version__}")',
  ];
  try {
    return execute(report);
  } catch {
    execute(['python3', '-m', 'pip', 'install', '--quiet', '--target', PYTHON_PACKAGES, 'scipy']);
    return execute(report);
  }
}

export const TOOLS = {
  node: { provide: nodeVersion, command: (name, job) => inNode('./ours/contestants.mjs', name, job) },
  oracle: { provide: nodeVersion, command: (name, job) => inNode('./ours/oracle.mjs', name, job), sharesProcess: true },
  chromium: {
    provide: () =>
      execute([chromiumPath ?? 'chromium', '--version'])
        .split(' ')
        .slice(0, 2)
        .join(' '),
    command: (_, job) => [process.execPath, 'bench/in-chromium.mjs', JSON.stringify(job)],
    sharesProcess: true,
  },
  native: {
    provide: () => execute(['rustc', '--version']).split(' (')[0],
    command: (_, { files, side, runs, output }) => [
      nativeExample('qshep'),
      files.points,
      files.values,
      side,
      runs,
      output,
    ],
  },
  npm: { provide: npmPeers, command: (name, job) => inNode('./peers/javascript.mjs', name, job) },
  scipy: {
    provide: scipyVersion,
    command: (name, job) => ['python3', 'bench/peers/scipy_peers.py', name, JSON.stringify(job)],
  },
  gdal: {
    provide: () => execute(['gdal_grid', '--version']).split(',')[0],
    command: (_, job) => [process.execPath, 'bench/peers/gdal.mjs', JSON.stringify(job)],
    sharesProcess: true,
  },
  scilab: {
    provide: () => `Scilab ${execute(['scilab-cli', '-version']).match(/\d+\.\d+\.\d+/)[0]}`,
    command: (_, { files, side, runs, output }) => [
      ...[
        'env',
        `POINTS=${files.points}`,
        `VALUES=${files.values}`,
        `SIDE=${side}`,
        `RUNS=${runs}`,
        `OUTPUT=${output}`,
      ],
      ...['scilab-cli', '-nb', '-quit', '-f', 'bench/peers/cshep2d.sce'],
    ],
  },
};
