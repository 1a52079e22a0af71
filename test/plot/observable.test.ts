import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { interpolate, interpolator } from 'scatterfit/plot';
import { halton } from 'scatterfit/testing';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { scratchFolder } from '../io/gdal.js';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { browserTest, withPage } from '../support/page.js';

const scratch = scratchFolder();
const [WIDTH, HEIGHT] = [12, 8];
const unit = halton(60);
const index = Array.from({ length: 60 }, (_, i) => i);
const x = index.map((i) => unit[2 * i] * WIDTH);
const y = index.map((i) => unit[2 * i + 1] * HEIGHT);
const plane = (u, v) => 3 * u - 5 * v;
const values = index.map((i) => plane(x[i], y[i]));
const atCentres = Array.from({ length: WIDTH * HEIGHT }, (_, i) =>
  plane((i % WIDTH) + 0.5, Math.floor(i / WIDTH) + 0.5),
);
const quadratic = interpolator({ method: 'qshep' });

test('the result is row by row, at pixel centres', () => {
  expect(maxError(quadratic(index, WIDTH, HEIGHT, x, y, values), atCentres)).toBeLessThan(1e-9);
});

test('samples outside the index, clipped by a projection or without a value are left out', () => {
  const result = quadratic(
    [...index, 61, 62],
    WIDTH,
    HEIGHT,
    [...x, 1, Number.NaN, 2],
    [...y, 1, 1, 2],
    [...values, 1e6, 1e6, null],
  );
  expect(maxError(result, atCentres)).toBeLessThan(1e-9);
});

test('dates are interpolated as times', () => {
  const dates = values.map((value) => new Date(1e9 * value));
  expect(
    maxError(
      quadratic(index, WIDTH, HEIGHT, x, y, dates),
      atCentres.map((value) => 1e9 * value),
    ),
  ).toBeLessThan(100);
});

test('an empty facet is blank', () => {
  expect(interpolate([], 2, 1, x, y, values)).toEqual([Number.NaN, Number.NaN]);
});

test('categories, longitudes and options in the wrong place are refused with the remedy', () => {
  expectError(() => interpolate([0], 2, 2, x, y, ['clay']), 'INVALID_DATA', /'nearest'/);
  expectError(() => interpolator({ coordinates: 'lonlat' }), 'INVALID_OPTION', /projection/);
  expectError(() => interpolate({ method: 'qshep' }), 'INVALID_OPTION', /interpolator\(options\)/);
});

browserTest('Observable Plot draws a raster and contours in the right place with it', async () => {
  const path = (relative) => JSON.stringify(fileURLToPath(new URL(`../../${relative}`, import.meta.url)));
  writeFileSync(
    scratch('index.html'),
    `<script type="module">
      import * as Plot from ${path('node_modules/@observablehq/plot')};
      import { interpolate } from ${path('ts/plot/index.ts')};
      import { halton } from ${path('ts/testing/index.ts')};
      const unit = halton(300);
      const data = Array.from({ length: 300 }, (_, i) => ({ x: unit[2 * i], y: unit[2 * i + 1] }));
      const bowl = ({ x, y }) => (x - 0.4) ** 2 + (y - 0.7) ** 2;
      document.body.append(Plot.plot({
        width: 500, height: 500, margin: 50, x: { domain: [0, 1] }, y: { domain: [0, 1] },
        color: { type: 'linear', domain: [0, 1], range: ['black', 'white'] },
        marks: [
          Plot.raster(data, { x: 'x', y: 'y', fill: bowl, interpolate }),
          Plot.contour(data, { x: 'x', y: 'y', value: bowl, thresholds: [0.04], stroke: 'red', interpolate }),
        ],
      }));
    </script>`,
  );
  await build({ root: scratch(), configFile: false, logLevel: 'silent' });
  await withPage(scratch('dist'), async (page) => {
    const outline = await page.locator('[aria-label=contour] path').getAttribute('d');
    // The filled region is the frame less a circle of radius 0.2 about (0.4, 0.7), at 400 pixels to the unit.
    const circle = outline
      .split('M')
      .at(-1)
      .match(/[\d.]+,[\d.]+/g)
      .map((pair) => pair.split(',').map(Number));
    expect(circle.length).toBeGreaterThan(100);
    for (const [left, top] of circle) expect(Math.hypot(left - 210, top - 170)).toBeCloseTo(80, 0);

    const grey = await page.locator('[aria-label=raster] image').evaluate(async (image) => {
      const context = new OffscreenCanvas(400, 400).getContext('2d');
      context.drawImage(await createImageBitmap(await (await fetch(image.href.baseVal)).blob()), 0, 0);
      return context.getImageData(360, 360, 1, 1).data[0];
    });
    expect(Math.abs(grey - 255 * (0.5 ** 2 + 0.6 ** 2))).toBeLessThan(2);
  });
});
