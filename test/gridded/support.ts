import type { GridFitOptions } from 'scatterfit';
import { defineFunction, seededRandom, type TestFunction } from 'scatterfit/testing';
import { ordersBelow } from '../../scripts/reproduce/experiments/wu.mjs';

export { evenAxis, lattice, ordersBelow, tabulate } from '../../scripts/reproduce/experiments/wu.mjs';

/** From 0 to 1, with spacings that differ by up to five times. */
export function unevenAxis(count: number, seed = 1): number[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, i) => (i + (i % (count - 1) ? (random() - 0.5) / 1.5 : 0)) / (count - 1));
}

/** Π (x − 0.3)^degree plus lower terms: the product of one polynomial for each axis. */
export function tensorPolynomial(degree: number[]): TestFunction {
  return defineFunction(`polynomial of degree ${degree}`, degree.length, (point, order) =>
    degree.reduce((product, top, axis) => {
      let sum = 0;
      for (let power = order[axis]; power <= top; power++) {
        let term = (1 + power / (2 + axis)) * (point[axis] - 0.3) ** (power - order[axis]);
        for (let k = 0; k < order[axis]; k++) term *= power - k;
        sum += term;
      }
      return product * sum;
    }, 1),
  );
}

export interface Operator {
  name: string;
  options: GridFitOptions;
  /** The degree that it reproduces on each axis. */
  degree: number[];
  /** The derivatives that it is given. */
  orders: number[][];
}

function operators(method: 'multiquadric-lidstone' | 'bernoulli', degree: number[]): Operator[] {
  const [options, name] = [{ method, degree }, `${method} [${degree}]`];
  return [
    { name: `${name} from values`, options, degree, orders: [] },
    { name: `${name} with derivatives`, options, degree, orders: ordersBelow(degree, method === 'bernoulli' ? 1 : 2) },
  ];
}

export const OPERATORS: Operator[] = [
  { name: 'multiquadric', options: { method: 'multiquadric' }, degree: [0, 0], orders: [] },
  { name: 'multiquadric [1-D]', options: { method: 'multiquadric' }, degree: [0], orders: [] },
  ...[[1, 3], [3, 3], [5, 3], [5]].flatMap((degree) => operators('multiquadric-lidstone', degree)),
  ...[[1, 2], [3, 3], [4, 2], [4]].flatMap((degree) => operators('bernoulli', degree)),
];
