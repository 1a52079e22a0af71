// A user's machine: the package packed from this checkout, and projects outside it, with no Rust to be had.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const scratch = mkdtempSync(join(tmpdir(), 'scatterfit-'));
/** A git repository with the checkout's files. */
export const source = join(scratch, 'source');
export const tarball = join(scratch, `scatterfit-${manifest.version}.tgz`);
const noRust = join(scratch, 'no-rust');

/** What a user imports, such as 'scatterfit/io'. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `scatterfit${entry.slice(1)}`);

/** The arguments of `fit` for five points on the plane 1 + 2x + 3y, which is 3 at (0.25, 0.5). */
export const PLANE = `{ points: [[0, 0], [1, 0], [0, 1], [1, 1], [0.5, 0.5]], values: [1, 3, 4, 6, 3.5] }, { method: 'lshep' }`;
export const VALUE = `fit(${PLANE}).at([0.25, 0.5])`;

export function environment() {
  // `npm test` puts the checkout's own tools on PATH and its place in variables, which a user would not have.
  const path = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_(DIR|INDEX|WORK)|NODE_ENV)/.test(name),
  );
  return { ...Object.fromEntries(inherited), PATH: [noRust, ...path].join(delimiter), NEXT_TELEMETRY_DISABLED: '1' };
}

export function run(folder: string, command: string, ...args: string[]): string {
  try {
    const options = { cwd: folder, env: environment(), stdio: 'pipe', timeout: 500_000 } as const;
    return execFileSync(command, args, { ...options, encoding: 'utf8' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export function write(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
}

/** One of the checkout's own tools. */
export const tool = (name: string) => join(root, 'node_modules/.bin', name);

/** Compiles a use of every entry in `project`, checking the package's declarations too. Returns the complaints. */
export function checkTypes(project: string, tsc: string, module: 'nodenext' | 'preserve'): string {
  const compilerOptions = { noEmit: true, strict: true, skipLibCheck: false, types: [], module, target: 'es2022' };
  write(project, {
    'tsconfig.types.json': JSON.stringify({ compilerOptions, files: ['use.mts'] }),
    'use.mts': `${ENTRIES.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
      import { fit } from 'scatterfit';
      import { createPool } from 'scatterfit/pool';
      export const value: number = ${VALUE};
      export const pool = createPool({ createWorker: () => new Worker('worker.js') });
      // @ts-expect-error
      fit({ points: [0], values: [0] }, { method: 'shepard', degree: 2 });`,
  });
  return run(project, tsc, '-p', 'tsconfig.types.json');
}

beforeAll(() => {
  const refusal = '#!/bin/sh\necho "Installing must not need Rust." >&2\nexit 1\n';
  write(noRust, { cargo: refusal, rustc: refusal, rustup: refusal, 'wasm-pack': refusal });
  // Packing rebuilds dist/, which other tests are using, so it happens in a copy.
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(source, file));
  }
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  const identity = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  run(source, 'git', ...identity.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'));
  run(source, 'npm', 'pack', '--pack-destination', scratch);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));
