import { writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { colorScale, type PictureOptions, toBytes, writePng } from 'scatterfit/io';
import { describe, expect, test } from 'vitest';
import { placeLabels } from '../../ts/io/picture/contour-labels.js';
import { remoteness } from '../../ts/io/picture/fade.js';
import { roundTicks } from '../../ts/io/picture/ticks.js';
import { gdal, gdalTest, scratchFolder } from './gdal.js';

const scratch = scratchFolder();
// The ends of viridis.
const [LOW, HIGH] = ['440154', 'fde725'];

/** Draws a grid, has GDAL decode the picture, and finds the box of each colour's largest patch. */
async function draw(values: number[], extent: number[][], options: PictureOptions = {}) {
  // Two by two blocks, each of many cells, so that they have sharp edges.
  const cells = Array.from({ length: 600 * 600 }, (_, k) => values[Number(k % 600 >= 300) + 2 * Number(k >= 180_000)]);
  const png = writePng(
    { values: cells, size: [600, 600], extent, registration: 'cell' },
    { contours: false, ...options },
  );
  writeFileSync(scratch('map.png'), await toBytes(png));
  gdal('gdal_translate', ['-q', '-of', 'PNM', scratch('map.png'), scratch('map.ppm')]);
  const ppm = await readFile(scratch('map.ppm'));
  const [header, width] = /^P6\s(\d+) \d+\s255\s/.exec(ppm.toString('latin1', 0, 30)) as string[];
  const pixels = ppm.subarray(header.length);
  return (hex: string) => {
    const wanted = Number.parseInt(hex, 16);
    const [inColumn, inRow]: number[][] = [[], []];
    for (let k = 0; k < pixels.length / 3; k++) {
      if (pixels.readUIntBE(3 * k, 3) !== wanted) continue;
      inColumn[k % +width] = (inColumn[k % +width] ?? 0) + 1;
      inRow[Math.floor(k / +width)] = (inRow[Math.floor(k / +width)] ?? 0) + 1;
    }
    const [columns, rows] = [inColumn, inRow].map((counts) => counts.flatMap((count, k) => (count > 60 ? [k] : [])));
    return { left: columns[0], top: rows[0], width: columns.length, height: rows.length };
  };
}

describe('a map', () => {
  gdalTest('has north up, east right and true proportions', async () => {
    const patch = await draw(
      [0, 1, 1, 2],
      [
        [0, 300],
        [0, 100],
      ],
    );
    const [low, high] = [patch(LOW), patch(HIGH)];
    expect(low.left).toBeLessThan(high.left);
    expect(low.top).toBeGreaterThan(high.top);
    expect(low.width / low.height).toBeCloseTo(3, 1);
  });

  gdalTest('at 60° north has degrees of longitude half as long as those of latitude', async () => {
    const { width, height } = (
      await draw(
        [0, 1, 1, 2],
        [
          [10, 12],
          [59, 61],
        ],
        { lonlat: true },
      )
    )(LOW);
    expect(width / height).toBeCloseTo(0.5, 1);
  });

  gdalTest('leaves cells without data uncoloured', async () => {
    const patch = await draw(
      [0, NaN, NaN, 2],
      [
        [0, 1],
        [0, 1],
      ],
    );
    expect(patch(LOW).width).toBeCloseTo(600, -1);
    expect(patch(LOW).height).toBeCloseTo(600, -1);
  });

  gdalTest('of a constant has the middle colour', async () => {
    const patch = await draw(
      [5, 5, 5, 5],
      [
        [0, 1],
        [0, 1],
      ],
      { title: '水 '.repeat(500) },
    );
    expect(patch('21918c').width).toBe(1200);
  });
});

describe('what is drawn on a map', () => {
  const box = { left: 0, top: 0, width: 400, height: 300 };
  const ramp = {
    box,
    values: Float64Array.from({ length: 400 * 300 }, (_, k) => (k % 400) + 0.5 + 2 * (Math.floor(k / 400) + 0.5)),
  };

  test('labels lie along their own contours, one at least for each', () => {
    const labels = placeLabels(ramp, [250, 500, 750], []);
    expect(new Set(labels.map(({ text }) => text))).toEqual(new Set(['250', '500', '750']));
    for (const { level, centre, angle } of labels) {
      expect(centre[0] + 2 * centre[1]).toBeCloseTo(level, 6);
      expect(Math.tan(angle)).toBeCloseTo(-0.5, 6);
    }
  });

  test('places far from the points fade, and a map that they cover does not', () => {
    const lattice = (columns: number) =>
      Float64Array.from(
        { length: 2 * columns * 30 },
        (_, k) => 5 + 10 * (k % 2 ? Math.floor(k / 2 / columns) : (k / 2) % columns),
      );
    const remote = remoteness(lattice(20), ramp);
    expect([100, 200, 300].map((x) => remote[150 * 400 + x])).toEqual([0, 0, 1]);
    expect(remoteness(lattice(40), ramp)).toBeUndefined();
  });

  test('the cyclic palette ends where it starts', () => {
    expect(colorScale('cyclic')(1)).toEqual(colorScale('cyclic')(0));
  });
});

test('ticks are round, and have the digits that tell them apart', () => {
  const labels = (...args: Parameters<typeof roundTicks>) => roundTicks(...args).map(({ label }) => label);
  expect(labels([-0.11, 0.21], 3)).toEqual(['−0.1', '0.0', '0.1', '0.2']);
  expect(labels([333000.1, 333003], 3)).toEqual(['333001', '333002', '333003']);
  expect(labels([1e-9, 2e-9], 2)).toEqual(['1.0e−9', '1.5e−9', '2.0e−9']);
  expect(labels([170, 190], 2, 'longitude')).toEqual(['170°E', '180°', '170°W']);
  expect(labels([-0.5, 0.5], 2, 'latitude')).toEqual(['0.5°S', '0.0°', '0.5°N']);
});
