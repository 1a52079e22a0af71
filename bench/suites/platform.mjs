// scatterfit beside itself: other runtimes, more workers, more points, and the cost of loading it.
import { gzipSync } from 'node:zlib';
import { entry, faster, memoryAtMost, ours, target, W, within } from '../entries.mjs';
import { median } from '../measure.mjs';
import { execute } from '../tools.mjs';

const options = { method: 'qshep' };
const same = (key) => ({ options, agreesWith: [key, 1e-11] });
const small = { count: 2000, side: 100 };

export const runtimes = {
  title: 'Runtimes',
  about:
    'The same work in Node, in Chromium, and as native code for baseline x86-64, whose vectors are as wide as ' +
    "WebAssembly's. The plain TypeScript is the tests' oracle, which visits every node for every query.",
  entries: {
    node: ours(options, W(1e5), { runs: 9 }),
    chromium: entry('scatterfit qshep, in Chromium', 'chromium', '', W(1e5), { ...same('node'), runs: 9 }),
    native: entry('scatterfit qshep, native', 'native', '', W(1e5), { ...same('node'), runs: 9 }),
    small: ours(options, small),
    oracle: entry('qshep in plain TypeScript', 'oracle', 'plain', small, {
      ...same('small'),
      options: { degree: 2, power: 2, fitNeighbors: 13, neighbors: 19 },
      runs: 1,
    }),
  },
  targets: [within('WebAssembly against the native build, W, N = 1e5', 'node', 'native', 1.5)],
};

const pooled = (workers) =>
  entry(`scatterfit qshep, pool of ${workers}`, 'node', 'pool', W(1e6), { options, workers, agreesWith: ['alone', 0] });

export const workers = {
  title: 'Workers',
  about: 'Fit and grid through `scatterfit/pool`, with the messages between threads included.',
  entries: { alone: ours(options, W(1e6), { runs: 3 }), one: pooled(1), two: pooled(2) },
  targets: [faster('Two workers against one, W, N = 1e6', 'two', 'one', 1.6)],
};

export const scale = {
  title: 'Ten million points',
  about: 'Ten times the nodes on ten times the cells.',
  entries: {
    million: ours(options, { count: 1e6, side: 1265 }, { runs: 3 }),
    tenMillion: ours(options, { count: 1e7, side: 4000 }, { runs: 3 }),
  },
  targets: [
    within('N = 1e7 to 4000×4000 against N = 1e6 to 1265×1265', 'tenMillion', 'million', 13),
    memoryAtMost('Peak memory, N = 1e7 to 4000×4000', 'tenMillion', 2000),
  ],
};

function wholeProcess(name, code) {
  const once = () => {
    const start = performance.now();
    execute([process.execPath, '--input-type=module', '--eval', code]);
    return (performance.now() - start) / 1000;
  };
  return {
    name,
    tool: 'node',
    runs: 21,
    measure: ({ runs }) => ({ time: median(Array.from({ length: runs }, once)) }),
  };
}

const firstFit = (method) => `import { fit } from 'scatterfit';
  const points = Array.from({ length: 100 }, (_, i) => [(i * 0.7548776662) % 1, (i * 0.569840291) % 1]);
  const surface = fit({ points, values: points.map(([x, y]) => x + y * y) }, { method: '${method}' });
  if (!(Math.abs(surface.at([0.5, 0.5]) - 0.75) < 1e-3)) throw new Error('The answer is wrong.');`;

async function bundleSize() {
  const { build } = await import('vite');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: { entry: 'dist/index.js', formats: ['es'] } },
  });
  return { bytes: gzipSync(output.map((chunk) => chunk.code).join('')).length };
}

export const startup = {
  title: 'Start-up and size',
  about: 'Whole processes, from launch to exit.',
  entries: {
    empty: wholeProcess('An empty Node process', ''),
    qshep: wholeProcess('Import, and fit 100 points with qshep', firstFit('qshep')),
    auto: wholeProcess('Import, and fit 100 points with auto', firstFit('auto')),
    size: { name: 'The main entry with its module, gzipped', tool: 'node', measure: bundleSize },
  },
  targets: [
    within('Import and a `qshep` fit of 100 points against an empty process', 'qshep', 'empty', 2.5),
    within('Import and an `auto` fit of 100 points against an empty process', 'auto', 'empty', 2.5),
    target('The main entry with its module, gzipped', ['size'], ({ bytes }) => bytes / 1e3, {
      atMost: 400,
      unit: ' KB',
    }),
  ],
};
