import { expect, test } from 'vitest';
import { maxError } from '../support/norms.js';
import { tableOf, workspace } from './command.js';

const { write, run, attempt, csv } = workspace({
  'plane.csv': tableOf((x, y) => 2 * x - y),
  'stations.csv': 'lat,lon,t\n0,179,10\n0,-179,20\n0,170,30\n5,175,40',
  'odd.csv': 'b,a,v\n0,0,1\n0,1,2\n1,0,3',
});
const NEAREST = '--method shepard --support nearest';

test('values and derivatives follow the columns of the queries', () => {
  const result = csv('eval plane.csv --method qshep --at - --derivative dx,dy', 'y,x\n1,4\n5,2');
  expect(Object.keys(result)).toEqual(['y', 'x', 'z', 'dx', 'dy']);
  expect(maxError([...result.z, ...result.dx, ...result.dy], [7, -1, 2, 2, -1, -1])).toBeLessThan(1e-9);
});

test('columns dx and dy are used as derivatives', () => {
  const slanted = 'x,y,f,dx,dy\n0,0,0,1,2\n1000,0,0,0,0\n0,1000,0,0,0';
  write('origin.csv', 'x,y\n0,0');
  const gradient = (flags: string) =>
    csv(`eval - -m taylor --degree 1 --at origin.csv --derivative dx,dy ${flags}`, slanted);
  expect(gradient('')).toMatchObject({ dx: [expect.closeTo(1)], dy: [expect.closeTo(2)] });
  expect(gradient('--no-derivative-columns')).toMatchObject({ dx: [expect.closeTo(0)], dy: [expect.closeTo(0)] });
});

test('each query keeps its row and its labels, and no label becomes a formula', () => {
  const queries = 'name;code;lon;lat;t\n=HYPERLINK(1);007;179,1;0;1\n"A, north";12;;0;2\n;13;170;0,5;3';
  expect(run(`eval stations.csv ${NEAREST} --at -`, queries).stdout).toBe(
    `name,code,lon,lat,t,t_fit\n'=HYPERLINK(1),007,179.1,0,1,10\n"A, north",12,,0,2,NaN\n,13,170,0.5,3,30\n`,
  );
});

test('text that looks like a number or a gap is copied as it is', () => {
  const { stdout } = run(
    `eval plane.csv ${NEAREST} --at -`,
    'x\ty\tcode\tarea\n1\t1\tNA\t1,234\n2\t2\t1E5\t7\n3\t3\tZA\t8',
  );
  expect(stdout).toMatch(/\n1,1,NA,"1,234",.*\n2,2,1E5,7,/);
});

test('columns named lat and lon are measured on the sphere, across the date line', () => {
  expect(csv(`eval stations.csv ${NEAREST} --at -`, 'lon,lat\n180.9,0').t).toEqual([20]);
  expect(csv(`eval stations.csv ${NEAREST} --at - --coordinates cartesian`, 'lon,lat\n180.9,0').t).toEqual([10]);
});

test("queries are matched to the data's columns by name", () => {
  expect(csv(`eval odd.csv ${NEAREST} --at -`, 'a,b\n1,0').v).toEqual([2]);
});

test('queries without a header are refused when the data has latitude first', () => {
  expect(attempt(`eval stations.csv ${NEAREST} --at -`, '0,5')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/header/),
  });
});

test('a doubtful number among the queries names its own flag', () => {
  const queries = 'x\ty\n1,000\t0';
  expect(attempt(`eval plane.csv ${NEAREST} --at -`, queries).stderr).toMatch(
    /standard input: line 2.*--at-decimal comma/,
  );
  expect(csv(`eval plane.csv ${NEAREST} --at - --at-decimal comma`, queries).x).toEqual([1]);
});
