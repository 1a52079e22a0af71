import { fitGrid } from 'scatterfit';
import { franke } from 'scatterfit/testing';
import { evenAxis, lattice, OPERATORS, ordersBelow, tabulate, wuTables } from '../experiments/wu.mjs';
import { convergencePlot, logSlope, scientific, table } from '../markdown.mjs';

export const title = 'Wu: multiquadric quasi-interpolation of Lidstone type';

const COLUMNS = OPERATORS.flatMap((name) => [`${name}_max`, `${name}_mean`]);
const HEADER = ['With derivatives', 'From values', 'Plain'].flatMap((name) => [`${name}, max`, 'mean']);
const CELLS = [20, 40, 80, 160, 320];

/** The largest error on Franke's function for each number of cells. `options` may depend on the spacing. */
function convergence(options, orders) {
  const points = lattice([evenAxis(102), evenAxis(102)]);
  const exact = franke.evaluate(points);
  return CELLS.map((cells) => {
    const axis = evenAxis(cells + 1);
    const values = fitGrid(tabulate(franke, [axis, axis], orders), options(1 / cells)).evaluate(points);
    return [cells, values.reduce((most, value, k) => Math.max(most, Math.abs(value - exact[k])), 0)];
  });
}

export default function write() {
  const rows = wuTables();
  const figures = rows.flatMap((row) => COLUMNS.map((column) => [row, column]));
  const differing = figures.filter(([row, column]) => row.ours[column].toFixed(5) !== row.printed[column]);
  const gap = Math.max(...figures.map(([row, column]) => Math.abs(row.ours[column] - row[column])));
  const tables = [...new Set(rows.map((row) => row.function))].map((name, k) => {
    const cells = (row) => COLUMNS.map((column) => `${row.printed[column]} / ${row.ours[column].toFixed(5)}`);
    const lines = rows
      .filter((row) => row.function === name)
      .map((row) => [`${row.l}, ${row.m}, ${row.n}`, ...cells(row)]);
    return `#### Table ${k + 1}: ${name}\n\n${table(['l, m, n', ...HEADER], lines)}`;
  });
  const exceptions = differing.map(
    ([row, column]) =>
      `- ${row.function} (${row.l}, ${row.m}, ${row.n}), ${column.replace('_', ' ')}: ${row.printed[column]} printed, ${row.ours[column].toFixed(7)} here.`,
  );
  const series = {
    plain: convergence(() => ({ method: 'multiquadric' })),
    'Lidstone 3, c = h/4': convergence((h) => ({ shape: h / 4 })),
    'Lidstone 3': convergence(() => ({})),
    'Lidstone 3, derivatives': convergence(() => ({}), ordersBelow([3, 3], 2)),
    'Lidstone 5': convergence(() => ({ degree: [5, 5] })),
    'Bernoulli 3, derivatives': convergence(() => ({ method: 'bernoulli' }), ordersBelow([3, 3], 1)),
  };
  const orders = Object.entries(series).map(([name, pairs]) => [
    name,
    scientific(pairs.at(-1)[1]),
    (-logSlope(pairs.slice(-3))).toFixed(1),
  ]);

  return `
R. Wu, "Bivariate multiquadric quasi-interpolation operators of Lidstone type", AIMS Mathematics, 2023.

Six functions are sampled on a 6×6 grid of the unit square, and the error is taken at the 400 points (i/21, j/21). The
shape is 10⁻ˡ and the degree is [2m − 1, 2n − 1]. **${figures.length - differing.length} of the ${figures.length} figures agree in every printed digit**, and
the largest difference from a printed figure is ${scientific(gap, 2)}. In the others, the printed formulas evaluated to 30 digits
agree with us:

${exceptions.join('\n')}

### What we correct or leave out

- The operator without derivatives, (3.12), is printed without the factor f(xᵢ, yⱼ).
- Three signs in the exponents of the sixth function, (5.6), are misprints. The tables need Franke's function with its
  term (9y + 1) squared, which is \`frankeSquared\` in \`scatterfit/testing\`.
- The last weight along y is printed with a spacing along x in its denominator.
- The tables' last two columns, "Q [26]", belong to an operator that the paper does not define. They are not reproduced.
- Theorem 6 bounds the error by the polynomials' alone, with no term in the shape c. The error does have a term of order
  c², from distant nodes: with c in proportion to the spacing h, degree 3 tends to order 2, not 4. That is why the
  [default shape](gridded.md#the-shape) shrinks faster than h.

### Convergence

Franke's function on even grids, at the default shape unless one is named. The order is fitted to the last three sizes.

${convergencePlot('gridded-convergence', { title: "fitGrid on Franke's function", x: 'cells along each axis', y: 'largest error', series })}

${table(['Operator', `Largest error, ${CELLS.at(-1)} cells`, 'Order'], orders)}

### The tables

Each cell gives the paper's figure, then ours.

${tables.join('\n\n')}
`;
}
