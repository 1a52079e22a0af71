// The installed package under other people's tools, at the versions of this folder's lock file. Too slow for
// `npm test`: run `npm run test:bundlers`.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkTypes, PLANE, run, scratch, tarball, tool, VALUE, write } from '../package/consumer.js';
import { serveFolder } from '../support/browser.mjs';
import { withAddress, withPage } from '../support/page.js';
import { withServer } from './server.js';

const project = join(scratch, 'project');
const own = (name: string) => join(project, 'node_modules/.bin', name);
const RIGHT = [expect.closeTo(3, 12), expect.closeTo(3, 12)];

/** A module whose `work()` gives the plane's value from a plain fit, and from a pool. */
const work = (options = '', [main, pool] = ['scatterfit', 'scatterfit/pool']) => `
  import { fit } from '${main}';
  import { createPool } from '${pool}';
  export async function work() {
    const pool = createPool(${options});
    const pooled = await (await pool.fit(${PLANE})).at([0.25, 0.5]);
    await pool.close();
    return [${VALUE}, pooled];
  }`;
const PAGE_SCRIPT = `import { work } from './work.js'; window.work = work;`;
const NODE_SCRIPT = `import { work } from './work.js'; work().then((values) => console.log(JSON.stringify(values)));`;
const STRICT_POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'self' 'wasm-unsafe-eval'">`;

function app(name: string, files: Record<string, string>): string {
  write(join(project, name), files);
  return join(project, name);
}

const inPage = (folder: string) => withPage(folder, (page) => page.evaluate('work()'));

/** Runs a bundle where no package is installed. */
function inNode(bundle: string, name: string) {
  rmSync(join(scratch, 'deployed'), { recursive: true, force: true });
  cpSync(bundle, join(scratch, 'deployed'), { recursive: true });
  return JSON.parse(run(join(scratch, 'deployed'), process.execPath, name));
}

async function withSecondOrigin(folder: string, use: (url: string) => Promise<void>) {
  const server = await serveFolder(folder, { 'access-control-allow-origin': '*' });
  await use(server.url).finally(server.close);
}

beforeAll(() => {
  for (const name of ['package.json', 'package-lock.json']) cpSync(new URL(name, import.meta.url), join(project, name));
  const quietly = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  run(project, 'npm', 'ci', ...quietly);
  run(project, 'npm', 'install', ...quietly, tarball);
});

test.each(['nodenext', 'preserve'] as const)('TypeScript 5 compiles the declarations, with module %s', (module) => {
  expect(checkTypes(project, own('tsc'), module)).toBe('');
});

describe('esbuild', () => {
  const bundle = (folder: string, ...args: string[]) =>
    run(folder, tool('esbuild'), '--bundle', '--minify', '--outdir=out', ...args);

  test.each(['esm', 'iife'])(
    "a page in the format %s runs a pool, beside a worker.js of the page's own",
    async (format) => {
      const folder = app(`esbuild-${format}`, {
        'work.js': work(),
        'main.js': PAGE_SCRIPT,
        'out/worker.js': '// It never answers.',
        'out/index.html': `<script ${format === 'esm' ? 'type="module"' : ''} src="main.js"></script>`,
      });
      bundle(folder, 'main.js', `--format=${format}`);
      expect(await inPage(join(folder, 'out'))).toEqual(RIGHT);
    },
  );

  test('a page under a strict policy supplies the worker', async () => {
    const folder = app('esbuild-strict', {
      'work.js': work(`{ createWorker: () => new Worker('/fitter.js') }`),
      'main.js': PAGE_SCRIPT,
      'fitter.js': `import 'scatterfit/pool/worker';`,
      'out/index.html': `${STRICT_POLICY}<script src="main.js"></script>`,
    });
    bundle(folder, 'main.js', 'fitter.js');
    expect(await inPage(join(folder, 'out'))).toEqual(RIGHT);
  });

  test.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ])('a bundle for Node in the format %s runs a pool', (format, extension) => {
    const folder = app(`esbuild-node-${format}`, { 'work.js': work(), 'main.js': NODE_SCRIPT });
    bundle(folder, 'main.js', '--platform=node', `--format=${format}`, `--out-extension:.js=.${extension}`);
    expect(inNode(join(folder, 'out'), `main.${extension}`)).toEqual(RIGHT);
  });
});

describe('webpack', () => {
  function bundle(name: string, files: Record<string, string>, settings: object): string {
    const config = JSON.stringify({ mode: 'production', entry: './main.js', performance: false, ...settings });
    const folder = app(name, {
      ...files,
      'work.js': work(),
      'build.js': `import webpack from 'webpack';
        webpack(${config}, (error, stats) => process.stdout.write(String(error ?? stats.toString('errors-warnings'))));`,
    });
    expect(run(folder, process.execPath, 'build.js')).toBe('webpack compiled successfully');
    return join(folder, 'dist');
  }

  test('a page runs a pool under a strict policy, and with its scripts on a second origin', async () => {
    const page = `${STRICT_POLICY}<script src="main.js"></script>`;
    const built = bundle('webpack', { 'main.js': PAGE_SCRIPT, 'dist/index.html': page }, {});
    expect(await inPage(built)).toEqual(RIGHT);
    await withSecondOrigin(built, async (url) => {
      const site = app('webpack-site', { 'index.html': `<script src="${url}main.js"></script>` });
      expect(await inPage(site)).toEqual(RIGHT);
    });
  });

  test('a bundle for Node runs a pool', () => {
    const settings = { target: 'node', output: { filename: '[name].cjs' } };
    expect(inNode(bundle('webpack-node', { 'main.js': NODE_SCRIPT }, settings), 'main.cjs')).toEqual(RIGHT);
  });
});

test('a plain script from a second origin reads a table, fits, and runs a pool', () =>
  withSecondOrigin(join(project, 'node_modules/scatterfit/dist/browser'), async (url) => {
    const folder = app('plain', {
      'index.html': `<script type="module">
        ${work('', [`${url}scatterfit.js`, `${url}pool.js`])}
        import { readTable, selectSamples, toBytes, writePng } from '${url}io.js';
        window.work = work;
        window.draw = async () => {
          const { samples } = selectSamples(await readTable('x,y,z\\n0,0,1\\n1,0,3\\n0,1,4\\n1,1,6'));
          const png = await toBytes(writePng(fit(samples).grid({ size: [9, 9] })));
          return [[...samples.values], (await createImageBitmap(new Blob([png]))).width > 100];
        };
      </script>`,
    });
    const results = await withPage(folder, (page) => page.evaluate('Promise.all([work(), draw()])'));
    expect(results).toEqual([RIGHT, [[1, 3, 4, 6], true]]);
  }));

test('Next builds with no settings, and runs a pool in a page and in a route', async () => {
  write(project, {
    'app/work.js': work(),
    'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
    'app/page.js': `'use client';
      import { useEffect, useState } from 'react';
      import { work } from './work.js';
      export default function Page() {
        const [values, setValues] = useState();
        useEffect(() => void work().then(setValues), []);
        return values ? <output>{JSON.stringify(values)}</output> : null;
      }`,
    'app/values/route.js': `import { work } from '../work.js';
      export const GET = async () => Response.json(await work());`,
  });
  run(project, own('next'), 'build');
  const start = (port: number) => [own('next'), 'start', '--hostname', '127.0.0.1', '--port', String(port)];
  await withServer(project, start, async (url) => {
    expect(await (await fetch(`${url}values`)).json()).toEqual(RIGHT);
    expect(JSON.parse(await withAddress(url, (page) => page.textContent('output')))).toEqual(RIGHT);
  });
});

describe('workerd', () => {
  function respond(date: string, ...features: string[]) {
    const folder = app(`workerd-${date}`, {
      'main.js': `import { fit } from 'scatterfit';
        export default {
          fetch() {
            try {
              return Response.json(${VALUE});
            } catch (error) {
              return Response.json(error.message);
            }
          },
        };`,
      'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [(name = "main", worker = (
            modules = [(name = "main", esModule = embed "bundle.js")],
            compatibilityDate = "${date}",
            compatibilityFlags = ${JSON.stringify(features)},
          ))],
          sockets = [(name = "http", http = (), service = "main")],
        );`,
    });
    const flags = ['--bundle', '--format=esm', '--conditions=workerd,worker,browser', '--outfile=bundle.js'];
    run(folder, tool('esbuild'), 'main.js', ...flags);
    const start = (port: number) => [own('workerd'), 'serve', 'config.capnp', `--socket-addr=http=127.0.0.1:${port}`];
    return withServer(folder, start, async (url) => (await fetch(url)).json());
  }

  test.each(['2025-06-01', '2026-12-01'])('fits inside a request, at the compatibility date %s', async (date) => {
    expect(await respond(date)).toBeCloseTo(3, 12);
  });

  test('at an older date, the error names the flag that mends it', async () => {
    expect(await respond('2024-01-01')).toContain('allow_eval_during_startup');
    expect(await respond('2024-01-01', 'allow_eval_during_startup')).toBeCloseTo(3, 12);
  });
});

test('Jest runs a fit and a pool, with the flag that the manual gives', () => {
  const folder = app('jest', {
    'package.json': '{ "type": "module", "jest": { "transform": {} } }',
    'work.js': work(),
    'work.test.js': `import { work } from './work.js';
      test('the plane', async () => expect(await work()).toEqual([expect.closeTo(3, 12), expect.closeTo(3, 12)]));`,
  });
  const report = run(folder, process.execPath, '--experimental-vm-modules', own('jest'), '--json', '--no-watchman');
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
});
