import { differentiate } from 'scatterfit';
import { defineFunction, franke, halton, multiIndices, sample } from 'scatterfit/testing';
import { publishedTable } from '../published.mjs';

/** The multi-indices of one total order. */
export function ordersOf(dimension, total) {
  return multiIndices(dimension, total).filter((order) => order.reduce((sum, times) => sum + times) === total);
}

/** The rows of the paper's table 2, each with our `derivatives` and our mean stability constant for orders 0 to 2. */
export function stabilityTable() {
  const samples = sample(franke, halton(1000));
  return publishedTable('leja-stability').map((row) => {
    const derivatives = differentiate(samples, { at: [0.5, 0.5], order: 2, degree: row.degree, radius: row.radius });
    const mean = (total) =>
      ordersOf(2, total).reduce((sum, order) => sum + derivatives.stability(order)[0], 0) / (total + 1);
    return { ...row, derivatives, ours: [0, 1, 2].map(mean) };
  });
}

/** exp(x + y + …), which is each of its own derivatives. */
export function exponential(dimension) {
  return defineFunction('exponential', dimension, (point) => Math.exp(point.reduce((sum, x) => sum + x)));
}
