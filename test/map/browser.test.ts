// Screenshots of real maps, compared pixel by pixel with the field that the stations measured.
import { cpSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect } from 'vitest';
import { scratchFolder } from '../io/gdal.js';
import { browserTest, withPage } from '../support/page.js';
import { placeAt, truth } from './globe.mjs';

const scratch = scratchFolder();
const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const [WIDTH, HEIGHT] = [600, 400];

beforeAll(() => {
  symlinkSync(path('../../dist/browser'), scratch('scatterfit'));
  for (const name of ['leaflet', 'maplibre-gl']) symlinkSync(path(`../../node_modules/${name}/dist`), scratch(name));
  for (const name of ['page.mjs', 'globe.mjs']) cpSync(path(name), scratch(name));
  cpSync(path('page.html'), scratch('index.html'));
});

/** Grey at 60% over red. */
const green = (value: number) => 0.6 * 127.5 * (value + 1);

/** The largest error of any pixel, in levels of 255, in a view around the point at these shares of the world. */
async function mismatch(page, [across, down], zoom, expected) {
  const shot = await page.screenshot({ clip: { x: 0, y: 0, width: WIDTH, height: HEIGHT } });
  const pixels = await page.evaluate((base64) => greenOf(base64), shot.toString('base64'));
  expect(pixels).toHaveLength(WIDTH * HEIGHT);
  const world = 256 * 2 ** zoom;
  return pixels.reduce((worst, level, at) => {
    const [x, y] = [(at % WIDTH) + 0.5 - WIDTH / 2, Math.floor(at / WIDTH) + 0.5 - HEIGHT / 2];
    return Math.max(worst, Math.abs(level - expected(placeAt(across + x / world, down + y / world))));
  }, 0);
}

/** On the 180th meridian, with a corner of four tiles in view. */
const CENTRE = [1, 0.45];
/** Rounding to 8 bits happens in the tile, in its alpha, and on the screen. A seam would be off by tens. */
const LEVELS = 2.5;

async function checkLayer(page, library) {
  await page.evaluate(`start('${library}')`);
  for (const zoom of [2, 2.3]) {
    await page.evaluate(`look([${placeAt(...CENTRE)}], ${zoom}).then(() => {})`);
    expect(await mismatch(page, CENTRE, zoom, (place) => green(truth(place))), `zoom ${zoom}`).toBeLessThan(LEVELS);
  }
  await page.evaluate('layer.setValues(samples.values.map((value) => -value))');
  expect(await mismatch(page, CENTRE, 2.3, (place) => green(-truth(place))), 'new values').toBeLessThan(LEVELS);
}

browserTest('Leaflet shows the right colours, with no seam between tiles or at ±180°, and redraws', () =>
  withPage(scratch(), async (page) => {
    await checkLayer(page, 'leaflet');

    // Of ten views in a row, only the last needs its tiles.
    const [asked, computed] = await page.evaluate(async () => {
      const counts = [0, 0];
      layer.on('tileloadstart', () => counts[0]++);
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (request) {
        counts[1] += request.task === 'raster';
        postMessage.call(this, request);
      };
      await Promise.all(Array.from({ length: 10 }, (_, k) => look([30 * k, 0], 4 + k)));
      return counts;
    });
    expect(computed).toBeGreaterThan(0);
    expect(computed).toBeLessThan(asked / 4);

    const refusal = await page.evaluate(async () => {
      const turned = { project: ({ lat, lng }) => L.point(lat, lng), unproject: ({ x, y }) => L.latLng(x, y) };
      const other = L.map(document.createElement('div'), { crs: { ...L.CRS.Simple, projection: turned } });
      return leafletLayer(L, surface)
        .then((made) => made.addTo(other))
        .catch((error) => error.code);
    });
    expect(refusal).toBe('UNSUPPORTED');

    await page.evaluate('layer.dispose()');
    expect(await mismatch(page, CENTRE, 2, () => 0)).toBe(0);
  }),
);

browserTest('MapLibre shows the right colours, with no seam between tiles or at ±180°, and redraws', () =>
  withPage(scratch(), async (page) => {
    await checkLayer(page, 'maplibre');
    await page.evaluate(`map.setStyle(style, { diff: false }).once('idle').then(() => {})`);
    expect(await mismatch(page, CENTRE, 2.3, (place) => green(-truth(place))), 'a new style').toBeLessThan(LEVELS);
    await page.evaluate(`Promise.all([layer.dispose(), map.once('idle')]).then(() => {})`);
    expect(await mismatch(page, CENTRE, 2.3, () => 0)).toBe(0);
  }),
);
