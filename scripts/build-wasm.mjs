// Rebuilds ts/generated/ from the Rust sources. With --quick it skips whole-program optimisation, for development.
// With --names it keeps the functions' names, for a profiler.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { optimise } from './embed-module.mjs';
import { asSource, DECLARATION } from './module-text.mjs';
import { sourceHash } from './source-hash.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const quick = process.argv.includes('--quick');
const keepNames = process.argv.includes('--names');
const staging = join(root, 'target/pkg');
const generated = join(root, 'ts/generated');
const cargoHome = process.env.CARGO_HOME ?? join(homedir(), '.cargo');
// scripts/toolchain.sh leaves links here when the compiler is not rustup's.
const fallback = join(root, '.cache/toolchain');

/**
 * The kernels ask for the inlining that they need, and elsewhere it would only add to the download. Loops of a fixed length
 * are written out as at level 3. The others are left alone, since engines unroll and peel them.
 */
const COMPACT = [
  'inline-threshold=70',
  'inlinehint-threshold=200',
  'unroll-threshold=300',
  'unroll-runtime=false',
  'unroll-allow-partial=false',
  'unroll-allow-peeling=false',
];

const env = {
  ...process.env,
  PATH: [fallback, process.env.PATH, join(cargoHome, 'bin')].join(delimiter),
  // Panic messages hold source paths. Remapping keeps the builder's folders out of the module.
  CARGO_ENCODED_RUSTFLAGS: [
    '-Ctarget-feature=+simd128',
    ...(quick ? [] : COMPACT.map((option) => `-Cllvm-args=-${option}`)),
    ...(existsSync(join(fallback, 'wasm-ld')) ? ['-Clinker=wasm-ld'] : []),
    `--remap-path-prefix=${root}=`,
    ...registries().map((folder) => `--remap-path-prefix=${folder}=crates`),
  ].join('\x1f'),
  ...(quick && {
    CARGO_PROFILE_RELEASE_LTO: 'off',
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS: '16',
    CARGO_PROFILE_RELEASE_INCREMENTAL: 'true',
  }),
};

function registries() {
  execFileSync('cargo', ['fetch', '--quiet'], { cwd: root, stdio: 'inherit' });
  const sources = join(cargoHome, 'registry/src');
  return existsSync(sources) ? readdirSync(sources).map((name) => join(sources, name)) : [];
}

const flags = ['--target', 'web', '--mode', 'no-install', '--no-pack', '--out-dir', staging, '--out-name', 'core'];
execFileSync(
  'wasm-pack',
  ['--quiet', 'build', 'crates/wasm', ...flags, '--no-opt', ...(quick ? [] : ['--profile', 'module'])],
  {
    cwd: root,
    env,
    stdio: 'inherit',
  },
);

// The module is embedded as text and compiled synchronously, so one import works everywhere. The glue's
// asynchronous loader goes, because bundlers would look for the file that it names.
const glue = readFileSync(join(staging, 'core.js'), 'utf8');
const trimmed = glue
  .replace(/^async function __wbg_(load|init\w*)\(.*?^}\n/gms, '')
  .replace(', __wbg_init as default', '');
if (/import\.meta|__wbg_init\b/.test(trimmed))
  throw new Error('The glue has changed shape: update scripts/build-wasm.mjs.');
const linked = readFileSync(join(staging, 'core_bg.wasm'));
const module = quick ? linked : optimise(linked, { keepNames });

mkdirSync(generated, { recursive: true });
writeFileSync(join(generated, 'core.js'), trimmed);
copyFileSync(join(staging, 'core.d.ts'), join(generated, 'core.d.ts'));
writeFileSync(join(generated, 'module.js'), asSource(module));
writeFileSync(join(generated, 'module.d.ts'), DECLARATION);
writeFileSync(join(generated, 'source-hash.txt'), `${quick || keepNames ? 'development build' : sourceHash()}\n`);
console.log(`Wrote ts/generated/ (${Math.round(module.length / 1024)} KB of WebAssembly).`);
