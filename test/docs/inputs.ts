import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { franke, halton } from 'scatterfit/testing';
import { workbook } from '../io/workbook.js';
import { root } from './pages.mjs';

const unit = halton(200);
const rows = (row: (u: number, v: number, f: number) => number[]) =>
  Array.from({ length: unit.length / 2 }, (_, i) =>
    row(unit[2 * i], unit[2 * i + 1], franke.at(unit.subarray(2 * i, 2 * i + 2))),
  );
const text = (table: unknown[][], delimiter = ',') => table.map((row) => `${row.join(delimiter)}\n`).join('');

const heights = rows((u, v, f) => [1000 * u, 1000 * v, 500 * f]);
const soil = [['x', 'y', 'zinc', 'lead'], ...rows((u, v, f) => [1000 * u, 1000 * v, 900 * f, 50 + 100 * u * v])];
const wells = 'name,x,y\nA,300,300\nB,600,750\n';

const FILES = {
  'points.csv': text([['x', 'y', 'z'], ...heights]),
  'depths.csv': text([['x', 'y', 'depth'], ...heights]),
  'heights.xyz': text(heights, ' '),
  'soil.csv': text(soil),
  'soil.xlsx': workbook({ Soil: soil }),
  'stations.csv': text([['lon', 'lat', 'rain'], ...rows((u, v, f) => [4 + 3 * u, 51 + 2 * v, 40 * f])]),
  'wells.csv': wells,
  'queries.csv': wells,
  'field.geojson': '{ "type": "Polygon", "coordinates": [[[100, 100], [900, 200], [500, 900], [100, 100]]] }',
};

/** Writes the files that the manual's examples take a reader to have. */
export function writeInputs(folder: string): void {
  cpSync(join(root, 'docs/data'), folder, { recursive: true });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
}
