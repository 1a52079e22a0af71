import { fit } from 'scatterfit';
import { franke } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { columnsOf, workspace } from '../cli/command.js';
import { expectError } from '../support/errors.js';
import { maxError, relativeError } from '../support/norms.js';
import { normals, uniform } from './support.js';

const [points, queries, noise] = [uniform(200), uniform(50, 2, 2), normals(3)];
const values = points.map((point) => franke.at(point) + 0.02 * noise());

describe('gross errors', () => {
  const rows = [7, 60, 61, 199];
  const spoilt = {
    points,
    values: values.map((value, row) => (rows.includes(row) ? value + (row % 2 ? 2 : -2) : value)),
  };

  test('are named, and stay in without robust', () => {
    expect(fit(spoilt, { method: 'kriging' }).report).toMatchObject({ outliers: rows, count: 200, dropped: 0 });
    expect(fit({ points, values }, { method: 'kriging' }).report.outliers).toEqual([]);
  });

  test.each(['kriging', 'qshep'] as const)('with robust, %s is the fit without them', (method) => {
    const surface = fit(spoilt, { method, robust: true });
    expect(surface.report).toMatchObject({ outliers: rows, count: 196, dropped: 4 });
    const clean = fit({ points, values: values.map((value, row) => (rows.includes(row) ? null : value)) }, { method });
    expect(maxError(surface.evaluate(queries), clean.evaluate(queries))).toBeLessThan(1e-9);
    expect(surface.withValues(values).report.outliers).toEqual([]);
  });

  test('of a repeated station, only the row at fault goes', () => {
    const samples = { points: [...points, points[3]], values: [...values, 9] };
    expect(fit(samples, { method: 'shepard', robust: true }).report.outliers).toEqual([200]);
  });
});

describe('logarithms', () => {
  const skewed = { points, values: values.map((value) => Math.exp(8 * value)) };

  test('give the exponential of the fit to them, with its slopes and intervals', () => {
    const surface = fit(skewed, { method: 'rbf', transform: 'log' });
    const inner = fit({ points, values: skewed.values.map(Math.log) }, { method: 'rbf' });
    const expected = inner.evaluate(queries).map(Math.exp);
    expect(relativeError(surface.evaluate(queries), expected)).toBeLessThan(1e-10);
    const slopes = inner.derivative(queries, [1, 0]).map((slope, k) => slope * expected[k]);
    expect(relativeError(surface.derivative(queries, [1, 0]), slopes)).toBeLessThan(1e-10);
    expect(relativeError(surface.interval(queries).low, inner.interval(queries).low.map(Math.exp))).toBeLessThan(1e-8);
    expectError(() => surface.weights(queries), 'UNSUPPORTED', /not linear/);
  });

  test("'auto' takes them only where they help", () => {
    const chosen = (own: number[]) =>
      fit({ points, values: own }, { method: 'kriging', transform: 'auto' }).report.options.transform;
    const plume = points.map(([x, y]) => Math.exp(-60 * ((x - 0.5) ** 2 + (y - 0.5) ** 2) + 0.01 * noise()));
    expect([plume, values.map((value) => value + 0.1), values.with(0, 0)].map(chosen)).toEqual(['log', 'none', 'none']);
  });

  test.each([0, -1])('of %d are refused, by its row', (value) => {
    const samples = { points, values: skewed.values.with(12, value) };
    expectError(() => fit(samples, { method: 'kriging', transform: 'log' }), 'INVALID_DATA', /above 0, but point 12/);
  });
});

describe('the command', () => {
  const height = ([x, y]: number[]) => 1000 * x + 500 * y;
  const rows = points.slice(0, 60).map((point, row) => {
    const own = height(point) + 300 * noise();
    return [...point, own, 20 - 0.0065 * own + 0.01 * noise(), row];
  });
  const table = (header: string, lines: unknown[][]) => [header, ...lines].join('\n');
  const { run, attempt, csv } = workspace({
    'air.csv': table(
      'x,y,elev,temp,error',
      rows.map((row) => row.with(4, 0.01)),
    ),
    'ground.csv': table(
      'x,y,elev',
      points.map((point) => [...point, height(point)]),
    ),
    'at.csv': 'x,y,elev\n0.5,0.5,2000\n',
    'typo.csv': table(
      'x,y,z',
      points.map((point, row) => [...point, row === 8 ? 50 : values[row]]),
    ),
  });
  const common = 'air.csv --value temp --method kriging --sigma error';

  test('eval reads a covariate from the queries, and adds the uncertainty', () => {
    const { temp, uncertainty, low, high } = csv(`eval ${common} --covariate elev --at at.csv --uncertainty`);
    expect(temp[0]).toBeCloseTo(7, 1);
    expect(low[0] < temp[0] && temp[0] < high[0] && uncertainty[0] > 0.005 && uncertainty[0] < 0.03).toBe(true);
  });

  test('grid reads it from a raster', () => {
    run('grid ground.csv --method lshep --extent 0,1,0,1 --size 20x20 -o dem.tif');
    const { x, y, temp, uncertainty } = csv(
      `grid ${common} --covariate elev=dem.tif --extent 0.2,0.8,0.2,0.8 --size 4x3 --uncertainty`,
    );
    expect(
      maxError(
        temp,
        x.map((_, k) => 20 - 0.0065 * height([x[k], y[k]])),
      ),
    ).toBeLessThan(0.03);
    expect(Math.max(...uncertainty)).toBeLessThan(0.03);
    expect(attempt(`grid ${common} --covariate elev`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('elev=FILE.tif'),
    });
  });

  test('--robust names the line that it leaves out', () => {
    const { stdout, stderr } = run('eval typo.csv --method shepard --robust --at typo.csv');
    expect(stderr).toMatch(/left out 1 row .*line 10/);
    expect(columnsOf(stdout).z_fit[8]).toBeLessThan(2);
  });
});
