// Many fields in one run, against runs of their own.
import { readFileSync } from 'node:fs';
import { halton, seededRandom } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { caseFolder } from './cases.js';

const { attempt, write, path } = caseFolder();
const HOURS = [0, 1, 2, 3, 4];

function hourly(count: number, value: (u: number, v: number, hour: number) => number, west = 10): string {
  const places = halton(count);
  const rows = HOURS.flatMap((hour) =>
    Array.from({ length: count }, (_, station) => {
      const [u, v] = places.subarray(2 * station, 2 * station + 2);
      return `${hour},${west + 4 * u},${45 + 2 * v},${value(u, v, hour)}\n`;
    }),
  );
  return `hour,lon,lat,rain\n${rows.join('')}`;
}

/** The bands of an uncompressed GeoTIFF end the file. */
async function cellsOf(flags: string, count: number): Promise<Float64Array> {
  const { status, said } = await attempt(`grid hourly.csv --by hour --workers 0 ${flags} -o out.tif`);
  expect(status, said).toBe(0);
  return new Float64Array(Uint8Array.from(readFileSync(path('out.tif')).subarray(-8 * count * HOURS.length)).buffer);
}

const random = seededRandom(1);
const front = (u: number, v: number, hour: number) =>
  Math.max(0, Math.tanh(6 * (u + v / 3 - hour / 8)) + 0.2 * random());
const ring = (west: number, south: number, side: number) =>
  [0, 1, 3, 2, 0].map((corner) => [west + side * (corner & 1), south + side * (corner >> 1)]);
// The hole is a few cells wide.
write(
  'holed.geojson',
  JSON.stringify({ type: 'Polygon', coordinates: [ring(10.5, 45.2, 1.6), ring(11.01, 46.01, 0.05)] }),
);
const spikes = '-m kriging --covariance {"sill":1,"range":500}';

test.each([
  ['a front', hourly(40, front), ''],
  ['a mask with a small hole, and bounds', hourly(40, front), '--mask holed.geojson --bounds 0,inf'],
  ['peaks of one cell, a turn of the globe away', hourly(40, random, 350), `${spikes} --extent=-10,-6,45,47`],
])('the cells that are interpolated are within a ten-thousandth of the range: %s', async (_, table, flags) => {
  write('hourly.csv', table);
  const own = await cellsOf(`--size 200x100 ${flags} --fit-each`, 20_000);
  const together = await cellsOf(`--size 200x100 ${flags}`, 20_000);
  expect(together.every((value, at) => Number.isNaN(value) === Number.isNaN(own[at]))).toBe(true);
  const worst = together.reduce((most, value, at) => Math.max(most, Math.abs(value - own[at]) || 0), 0);
  expect(worst).toBeGreaterThan(0);
  expect(worst).toBeLessThan(1e-4);
  if (flags.includes('--bounds')) expect(together.some((value) => value < 0)).toBe(false);
});

test("among many stations, fields that take another's options are mapped as well as by their own", async () => {
  const truth = (u: number, v: number, hour: number) => Math.sin(5 * u + hour) * Math.cos(4 * v);
  write(
    'hourly.csv',
    hourly(520, (u, v, hour) => truth(u, v, hour) + 0.3 * (random() - 0.5)),
  );
  const errorOf = async (flags: string) =>
    Math.hypot(
      ...(await cellsOf(`--size 20x20 --extent 10,14,45,47 ${flags}`, 400)).map(
        (value, at) =>
          value - truth(((at % 20) + 0.5) / 20, (19.5 - (Math.floor(at / 20) % 20)) / 20, Math.floor(at / 400)),
      ),
    );
  const ratio = (await errorOf('')) / (await errorOf('--fit-each'));
  expect(ratio).not.toBe(1);
  expect(ratio).toBeLessThan(1.05);
});
