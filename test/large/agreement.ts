import { writeFileSync } from 'node:fs';
import { type FitOptions, fit } from 'scatterfit';
import { gridFiles } from 'scatterfit/queue';
import { expect } from 'vitest';
import { scratchFolder } from '../io/gdal.js';
import { cellsOf, LAYOUTS, survey } from './surveys.js';

const path = scratchFolder();

/** One grid made in tiles and in one piece. In degrees, the data crosses Greenwich and is written from 0 to 360. */
export async function bothWays(
  layout: keyof typeof LAYOUTS,
  count: number,
  options: FitOptions,
  derivative = [0, 0],
  noise?: number,
) {
  const isLonlat = options.coordinates === 'lonlat';
  const place = (x: number, y: number) => (isLonlat ? [20 * x - 10, 40 + 20 * y] : [5e5 + 1000 * x, 4e6 + 1000 * y]);
  const data = survey(LAYOUTS[layout], count, noise, (x, y) => place(isLonlat && x < 0.5 ? x + 18 : x, y));
  const extent = [0, 1].map((axis) => [place(-0.1, -0.1)[axis], place(1.1, 1.1)[axis]]);
  const cells = { size: [90, 80], extent, derivative };
  writeFileSync(path('points.csv'), data.csv);
  const notes: string[] = [];
  const job = { ...cells, output: path('tiled.tif'), fit: options, memory: Math.max(1e6, 100 * count), workers: 0 };
  const { report } = await gridFiles(path('points.csv'), { ...job, onNote: (note) => notes.push(note) });
  expect(Number(/(\d+) tiles/.exec(notes.join())?.[1])).toBeGreaterThan(2);
  const surface = fit(data, options);
  const whole = surface.grid({ ...cells, registration: 'cell' });
  return { tiled: await cellsOf(job.output), whole, report, surface, data };
}
