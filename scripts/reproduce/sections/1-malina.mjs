import { fit } from 'scatterfit';
import { sample } from 'scatterfit/testing';
import { gridErrors } from '../experiments/errors.mjs';
import { FUNCTIONS, largestError, malinaFigures } from '../experiments/malina.mjs';
import { evenAxis } from '../experiments/wu.mjs';
import { convergencePlot, logSlope, scientific, table } from '../markdown.mjs';

export const title = 'Malina: univariate Shepard operators with least squares';

const NAMES = Object.keys(FUNCTIONS);
const COUNTS = [50, 100, 200, 400, 800];

function convergence(options) {
  const f = FUNCTIONS.saddle;
  const error = (count) => gridErrors(fit(sample(f, evenAxis(count), { derivatives: 3 }), options), f, 2001).max;
  return COUNTS.map((count) => [count, error(count)]);
}

function tableOf(figures) {
  const cell = ({ printed, ours }) => (printed === ours ? `${printed} / ${ours}` : `**${printed} / ${ours}**`);
  const line = (operator) => [operator, ...figures.filter((figure) => figure.operator === operator).map(cell)];
  return table(['Operator', ...NAMES], [...new Set(figures.map(({ operator }) => operator))].map(line));
}

export default function write() {
  const figures = malinaFigures();
  const agreeing = figures.filter(({ printed, ours }) => printed === ours).length;
  const on = (nodes) => figures.filter((figure) => figure.nodes === nodes);
  const gains = NAMES.map(
    (name) => largestError('equidistant', 'SL3', name) / largestError('equidistant', 'SL3', name, { ends: 'shift' }),
  );
  const global = { method: 'least-squares', support: 'global', degree: 3 };
  const series = {
    'SP3, μ = 2': convergence({ ...global, power: 2 }),
    'SP3, μ = 6': convergence({ ...global, power: 6 }),
    'SP3, μ = 9 (default)': convergence(global),
    ...Object.fromEntries(
      ['lagrange', 'taylor', 'bernoulli', 'hermite', 'lidstone'].map((method) => [
        `${method}, local`,
        convergence({ method, degree: 3 }),
      ]),
    ),
  };
  const orders = Object.entries(series).map(([name, pairs]) => [
    name,
    scientific(pairs.at(-1)[1]),
    (-logSlope(pairs.slice(-3))).toFixed(1),
  ]);

  return `
A. Malina, "Univariate Shepard operators combined with least squares fitting polynomials", 2024.

Four functions are sampled at 50 nodes of [0, 1], with exact derivatives, global weights and μ = 2. The paper does not say
where it takes the largest error; 201 equally spaced points give its figures. S is \`shepard\`, SP \`least-squares\`, SL
\`lagrange\`, ST \`taylor\` and SB \`bernoulli\`, each followed by its degree.

**${agreeing} of the ${figures.length} figures agree in every printed digit.** The others, in bold, are all Shepard–Lagrange on Chebyshev nodes.
Neither ascending nor descending order of the nodes gives them, and we do not know what does.

### What we correct

- The Bernoulli polynomial is printed with f⁽ʲ⁻¹⁾(a) − f⁽ʲ⁻¹⁾(b), which does not even interpolate at b. The tables need
  the opposite sign.
- The Lagrange operator's fictive nodes, x_{K+i} = x_{K−i}, put one node twice in a window. The tables need
  x_{K+i} = x_i, which is \`ends: 'cyclic'\`. The default, \`'shift'\`, divides SL3's errors in table 1 by ${gains.map((gain) => gain.toFixed(1)).join(', ')}.

### Table 1: equidistant nodes

Each cell gives the paper's figure, then ours.

${tableOf(on('equidistant'))}

### Table 2: Chebyshev nodes

${tableOf(on('chebyshev'))}

### Convergence

The saddle on equidistant nodes, at degree 3. With the paper's μ = 2 the far polynomials dominate, and the order is that
of plain Shepard interpolation. The order is fitted to the last three sizes.

${convergencePlot('univariate-convergence', { title: 'Cubic univariate operators on the saddle', x: 'nodes', y: 'largest error', series })}

${table(['Operator', `Largest error, ${COUNTS.at(-1)} nodes`, 'Order'], orders)}
`;
}
