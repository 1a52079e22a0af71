// The experiment of Dell'Accio and Di Tommaso, "Scattered data interpolation by Shepard's like methods", section 3.5.
import { fit } from 'scatterfit';
import { sample, seededRandom, testFunctions } from 'scatterfit/testing';
import { publishedTable } from '../published.mjs';
import { gridErrors } from './errors.mjs';
import { evenAxis, lattice } from './wu.mjs';

/** Tables 1 and 2: the orders of the data at a node, and how many of the 1,089 nodes have just those. */
const MIX = [
  [[0], 151],
  [[0, 1], 152],
  [[0, 2], 154],
  [[1, 2], 154],
  [[1], 167],
  [[2], 154],
  [[0, 1, 2], 157],
];

/** `f` on the 33×33 lattice, with the mix placed at random. A derivative that does not exist is a gap too. */
export function mixedSamples(f, seed) {
  const random = seededRandom(seed);
  const held = MIX.flatMap(([orders, count]) => Array.from({ length: count }, () => ({ orders, key: random() })));
  held.sort((a, b) => a.key - b.key);
  const { points, values, derivatives } = sample(f, lattice([evenAxis(33), evenAxis(33)]), { derivatives: 2 });
  const thin = (column, order) => column.map((value, i) => (held[i].orders.includes(order) ? value : Number.NaN));
  return {
    points,
    values: thin(values, 0),
    derivatives: derivatives.map(({ order, values }) => ({ order, values: thin(values, order[0] + order[1]) })),
  };
}

/** Each row of table 3, with our errors by scheme in `ours`. */
export function birkhoffTable(seed = 1, schemes = ['taylor', 'triangle', 'least-squares']) {
  return publishedTable('birkhoff').map((row) => {
    const f = testFunctions[row.function - 1];
    const samples = mixedSamples(f, seed);
    const errors = (scheme) =>
      gridErrors(fit(samples, { method: 'birkhoff', scheme, neighbors: 13, power: 3 }), f, 100);
    return { ...row, name: f.name, ours: Object.fromEntries(schemes.map((scheme) => [scheme, errors(scheme)])) };
  });
}
