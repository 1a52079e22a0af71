import { fitGrid } from 'scatterfit';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors.js';

const xs = [0, 1, 2, 3];
const values = Array.from({ length: 16 }, (_, k) => k);
const data = { axes: [xs, xs], values };

test('the report describes the table and the defaults', () => {
  expect(fitGrid({ axes: [xs, [30, 20, 10, 0]], values }).report).toMatchObject({
    method: 'multiquadric-lidstone',
    options: { method: 'multiquadric-lidstone', degree: [3, 3], shape: [1 / 12, expect.closeTo(10 / 12, 14)] },
    dimension: 2,
    count: 16,
    warnings: [],
  });
});

test('the default degree falls to what a short axis can bear', () => {
  const short = { axes: [xs, [0, 1, 2]], values: values.slice(0, 12) };
  expect(fitGrid(short).report.options.degree).toEqual([3, 1]);
  expect(fitGrid(short, { method: 'bernoulli' }).report.options.degree).toEqual([3, 2]);
});

test('a very narrow cell beside a wide one is named in a warning, where it can do harm', () => {
  const abrupt = { axes: [xs, [0, 1, 1.001, 3]], values };
  expect(fitGrid(abrupt).report.warnings).toEqual([expect.stringMatching(/node 1 of the y axis/)]);
  expect(fitGrid(abrupt, { method: 'multiquadric' }).report.warnings).toEqual([]);
});

test("the caller's arrays are neither changed nor kept", () => {
  const [axis, table] = [Float64Array.of(3, 2, 1, 0), Float64Array.of(9, 4, 1, 0)];
  const surface = fitGrid({ axes: [axis], values: table });
  expect([...axis, ...table]).toEqual([3, 2, 1, 0, 9, 4, 1, 0]);
  axis.fill(0);
  table.fill(0);
  expect(surface.at([1.5])).toBeCloseTo(2.25, 13);
});

test.each([
  [{ axes: [xs, [0, 1, 1, 3]], values }, 'DUPLICATE_POINTS', /y axis has the repeated value 1 at nodes 1 and 2/],
  [{ axes: [[0, 2, 1, 3], xs], values }, 'INVALID_DATA', /x axis turns back at node 2/],
  [{ axes: [[0, 1, Number.NaN, 3], xs], values }, 'INVALID_DATA', /2.* x axis/],
  [{ axes: [[0, 1e-30, 2, 3], xs], values }, 'DEGENERATE_GEOMETRY', /Nodes 0 and 1 of the x axis/],
  [{ axes: [xs, [5]], values: xs }, 'INSUFFICIENT_DATA', /y axis needs at least 2/],
  [{ axes: [xs, xs, xs], values }, 'INVALID_DIMENSION', /1 or 2 axes, not 3/],
  [{ axes: [], values }, 'INVALID_DIMENSION', /1 or 2 axes, not 0/],
  [{ axes: xs, values: xs }, 'INVALID_DATA', /axes: \[xs\]/],
  [{ values }, 'INVALID_DATA', /axes/],
  [undefined, 'INVALID_DATA', /axes/],
  [{ ...data, values: values.slice(1) }, 'LENGTH_MISMATCH', /4 × 4 nodes, but values has 15/],
  [{ ...data, values: values.with(6, null) }, 'INVALID_DATA', /node 6 \(x = 2, y = 1\)/],
  [{ ...data, values: values.with(6, Number.POSITIVE_INFINITY) }, 'INVALID_DATA', /6/],
  [{ ...data, values: values.with(6, '6') }, 'INVALID_DATA', /6/],
  [{ ...data, derivatives: [{ order: [2, 0], values: xs }] }, 'LENGTH_MISMATCH', /derivative/],
])('bad data is refused, with its cause and place: %#', (bad, code, message) => {
  expectError(() => fitGrid(bad), code, message);
});

test.each([
  [{ degree: [3, 2] }, 'INVALID_OPTION', /degree along y is 2.*odd/],
  [{ degree: [3] }, 'INVALID_OPTION', /one for each of the 2 axes/],
  [{ degree: [] }, 'INVALID_OPTION', /degree/],
  [{ degree: 13 }, 'INVALID_OPTION', /degree/],
  [{ degree: [3, 1.5] }, 'INVALID_OPTION', /degree/],
  [{ method: 'bernoulli', degree: [0, 1] }, 'INVALID_OPTION', /degree/],
  [{ degree: [3, 5] }, 'INSUFFICIENT_DATA', /Degree 5 takes 6 nodes on the y axis, which has 4/],
  [{ shape: 0 }, 'INVALID_OPTION', /shape/],
  [{ shape: [1, Number.NaN] }, 'INVALID_OPTION', /shape/],
  [{ method: 'bernoulli', shape: 1 }, 'INVALID_OPTION', /shape/],
  [{ method: 'multiquadric', degree: [3, 3] }, 'INVALID_OPTION', /degree/],
  [{ method: 'multiquadratic' }, 'INVALID_OPTION', /'multiquadric'/],
  [{ shap: 1 }, 'INVALID_OPTION', /shape/],
])('the options %j are refused', (options, code, message) => {
  expectError(() => fitGrid(data, options), code, message);
});

test('a missing derivative that too few nodes cannot estimate is named, with its node', () => {
  const given = { axes: [[0, 5]], values: [0, 1], derivatives: [{ order: [2], values: [1, null] }] };
  expectError(() => fitGrid(given), 'INSUFFICIENT_DATA', /order \[2\] is missing at node 1 \(x = 5\)/);
});

test('withValues refuses a wrong length, a gap, and a surface that was fitted to derivatives', () => {
  expectError(() => fitGrid(data).withValues(xs), 'LENGTH_MISMATCH');
  expectError(() => fitGrid(data).withValues(values.with(3, null)), 'INVALID_DATA', /node 3/);
  expectError(() => fitGrid({ ...data, derivatives: [{ order: [2, 0], values }] }).withValues(values), 'UNSUPPORTED');
});
