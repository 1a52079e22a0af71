// Rebuilds ts/generated/ from the Rust sources. With --quick it skips whole-program optimisation, for development.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceHash } from './source-hash.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const quick = process.argv.includes('--quick');
const staging = join(root, 'target/pkg');
const generated = join(root, 'ts/generated');
const cargoHome = process.env.CARGO_HOME ?? join(homedir(), '.cargo');
// scripts/toolchain.sh leaves links here when the compiler is not rustup's.
const fallback = join(root, '.cache/toolchain');

const env = {
  ...process.env,
  PATH: [fallback, join(root, 'node_modules/.bin'), process.env.PATH, join(cargoHome, 'bin')].join(delimiter),
  // Panic messages hold source paths. Remapping keeps the builder's folders out of the module.
  CARGO_ENCODED_RUSTFLAGS: [
    '-Ctarget-feature=+simd128',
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
execFileSync('wasm-pack', ['--quiet', 'build', 'crates/wasm', ...flags, ...(quick ? ['--no-opt'] : [])], {
  cwd: root,
  env,
  stdio: 'inherit',
});

// The module is embedded as text and compiled synchronously, so one import works everywhere. The glue's
// asynchronous loader goes, because bundlers would look for the file that it names.
const glue = readFileSync(join(staging, 'core.js'), 'utf8');
const trimmed = glue
  .replace(/^async function __wbg_(load|init\w*)\(.*?^}\n/gms, '')
  .replace(', __wbg_init as default', '');
if (/import\.meta|__wbg_init\b/.test(trimmed))
  throw new Error('The glue has changed shape: update scripts/build-wasm.mjs.');
const module = readFileSync(join(staging, 'core_bg.wasm'));

mkdirSync(generated, { recursive: true });
writeFileSync(join(generated, 'core.js'), trimmed);
copyFileSync(join(staging, 'core.d.ts'), join(generated, 'core.d.ts'));
writeFileSync(join(generated, 'module.js'), `export default '${module.toString('base64')}';\n`);
writeFileSync(join(generated, 'module.d.ts'), 'declare const base64: string;\nexport default base64;\n');
writeFileSync(join(generated, 'source-hash.txt'), `${quick ? 'quick build' : sourceHash()}\n`);
console.log(`Wrote ts/generated/ (${Math.round(module.length / 1024)} KB of WebAssembly).`);
