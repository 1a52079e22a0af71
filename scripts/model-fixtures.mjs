// Saves a model of each kind that has no fixture yet, with the results that it must give for ever. Run `npm run build`
// first. It never overwrites a file, nor makes a released one again: a fixture stands for the files that users have.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { runTile } from 'scatterfit';
import { exactly, gridAround, KINDS, probe, surfaceOf, TILED } from '../test/model/kinds.mjs';
import { FIXTURES, releasedFiles } from '../test/release/manifests.mjs';

/** Enough for several leaves in the tree, and several layers outside the data. */
const POINTS = 50;
const VERSION_OFFSET = 8;

const lost = releasedFiles().filter(({ path }) => !existsSync(new URL(path, FIXTURES)));
if (lost.length > 0) {
  console.error(`Released fixtures are missing: ${lost.map(({ path }) => path).join(', ')}. Restore them from git.`);
  process.exit(1);
}

const models = new URL('models/', FIXTURES);
const isKept = (file) => readdirSync(models).some((version) => existsSync(new URL(`${version}/${file}`, models)));

function keep(name, extension, bytes, expected) {
  const folder = new URL(`v${Buffer.from(bytes).readUInt32LE(VERSION_OFFSET)}/`, models);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${name}.json`, folder), `${JSON.stringify(exactly(expected))}\n`, { flag: 'wx' });
  writeFileSync(new URL(`${name}.${extension}`, folder), bytes, { flag: 'wx' });
  console.log(`Wrote ${name}.`);
}

for (const kind of KINDS.filter((name) => !isKept(`${name}.sfit`))) {
  const surface = surfaceOf(kind, POINTS);
  keep(kind, 'sfit', surface.save(), { report: surface.report, results: probe(surface) });
}
for (const kind of TILED.filter((name) => !isKept(`tile-${name}.job`))) {
  const surface = surfaceOf(kind, POINTS);
  // The second tile starts inside the grid, and reaches past the data.
  const [, job] = surface.tiles({ ...gridAround(surface.report, 0.25, 12), registration: 'cell', tileSize: [6, 7] });
  keep(`tile-${kind}`, 'job', job, runTile(job));
}
