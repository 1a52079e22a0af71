import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build, createLogger } from 'vite';
import { beforeAll, expect } from 'vitest';
import { scratchFolder } from '../io/gdal.js';
import { browserTest, withPage } from '../support/page.js';

const scratch = scratchFolder();

const PAGE = `<script type="module">
  import { fit } from 'scatterfit';
  import { createPool } from 'scatterfit/pool';
  import { halton, sample, testFunctions } from 'scatterfit/testing';

  const samples = sample(testFunctions[1], halton(20000));
  const isSame = (a, b) => a.length === b.length && a.every((value, at) => Object.is(value, b[at]));
  const codeOf = (promise) => promise.then(() => 'resolved', (error) => error.code);

  window.work = async () => {
    const pool = createPool({ workers: 2 });
    const [size, progress] = [[300, 300], []];
    const surface = await pool.fit(samples, { method: 'rbf' });
    const { values } = await surface.grid({ size, onProgress: (done) => progress.push(done) });
    const slow = { method: 'least-squares', degree: 25, signal: AbortSignal.timeout(200) };
    const cancelled = await codeOf(pool.fit(samples, slow));
    const loaded = await pool.load(await surface.save());
    const result = {
      isolated: crossOriginIsolated,
      same: isSame(values, fit(samples, { method: 'rbf' }).grid({ size }).values),
      progress: [progress.length > 1, progress.at(-1)],
      cancelled,
      sameAfterwards: isSame(values, (await loaded.grid({ size })).values),
    };
    await pool.close();
    return { ...result, closed: await codeOf(surface.at([0, 0])) };
  };
  window.tryOnce = () => codeOf(createPool().fit(samples, { method: 'qshep' }));
</script>`;

const warnings: string[] = [];

beforeAll(async () => {
  mkdirSync(scratch('node_modules/scatterfit'), { recursive: true });
  for (const name of ['package.json', 'dist']) {
    cpSync(new URL(`../../${name}`, import.meta.url), scratch(`node_modules/scatterfit/${name}`), { recursive: true });
  }
  writeFileSync(scratch('index.html'), PAGE);
  const warn = (message: string) => warnings.push(message);
  const customLogger = { ...createLogger('silent'), warn, warnOnce: warn };
  await build({ root: scratch(), configFile: false, customLogger });
  rmSync(scratch('node_modules'), { recursive: true });
});

browserTest('the pool works in a Vite build with no setting, on a page with no special headers', async () => {
  expect(warnings.filter((warning) => !/larger than 500 kB/.test(warning))).toEqual([]);
  expect(await withPage(scratch('dist'), (page) => page.evaluate('work()'))).toEqual({
    isolated: false,
    same: true,
    progress: [true, 1],
    cancelled: 'ABORTED',
    sameAfterwards: true,
    closed: 'DISPOSED',
  });
});

browserTest("a call rejects if the worker's script is missing or throws, and works once it is back", async () => {
  await withPage(scratch('dist'), async (page) => {
    for (const reply of [{ status: 404 }, { contentType: 'text/javascript', body: 'throw new Error("broken")' }]) {
      await page.route('**/worker-*.js', (route) => route.fulfill(reply));
      expect(await page.evaluate('tryOnce()')).toBe('WORKER_FAILED');
      await page.unrouteAll();
    }
    expect(await page.evaluate('tryOnce()')).toBe('resolved');
  });
});
