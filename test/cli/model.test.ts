import { readFileSync } from 'node:fs';
import { load } from 'scatterfit';
import { beforeAll, expect, test } from 'vitest';
import { tableOf, workspace } from './command.js';

const { path, write, run, attempt, csv } = workspace({
  'p.csv': tableOf((x, y) => Math.sin(x) + y),
  'q.csv': 'x,y\n1,2\n3.5,4\n50,50',
});
const FLAGS = '--method qshep --fit-neighbors 15 --bounds 0,inf --hull';

beforeAll(() => run(`fit p.csv ${FLAGS} -o m.sfit`));

test('a model stands for its table in grid and eval', () => {
  expect(run('grid m.sfit --cell 1 --value z').stdout).toBe(run(`grid p.csv ${FLAGS} --cell 1`).stdout);
  expect(csv('eval m.sfit --at q.csv').value).toEqual(csv(`eval p.csv ${FLAGS} --at q.csv`).z);
});

test('a model is known by its content, on standard input too', () => {
  expect(run('eval - --at q.csv', readFileSync(path('m.sfit'))).stdout).toBe(run('eval m.sfit --at q.csv').stdout);
});

test('the library loads it, with the options that the flags gave', () => {
  const { options } = load(readFileSync(path('m.sfit'))).report;
  expect(options).toMatchObject({ method: 'qshep', fitNeighbors: 15, bounds: [0, Infinity], mask: { hull: true } });
});

test('options cannot be changed on a model, and diff needs the table', () => {
  expect(attempt('grid m.sfit --power 3')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--power to scatterfit fit/),
  });
  expect(attempt('diff m.sfit')).toMatchObject({ status: 2, stderr: expect.stringMatching(/table of points/) });
});

test('a model cut short is bad data', () => {
  write('cut.sfit', readFileSync(path('m.sfit')).subarray(0, 500));
  expect(attempt('grid cut.sfit')).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: cut.sfit: /) });
});
