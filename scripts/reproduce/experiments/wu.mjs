// The experiment of Wu, "Bivariate multiquadric quasi-interpolation operators of Lidstone type", section 5.
import { fitGrid } from 'scatterfit';
import { cliff, frankeSquared, gentle, saddle, sphere, steep } from 'scatterfit/testing';
import { publishedTable } from '../published.mjs';

const FUNCTIONS = { gentle, sphere, saddle, steep, cliff, exponential: frankeSquared };

/** The tables' three operators, by the prefix of their columns. */
export const OPERATORS = ['derivatives', 'values', 'plain'];

export function evenAxis(count) {
  return Array.from({ length: count }, (_, i) => i / (count - 1));
}

/** The flat points of one or two axes, x fastest. */
export function lattice([xs, ys]) {
  return ys ? ys.flatMap((y) => xs.flatMap((x) => [x, y])) : xs;
}

/** `f` on the axes as `fitGrid` takes it, with its exact derivatives of these orders. */
export function tabulate(f, axes, orders = []) {
  const points = lattice(axes);
  const derivatives = orders.map((order) => ({ order, values: f.derivative(points, order) }));
  return { axes, values: f.evaluate(points), derivatives };
}

/** Every order but zero whose entries are multiples of `step` and below the degrees. */
export function ordersBelow(degree, step) {
  const [xs, ys] = degree.map((d) => Array.from({ length: Math.ceil(d / step) }, (_, k) => k * step));
  return (ys ? ys.flatMap((b) => xs.map((a) => [a, b])) : xs.map((a) => [a])).slice(1);
}

/** Each row of the six tables, with our figures under the same names in `ours`. */
export function wuTables() {
  const axes = [evenAxis(6), evenAxis(6)];
  const ticks = evenAxis(22).slice(1, -1);
  const points = lattice([ticks, ticks]);
  return publishedTable('multiquadric').map((row) => {
    const f = FUNCTIONS[row.function];
    const [shape, degree] = [10 ** -row.l, [2 * row.m - 1, 2 * row.n - 1]];
    const lidstone = { method: 'multiquadric-lidstone', degree, shape };
    const surfaces = {
      derivatives: fitGrid(tabulate(f, axes, ordersBelow(degree, 2)), lidstone),
      values: fitGrid(tabulate(f, axes), lidstone),
      plain: fitGrid(tabulate(f, axes), { method: 'multiquadric', shape }),
    };
    const exact = f.evaluate(points);
    const ours = {};
    for (const name of OPERATORS) {
      const errors = surfaces[name].evaluate(points).map((value, k) => Math.abs(value - exact[k]));
      ours[`${name}_max`] = Math.max(...errors);
      ours[`${name}_mean`] = errors.reduce((sum, error) => sum + error) / errors.length;
    }
    return { ...row, ours };
  });
}
