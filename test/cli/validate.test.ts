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
