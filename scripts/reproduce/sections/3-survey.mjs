import { fit } from 'scatterfit';
import { franke, halton, sample } from 'scatterfit/testing';
import { gridErrors } from '../experiments/errors.mjs';
import { birkhoffTable } from '../experiments/survey.mjs';
import { convergencePlot, logSlope, scientific, table } from '../markdown.mjs';

export const title = "Dell'Accio and Di Tommaso: the survey of Shepard-like methods";

const COUNTS = [500, 2000, 8000, 32000];
const NORMS = ['max', 'mean', 'rms'];
const LOCAL = { method: 'triangular', support: 'local' };
/** Each operator's options, the order of the derivatives that it gets, and its order in theory. */
const OPERATORS = {
  'triangular 1': [LOCAL, 0, 2],
  'triangular 1, Delaunay': [{ ...LOCAL, triangles: 'delaunay' }, 0, 2],
  'triangular 2, values': [{ ...LOCAL, degree: 2 }, 0, 3],
  'triangular 2, gradients': [LOCAL, 1, 3],
  'complementary Lidstone 2': [{ method: 'complementary-lidstone' }, 1, 3],
  'Lidstone 3': [{ method: 'lidstone' }, 2, 4],
  'Hermite 4': [{ method: 'hermite' }, 2, 5],
  'Birkhoff 5': [{ method: 'birkhoff' }, 2, 6],
};

function convergence() {
  const sets = COUNTS.map((count) => sample(franke, halton(count), { derivatives: 2 }));
  const errors = ([options, order]) =>
    sets.map((set) => {
      const derivatives = set.derivatives.filter(({ order: [a, b] }) => a + b <= order);
      return [set.values.length, gridErrors(fit({ ...set, derivatives }, options), franke, 100).mean];
    });
  return Object.fromEntries(Object.entries(OPERATORS).map(([name, operator]) => [name, errors(operator)]));
}

export default function write() {
  const rows = birkhoffTable();
  const label = (row) => `${row.function}: ${row.name}`;
  const span = (ratio, digits) => {
    const ratios = rows.slice(0, 9).map(ratio);
    return `${Math.min(...ratios).toFixed(digits)} to ${Math.max(...ratios).toFixed(digits)}`;
  };
  const beside = (scheme) => {
    const cell = (row, norm) => `${scientific(row[`${scheme}_${norm}`])} / ${scientific(row.ours[scheme][norm])}`;
    return table(
      ['Function', ...NORMS],
      rows.map((row) => [label(row), ...NORMS.map((norm) => cell(row, norm))]),
    );
  };
  const gain = (row) => row.triangle_mean / row.ours['least-squares'].mean;
  const own = rows.map((row) => [
    label(row),
    ...NORMS.map((norm) => scientific(row.ours['least-squares'][norm])),
    gain(row).toFixed(0),
  ]);
  const series = convergence();
  const orders = Object.entries(series).map(([name, pairs]) => [
    name,
    scientific(pairs.at(-1)[1]),
    (-2 * logSlope(pairs.slice(1))).toFixed(1),
    OPERATORS[name][2],
  ]);

  return `
F. Dell'Accio and F. Di Tommaso, "Scattered data interpolation by Shepard's like methods: classical results and recent
advances", Dolomites Research Notes on Approximation 9, 2016.

Each node of a 33×33 lattice has one of seven mixes of value, gradient and Hessian, in the numbers of the paper's table 2.
The paper's placement is random and not given, so its digits cannot be matched: ours is seeded. N_w = 13, μ = 3, and errors
are taken on a 100×100 grid. On functions 1 to 9:

- \`scheme: 'triangle'\`, the paper's operator, has **${span((row) => row.ours.triangle.mean / row.triangle_mean, 1)} times its mean errors**. The paper picks each node's conditions by
  an error bound that it does not spell out; we pick them by order and pivot size.
- \`scheme: 'least-squares'\`, the default, which is not in the paper, is **${span(gain, 0)} times below them**.
- \`scheme: 'taylor'\`, the paper's baseline, has ${span((row) => row.ours.taylor.mean / row.taylor_mean, 1)} times its mean errors. They come from the 44% of nodes without a value,
  so they follow the function's size and hardly the placement. We cannot explain the differences on functions 1 and 9.

Function 10 has the tip of a cone at the central node, where it has no derivatives. We leave them out there.

### What we correct or fill in

- The Lidstone polynomial (18) has a misplaced bracket: both of its terms take the factor Λₖ.
- In theorem 3.3 the sets partition Λₚ, not Λᵣ.
- The last display has λ_{j2}λ_{j2} for λ_{j2}λ_{j3}.
- The weights of CSHEP2D's fit are printed with a third power. Renka's results need the second.
- No formula is given for the complementary Lidstone polynomial. [Ours](methods.md#on-a-triangle-at-each-node) meets the conditions that are described.

### Table 3: the triangle scheme

Each cell gives the paper's figure, then ours.

${beside('triangle')}

### Table 3: the Taylor baseline

${beside('taylor')}

### The least-squares scheme on the same data

${table(['Function', ...NORMS, "The paper's mean over ours"], own)}

### Convergence

Franke's function on Halton points, with local weights and the exact derivatives that each operator needs. The order is in
the spacing, fitted to the last three sizes.

${convergencePlot('triangle-convergence', { title: "The survey's operators on Franke's function", x: 'Halton points', y: 'mean error', series })}

${table(['Operator', `Mean error, ${COUNTS.at(-1).toLocaleString('en')} points`, 'Order', 'In theory'], orders)}
`;
}
