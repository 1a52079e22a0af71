// The experiment of Malina, "Univariate Shepard operators combined with least squares fitting polynomials", section 3.
import { fit } from 'scatterfit';
import { cliff, defineFunction, gentle, saddle, sample, steep } from 'scatterfit/testing';
import { publishedTable } from '../published.mjs';
import { gridErrors } from './errors.mjs';
import { evenAxis } from './wu.mjs';

/** A function of the plane along the line at height `y`. */
export function section(f, y, factor = 1) {
  return defineFunction(`${f.name} at ${y}`, 1, ([x], [order]) => factor * f.derivative([x, y], [order, 0])[0]);
}

/** The paper's equation 13. The saddle's line is where cos 5.4y is 0. */
export const FUNCTIONS = {
  cliff: section(cliff, 1 / 9, 4.5),
  gentle: section(gentle, 0.5),
  saddle: section(saddle, Math.PI / 10.8),
  steep: section(steep, 0.5),
};

const NODES = {
  equidistant: evenAxis(50),
  chebyshev: Array.from({ length: 50 }, (_, j) => 0.5 + 0.5 * Math.cos(((2 * j + 1) * Math.PI) / 100)),
};

const OPERATORS = {
  S: { method: 'shepard' },
  SP: { method: 'least-squares' },
  SL: { method: 'lagrange', ends: 'cyclic' },
  ST: { method: 'taylor' },
  SB: { method: 'bernoulli' },
};

/** The largest error of an operator with a name of the tables, such as SL2. */
export function largestError(nodes, operator, name, changes = {}) {
  const [, family, degree] = operator.match(/([A-Z]+)(\d?)/);
  const options = { ...OPERATORS[family], ...(degree && { degree: Number(degree) }), support: 'global', power: 2 };
  const samples = sample(FUNCTIONS[name], NODES[nodes], { derivatives: 3 });
  return gridErrors(fit(samples, { ...options, ...changes }), FUNCTIONS[name], 201).max;
}

/** The 104 figures of the two tables. The paper gives four decimals, or five digits below 0.001. */
export function malinaFigures() {
  return publishedTable('univariate').flatMap((row) =>
    Object.keys(FUNCTIONS).map((name) => {
      const format = (error) => (row[name] < 1e-3 ? error.toExponential(4) : error.toFixed(4));
      const ours = format(largestError(row.nodes, row.operator, name));
      return { nodes: row.nodes, operator: row.operator, name, printed: format(row[name]), ours };
    }),
  );
}
