import { fitGrid } from 'scatterfit';
import { defineFunction, halton, multiIndices, seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { maxError, relativeError } from '../support/norms.js';
import { evenAxis, lattice, OPERATORS, ordersBelow, tabulate, tensorPolynomial, unevenAxis } from './support.js';

/** Π sin(5x + axis + 1) */
const wave = (dimension: number) =>
  defineFunction('wave', dimension, (point, order) =>
    order.reduce((product, n, axis) => product * 5 ** n * Math.sin(5 * point[axis] + axis + 1 + (n * Math.PI) / 2), 1),
  );

describe.each(OPERATORS)('$name', ({ options, degree, orders }) => {
  const dimension = degree.length;
  // No point is within the shape of a node, where differences would not resolve the surface.
  const axes = [unevenAxis(41, 3), unevenAxis(29, 2)].slice(0, dimension);
  const points = halton(60, dimension);
  const f = wave(dimension);
  const surface = () => fitGrid(tabulate(f, axes, orders), options);

  test('reproduces polynomials of its degree, and their derivatives', () => {
    const polynomial = tensorPolynomial(degree);
    const fitted = fitGrid(tabulate(polynomial, axes, orders), options);
    expect(maxError(fitted.evaluate(lattice(axes)), polynomial.evaluate(lattice(axes)))).toBeLessThan(1e-12);
    for (const order of multiIndices(dimension, 2)) {
      const tolerance = 1e-12 * 100 ** order.reduce((a, b) => a + b);
      expect(maxError(fitted.derivative(points, order), polynomial.derivative(points, order))).toBeLessThan(tolerance);
    }
  });

  test('does not reproduce the next degree on any axis', () => {
    for (const axis of degree.keys()) {
      const next = tensorPolynomial(degree.with(axis, degree[axis] + 1));
      const coarse = degree.map(() => unevenAxis(8));
      expect(
        maxError(fitGrid(tabulate(next, coarse, orders), options).evaluate(points), next.evaluate(points)),
      ).toBeGreaterThan(1e-6);
    }
  });

  test('converges at the order that its degree allows, up to the edges', () => {
    const dense = lattice(degree.map(() => evenAxis(dimension === 1 ? 998 : 48)));
    const error = (count: number) => {
      const data = tabulate(
        f,
        degree.map(() => evenAxis(count + 1)),
        orders,
      );
      return maxError(fitGrid(data, options).evaluate(dense), f.evaluate(dense));
    };
    const order = Math.log2(error(30) / error(120)) / 2;
    expect(order).toBeGreaterThan(Math.max(2, Math.min(...degree) + 1) - 0.25);
  });

  test('has the derivatives that differences of it approach', () => {
    const [fitted, step] = [surface(), 1e-7];
    const moved = (axis: number, by: number) => points.map((x, k) => (k % dimension === axis ? x + by : x));
    for (const order of multiIndices(dimension, 1)) {
      for (const axis of degree.keys()) {
        const [before, after] = [-step, step].map((by) => fitted.derivative(moved(axis, by), order));
        const difference = after.map((value, k) => (value - before[k]) / (2 * step));
        expect(relativeError(fitted.derivative(points, order.with(axis, order[axis] + 1)), difference)).toBeLessThan(
          1e-5,
        );
      }
    }
    const slopes = multiIndices(dimension, 1)
      .slice(1)
      .map((order) => fitted.derivative(points, order));
    expect(fitted.gradient(points)).toEqual(points.map((_, k) => slopes[k % dimension][Math.floor(k / dimension)]));
  });

  test('fills a grid, inside the table and beyond it, with what it gives at those points', () => {
    const fitted = surface();
    const size = [37, 21].slice(0, dimension);
    const nodes = lattice(size.map((count) => evenAxis(count).map((t) => -0.1 + 1.2 * t)));
    for (const derivative of multiIndices(dimension, 2)) {
      const { values } = fitted.grid({ size, extent: size.map(() => [-0.1, 1.1]), derivative });
      expect(relativeError(values, fitted.derivative(nodes, derivative))).toBeLessThan(1e-9);
    }
  });

  test.each([
    { offset: 5e6, units: [1000, 30], tolerance: 1e-9 },
    { offset: 0, units: [1e-9, 1e9], tolerance: 1e-13 },
    { offset: 0, units: [1e40, 1e-40], tolerance: 1e-13 },
  ])('is the same at the offset $offset in the units $units', ({ offset, units, tolerance }) => {
    const data = tabulate(f, axes, orders);
    const perUnit = (order: number[]) => order.reduce((product, n, axis) => product / units[axis] ** n, 1);
    const moved = fitGrid(
      {
        axes: axes.map((axis, k) => axis.map((x) => offset + units[k] * x)),
        values: data.values,
        derivatives: data.derivatives.map(({ order, values }) => ({
          order,
          values: values.map((v) => v * perUnit(order)),
        })),
      },
      options,
    );
    const there = points.map((x, k) => offset + units[k % dimension] * x);
    expect(maxError(moved.evaluate(there), surface().evaluate(points))).toBeLessThan(tolerance);
  });

  test('is the same on descending axes', () => {
    for (const axis of degree.keys()) {
      const flipped = fitGrid(tabulate(f, axes.with(axis, axes[axis].toReversed()), orders), options);
      expect(flipped.grid({ size: degree.map(() => 9) })).toEqual(surface().grid({ size: degree.map(() => 9) }));
    }
  });

  test('is made again by the options in its report', () => {
    const again = fitGrid(tabulate(f, axes, orders), surface().report.options);
    expect(again.evaluate(points)).toEqual(surface().evaluate(points));
  });

  if (options.method !== 'bernoulli') return;
  test('passes through every value', () => {
    expect(maxError(surface().evaluate(lattice(axes)), f.evaluate(lattice(axes)))).toBeLessThan(1e-14);
  });
});

describe('derivatives that are given in part', () => {
  const axes = [unevenAxis(12), unevenAxis(10, 2)];
  const points = halton(50);

  test.each([
    { method: 'multiquadric-lidstone', degree: [3, 5], orders: [[2, 0]] },
    {
      method: 'multiquadric-lidstone',
      degree: [5, 3],
      orders: [
        [2, 0],
        [0, 2],
      ],
    },
    {
      method: 'bernoulli',
      degree: [3, 3],
      orders: [
        [1, 0],
        [0, 1],
      ],
    },
    { method: 'bernoulli', degree: [4, 2], orders: [[1, 1]] },
  ] as const)('$method $degree stays exact with only $orders, and gaps in those', ({ method, degree, orders }) => {
    const polynomial = tensorPolynomial([...degree]);
    const data = tabulate(polynomial, axes, orders);
    for (const given of data.derivatives) given.values = Array.from(given.values, (v, k) => (k % 3 ? v : null));
    expect(maxError(fitGrid(data, { method, degree }).evaluate(points), polynomial.evaluate(points))).toBeLessThan(
      1e-11,
    );
  });

  test('a derivative at one node changes the surface as the two-point formula says', () => {
    // On [0, 1] with zero values, f′(1) − f′(0) = 1 gives S₂(t)/2 = (t² − t)/2.
    const data = { axes: [[0, 1]], values: [0, 0], derivatives: [{ order: [1], values: [0, 1] }] };
    expect(fitGrid(data, { method: 'bernoulli', degree: 2 }).at([0.25])).toBeCloseTo(-3 / 32, 15);
  });

  test('one that the method cannot use is named in a warning', () => {
    const { warnings } = fitGrid(
      tabulate(wave(2), axes, [
        [1, 0],
        [2, 0],
      ]),
    ).report;
    expect(warnings).toEqual([expect.stringMatching(/order \[1, 0\] is not used/)]);
  });

  test('two nodes on each axis are enough when all are given', () => {
    const polynomial = tensorPolynomial([5, 5]);
    const surface = fitGrid(
      tabulate(
        polynomial,
        [
          [0, 1],
          [0, 1],
        ],
        ordersBelow([5, 5], 2),
      ),
      { degree: 5 },
    );
    expect(maxError(surface.evaluate(points), polynomial.evaluate(points))).toBeLessThan(1e-12);
  });
});

describe('the default shape', () => {
  test.each([3, 5, 9])('keeps noise on a long axis from growing at degree %i', (degree) => {
    const random = seededRandom(degree);
    const values = Array.from({ length: 2000 }, () => 2 * random() - 1);
    const inner = fitGrid({ axes: [evenAxis(2000)], values }, { degree }).grid({
      size: [5001],
      extent: [[0.01, 0.99]],
    });
    expect(maxError(inner.values, new Float64Array(5001))).toBeLessThan(2);
  });

  test('leaves second derivatives at the nodes their digits, however small it is', () => {
    const [axis, f] = [evenAxis(500), wave(1)];
    const surface = fitGrid(tabulate(f, [axis]), { degree: 9 });
    expect(relativeError(surface.derivative(axis, [2]), f.derivative(axis, [2]))).toBeLessThan(1e-8);
  });

  test.each([3, 5])(
    'lets the spikes in f″ at the nodes, with derivative data of degree %i, shrink as h^degree / c',
    (degree) => {
      const error = (cells: number) => {
        const [axis, f] = [evenAxis(cells + 1), wave(1)];
        const surface = fitGrid(tabulate(f, [axis], ordersBelow([degree], 2)), { degree });
        return maxError(surface.derivative(axis, [2]), f.derivative(axis, [2]));
      };
      expect(Math.log2(error(40) / error(80))).toBeCloseTo((degree - 1) / 2, 0);
    },
  );
});

test('the plain operator keeps rising data rising and within its range, however far away', () => {
  const axis = unevenAxis(60);
  const surface = fitGrid(
    { axes: [axis], values: axis.map((x) => (x < 0.5 ? 0 : 1)) },
    { method: 'multiquadric', shape: 0.02 },
  );
  const values = surface.evaluate([-1e140, ...evenAxis(300), 1e140]);
  expect(values.every((value, k) => k === 0 || value > values[k - 1])).toBe(true);
  expect([values[0], values.at(-1)]).toEqual([expect.closeTo(0, 14), expect.closeTo(1, 14)]);
});

test('withValues gives what a new fit gives', () => {
  const axes = [unevenAxis(40), unevenAxis(30).reverse()];
  const { values } = tabulate(wave(2), axes);
  const reused = fitGrid({ axes, values: values.map(() => 0) }, { shape: 0.01 }).withValues(values);
  expect(reused.grid({ size: [20, 20] })).toEqual(fitGrid({ axes, values }, { shape: 0.01 }).grid({ size: [20, 20] }));
});
