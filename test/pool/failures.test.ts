import { execFile } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { fit } from 'scatterfit';
import { createPool } from 'scatterfit/pool';
import { randomPoints } from 'scatterfit/testing';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { scattered } from '../model/kinds.mjs';
import { expectRejection } from '../support/errors.js';

const QSHEP = { method: 'qshep' } as const;
const samples = scattered(9000);
const expected = fit(samples, QSHEP).grid({ size: [5, 5] });
/** Minutes of work, in parts of many seconds each. */
const ENDLESS = [scattered(20_000), { method: 'least-squares', degree: 25 }] as const;
const LARGE = { size: [6000, 6000] };

let pool: ReturnType<typeof createPool>;
let threads: Worker[];
const note = (thread: Worker) => threads.push(thread);
const living = () => threads.filter((thread) => thread.threadId !== -1);

beforeEach(() => {
  [pool, threads] = [createPool({ workers: 2 }), []];
  process.on('worker', note);
});
afterEach(async () => {
  await pool.close();
  process.off('worker', note);
  expect(living()).toEqual([]);
});

test('workers start when they are needed, and no more than were asked for', async () => {
  await (await pool.fit(scattered(30), QSHEP)).at([0, 0]);
  expect(threads).toHaveLength(1);
  await Promise.all([1, 2, 3].map(() => pool.fit(samples, QSHEP)));
  expect(threads).toHaveLength(2);
});

test('workers that the caller supplies do the work, and are ended with the pool', async () => {
  const made = [];
  const createWorker = () => made[made.push(new Worker(new URL('../../dist/pool/worker.js', import.meta.url))) - 1];
  pool = createPool({ workers: 2, createWorker });
  expect(await (await pool.fit(samples, QSHEP)).grid({ size: [5, 5] })).toEqual(expected);
  expect([made.length, threads.length]).toEqual([2, 2]);
});

test('a createWorker that returns no worker rejects the call, and says so', async () => {
  const error = await expectRejection(createPool({ createWorker: () => 'worker.js' }).fit(samples), 'WORKER_FAILED');
  expect(error.message).toContain('createWorker must return a new Worker');
});

test('progress rises to 1, and leaves no listener on the signal', async () => {
  const { signal } = new AbortController();
  const [fitting, gridding] = [[], []];
  const surface = await pool.fit(samples, { ...QSHEP, signal, onProgress: (done) => fitting.push(done) });
  await surface.grid({ size: [400, 400], signal, onProgress: (done) => gridding.push(done) });
  for (const progress of [fitting, gridding]) {
    expect(progress.length).toBeGreaterThan(3);
    expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
    expect([progress[0] > 0, progress.at(-1)]).toEqual([true, 1]);
  }
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('an error thrown by onProgress rejects the call', async () => {
  const surface = await pool.fit(samples, QSHEP);
  const onProgress = () => {
    throw new RangeError('mine');
  };
  for (const size of [
    [400, 400],
    [2, 2],
  ])
    await expect(surface.grid({ size, onProgress })).rejects.toThrow('mine');
  expect(await surface.grid({ size: [5, 5] })).toEqual(expected);
});

describe('a signal', () => {
  test('that is already aborted starts nothing', async () => {
    const error = await expectRejection(pool.fit(samples, QSHEP, { signal: AbortSignal.abort('why') }), 'ABORTED');
    expect([error.cause, threads]).toEqual(['why', []]);
  });

  test('stops a grid with no more progress, and the surface still works', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const controller = new AbortController();
    let reports = 0;
    const onProgress = () => controller.abort(++reports);
    await expectRejection(surface.grid({ ...LARGE, signal: controller.signal, onProgress }), 'ABORTED');
    expect(await surface.grid({ size: [5, 5] })).toEqual(expected);
    expect(reports).toBe(1);
  });

  test('stops workers in the midst of a long part, and earlier surfaces still work', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const exits = threads.map((thread) => once(thread, 'exit'));
    await expectRejection(pool.fit(...ENDLESS, { signal: AbortSignal.timeout(500) }), 'ABORTED');
    await Promise.all(exits);
    expect(await surface.grid({ size: [5, 5] })).toEqual(expected);
  });

  test('stops a call that is still waiting for a worker, and no other', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const first = surface.grid({ size: [1500, 1500] });
    const controller = new AbortController();
    const second = pool.fit(...ENDLESS, { signal: controller.signal });
    setImmediate(() => controller.abort());
    await expectRejection(second, 'ABORTED');
    expect((await first).values[0]).toBe(expected.values[0]);
  });

  test('stops a stream of bands', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const controller = new AbortController();
    const bands = surface.bands({ ...LARGE, count: 2, signal: controller.signal });
    await bands.next();
    controller.abort();
    await expectRejection(bands.next(), 'ABORTED');
  });
});

describe('a worker that dies', () => {
  test('during a call rejects it, and the pool and its surfaces go on', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const kill = () => threads.map((thread) => thread.terminate());
    await expectRejection(surface.grid({ ...LARGE, onProgress: kill }), 'WORKER_FAILED', /exited/);
    await Promise.all(kill());
    expect(await surface.grid({ size: [5, 5] })).toEqual(expected);
  });

  test('during a shared fit rejects it, and frees the worker that waited for it', async () => {
    const fitting = pool.fit(...ENDLESS);
    await once(process, 'worker');
    await threads[0].terminate();
    await expectRejection(fitting, 'WORKER_FAILED');
    expect(await (await pool.fit(samples, QSHEP)).grid({ size: [5, 5] })).toEqual(expected);
  });

  test('while it is idle is replaced, and no call notices', async () => {
    const surface = await pool.fit(samples, QSHEP);
    await Promise.all(threads.map((thread) => thread.terminate()));
    expect(await surface.grid({ size: [5, 5] })).toEqual(expected);
  });
});

test('running out of memory says what to reduce, and the pool goes on', async () => {
  const surface = await pool.fit(samples, QSHEP);
  // 990 coefficients for each of 600,000 nodes are more than WebAssembly can address.
  const many = { points: randomPoints(600_000), values: new Float64Array(600_000) };
  await expectRejection(pool.fit(many, { method: 'least-squares', degree: 43 }), 'OUT_OF_MEMORY', /lower degree/);
  expect(await surface.grid({ size: [5, 5] })).toEqual(expected);
});

test('close rejects the calls under way and all later ones, and is safe twice', async () => {
  const surface = await pool.fit(samples, QSHEP);
  const calls = [pool.fit(...ENDLESS), surface.at([0, 0])].map((call) => expectRejection(call, 'DISPOSED', /closed/));
  await new Promise(setImmediate);
  await pool.close();
  await Promise.all(calls);
  await expectRejection(surface.at([0, 0]), 'DISPOSED', /closed/);
  await expectRejection(pool.fit(samples, QSHEP), 'DISPOSED', /closed/);
  surface.dispose();
});

test('a surface that was disposed of rejects', async () => {
  const surface = await pool.fit(samples, QSHEP);
  surface.dispose();
  surface.dispose();
  await expectRejection(surface.grid({ size: [2, 2] }), 'DISPOSED', /disposed/);
});

describe('a process that never closes its pool exits by itself', () => {
  test.each([
    ['after its last result', 'console.log((await surface.grid({ size: [300, 300] })).values.length);', '90000'],
    [
      'after it cancels a long job',
      `const options = { method: 'least-squares', degree: 25, signal: AbortSignal.timeout(300) };
      await pool.fit(samples, options).catch((error) => console.log(error.code));`,
      'ABORTED',
    ],
  ])('%s', async (_, ending, printed) => {
    const script = `import { createPool } from 'scatterfit/pool';
      import { halton } from 'scatterfit/testing';
      const pool = createPool({ workers: 2 });
      const samples = { points: halton(20000), values: halton(20000, 1) };
      const surface = await pool.fit(samples, { method: 'qshep' });
      ${ending}`;
    const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { timeout: 60_000 });
    expect(await run).toEqual({ stdout: `${printed}\n`, stderr: '' });
  });
});
