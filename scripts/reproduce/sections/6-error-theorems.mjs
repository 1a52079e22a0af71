import { fit } from 'scatterfit';
import { halton, sample } from 'scatterfit/testing';
import { onHaltonPoints, onOneTriangle } from '../experiments/bernoulli-bounds.mjs';
import { gridErrors } from '../experiments/errors.mjs';
import { malinaBound, wuBound } from '../experiments/peano-bounds.mjs';
import { wave } from '../experiments/wave.mjs';
import { convergencePlot, logSlope, scientific, table } from '../markdown.mjs';

export const title = 'The error theorems';

const COUNTS = [250, 1000, 4000];

const curve = (results, field) => results.map(([size, result]) => [size, result[field]]);
/** The order in the spacing, of which `size` is this power. */
const order = (pairs, power) => (power * logSlope(pairs.slice(-3))).toFixed(1);

/** `cases` has, for each label, pairs of a size and an `{ error, bound }`. Draws them, and tabulates orders and slack. */
function compare(name, { title, x, power }, cases) {
  const series = Object.entries(cases).flatMap(([label, results]) => [
    [`${label}: bound`, curve(results, 'bound')],
    [`${label}: error`, curve(results, 'error')],
  ]);
  const rows = Object.entries(cases).map(([label, results]) => {
    const slack = results.map(([, { error, bound }]) => bound / error);
    if (!slack.every((ratio) => ratio >= 1)) throw new Error(`${title}: the error exceeds the bound for ${label}.`);
    const span = [Math.min, Math.max].map((end) => Number(end(...slack).toPrecision(2)).toLocaleString('en'));
    return [label, ...['error', 'bound'].map((field) => order(curve(results, field), power)), span.join(' to ')];
  });
  const picture = convergencePlot(name, {
    title,
    x,
    y: 'largest error',
    series: Object.fromEntries(series),
    isPaired: true,
  });
  return `${picture}\n\n${table(['Case', 'Order of the error', 'Of the bound', 'Bound over error'], rows)}`;
}

const over = (sizes, measure) => sizes.map((size) => [size, measure(size)]);
const mismatchOf = (cases) =>
  scientific(
    Math.max(
      ...Object.values(cases)
        .flat()
        .map(([, { mismatch, error }]) => mismatch / error),
    ),
    1,
  );

function bernoulli() {
  const triangle = (degree, derivative) => over([4, 8, 16, 32, 64], (n) => onOneTriangle(degree, derivative, 1 / n));
  const local = {
    'm = 1': triangle(1, 0),
    'm = 2': triangle(2, 0),
    'm = 3': triangle(3, 0),
    'm = 2, ∂/∂x': triangle(2, 1),
  };
  const runs = over(COUNTS, (count) => onHaltonPoints([1, 2, 3], count));
  const blended = Object.fromEntries(
    [1, 2, 3].map((m) => [`m = ${m}`, runs.map(([count, all]) => [count, all[m - 1]])]),
  );
  const slopes = Object.values(blended).map((results) => order(curve(results, 'slopeError'), -2));
  return `
### Shepard–Bernoulli, corollary 2.7 and theorem 3.6

The corollary bounds the error of the polynomial of degree m on one triangle. We take both in the triangle's box. Its
constant, (2.31), is printed with a free index l, over which we take the maximum, and with k − i − l in a binomial
coefficient where the expansion before it needs k − i + l. For a derivative we round its factorials up to l!/(l − α − β)!.

${compare('bound-bernoulli-triangle', { title: 'Corollary 2.7: one triangle', x: "1 / the triangle's size", power: -1 }, local)}

The theorem bounds the whole operator, here with N_w = 9 and μ = 2. It takes the worst triangle and the widest radius,
times the most weights that overlap, and so gives the order but not the size of the error. The largest errors are at the
square's edge, and scatter about that order.

${compare('bound-bernoulli', { title: 'Theorem 3.6: the operator', x: 'Halton points', power: -2 }, blended)}

For derivatives its constants K are not given. It promises order m for a slope, and ∂/∂x has ${slopes.join(', ')}.`;
}

function survey() {
  const f = wave(2);
  const errors = (power) =>
    over(
      [250, 500, 1000, 2000, 4000, 8000],
      (count) => gridErrors(fit(sample(f, halton(count)), { method: 'triangular', power }), f, 30).max,
    );
  const series = Object.fromEntries([1, 1.5, 2, 3].map((power) => [`μ = ${power}`, errors(power)]));
  const rows = Object.entries(series).map(([label, pairs]) => [label, (-2 * logSlope(pairs)).toFixed(1)]);
  const [count, error] = series['μ = 2'][0];
  series['order 2'] = series['μ = 2'].map(([other]) => [other, (error * count) / other]);
  return `
### The survey's theorem 3.1

The triangular Shepard method with global weights has order 2 if μ > 4/3. The survey does not give the two constants, so
only the order can be checked.

${convergencePlot('bound-triangular', { title: 'Theorem 3.1: triangular Shepard', x: 'Halton points', y: 'largest error', series })}

${table(['Power', 'Order of the error'], rows)}`;
}

function malina() {
  const operator = (degree, power) => over([10, 20, 40, 80], (count) => malinaBound(degree, power, count));
  const cases = {
    'SP1, μ = 2': operator(1, 2),
    'SP3, μ = 2': operator(3, 2),
    'SP1, μ = 5': operator(1, 5),
    'SP3, μ = 9': operator(3, 9),
  };
  return `
### Malina's theorem 2.8

The error is the integral of f⁽ⁿ⁺¹⁾ times a Peano kernel. Computed by quadrature, the integral is the measured error to
${mismatchOf(cases)} of its largest size. The bound is the largest |f⁽ⁿ⁺¹⁾| times the integral of the kernel's magnitude. μ = 2 is the
paper's, and 5 and 9 are scatterfit's defaults.

${compare('bound-malina', { title: 'Theorem 2.8: least squares in 1-D', x: 'equidistant nodes', power: -1 }, cases)}`;
}

function wu() {
  const shaped = (shape) => over([5, 10, 20, 40], (cells) => wuBound(cells, shape(1 / cells)));
  const cases = { 'c = h': shaped((h) => h), 'c = h/10': shaped((h) => h / 10), 'c = h²': shaped((h) => h * h) };
  return `
### Wu's theorems 6 and 7

These are for the operator with derivatives, here of degree 3, with spacing h and shape c. Theorem 7 gives the error as
nine integrals of Peano kernels. Their sum is the measured error to ${mismatchOf(cases)} of its largest size, and the bound is that
of their magnitudes.

${compare('bound-wu', { title: 'Theorem 7: bicubic Lidstone', x: 'cells along each axis', power: -1 }, cases)}

Theorem 6 has constants that are not given, and promises order 4 whatever the shape. The table shows that this needs c to
shrink as h².`;
}

export default function write() {
  return `
Each theorem's bound is dashed beside the measured error, or its order is checked where the constant is not given. The function is
sin(1 + 3x + 2y), or sin(1 + 3x), whose derivatives have known limits. The Leja paper's bounds are
[in its own section](#the-bounds-away-from-the-centre).
${[bernoulli, survey, malina, wu].map((section) => section()).join('\n')}
`;
}
