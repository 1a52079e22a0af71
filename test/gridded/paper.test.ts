import { fitGrid } from 'scatterfit';
import { seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { wuTables } from '../../scripts/reproduce/experiments/wu.mjs';
import { maxError } from '../support/norms.js';
import { evenAxis, unevenAxis } from './support.js';

/** The paper's last digit is one off in these. The printed formulas in mpmath, at 30 digits, give these values. */
const MISROUNDED = {
  'gentle (3, 1, 2) values_max': 0.01825474177436065,
  'cliff (2, 1, 2) derivatives_max': 0.02777314004452081,
  'exponential (3, 1, 2) derivatives_mean': 0.033416262798011305,
};

test("Wu's six tables are reproduced: 321 figures in every printed digit, and three within one of the last", () => {
  const figures = wuTables().flatMap((row) => Object.keys(row.ours).map((column) => [row, column]));
  expect(figures).toHaveLength(324);
  for (const [row, column] of figures) {
    const place = `${row.function} (${row.l}, ${row.m}, ${row.n}) ${column}`;
    expect(Math.abs(row.ours[column] - row[column]), place).toBeLessThan(1e-5);
    if (place in MISROUNDED) expect(row.ours[column], place).toBeCloseTo(MISROUNDED[place], 13);
    else expect(row.ours[column].toFixed(5), place).toBe(row.printed[column]);
  }
});

// The printed formulas cancel badly far from a node, so the reference is taken in fixed point with 256 binary places.
const PLACES = 256n;
const ONE = 1n << PLACES;
const fixed = (x: number) => BigInt(x * 2 ** 256);
const times = (a: bigint, b: bigint) => (a * b) >> PLACES;
const over = (a: bigint, b: bigint) => (a << PLACES) / b;
function root(a: bigint): bigint {
  let guess = fixed(Math.sqrt(Number(a) / 2 ** 256));
  for (let step = 0; step < 3; step++) guess = (guess + over(a, guess)) >> 1n;
  return guess;
}

/** Wu's (3.2) to (3.4) and (3.12) on one axis, term by term. Degree 0 is the plain operator. */
function printedFormula(axis: number[], values: number[], degree: number, shape: number): (x: bigint) => bigint {
  const [nodes, data, c] = [axis.map(fixed), values.map(fixed), fixed(shape)];
  const last = nodes.length - 1;
  return (x) => {
    const phi = nodes.map((node) => root(times(x - node, x - node) + times(c, c)));
    const slope = (i: number) => (i < 0 ? -ONE : i === last ? ONE : over(phi[i + 1] - phi[i], nodes[i + 1] - nodes[i]));
    let sum = 0n;
    for (let i = 0; i <= last; i++) {
      const wrap = (l: number) => (l < 0 ? l + degree + 1 : l > last ? l - degree - 1 : l);
      const window = Array.from({ length: degree + 1 }, (_, k) => wrap(i - (degree >> 1) + k));
      for (const j of window) {
        let term = times(data[j], (slope(i) - slope(i - 1)) / 2n);
        for (const k of window) if (k !== j) term = (term * (x - nodes[k])) / (nodes[j] - nodes[k]);
        sum += term;
      }
    }
    return sum;
  };
}

describe('on a long axis of noise, summing distant nodes in series keeps the digits of the printed formula', () => {
  const count = 300;
  const random = seededRandom(3);
  const values = Array.from({ length: count }, () => 2 * random() - 1);
  const axes = { even: evenAxis(count), uneven: unevenAxis(count), graded: evenAxis(count).map((t) => 50 ** t / 50) };
  const cases = Object.keys(axes).flatMap((kind) =>
    [0, 1, 3, 5].flatMap((degree) => [undefined, 1e-4, 3e-3].map((shape) => ({ kind, degree, shape }))),
  );

  test.each(cases)('$kind axis, degree $degree, shape $shape', ({ kind, degree, shape }) => {
    const axis = axes[kind];
    const options = degree ? { degree: [degree], shape } : { method: 'multiquadric' as const, shape };
    const surface = fitGrid({ axes: [axis], values }, options);
    const formula = printedFormula(axis, values, degree, surface.report.options.shape[0]);
    const points = [axis[0], axis[8], axis[151], 0.1234, 0.777, 1, 1.001, 1.02];
    // Central differences with a step of 2⁻⁸⁰ are exact to double precision.
    const samples = points.map((x) => [-1n, 0n, 1n].map((side) => formula(fixed(x) + side * (ONE >> 80n))));
    const exact = [
      samples.map(([, b]) => Number(b) / 2 ** 256),
      samples.map(([a, , c]) => Number(c - a) / 2 ** 177),
      samples.map(([a, b, c]) => Number(a - 2n * b + c) / 2 ** 96),
    ];
    for (const order of [0, 1, 2]) {
      const size = Math.max(count ** order, ...exact[order].map(Math.abs));
      // A wide shape makes the terms themselves far larger than their sum.
      const tolerance = (shape === undefined ? 1e-14 : 1e-12) * 30 ** order;
      expect(maxError(surface.derivative(points, [order]), exact[order]) / size).toBeLessThan(tolerance);
    }
  });
});

test('on two axes the operator is the product of those on each', () => {
  const random = seededRandom(5);
  const axes = [unevenAxis(90), unevenAxis(70, 2)];
  const factors = axes.map((axis) => axis.map(() => random() - 0.5));
  const [degree, shape] = [
    [3, 5],
    [0.004, 0.0005],
  ];
  const values = factors[1].flatMap((b) => factors[0].map((a) => a * b));
  const surface = fitGrid({ axes, values }, { degree, shape });
  const [alongX, alongY] = axes.map((axis, k) => printedFormula(axis, factors[k], degree[k], shape[k]));
  const points = Array.from({ length: 20 }, () => [random(), random()]);
  const exact = points.map(([x, y]) => Number(times(alongX(fixed(x)), alongY(fixed(y)))) / 2 ** 256);
  expect(maxError(surface.evaluate(points), exact)).toBeLessThan(1e-13);
});
