import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from './command.js';

const { csv, run } = workspace(
  Object.fromEntries(['river', 'wind', 'plane'].map((name) => [name, readFileSync(`test/fixtures/cases/${name}.csv`)])),
);
const last = (columns: Record<string, number[]>) => Object.values(columns).at(-1) ?? [];

test("linear interpolation keeps a river's channel between its cross sections", () => {
  // SciPy's LinearNDInterpolator gives 96.85.
  expect(last(csv('eval river --at - --method linear', 'x,y\n129.9,75\n'))[0]).toBeCloseTo(96.85, 2);
});

test('--period keeps a northerly wind northerly', () => {
  const at = (method: string) => last(csv(`eval wind --at - --period 360 --method ${method}`, 'lon,lat\n12,46\n'))[0];
  expect(at('linear')).toBeCloseTo(348, 0);
  // The stations scatter by 11° about 356°, and the eight nearest read from 345 to 8.
  expect((at('auto') - 345 + 360) % 360).toBeLessThan(23);
});

test('a spline is exact on a plane between three profiles', () => {
  const [low, high] = last(csv('eval plane --at - --method rbf', 'x,y\n50,1\n50,19\n'));
  expect(Math.hypot(low - 2.5, high - 11.5)).toBeLessThan(1e-9);
});

test('--duplicates takes a choice by value, and --max-distance takes auto', () => {
  const { write, csv: own } = workspace({ line: 'x,v\n0,1\n0,9\n0,2\n1,4\n2,6\n' });
  write('at', 'x\n0\n40\n');
  expect(last(own('eval line --at at --method linear --duplicates median --max-distance auto'))[0]).toBe(2);
  expect(run('eval plane --at - --method linear --max-distance auto', 'x,y\n900,1\n').stdout).toMatch(
    /900,1,(NaN)?\s*$/,
  );
});
