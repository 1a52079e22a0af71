import { fit, ScatterfitError, type Surface } from 'scatterfit';
import { franke, halton, sample } from 'scatterfit/testing';
import { afterEach, describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { cube } from './cases.js';

const { NaN: NOT_A_NUMBER, POSITIVE_INFINITY: INFINITY } = Number;
const qshep = { method: 'qshep' };
const samples = sample(franke, halton(50));
const { points, values } = samples;
const surface = fit(samples, qshep);
const before = surface.at([0.3, 0.4]);

afterEach(() => {
  expect(surface.at([0.3, 0.4]), 'an earlier surface still works').toBe(before);
  expect(fit(samples, qshep).at([0.3, 0.4]), 'a new fit works').toBe(before);
});

describe('fit refuses', () => {
  test.each([
    [
      'more coordinates than fit the values',
      { points: [0, 0, 1, 1, 2], values: [1, 2] },
      'LENGTH_MISMATCH',
      /5.*2|2.*5/,
    ],
    [
      'fewer points than values',
      {
        points: [
          [0, 0],
          [1, 1],
        ],
        values: [1, 2, 3, 4],
      },
      'LENGTH_MISMATCH',
      /2.*4|4.*2/,
    ],
    ['values without points', { points: [], values: [1] }, 'LENGTH_MISMATCH'],
    ['points of unequal lengths', { points: [[0, 0], [1, 1], [2]], values: [1, 2, 3] }, 'INVALID_DIMENSION', /\b2\b/],
    ['eleven dimensions', { points: new Array(11).fill(0), values: [1] }, 'INVALID_DIMENSION', /\b10\b/],
    ['a NaN coordinate', { points: points.with(74, NOT_A_NUMBER), values }, 'INVALID_DATA', /\b37\b/],
    ['an infinite coordinate', { points: points.with(75, -INFINITY), values }, 'INVALID_DATA', /\b37\b/],
    ['a null coordinate', { points: [...points].with(74, null), values }, 'INVALID_DATA'],
    [
      'a null in a tuple',
      {
        points: [
          [0, 0],
          [null, 1],
        ],
        values: [1, 2],
      },
      'INVALID_DATA',
    ],
    ['a null for a tuple', { points: [[0, 0], null], values: [1, 2] }, 'INVALID_DATA'],
    ['a coordinate past the limit', { points: points.with(75, 1e200), values }, 'INVALID_DATA', /1e\+150/],
    ['an infinite value', { points, values: values.with(37, INFINITY) }, 'INVALID_DATA', /\b37\b/],
    ['an empty string for a value', { points, values: [...values].with(37, '') }, 'INVALID_DATA', /\b37\b/],
    ['points as objects', { points: [{ x: 0, y: 0 }], values: [1] }, 'INVALID_DATA'],
    ['a string for the points', { points: '12', values: [1] }, 'INVALID_DATA'],
    ['big integers', { points: new BigInt64Array(2), values: [1] }, 'INVALID_DATA'],
    ['missing values', { points }, 'INVALID_DATA', /values/],
    ['missing samples', undefined, 'INVALID_DATA'],
    ['empty arrays', { points: [], values: [] }, 'NO_DATA'],
    ['values that are all missing', { points: [0, 1], values: [null, NOT_A_NUMBER] }, 'NO_DATA'],
    ['two billion rows, before reading them', { points: { length: 4e9 }, values: { length: 2e9 } }, 'LIMIT_EXCEEDED'],
  ])('%s', (_, bad, code, message?) => {
    expectError(() => fit(bad, qshep), code, message);
  });

  test.each([
    [{ method: 'qshepp' }, /qshepp.*\bqshep\b/s],
    [{ method: 'toString' }, /method/],
    [{ method: 'qshep', neighbours: 10 }, /neighbours.*neighbors/s],
    [{ method: 'qshep', fitneighbors: 10 }, /fitNeighbors/],
    [{ method: 'qshep', degree: 3 }, /degree/],
    [{ method: 'shepard', fitNeighbors: 10 }, /fitNeighbors/],
    [{ method: 'qshep', support: 'nearest' }, /support/],
    [{ method: 'qshep', outside: 'NaN' }, /outside.*nan/s],
    [{ method: 'qshep', duplicates: 'last' }, /duplicates/],
    ...[0, -1, NOT_A_NUMBER, INFINITY, '2'].map((power) => [{ method: 'shepard', power }, /power/]),
    ...[0, -3, 2.5, NOT_A_NUMBER, '9'].map((neighbors) => [{ method: 'qshep', neighbors }, /neighbors/]),
    ...[-1, 1.5, NOT_A_NUMBER].map((degree) => [{ method: 'least-squares', degree }, /degree/]),
    ['qshep', /options/i],
  ])('the options %o', (options, message) => {
    expectError(() => fit(samples, options), 'INVALID_OPTION', message);
  });
});

describe('a surface refuses', () => {
  test.each([
    ['a point of another dimension', () => surface.at([1, 2, 3]), 'INVALID_DIMENSION'],
    ['two points where one is expected', () => surface.at([1, 2, 3, 4]), 'INVALID_DIMENSION'],
    [
      'tuples of another dimension',
      () =>
        surface.evaluate([
          [1, 2, 3],
          [4, 5, 6],
        ]),
      'INVALID_DIMENSION',
    ],
    ['a NaN query', () => surface.evaluate([0, 0, NOT_A_NUMBER, 0]), 'INVALID_DATA'],
    ['a null query', () => surface.at([null, 0]), 'INVALID_DATA'],
    ['no queries at all', () => surface.gradient(), 'INVALID_DATA'],
  ])('%s', (_, action, code) => {
    expectError(action, code);
  });

  test.each([[[1]], [[1, 0, 0]], [[-1, 1]], [[0.5, 0.5]], [[2, 1]], [[256, 0]], ['xy'], [undefined]])(
    'the derivative order %j',
    (order) => {
      expectError(() => surface.derivative([0.5, 0.5], order), 'INVALID_OPTION', /order/);
    },
  );

  test.each([
    [undefined, /size/],
    ...[[10], [10, 10, 10], [0, 10], [-1, 10], [2.5, 10], [NOT_A_NUMBER, 10]].map((size) => [{ size }, /size/]),
    ...[[0, 1, 0, 1], cube(1), cube(2, 1, 0), cube(2, 0, INFINITY)].map((extent) => [
      { size: [4, 4], extent },
      /extent/,
    ]),
    [{ size: [4, 4], extend: cube(2) }, /extend.*extent/s],
    [{ size: [4, 4], registration: 'pixel' }, /registration/],
    [{ size: [4, 4], derivative: [3, 0] }, /derivative|order/],
  ])('the grid %j', (request, message) => {
    expectError(() => surface.grid(request), 'INVALID_OPTION', message);
  });

  test.each([[[1e5, 1e5]], [[2 ** 16, 2 ** 16]], [[2 ** 32 + 2, 2]]])('a grid of %j, before allocating', (size) => {
    const held = process.memoryUsage().external;
    expectError(() => surface.grid({ size }), 'LIMIT_EXCEEDED', /\d/);
    expect(process.memoryUsage().external - held).toBeLessThan(1e6);
  });

  test('every call after it is disposed, which is safe twice', () => {
    const gone = fit(samples, qshep);
    gone.dispose();
    gone[Symbol.dispose]();
    // This one may take over the freed memory.
    fit(samples, { method: 'cshep' });
    expectError(() => gone.at([0, 0]), 'DISPOSED');
    expectError(() => gone.evaluate([0, 0]), 'DISPOSED');
    expectError(() => gone.gradient([0, 0]), 'DISPOSED');
    expectError(() => gone.derivative([0, 0], [1, 1]), 'DISPOSED');
    expectError(() => gone.grid({ size: [2, 2] }), 'DISPOSED');
  });
});

const EXTREMES = {
  'coordinates up to the limit of ±1e150': [{ points: points.map((x) => (x - 0.5) * 2e150), values }],
  'values of ±1e150 on points 1e-200 apart': [
    { points: points.map((x) => x * 1e-200), values: values.map((v) => v * 1e149) },
  ],
  'subnormal coordinates': [{ points: points.map((x) => x * 1e-320), values }],
  'one point 1e150 from the rest': [{ points: points.with(0, 1e150), values }],
  'points 1e-300 apart among others': [{ points: [0, 0, 1e-300, 0, 0, 1e-300, ...points.subarray(6)], values }],
  'values of ±1e150': [{ points, values: values.map((_, i) => (i % 2 ? 1e150 : -1e150)) }],
  'a power of 1e-9': [samples, { method: 'shepard', power: 1e-9 }],
  'a power of 100': [samples, { method: 'qshep', power: 100 }],
  'a global power of 100': [samples, { method: 'shepard', support: 'global', power: 100 }],
  'one neighbour': [samples, { method: 'cshep', neighbors: 1, fitNeighbors: 1 }],
  '2³² neighbours': [samples, { method: 'qshep', neighbors: 2 ** 32, fitNeighbors: 2 ** 32 }],
  'more terms than points': [samples, { method: 'least-squares', degree: 12 }],
  'degree 2³² + 1': [samples, { method: 'least-squares', degree: 2 ** 32 + 1 }],
  'degree 12 in ten dimensions': [
    { points: halton(50, 10), values },
    { method: 'least-squares', degree: 12 },
  ],
};

test.each(Object.keys(EXTREMES))('%s: finite values or a refusal, never a crash', (name) => {
  const [data, options = qshep] = EXTREMES[name];
  let extreme: Surface;
  try {
    extreme = fit(data, options);
  } catch (error) {
    expect(error).toBeInstanceOf(ScatterfitError);
    expect(error.code, error.message).not.toBe('INTERNAL');
    return;
  }
  const { dimension } = extreme.report;
  const grid = extreme.grid({ size: new Array(dimension).fill(2).with(0, 40) }).values;
  expect(
    [...extreme.evaluate(data.points), ...extreme.evaluate(halton(60, dimension)), ...grid].filter(
      (value) => !Number.isFinite(value),
    ),
  ).toEqual([]);
});
