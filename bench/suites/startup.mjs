import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { entry, target, within } from '../entries.mjs';

const firstFit = (method) => `import { fit } from 'scatterfit';
  const points = Array.from({ length: 100 }, (_, i) => [(i * 0.7548776662) % 1, (i * 0.569840291) % 1]);
  const surface = fit({ points, values: points.map(([x, y]) => x + y * y) }, { method: '${method}' });
  if (!(Math.abs(surface.at([0.5, 0.5]) - 0.75) < 1e-3)) throw new Error('The answer is wrong.');`;

export function wholeProcess({ options: { method } }) {
  return {
    evaluate: () => execFileSync(process.execPath, ['--input-type=module', '--eval', method ? firstFit(method) : '']),
    amend: (run) => ({ ...run, peakBytes: null }),
  };
}

async function bundleSize() {
  const { build } = await import('vite');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: { entry: 'dist/index.js', formats: ['es'] } },
  });
  return { bytes: gzipSync(output.map((chunk) => chunk.code).join('')).length };
}

const launched = (name, method) =>
  entry(name, 'node', 'suites/startup.mjs#wholeProcess', { label: 'Launch to exit' }, { options: { method } });

export default {
  order: 80,
  title: 'Start-up and size',
  about: 'Whole processes, and the download.',
  entries: {
    empty: launched('An empty Node process'),
    qshep: launched('Import, and fit 100 points with qshep', 'qshep'),
    default: launched('Import, and fit 100 points with the default', 'auto'),
    size: { name: 'The main entry with its module, gzipped', tool: 'node', measure: bundleSize },
  },
  targets: [
    within('Import and a `qshep` fit of 100 points against an empty process', 'qshep', 'empty', 2.5),
    target('The main entry with its module, gzipped', ['size'], ({ bytes }) => bytes / 1e3, {
      atMost: 500,
      unit: ' KB',
    }),
  ],
};
