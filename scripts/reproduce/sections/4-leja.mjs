import { differentiate } from 'scatterfit';
import { defineFunction, frankeSquared, halton, sample, seededRandom, trigonometric } from 'scatterfit/testing';
import { ordersOf, stabilityTable } from '../experiments/leja.mjs';
import { convergencePlot, scientific, table } from '../markdown.mjs';
import { publishedTable } from '../published.mjs';

export const title = "Dell'Accio, Di Tommaso, Siar and Vianello: differentiation at discrete Leja points";

const ORDERS = [0, 1, 2];
const CENTRE = [0.5, 0.5];
const RADII = { 'r = 1/2': 1 / 2, 'r = 3/8': 3 / 8, 'r = 1/4': 1 / 4, 'r = 1/8': 1 / 8 };
const DEGREES = [2, 5, 8, 11, 14, 17, 20, 23, 26, 29, 32, 35];
const pair = (printed, ours) => `${scientific(printed)} / ${scientific(ours)}`;

/** The 2-norm of the errors of one total order, over that of the derivatives: equations (54) to (56). */
function relativeError(derivatives, f, at, total) {
  const orders = ordersOf(f.dimension, total);
  const exact = orders.map((order) => f.derivative(at, order)[0]);
  return Math.hypot(...orders.map((order, k) => derivatives.get(order)[0] - exact[k])) / Math.hypot(...exact);
}

/** `[degree, derivatives]` for as long as the ball has enough points. */
function byDegree(samples, at, radius, degrees = DEGREES) {
  const results = [];
  try {
    for (const degree of degrees) results.push([degree, differentiate(samples, { at, order: 2, degree, radius })]);
  } catch (error) {
    if (error.code !== 'INSUFFICIENT_DATA') throw error;
  }
  return results;
}

const plot = (name, title, series) =>
  convergencePlot(`leja-${name}`, { title, x: 'Degree', y: 'Relative error', series, linearX: true });

/** The plot of the gradient's error for each radius, and a table row that sets the best beside the automatic result. */
function experiment(name, title, f, points, at, degrees) {
  const samples = sample(f, points);
  const runs = Object.entries(RADII).map(([label, radius]) => [label, byDegree(samples, at, radius, degrees)]);
  const errors = (results, total) => results.map(([degree, d]) => [degree, relativeError(d, f, at, total)]);
  const series = Object.fromEntries(runs.map(([label, results]) => [label, errors(results, 1)]));
  const best = (total) => Math.min(...runs.flatMap(([, results]) => errors(results, total).map(([, error]) => error)));
  const automatic = differentiate(samples, { at, order: 2 });
  const cells = ORDERS.map((k) => `${scientific(best(k), 2)} / ${scientific(relativeError(automatic, f, at, k), 2)}`);
  return { picture: plot(name, `Gradient: ${title}`, series), row: [title, ...cells, automatic.degree[0]] };
}

function noisePlot() {
  const noise = 1e-6;
  const random = seededRandom(1);
  const exact = sample(frankeSquared, halton(1000));
  const noisy = { ...exact, values: exact.values.map((value) => value + noise * (2 * random() - 1)) };
  const norm = (component) => Math.hypot(...ordersOf(2, 1).map((order) => component(order)[0]));
  const size = norm((order) => frankeSquared.derivative(CENTRE, order));
  const curve = (samples, measure) => byDegree(samples, CENTRE, 3 / 8).map(([degree, d]) => [degree, measure(d)]);
  const error = (d) => relativeError(d, frankeSquared, CENTRE, 1);
  return plot('noise', 'Gradient: Franke at the centre, 1,000 points, r = 3/8', {
    'exact values': curve(exact, error),
    'noise of 1e-6': curve(noisy, error),
    'noise × stability': curve(noisy, (d) => (noise * norm((order) => d.stability(order))) / size),
  });
}

export default function write() {
  const rows = stabilityTable();
  const ratios = rows.flatMap((row) => ORDERS.map((k) => row.ours[k] / row[`order${k}`]));
  const constants = publishedTable('leja-constants').map(({ degree, lebesgue, condition }) => {
    const { derivatives } = rows.find((row) => row.radius === 0.5 && row.degree === degree);
    return [
      degree,
      pair(lebesgue, derivatives.lebesgueConstant()[0]),
      pair(condition, derivatives.conditionNumber()[0]),
    ];
  });
  const stability = rows.map((row) => [
    row.radius,
    row.degree,
    ...ORDERS.map((k) => pair(row[`order${k}`], row.ours[k])),
  ]);
  const points = halton(4000);
  const exponential = defineFunction('exponential', 3, ([x, y, z]) => Math.exp(x + y + z));
  const experiments = [
    experiment('franke', 'Franke at the centre', frankeSquared, points, CENTRE),
    experiment('centre', 'waves at the centre', trigonometric, points, CENTRE),
    experiment('edge', 'waves on the edge', trigonometric, points, [1, 0.5]),
    experiment('corner', 'waves at the corner', trigonometric, points, [1, 1]),
    experiment(
      '3d',
      'exp(x + y + z) at the centre',
      exponential,
      halton(10000, 3),
      [0.5, 0.5, 0.5],
      [2, 4, 6, 8, 10, 12, 14],
    ),
  ];

  return `
F. Dell'Accio, F. Di Tommaso, N. Siar and M. Vianello, "Numerical differentiation on scattered data through multivariate
polynomial interpolation", 2021.

The first Leja point is a tie, and the paper does not say how it is broken. We take the nearest point, so our sets differ
from the paper's, and the figures can agree only in size. Both tables are for 1,000 Halton points and a ball about
(0.5, 0.5). Each cell is printed / ours.

### Table 2: stability constants

Each is the mean over the multi-indices of one order. **Ours are ${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)} times the printed ones.**

${table(['Radius', 'Degree', 'Order 0', 'Order 1', 'Order 2'], stability)}

### Table 1: Lebesgue constants and condition numbers

The radius is 1/2. The paper's other rows are these times Markov's constant or ν!, or table 2's times a power of h.

${table(['Degree', 'Lebesgue constant', 'Condition number'], constants)}

Our Lebesgue constants are larger. They are maxima over the whole ball of radius h, which the bound (27) needs, and at
high degree are reached on its rim. The paper does not say where it took its maxima.

### Error against degree

There are 4,000 Halton points in 2-D and 10,000 in 3-D. Franke's function has its term (9y + 1) squared, as in the
paper, and the waves are 2 cos(10x) sin(10y) + sin(10xy). A curve ends where its ball runs out of points.

${experiments.map(({ picture }) => picture).join('\n\n')}

${noisePlot()}

The table sets the least relative error over all those degrees and radii, which takes knowing the answer, before that
of \`differentiate\` with no degree or radius given.

${table(
  ['Case', 'Value', 'Gradient', 'Hessian', 'Degree chosen'],
  experiments.map(({ row }) => row),
)}
`;
}
