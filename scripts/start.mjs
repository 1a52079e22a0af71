// `npm start`: maps a volcano from scattered heights, with the command that a user would type.
import './ensure-dependencies.mjs';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

// Also moves to the root of the checkout.
await import('./build.mjs');
const { halton } = await import('../dist/testing/index.js');

const POINT_COUNT = 600;
const SPACING = 10;
const [TABLE, PICTURE] = ['out/maunga-whau.csv', 'out/maunga-whau.png'];

// Heights of Maunga Whau (Mt Eden), Auckland, digitised by Ross Ihaka on a 10 m lattice.
const { width, height, values } = JSON.parse(readFileSync('node_modules/vega-datasets/data/volcano.json', 'utf8'));
const places = halton(POINT_COUNT);
const rows = new Set();
for (let k = 0; k < places.length; k += 2) {
  const [column, row] = [Math.floor(places[k] * width), Math.floor(places[k + 1] * height)];
  rows.add(`${SPACING * column},${SPACING * row},${values[row * width + column]}\n`);
}
mkdirSync('out', { recursive: true });
writeFileSync(TABLE, `x (m),y (m),height (m)\n${[...rows].join('')}`);
console.log(`Took ${rows.size} scattered heights of a volcano from the vega-datasets package.\n`);

const args = ['grid', TABLE, '-o', PICTURE, '--shade', '--title', 'Maunga Whau (Mt Eden), Auckland'];
console.log(`$ npx scatterfit ${args.map((arg) => (arg.includes(' ') ? `"${arg}"` : arg)).join(' ')}`);
const { status } = spawnSync(process.execPath, ['dist/cli/bin.js', ...args], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
console.log(`\nThe map is at ${resolve(PICTURE)}\nFor your own data, see: npx scatterfit --help`);
