import { crossValidate, differentiate, fit, fitGrid, runTile } from 'scatterfit';
import { createPool } from 'scatterfit/pool';
import { randomPoints } from 'scatterfit/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { GRIDDED, gridAround, probe, SCATTERED, scattered, surfaceOf } from '../model/kinds.mjs';
import { expectError, expectRejection } from '../support/errors.js';

const pool = createPool({ workers: 3 });
afterAll(() => pool.close());

const QSHEP = { method: 'qshep' } as const;

/** Far quicker than `toEqual` on large arrays. */
function expectSameBits(actual: Float64Array | Uint8Array, expected: Float64Array | Uint8Array) {
  expect(actual.buffer).toBeInstanceOf(ArrayBuffer);
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, at) => !Object.is(value, expected[at]))).toBe(-1);
}

test.each(Object.keys(SCATTERED))('a fit of %s that workers share gives the very same model', async (kind) => {
  const [make, options] = SCATTERED[kind];
  const samples = make(6100);
  const [shared, whole] = [await pool.fit(samples, options), fit(samples, options)];
  expect(shared.report).toEqual(whole.report);
  expectSameBits(await shared.save(), whole.save());
});

describe.each(['qshep', 'rbf-lonlat', 'least-squares', 'lshep', 'masked'])('with %s', (kind) => {
  const samples = SCATTERED[kind][0](6100);
  const both = async () => [await pool.fit(samples, SCATTERED[kind][1]), fit(samples, SCATTERED[kind][1])] as const;

  test('grids and points that workers share have the bits of one thread', async () => {
    const [shared, whole] = await both();
    const { dimension, extent } = whole.report;
    const grid = gridAround(whole.report, 0.2, Math.ceil(50_000 ** (1 / dimension)));
    const { values, ...layout } = await shared.grid(grid);
    expect(layout).toEqual({ ...grid, registration: 'node' });
    expectSameBits(values, whole.grid(grid).values);
    const points = randomPoints(33_000, dimension).map((share, k) => {
      const [low, high] = extent[k % dimension];
      return low + share * (high - low);
    });
    expectSameBits(await shared.evaluate(points), whole.evaluate(points));
    expectSameBits(await shared.gradient(points), whole.gradient(points));
  });

  test('derivatives, weights and new values do too', async () => {
    const [shared, whole] = await both();
    const points = samples.points.slice(0, 9).map((point) => point.map((x) => x + 0.001));
    const order = points[0].map((_, axis) => (axis === 0 ? 2 : 0));
    expect(await shared.at(points[0])).toBe(whole.at(points[0]));
    expect(await shared.derivative(points, order)).toEqual(whole.derivative(points, order));
    if (kind !== 'qshep') expect(await shared.weights(points)).toEqual(whole.weights(points));
    const values = samples.values.map((value) => value && value * value);
    expectSameBits(await (await shared.withValues(values)).save(), whole.withValues(values).save());
  });
});

test('a surface with new values outlives the one that it came from, on every worker', async () => {
  const samples = scattered(300);
  const [once, twice] = [samples.values.with(7, null), samples.values.map((_, row) => row % 5)];
  const first = await pool.fit(samples, QSHEP);
  const second = await first.withValues(once);
  const third = await second.withValues(twice);
  first.dispose();
  second.dispose();
  const size = [900, 900];
  expectSameBits((await third.grid({ size })).values, fit(samples, QSHEP).withValues(twice).grid({ size }).values);
});

test.each(Object.keys(GRIDDED))('%s is fitted and gridded as on one thread', async (kind) => {
  const [shared, whole] = [await pool.fitGrid(...GRIDDED[kind]), fitGrid(...GRIDDED[kind])];
  const grid = gridAround(whole.report, 0.1, whole.report.dimension === 1 ? 50_000 : 250);
  expect(shared.report).toEqual(whole.report);
  expectSameBits((await shared.grid(grid)).values, whole.grid(grid).values);
});

test('a model is loaded, or refused, as on one thread', async () => {
  const whole = surfaceOf('rbf', 200);
  const loaded = await pool.load(whole.save());
  expect(loaded.report).toEqual(whole.report);
  expect((await loaded.grid(gridAround(whole.report, 0.25, 6))).values).toEqual(probe(whole).grid);
  await expectRejection(pool.load(whole.save().subarray(0, 99)), 'INVALID_MODEL', /cut short/);
});

describe('bands', () => {
  const samples = scattered(500);
  const grid = { size: [400, 301], registration: 'cell', derivative: [0, 1] } as const;

  test('come in order and make up the grid, with one rising progress', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const [bands, progress] = [[], []];
    for await (const band of surface.bands({ ...grid, count: 100, onProgress: (done) => progress.push(done) })) {
      bands.push(band);
    }
    expect(bands.map(({ first, count }) => `${first}+${count}`)).toEqual(['0+100', '100+100', '200+100', '300+1']);
    const joined = Float64Array.from(bands.flatMap((band) => [...band.values]));
    expectSameBits(joined, fit(samples, QSHEP).grid(grid).values);
    expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  test('stream a grid that is too large to hold, and stop when the loop does', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const size = [20_000, 1e6];
    await expectRejection(surface.grid({ size }), 'LIMIT_EXCEEDED');
    const [job] = fit(samples, QSHEP).tiles({ size, tileSize: [20_000, 3] });
    for await (const band of surface.bands({ size, count: 3 })) {
      expectSameBits(band.values, runTile(job).values);
      break;
    }
  });

  test('can be asked for one at a time, inside the grid only', async () => {
    const surface = await pool.fit(samples, QSHEP);
    const band = await surface.band({ ...grid, first: 200, count: 101 });
    expectSameBits(
      band.values,
      fit(samples, QSHEP)
        .grid(grid)
        .values.subarray(200 * 400),
    );
    await expectRejection(surface.band({ ...grid, first: 200, count: 102 }), 'INVALID_OPTION', /count.*1 to 101/);
    await expectRejection(surface.band(grid), 'INVALID_OPTION', /first/);
  });
});

test.each([
  [{ order: 1 }, 450],
  [{ order: 2, degree: 3 }, 11_000],
])('differentiate with %o has the bits of one thread', async (options, count) => {
  const samples = scattered(count);
  const [shared, whole] = [await pool.differentiate(samples, options), differentiate(samples, options)];
  expectSameBits(shared.get([0, 1]), whole.get([0, 1]));
  expectSameBits(shared.radius, whole.radius);
  if (!('degree' in options)) expectSameBits(shared.errorEstimate([1, 0]), whole.errorEstimate([1, 0]));
});

test.each([
  undefined,
  { folds: 23, seed: 5 },
  { folds: 'leave-one-out' },
  { folds: 'leave-one-out', blockSize: 0.3 },
  { folds: Array.from({ length: 202 }, (_, row) => row % 3) },
])('crossValidate has the bits of one thread: %#', async (validation) => {
  const call = [scattered(200), QSHEP, validation] as const;
  expect(await pool.crossValidate(...call)).toEqual(crossValidate(...call));
});

test('when several parts fail, the error is the one that a single thread meets first', async () => {
  const at = randomPoints(20_000).map((x, k) => (k > 13_000 ? x + 9 : x));
  const call = [scattered(2000), { order: 1, degree: 1, radius: 0.1, at }] as const;
  const { code, message } = expectError(() => differentiate(...call), 'INSUFFICIENT_DATA');
  const error = await expectRejection(pool.differentiate(...call), code);
  expect(Number(error.message.match(/\d{4,}/))).toBeLessThan(6667);
  expect(error.message.replace(/\d+/g, '')).toBe(message.replace(/\d+/g, ''));
});

test('bad input rejects with the error that the plain call throws', async () => {
  const samples = scattered(6100);
  await expectRejection(pool.fit(samples, { method: 'qshap' }), 'INVALID_OPTION', /Did you mean 'qshep'/);
  await expectRejection(pool.fit(samples, { ...QSHEP, duplicates: 'error' }), 'DUPLICATE_POINTS', /3 and 6100/);
  await expectRejection(pool.fit({ points: [1, 2, 3], values: [1, 2] }, QSHEP), 'LENGTH_MISMATCH');
  await expectRejection(
    pool.fit(samples, { ...QSHEP, signal: new AbortController() }),
    'INVALID_OPTION',
    /AbortSignal/,
  );
  const surface = await pool.fit(samples, { method: 'shepard', support: 'global' });
  await expectRejection(surface.evaluate([[1, Number.NaN]]), 'INVALID_DATA');
  await expectRejection(surface.grid({ size: [2000, 2000] }), 'LIMIT_EXCEEDED', /4000000 points/);
  expect(await surface.evaluate([])).toEqual(new Float64Array());
  expectError(() => createPool({ workers: 0 }), 'INVALID_OPTION');
});

test("the caller's arrays are copied at the call, and left as they were", async () => {
  const samples = { points: randomPoints(50), values: randomPoints(25) };
  const [points, expected] = [Float64Array.of(0.4, 0.6), fit(samples, QSHEP).at([0.4, 0.6])];
  const fitting = pool.fit(samples, QSHEP);
  expect(samples.points).toEqual(randomPoints(50));
  samples.values.fill(9);
  const evaluating = (await fitting).evaluate(points);
  points.fill(0);
  expect([...(await evaluating)]).toEqual([expected]);
});

test('many calls at once each get their own answer', async () => {
  const answers = Array.from({ length: 40 }, async (_, k) => {
    const samples = scattered(k % 8 === 0 ? 4100 : 30);
    const surface = await pool.fit({ ...samples, values: samples.values.map(() => k) }, QSHEP);
    const answer = surface.grid({ size: [200, 200] });
    surface.dispose();
    return [...new Set((await answer).values)];
  });
  expect(await Promise.all(answers)).toEqual(answers.map((_, k) => [k]));
});
