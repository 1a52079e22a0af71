import { differentiate } from 'scatterfit';
import { frankeSquared, halton, randomPoints, sample, trigonometric } from 'scatterfit/testing';
import { exponential, ordersOf, stabilityTable } from '../experiments/leja.mjs';
import { boundsInBall, disc, sensitivity, stabilityAt } from '../experiments/leja-bounds.mjs';
import { evenAxis } from '../experiments/wu.mjs';
import { convergencePlot, scientific, table } from '../markdown.mjs';
import { publishedTable } from '../published.mjs';

export const title = "Dell'Accio, Di Tommaso, Siar and Vianello: differentiation at discrete Leja points";

const ORDERS = [0, 1, 2];
const CENTRE = [0.5, 0.5];
const RADII = { 'r = 1/2': 1 / 2, 'r = 3/8': 3 / 8, 'r = 1/4': 1 / 4, 'r = 1/8': 1 / 8 };
const DEGREES = [2, 5, 8, 11, 14, 17, 20, 23, 26, 29, 32, 35];
const DEGREES_IN_SPACE = [2, 4, 6, 8, 10, 12, 14];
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

/** The plot, if it has a name, of the gradient's error for each radius, and a table row that sets the best beside the automatic result. */
function experiment(name, title, f, points, at, degrees) {
  const samples = sample(f, points);
  const runs = Object.entries(RADII).map(([label, radius]) => [label, byDegree(samples, at, radius, degrees)]);
  const errors = (results, total) => results.map(([degree, d]) => [degree, relativeError(d, f, at, total)]);
  const series = Object.fromEntries(runs.map(([label, results]) => [label, errors(results, 1)]));
  const best = (total) => Math.min(...runs.flatMap(([, results]) => errors(results, total).map(([, error]) => error)));
  const automatic = differentiate(samples, { at, order: 2 });
  const cells = ORDERS.map((k) => `${scientific(best(k), 2)} / ${scientific(relativeError(automatic, f, at, k), 2)}`);
  return { picture: name && plot(name, `Gradient: ${title}`, series), row: [title, ...cells, automatic.degree[0]] };
}

function noise() {
  const functions = { Franke: frankeSquared, 'exp(x + y)': exponential(2), waves: trigonometric };
  const runs = Object.entries(functions).map(([label, f]) => {
    const results = DEGREES.filter((degree) => degree <= 26).map((degree) => [degree, sensitivity(f, degree, 3 / 8)]);
    const curve = (measure) => results.map(([degree, result]) => [degree, result[measure]]);
    return { label, curve, ratios: results.map(([, { gs, gse }]) => gse / gs) };
  });
  const errors = plot('noise', 'Figure 12: the gradient of Franke', {
    'exact values': runs[0].curve('ge'),
    'noise of 1e-6': runs[0].curve('gep'),
    'noise × stability': runs[0].curve('gse'),
  });
  const series = runs.flatMap(({ label, curve }) => ['gse', 'gs'].map((name) => [`${label}: ${name}`, curve(name)]));
  const changes = convergencePlot('leja-sensitivity', {
    title: 'Figure 13: sensitivity of the gradient',
    x: 'Degree',
    y: 'Relative change',
    series: Object.fromEntries(series),
    linearX: true,
    isPaired: true,
  });
  const [least, most] = [Math.min, Math.max].map((end) => end(...runs.flatMap(({ ratios }) => ratios)).toFixed(0));
  return `### Sensitivity to noise

The values at 1,000 Halton points get noise that is uniform in ±1e-6, and the ball about the centre has r = 3/8. The
gradient changes by gs, (60). Its estimate gse, (61), dashed, which is the noise times \`stability\`, is ${least} to ${most} times that.

${errors}

${changes}`;
}

function alongLines() {
  const steps = evenAxis(101);
  const lines = [
    ['across', 'y = 0.5', steps.map((x) => [x, 0.5])],
    ['diagonal', 'y = x', steps.map((x) => [x, x])],
  ].map(([name, line, places]) => {
    const curves = [5, 10, 15].flatMap((degree) =>
      stabilityAt(places, degree).map((constants, total) => [`d = ${degree}, order ${total}`, constants]),
    );
    const series = Object.fromEntries(curves.map(([label, all]) => [label, steps.map((x, k) => [x, all[k]])]));
    const drawing = { title: `Figure 14: along ${line}`, x: 'x', y: 'Stability constant', series, linearX: true };
    return { curves, picture: convergencePlot(`leja-stability-${name}`, drawing) };
  });
  const rows = lines[0].curves.map(([label, across], k) => {
    const constants = [across[50], across[100], lines[1].curves[k][1][100]];
    return [label, ...constants.map((constant) => scientific(constant, 2))];
  });
  return `### Stability along lines

The centre of a ball with r = 1/2 moves through 4,000 Halton points. As in the paper, the constant (51) varies slowly
inside the square, and rises at its edge: most at a corner, and at a high degree. Each is the mean over one order.

${lines.map(({ picture }) => picture).join('\n\n')}

${table(['Case', 'At (0.5, 0.5)', 'At (1, 0.5)', 'At (1, 1)'], rows)}`;
}

function awayFromTheCentre() {
  const names = { byCondition: 'bound (46)', byLebesgue: 'bound (25)', byStability: 'bound (31)', error: 'error' };
  const steps = evenAxis(101).map((t) => 2 * t - 1);
  const onDiameter = (order) => boundsInBall({ degree: 8, radius: 1 / 4, order, offsets: steps.map((u) => [u, 0]) });
  const curve = (results, field) => steps.map((u, k) => [u, results[k][field]]);
  const orders = { value: [0, 0], '∂/∂x': [1, 0], '∂²/∂x²': [2, 0] };
  const diameters = Object.entries(orders).map(([label, order]) => [label, onDiameter(order)]);
  const draw = (name, title, y, curves) =>
    convergencePlot(name, { title, x: '(x − x̄)/h', y, series: Object.fromEntries(curves), linearX: true });
  const stabilities = diameters.map(([label, results]) => [label, curve(results, 'stability')]);
  const bounds = Object.entries(names).map(([field, label]) => [label, curve(diameters[1][1], field)]);
  const rows = [2, 5, 8, 11].flatMap((degree) =>
    Object.entries(orders).map(([label, order]) => {
      const results = boundsInBall({ degree, radius: 1 / 4, order, offsets: disc(8, 48) });
      const largest = (field) => scientific(Math.max(...results.map((result) => result[field])), 2);
      return [degree, label, ...Object.keys(names).reverse().map(largest)];
    }),
  );
  return `### The bounds away from the centre

The interpolant of one ball can be differentiated anywhere in it. Here the ball has r = 1/4 among 1,000 Halton points,
and the function is sin(1 + 3x + 2y), whose Lipschitz constants are known. The stability function (52) is least in the
middle. Bound (31) follows it, while (25), from the Lebesgue constant, and (46), from the condition number, are the
same all over the ball.

${draw('leja-stability-function', 'Along a diameter, at degree 8', 'Stability function (52)', stabilities)}

${draw('leja-bounds', '∂/∂x along a diameter, at degree 8', 'Error', bounds)}

The table has the largest of each in the ball.

${table(['Degree', 'Derivative', 'Error', '(31)', '(25)', '(46)'], rows)}`;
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
  const inSpace = (name, title, cloud) =>
    experiment(name, title, exponential(3), cloud, [0.5, 0.5, 0.5], DEGREES_IN_SPACE);
  const onRandom = (name, count) =>
    experiment(
      name,
      `Franke, ${count.toLocaleString('en')} random points (figure 3)`,
      frankeSquared,
      randomPoints(count, 2, 1),
      CENTRE,
    );
  const experiments = [
    experiment('franke', 'Franke (figure 2)', frankeSquared, points, CENTRE),
    onRandom(undefined, 1000),
    onRandom(undefined, 2000),
    onRandom('random', 4000),
    experiment('exponential', 'exp(x + y), 2,000 points (figure 4)', exponential(2), halton(2000), CENTRE),
    experiment('centre', 'waves (figure 7)', trigonometric, points, CENTRE),
    experiment('edge', 'waves on the edge (figure 9)', trigonometric, points, [1, 0.5]),
    experiment('corner', 'waves at the corner (figure 11)', trigonometric, points, [1, 1]),
    inSpace('3d', 'exp(x + y + z) (figure 15)', halton(10000, 3)),
    inSpace('3d-random', 'exp(x + y + z), random points (figure 16)', randomPoints(10000, 3, 1)),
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

Unless a title says otherwise, the ball is about the centre, and there are 4,000 Halton points in 2-D and 10,000 in 3-D.
Franke's function has its term (9y + 1) squared, as in the paper, and the waves are 2 cos(10x) sin(10y) + sin(10xy).
A curve ends where its ball runs out of points.

${experiments.flatMap(({ picture }) => picture ?? []).join('\n\n')}

The table sets the least relative error over all those degrees and radii, which takes knowing the answer, before that
of \`differentiate\` with no degree or radius given.

${table(
  ['Case', 'Value', 'Gradient', 'Hessian', 'Degree chosen'],
  experiments.map(({ row }) => row),
)}

${[noise, alongLines, awayFromTheCentre].map((section) => section()).join('\n\n')}
`;
}
