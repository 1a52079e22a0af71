// The package as its users get it: packed or cloned, installed outside the checkout, with no Rust to be had.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { browserTest, withPage } from '../support/page.js';
import { checkTypes, ENTRIES, run, scratch, source, tarball, tool, VALUE, write } from './consumer.js';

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
    const counts = ENTRIES.map((entry) => `Object.keys(await import('${entry}')).length`);
    const found = JSON.parse(node(`console.log(JSON.stringify([${counts}]));`));
    expect(ENTRIES.filter((_, index) => found[index] === 0)).toEqual(['scatterfit/pool/worker']);
  });

  test("the README's links lead to files in the package", () => {
    const installed = join(project, 'node_modules/scatterfit');
    const links = [...readFileSync(join(installed, 'README.md'), 'utf8').matchAll(/\]\(([^):#]+)[)#]/g)];
    expect(links.length).toBeGreaterThan(10);
    expect(links.map(([, path]) => path).filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  });

  test('the command evaluates a table', () => {
    write(project, { 'points.csv': 'x,y,z\n0,0,1\n1,0,3\n0,1,4\n1,1,6\n0.5,0.5,3.5\n', 'at.csv': 'x,y\n0.25,0.5\n' });
    const command = join(project, 'node_modules/.bin/scatterfit');
    const table = run(project, command, 'eval', 'points.csv', '--at', 'at.csv', '--method', 'lshep');
    expect(Number(table.trim().split(',').at(-1))).toBeCloseTo(3, 12);
  });

  test("TypeScript compiles every entry's declarations, and rejects an option of another method", () => {
    expect(checkTypes(project, tool('tsc'), 'nodenext')).toBe('');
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

  test('a bundle of `fit` alone has no file formats, command line or other packages, and is under 500 KB', async () => {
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
      !id.includes('/scatterfit/dist/') || /\/dist\/(io|cli|pool|plot|map|playground)\//.test(id);
    expect(modules.length).toBeGreaterThan(0);
    expect(modules.filter(foreign)).toEqual([]);
    expect(gzipSync(output.map((chunk) => chunk.code ?? chunk.source).join('')).length).toBeLessThan(500_000);
  });
});
