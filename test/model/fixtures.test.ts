// Models that earlier releases saved. If one of these fails, so do users' files: mend the code, never the fixture.
import { readdirSync, readFileSync } from 'node:fs';
import { load, runTile } from 'scatterfit';
import { describe, expect, test } from 'vitest';
import { maxError } from '../support/norms.js';
import { bodyStart, viewOf } from './bytes.js';
import { exactly, gridAround, KINDS, probe } from './kinds.mjs';

const folder = new URL('../fixtures/models/', import.meta.url);
const files = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
/** Names such as `v1/qshep`. */
const endingIn = (extension: string) =>
  files.filter((name) => name.endsWith(extension)).map((name) => name.slice(0, -extension.length));
const [saved, jobs] = [endingIn('.sfit'), endingIn('.job')];
const read = (name: string) => readFileSync(new URL(name, folder));

/** The input values, found as docs/model-format.md says, without the library. */
function valuesIn(bytes: Uint8Array, isGridded: boolean): number[] {
  const view = viewOf(bytes);
  let at = bodyStart(bytes);
  const skip = (length: number) => {
    at += length;
    return at - length;
  };
  const count = () => view.getUint32(skip(4), true);
  const arrays = (...widths: number[]) => widths.map((width) => skip(width * count()));
  if (isGridded) {
    arrays(...new Array(count()).fill(8));
  } else {
    skip(4);
    arrays(8);
    skip(32);
    for (let layers = count(); layers > 0; layers--) {
      skip(28);
      arrays(8, 8, 8, 4, 8, 4, ...(count() > 0 ? [4, 4, 8] : []));
    }
    arrays(8);
  }
  return Array.from({ length: count() }, () => view.getFloat64(skip(8), true));
}

test('every kind has a fixture', () => {
  expect(KINDS.filter((kind) => !saved.some((name) => name.endsWith(`/${kind}`)))).toEqual([]);
});

test.each(jobs)('the tile job %s gives the bits that it gave when it was made', (name) => {
  expect(exactly(runTile(read(`${name}.job`)))).toEqual(JSON.parse(read(`${name}.json`).toString()));
});

describe.each(saved)('the model %s', (kind) => {
  const bytes = read(`${kind}.sfit`);
  const { report, results } = JSON.parse(read(`${kind}.json`).toString());

  test('gives the report and the bits that it gave when it was saved', () => {
    const surface = load(bytes);
    expect(exactly(surface.report)).toMatchObject(report);
    expect(exactly(probe(surface))).toEqual(results);
    const [job] = surface.tiles(gridAround(report, 0.25, report.dimension < 3 ? 6 : 3));
    expect(exactly(runTile(job).values)).toEqual(results.grid);
    expect(Buffer.compare(surface.save(), bytes)).toBe(0);
  });

  // `valuesIn` reads version 1. The kinds left out were fitted to derivatives too, which belong to the old values.
  if (kind.startsWith('v1/') && !/taylor|hermite|birkhoff|grid-bernoulli|auto-derivatives/.test(kind)) {
    test('gives about the same surface for its own values, and weights that agree with that', () => {
      const surface = load(bytes);
      const values = valuesIn(bytes, kind.includes('/grid-'));
      const points = [0.3, 0.45, 0.6].map((share) => report.extent.map(([low, high]) => low + share * (high - low)));
      // These use today's code for the method, which may have been tuned since. The values range over -1 to 1.
      const expected = surface.withValues(values).evaluate(points);
      expect(maxError(surface.evaluate(points), expected)).toBeLessThan(0.05);
      if (report.options.bounds) return;
      const { indptr, indices, data } = surface.weights(points);
      const row = (k: number) =>
        data.slice(indptr[k], indptr[k + 1]).reduce((sum, w, j) => sum + w * values[indices[indptr[k] + j]], 0);
      expect(maxError([0, 1, 2].map(row), expected)).toBeLessThan(1e-9);
    });
  }
});
