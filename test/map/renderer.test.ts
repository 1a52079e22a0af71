import { Worker } from 'node:worker_threads';
import { fit, fitGrid } from 'scatterfit';
import { tileRenderer } from 'scatterfit/map';
import { createPool } from 'scatterfit/pool';
import { seededRandom } from 'scatterfit/testing';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { latticeDepth } from '../../ts/map/depth.js';
import { expectRejection } from '../support/errors.js';
import { ON_SPHERE, placeAt, stations, truth } from './globe.mjs';

const pool = createPool({ workers: 2 });
afterAll(() => pool.close());
const samples = stations(1000);
const surface = await pool.fit(samples, ON_SPHERE);
const GREY = { palette: ['#000', '#fff'], range: [-1, 1], opacity: 1, fade: false, resolution: 32 } as const;
const WORLD = { z: 0, x: 0, y: 0 };

async function open(shown, options) {
  const tiles = await tileRenderer(shown, options);
  onTestFinished(() => tiles.dispose());
  return tiles;
}

/** The largest difference between a channel of a tile and `expected` at each pixel's centre. */
async function mismatch(tiles, { z, x, y }, expected, channel = 0) {
  const { data, width, height } = await tiles.tile({ z, x, y });
  let worst = 0;
  for (let at = 0; at < width * height; at++) {
    const [across, down] = [((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height];
    const place = placeAt((x + across) / 2 ** z, (y + down) / 2 ** z);
    worst = Math.max(worst, Math.abs(data[4 * at + channel] - expected(place)));
  }
  return worst;
}

const grey = (place) => 127.5 * (truth(place) + 1);

test.each([WORLD, { z: 2, x: 3, y: 1 }, { z: 2, x: 4, y: 1 }, { z: 3, x: -1, y: 7 }, { z: 22, x: 5, y: 2e6 }])(
  'each pixel of the tile %o has the colour of the field at its centre',
  async (address) => expect(await mismatch(await open(surface, GREY), address, grey)).toBeLessThan(1),
);

test('a flat surface from 150° to 210° is drawn on both sides of the 180th meridian, and clear outside its mask', async () => {
  const points = [150, 180, 210].flatMap((x) => [-40, 0, 40].map((y) => [x, y]));
  const plane = ([x, y]) => 2 * ((x + 360) % 360) + y - 230;
  const flat = fit({ points, values: points.map(plane) }, { method: 'lshep', mask: { hull: true } });
  const tiles = await open(flat, { ...GREY, range: [0, 255] });
  const isInside = ([x, y]) => Math.abs(x) > 150 && Math.abs(y) < 40;
  expect(await mismatch(tiles, WORLD, (place) => (isInside(place) ? plane(place) : 0))).toBeLessThan(1);
  expect(await mismatch(tiles, WORLD, (place) => (isInside(place) ? 255 : 0), 3)).toBe(0);
  expect(await tiles.valueAt([-170, 10])).toBeCloseTo(160, 9);
});

test.each([
  ['a spline of noise', { method: 'rbf' }, 256],
  ['cusps', { method: 'shepard', power: 1 }, 256],
  ['steps', { method: 'shepard', support: 'nearest' }, 255],
  ['the edges of a mask', { method: 'qshep', mask: { maxDistance: 5e5 }, bounds: [-1, 1] }, 256],
])('pixels that are filled in between computed ones keep to the surface on %s', async (_, options, resolution) => {
  const [{ points }, random] = [stations(600), seededRandom(1)];
  const rough = fit({ points, values: points.map(() => 2 * random() - 1) }, { ...options, coordinates: 'lonlat' });
  const tiles = await open(await pool.load(rough.save()), { ...GREY, resolution });
  const expected = (place) => Math.max(0, Math.min(255, 127.5 * (rough.at(place) + 1) || 0));
  // One level is the tolerance, and rounding adds another.
  expect(await mismatch(tiles, { z: 2, x: 3, y: 1 }, expected)).toBeLessThan(2);
});

test.each([
  [1, { sill: 1, range: 1e5 }],
  [2, { model: 'matern', smoothness: 2.5, sill: 1, range: 1e6, nugget: 0.001 }],
  [
    3,
    {
      structures: [
        { model: 'gaussian', sill: 1, range: 3e6 },
        { sill: 1e-5, range: 2e6 },
      ],
      nugget: 0.001,
    },
  ],
])('kriging starts from %i lattices under the covariance %j, and keeps to the surface', async (depth, covariance) => {
  const kriged = fit(stations(60), { method: 'kriging', covariance, coordinates: 'lonlat' });
  expect(latticeDepth(kriged.report.options, 90 / 256, 2 / 256)).toBe(depth);
  const tiles = await open(await pool.load(kriged.save()), GREY);
  const expected = (place) => Math.max(0, Math.min(255, 127.5 * (kriged.at(place) + 1)));
  expect(await mismatch(tiles, { z: 2, x: 3, y: 0 }, expected)).toBeLessThan(2);
});

describe('colours', () => {
  test('by default viridis spans the surface, and follows new values', async () => {
    const tiles = await open(surface);
    expect(tiles.range).toEqual([expect.closeTo(-1, 2), expect.closeTo(1, 2)]);
    expect([tiles.colorOf(-5), tiles.colorOf(5)]).toEqual(['rgb(68 1 84 / 0.8)', 'rgb(253 231 37 / 0.8)']);
    await tiles.setValues(samples.values.map((value) => value + 10));
    expect(tiles.range).toEqual([expect.closeTo(9, 2), expect.closeTo(11, 2)]);
    await tiles.setValues(samples.values.map(() => 4));
    expect(tiles.colorOf(4)).toBe('rgb(33 145 140 / 0.8)');
  });

  test('a list of colours may have alpha, and setColors keeps what it is not given', async () => {
    const tiles = await open(surface, GREY);
    await tiles.setColors({ palette: ['#ff000000', '#00f'] });
    expect([tiles.colorOf(-0.6), tiles.colorOf(Number.NaN)]).toEqual(['rgb(204 0 51 / 0.2)', 'rgb(0 0 0 / 0)']);
  });
});

describe('fading', () => {
  // Rough values at stations between 10°E and 30°E, 10°N and 30°N.
  const random = seededRandom(1);
  const points = Array.from({ length: 80 }, () => [10 + 20 * random(), 10 + 20 * random()]);
  const regional = { points, values: points.map(([x, y]) => Math.sin(x / 3) + Math.cos(y / 4) + 0.1 * random()) };
  const KRIGING = { method: 'kriging', coordinates: 'lonlat' } as const;
  const alphaAt = async (tiles, [longitude, latitude]) => {
    const across = (longitude + 180) / 360;
    const down = 0.5 - Math.asinh(Math.tan((latitude * Math.PI) / 180)) / (2 * Math.PI);
    const { data, width } = await tiles.tile({ z: 4, x: Math.floor(16 * across), y: Math.floor(16 * down) });
    const [column, row] = [across, down].map((share) => Math.floor(((16 * share) % 1) * width));
    return data[4 * (row * width + column) + 3];
  };

  // The fade spans about a tile, so a cell of the lattice spans about 16 levels. At a mask, a pixel may be a cell off.
  test.each([
    [undefined, 3],
    [{ maxDistance: 7e5 }, 24],
  ])('opacity falls evenly between the two uncertainties, with the mask %o', async (mask, levels) => {
    const fitted = fit(regional, { ...KRIGING, mask });
    const [low, high] = [fitted.uncertainty([32, 20])[0] / 2, 2 * fitted.uncertainty([34, 20])[0]];
    const tiles = await open(await pool.load(fitted.save()), { ...GREY, resolution: 64, fade: [low, high] });
    const expected = (place) =>
      255 * Math.max(0, Math.min(1, (high - fitted.uncertainty(place)[0]) / (high - low))) || 0;
    expect(await mismatch(tiles, { z: 6, x: 38, y: 28 }, expected, 3)).toBeLessThan(levels);
    expect(await alphaAt(tiles, [34, 20])).toBeLessThan(200);
  });

  test('by default the layer is opaque among the stations and clear far from them, until told not to fade', async () => {
    const tiles = await open(await pool.fit(regional, KRIGING), { opacity: 1, resolution: 32 });
    expect([await alphaAt(tiles, points[0]), await alphaAt(tiles, [-60, -20])]).toEqual([255, 0]);
    await tiles.setColors({ fade: false });
    expect([tiles.fade, await alphaAt(tiles, [-60, -20])]).toEqual([false, 255]);
  });

  test('a table from fitGrid is drawn unfaded, and refuses a fade that is asked for', async () => {
    const table = await pool.load(
      fitGrid({
        axes: [
          [0, 10],
          [0, 10],
        ],
        values: [1, 2, 3, 4],
      }).save(),
    );
    expect((await open(table)).fade).toBe(false);
    await expectRejection(tileRenderer(table, { fade: [1, 2] }), 'UNSUPPORTED');
  });

  test('angles get one turn of a cyclic palette', async () => {
    const angles = { points, values: points.map(([x]) => (x + 345) % 360) };
    const tiles = await open(await pool.fit(angles, { ...KRIGING, period: 360 }));
    expect([tiles.range, tiles.colorOf(0)]).toEqual([[0, 360], tiles.colorOf(360)]);
  });
});

describe('changes', () => {
  test('of values that pile up only the last is drawn, and the array is copied at once', async () => {
    const tiles = await open(surface, GREY);
    let redraws = 0;
    tiles.onChange = async () => redraws++;
    const values = new Float64Array(1000);
    const calls = [0.2, 0.5, -1].map((factor) => {
      values.set(samples.values.map((value) => factor * value));
      return tiles.setValues(values);
    });
    values.fill(0);
    await Promise.all(calls);
    expect(redraws).toBe(1);
    const errors = [0, 1, 2, 3].map((x) => mismatch(tiles, { z: 2, x, y: 1 }, (place) => 255 - grey(place)));
    expect(Math.max(...(await Promise.all(errors)))).toBeLessThan(1);
  });

  test('run in order, so values may follow a surface on other stations at once', async () => {
    const [tiles, other] = [await open(surface, GREY), stations(500)];
    tiles.setSurface(fit(other, ON_SPHERE));
    await tiles.setValues(other.values.map((value) => -value));
    expect(await tiles.valueAt([30, 40])).toBeCloseTo(-truth([30, 40]), 2);
  });

  test('that fail leave the map as it was', async () => {
    const tiles = await open(surface, GREY);
    await expectRejection(tiles.setValues([1, 2]), 'LENGTH_MISMATCH');
    await expectRejection(tiles.setValues(samples.values.map(() => null)), 'NO_DATA');
    const gone = await pool.fit(stations(50), ON_SPHERE);
    gone.dispose();
    await expectRejection(tiles.setSurface(gone), 'DISPOSED');
    expect(await mismatch(tiles, WORLD, grey)).toBeLessThan(1);
    await tiles.setValues(samples.values);
  });

  test("disposing ends the layer, and spares the caller's surface", async () => {
    const tiles = await open(surface, GREY);
    await tiles.setValues(samples.values);
    await tiles.dispose();
    await expectRejection(tiles.tile(WORLD), 'DISPOSED');
    expect(await surface.at([30, 40])).toBeCloseTo(truth([30, 40]), 2);
  });
});

test('tiles spread over the workers, cancelled ones never reach them, and new values need no new fit', async () => {
  const requests = [];
  const createWorker = () => {
    const worker = new Worker(new URL('../../dist/pool/worker.js', import.meta.url));
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (request) => post(requests[requests.push({ ...request, thread: worker.threadId }) - 1]);
    return worker;
  };
  const watched = createPool({ workers: 2, createWorker });
  onTestFinished(() => watched.close());
  const tiles = await open(await watched.fit(samples, ON_SPHERE), GREY);
  await tiles.setValues(samples.values);
  const views = Array.from({ length: 16 }, () => new AbortController());
  const outcomes = views.map(({ signal }, x) => tiles.tile({ z: 4, x, y: 6 }, { signal }).catch((error) => error.code));
  await Promise.race(outcomes);
  for (const view of views.slice(4)) view.abort();
  expect((await Promise.all(outcomes)).filter((outcome) => outcome === 'ABORTED')).toHaveLength(12);
  const computed = requests.filter(({ task }) => task === 'raster');
  expect([computed.length, new Set(computed.map(({ thread }) => thread)).size]).toEqual([4, 2]);
  expect(requests.filter(({ task, inputs }) => task === 'make' && !inputs[1].change)).toHaveLength(2);
});

test.each([
  ['a promise', () => tileRenderer(Promise.resolve(surface)), 'INVALID_OPTION', /awaited/],
  ['a curve', () => tileRenderer(fit({ points: [0, 1], values: [1, 2] })), 'INVALID_DIMENSION', /has 1/],
  [
    'metres',
    () => tileRenderer(fit({ points: [5e5, 5e6, 6e5, 5e6, 5e5, 6e6], values: [1, 2, 3] })),
    'INVALID_DATA',
    /Reproject/,
  ],
  ['a misspelt option', () => tileRenderer(surface, { pallete: 'magma' }), 'INVALID_OPTION', /'palette'/],
  ['a named colour', () => tileRenderer(surface, { palette: ['red', 'blue'] }), 'INVALID_OPTION', /hexadecimal/],
  ['an empty range', () => tileRenderer(surface, { range: [1, 1] }), 'INVALID_OPTION', /low below high/],
  ['a tile past the pole', async () => (await open(surface, GREY)).tile({ z: 1, x: 0, y: 2 }), 'INVALID_OPTION', /^y/],
])('%s is refused', async (_, call, code, message) => {
  expect((await expectRejection(call(), code)).message).toMatch(message);
});
