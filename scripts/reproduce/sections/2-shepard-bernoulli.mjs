import { fit } from 'scatterfit';
import { halton, sample, testFunctions } from 'scatterfit/testing';
import { gridErrors } from '../experiments/errors.mjs';
import { convergencePlot, scientific, table } from '../markdown.mjs';

export const title = "Dell'Accio and Di Tommaso: bivariate Shepard–Bernoulli operators";

const COUNTS = [202, 777, 2991];
const PAPER = { neighbors: 9, power: 2 };
const BERNOULLI = { method: 'bernoulli', degree: 3, ...PAPER };
const WITH_DERIVATIVES = { 'Taylor 2': { method: 'taylor', degree: 2, ...PAPER }, 'Bernoulli 3': BERNOULLI };
const FROM_VALUES = {
  qshep: { method: 'qshep' },
  'BSHEP2D(3,2)': { ...BERNOULLI, estimate: 'quadratic' },
  cshep: { method: 'cshep' },
  'BSHEP2D(3,3)': { ...BERNOULLI, estimate: 'cubic' },
};
const COMPARISONS = [
  ['Bernoulli 3', 'Taylor 2', 'improves on it'],
  ['BSHEP2D(3,2)', 'qshep', 'improves on it'],
  ['BSHEP2D(3,3)', 'cshep', 'is comparable'],
];

function measure(f, count) {
  const { derivatives, ...values } = sample(f, halton(count), { derivatives: 2 });
  const errors = (samples, operators) =>
    Object.entries(operators).map(([name, options]) => [name, gridErrors(fit(samples, options), f, 100).max]);
  const all = [...errors({ ...values, derivatives }, WITH_DERIVATIVES), ...errors(values, FROM_VALUES)];
  return { f, count, errors: Object.fromEntries(all) };
}

export default function write() {
  const runs = testFunctions.flatMap((f) => COUNTS.map((count) => measure(f, count)));
  const names = Object.keys(runs[0].errors);
  const verdicts = COMPARISONS.map(([name, rival, claim]) => {
    const ratios = runs.map(({ errors }) => errors[name] / errors[rival]);
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    const wins = `${ratios.filter((ratio) => ratio < 1).length} of ${ratios.length}`;
    return [
      name,
      rival,
      claim,
      wins,
      mean.toFixed(2),
      `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    ];
  });
  const onFranke = runs.slice(0, COUNTS.length);
  const series = Object.fromEntries(names.map((name) => [name, onFranke.map((run) => [run.count, run.errors[name]])]));
  const line = ({ f, count, errors }) => [f.name, count, ...names.map((name) => scientific(errors[name]))];

  return `
F. Dell'Accio and F. Di Tommaso, "Bivariate Shepard-Bernoulli operators", arXiv:1406.5962, 2014.

The paper shows its results only as plots, on node sets that it does not list, so there are no figures to match. We rerun
its comparisons on as many Halton points, for Renka and Brown's ten functions, and take the largest error on a 100×100
grid. Taylor 2 and Bernoulli 3 get exact derivatives to order 2, and the others values alone. They and BSHEP2D have the
paper's N_w = 9, and μ = 2. \`qshep\` and \`cshep\` have Renka's defaults.

${table(['Operator', 'Against', 'The paper says it', 'Smaller error in', 'Ratio of errors, geometric mean', 'Range'], verdicts)}

${convergencePlot('bernoulli-convergence', { title: "Shepard–Bernoulli on Franke's function", x: 'Halton points', y: 'largest error', series })}

### What we correct

- Section 3 calls S twice the triangle's area. It is the reciprocal of that, as in (2.18): otherwise the rule would choose
  the flattest triangle.

### Largest errors

${table(['Function', 'Points', ...names], runs.map(line))}
`;
}
