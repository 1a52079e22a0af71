// The package as its users get it: packed or cloned, installed outside the checkout, with no Rust to be had.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browserTest, withPage } from '../support/page.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'scatterfit-'));
const [source, noRust] = [join(scratch, 'source'), join(scratch, 'no-rust')];
const tarball = join(scratch, `scatterfit-${manifest.version}.tgz`);

// Five points on the plane 1 + 2x + 3y, which is 3 at (0.25, 0.5).
const FIT = `fit({ points: [[0, 0], [1, 0], [0, 1], [1, 1], [0.5, 0.5]], values: [1, 3, 4, 6, 3.5] }, { method: 'lshep' })`;
const VALUE = `${FIT}.at([0.25, 0.5])`;

function run(folder: string, command: string, ...args: string[]): string {
  // `npm test` puts the checkout's own tools on PATH and its place in variables, which a user would not have.
  const path = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_(DIR|INDEX|WORK)|NODE_ENV)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), PATH: [noRust, ...path].join(delimiter) };
  try {
    return execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function write(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, { mode: 0o755 });
}

const tool = (name: string) => join(root, 'node_modules/.bin', name);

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

test('publint finds nothing to warn of', () => {
  expect(() => run(scratch, tool('publint'), 'run', tarball, '--strict')).not.toThrow();
});

test('arethetypeswrong finds the types right for every entry', () => {
  expect(() => run(scratch, tool('attw'), tarball, '--profile', 'esm-only')).not.toThrow();
});

describe.each([
  ['a tarball', 'from-tarball', tarball],
  ['a git URL', 'from-git', `git+${pathToFileURL(source)}`],
])('installed from %s', (_, name, address) => {
  const project = join(scratch, name);
  const node = (code: string) => run(project, process.execPath, '--input-type=module', '--eval', code);

  beforeAll(() => {
    write(project, { 'package.json': '{ "private": true, "type": "module" }' });
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', address);
  });

  test('one import gives a surface in Node', () => {
    expect(Number(node(`import { fit } from 'scatterfit'; console.log(String(${VALUE}));`))).toBeCloseTo(3, 12);
  });

  test('every entry loads', () => {
    const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json');
    const counts = entries.map((entry) => `Object.keys(await import('scatterfit${entry.slice(1)}')).length`);
    expect(Number(node(`console.log(String(Math.min(${counts})));`))).toBeGreaterThan(0);
  });

  test('the command evaluates a table', () => {
    write(project, { 'points.csv': 'x,y,z\n0,0,1\n1,0,3\n0,1,4\n1,1,6\n0.5,0.5,3.5\n', 'at.csv': 'x,y\n0.25,0.5\n' });
    const command = join(project, 'node_modules/.bin/scatterfit');
    const table = run(project, command, 'eval', 'points.csv', '--at', 'at.csv', '--method', 'lshep');
    expect(Number(table.trim().split(',').at(-1))).toBeCloseTo(3, 12);
  });

  test('TypeScript accepts a right call and rejects an option of another method', () => {
    write(project, {
      'use.ts': `import { fit } from 'scatterfit';
        export const value: number = ${VALUE};
        // @ts-expect-error
        fit({ points: [0], values: [0] }, { method: 'shepard', degree: 2 });`,
    });
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(run(project, tool('tsc'), ...flags, 'use.ts')).toBe('');
  });

  browserTest('a Vite build with no settings runs in Chromium, on the page and in a worker', async () => {
    write(project, {
      'index.html': '<!doctype html><script type="module" src="main.js"></script>',
      'worker.js': `import { fit } from 'scatterfit'; onmessage = () => postMessage(${VALUE});`,
      'main.js': `import { fit } from 'scatterfit';
        const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
        window.results = Promise.all([${VALUE}, new Promise((resolve, reject) => {
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => reject(new Error(event.message));
          worker.postMessage('go');
        })]);`,
    });
    run(project, tool('vite'), 'build');
    const results = await withPage(join(project, 'dist'), (page) => page.evaluate('window.results'));
    expect(results).toEqual([expect.closeTo(3, 12), expect.closeTo(3, 12)]);
  });

  test('a bundle of `fit` alone has no file formats, command line or other packages, and is under 400 KB', async () => {
    write(project, { 'only-fit.js': `import { fit } from 'scatterfit'; window.fit = fit;` });
    const { output } = await build({
      root: project,
      configFile: false,
      logLevel: 'silent',
      build: { write: false, rolldownOptions: { input: join(project, 'only-fit.js') } },
    });
    // The bundler's own modules have names that start with a null character.
    const modules = output
      .flatMap((chunk) => chunk.moduleIds ?? [])
      .filter((id) => !id.startsWith('\0') && !id.endsWith('only-fit.js'));
    const foreign = (id: string) =>
      !id.includes('/scatterfit/dist/') || /\/dist\/(io|cli|pool|plot|playground)\//.test(id);
    expect(modules.length).toBeGreaterThan(0);
    expect(modules.filter(foreign)).toEqual([]);
    expect(gzipSync(output.map((chunk) => chunk.code ?? chunk.source).join('')).length).toBeLessThan(400_000);
  });
});
