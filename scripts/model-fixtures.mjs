// Saves a model of each kind that has no fixture yet, with the results that it must give for ever. Run `npm run build`
// first. It never overwrites a file: a fixture stands for the models that users have saved.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { exactly, KINDS, probe, surfaceOf } from '../test/model/kinds.mjs';

const folder = new URL('../test/fixtures/models/v1/', import.meta.url);
/** Enough for several leaves in the tree, and several layers outside the data. */
const POINTS = 50;

mkdirSync(folder, { recursive: true });
for (const kind of KINDS) {
  const [model, results] = ['sfit', 'json'].map((extension) => new URL(`${kind}.${extension}`, folder));
  if (existsSync(model) || existsSync(results)) continue;
  const surface = surfaceOf(kind, POINTS);
  const expected = exactly({ report: surface.report, results: probe(surface) });
  writeFileSync(results, `${JSON.stringify(expected)}\n`, { flag: 'wx' });
  writeFileSync(model, surface.save(), { flag: 'wx' });
  console.log(`Wrote ${kind}.`);
}
