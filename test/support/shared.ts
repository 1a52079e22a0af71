// Other people's data and reference outputs live in ../shared, beside the checkout, and are not part of it.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';

export function sharedPath(name: string): string {
  return fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));
}

const present = existsSync(sharedPath('data'));
if (!present) console.warn('Skipping the tests on outside data: there is no ../shared folder beside the checkout.');

/** `test`, skipped where ../shared is absent. Read the files inside the test's body. */
export const sharedTest = test.skipIf(!present);

/** The columns of a plain numeric CSV file in ../shared, by name. Text such as NA becomes NaN. */
export function readShared(name: string): Record<string, Float64Array> {
  const lines = readFileSync(sharedPath(name), 'utf8').trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(','));
  return Object.fromEntries(
    header.map((column, k) => [column, Float64Array.from(rows, (row) => Number.parseFloat(row[k]))]),
  );
}

/** Flat points from one column for each axis. */
export function interleave(...axes: ArrayLike<number>[]): Float64Array {
  return new Float64Array(axes[0].length * axes.length).map((_, k) => axes[k % axes.length][(k / axes.length) | 0]);
}

const DATA_SETS = {
  topo: ['x', 'y', 'z'],
  meuse: ['x', 'y', 'zinc'],
  volcano: ['x', 'y', 'z'],
  quakes: ['lon', 'lat', 'depth'],
  ship: ['lon', 'lat', 'z'],
};

/** One of the five real data sets, as samples. */
export function sharedSamples(name: keyof typeof DATA_SETS): { points: Float64Array; values: Float64Array } {
  const columns = readShared(`data/${name}.csv`);
  const [x, y, values] = DATA_SETS[name].map((column) => columns[column]);
  return { points: interleave(x, y), values };
}
