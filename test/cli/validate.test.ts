import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { columnsOf, tableOf, workspace } from './command.js';

const { run, attempt, csv } = workspace({ 'smooth.csv': tableOf((x, y) => Math.exp(x - y), 150, 1) });

test('ranks the methods, with high degree above nearest neighbour on smooth data', () => {
  const { stdout, stderr } = run('validate smooth.csv --folds 3');
  const { rmse } = columnsOf(stdout);
  expect(rmse).toEqual(rmse.toSorted((a, b) => a - b));
  const lines = stdout.trim().split('\n');
  expect(lines[0]).toBe('method,rmse,mae,max_error,count,options');
  expect(lines[1]).toMatch(/^(auto|least-squares),/);
  expect(lines.at(-1)).toMatch(/^shepard,.*support=nearest$/);
  expect(stderr).toMatch(/3-fold.*lowest with --method/);
});

test('ranks by the error of the map, so that points on contours do not favour the nearest neighbour', () => {
  const contours = readFileSync(new URL('../fixtures/cases/contours.csv', import.meta.url), 'utf8');
  const { stdout, stderr } = run('validate - --workers 0', contours);
  const { rmse, map_error } = columnsOf(stdout);
  expect(map_error).toEqual(map_error.toSorted((a, b) => a - b));
  const lines = stdout.trim().split('\n').slice(1);
  const nearest = lines.findIndex((line) => line.includes('support=nearest'));
  // A held-out point's nearest neighbour is on its own contour. Between contours, that method makes terraces.
  expect(rmse[nearest]).toBe(0);
  expect(map_error[nearest]).toBeGreaterThan(2 * map_error[0]);
  for (const method of ['kriging', 'multilevel', 'linear', 'natural-neighbor'])
    expect(stdout).toContain(`\n${method},`);
  expect(stderr).toMatch(/ranked by map error/);
});

test('a worker gives the same map error', () => {
  const errorWith = (workers) => csv(`validate smooth.csv --method qshep --workers ${workers}`).map_error;
  expect(errorWith(0)[0]).toBeGreaterThan(0);
  expect(errorWith(1)).toEqual(errorWith(0));
});

test('with --method, gives the errors of that method alone', () => {
  // Each point gets its nearest neighbour's value: the errors are 2, 2 and 5.
  const result = csv('validate - --method shepard --support nearest --folds leave-one-out', '0,0,1\n1,0,3\n3,0,8');
  expect(result).toMatchObject({ rmse: [expect.closeTo(Math.sqrt(11), 12)], mae: [3], max_error: [5], count: [3] });
});

test('one fold is bad usage', () => {
  expect(attempt('validate smooth.csv --folds 1')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--folds/),
  });
});
