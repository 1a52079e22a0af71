import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A hash of everything that decides the WebAssembly module: Rust sources, lock file and flags. */
export function sourceHash() {
  const files = [
    'Cargo.toml',
    'Cargo.lock',
    '.cargo/config.toml',
    'scripts/build-wasm.mjs',
    'scripts/embed-module.mjs',
    'scripts/module-text.mjs',
  ];
  for (const crate of ['crates/core', 'crates/wasm']) {
    const sources = readdirSync(join(root, crate, 'src'), { recursive: true }).filter((name) => name.endsWith('.rs'));
    files.push(`${crate}/Cargo.toml`, ...sources.map((name) => `${crate}/src/${name.replaceAll('\\', '/')}`));
  }
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}
