// The parts of dist/ that are bundled from the rest of it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const COMMON = { bundle: true, minify: true, target: 'es2022', legalComments: 'none', logLevel: 'warning' };
const BROWSER_ENTRIES = ['.', './io', './pool', './pool/worker', './map', './plot', './testing'];

/** Writes the pool's worker as text. The pool sends it the WebAssembly, so that no bundle holds that twice. */
export async function bundleInlineWorker() {
  const withoutModule = {
    name: 'without-module',
    setup: (hooks) => hooks.onLoad({ filter: /generated[\\/]module\.js$/ }, () => ({ contents: 'export default {}' })),
  };
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ['dist/pool/worker.js'],
    format: 'iife',
    write: false,
    plugins: [withoutModule],
  });
  writeFileSync('dist/pool/inline-worker.js', `export const INLINE_WORKER = ${JSON.stringify(outputFiles[0].text)};\n`);
}

/** The licence of each package that has code in a bundle. */
function notices({ outputs }) {
  const files = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(files.flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    return [`== ${name} ${version} (${license})`, ...texts].join('\n\n');
  });
}

/** Writes dist/browser/: a file for each entry that needs no bundler or import map. They share one copy of the core. */
export async function bundleForBrowsers() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { metafile } = await build({
    ...COMMON,
    entryPoints: BROWSER_ENTRIES.map((entry) => ({
      in: exports[entry],
      out: entry === '.' ? 'scatterfit' : basename(entry),
    })),
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    outdir: 'dist/browser',
    metafile: true,
  });
  const heading = 'The files in this folder include code from these packages.';
  writeFileSync('dist/browser/LICENSES.txt', `${[heading, ...notices(metafile)].join('\n\n')}\n`);
}
