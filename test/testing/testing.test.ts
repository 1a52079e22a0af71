import {
  cosinePeak,
  franke,
  frankeSquared,
  halton,
  multiIndices,
  randomPoints,
  sample,
  testFunctions,
} from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { interleave, readShared, sharedTest } from '../support/shared.js';

const ORDERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [4, 3],
];
// Those derivatives at (0.3, 0.65), from mpmath's `diff` at 60 digits.
const EXPECTED = {
  franke: [0.2930364357472, -0.65762114604, -0.7517699315122, -3.683325619705, -1949935.756743],
  cliff: [0.2218149024572, -0.007318317109304, 0.007318317109304, 0.1312468029442, 192923.342697],
  saddle: [0.05232638761827, 0.03108498274352, 0.3209080094305, 0.1906384214438, -15742.09608591],
  gentle: [0.2429211099732, 0.4919152476957, -0.3689364357717, -0.7470962824378, 779.237951719],
  steep: [0.09402098389794, 0.7615699695733, -0.57117747718, -4.626537565158, -324593.7406295],
  sphere: [0.3530084740436, 0.2344642592493, -0.175848194437, 0.04833494379434, -122.2525038815],
  trigonometric: [0.5030253668524, -3.013330092839, -20.44683092893, -49.37973347887, 19054609.32024],
  ridges: [0.4117773339729, 3.365759669083, -4.146630761045, -9.885810065267, -1853589.387237],
  cloverleaf: [-52.11651723456, -255.5797279049, -13.98905704396, -68.60242362034, 338008904.3431],
  'cosine-peak': [-0.4328440063894, -1.052946121229, 0.9994762010107, -29.20990402562, -9085452.186979],
  'franke-squared': [0.01232288073698, -0.2760798651486, -0.5585504689037, -3.945946358679, -1949932.919442],
};

test.each([...testFunctions, frankeSquared])('$name and its derivatives agree with mpmath', (f) => {
  for (const [k, order] of ORDERS.entries()) {
    expect(f.derivative([0.3, 0.65], order)[0] / EXPECTED[f.name][k], `order ${order}`).toBeCloseTo(1, 10);
  }
});

test('the cosine peak has a value at its tip, but no gradient', () => {
  expect(cosinePeak.at([0.5, 0.5])).toBe(1);
  expect(cosinePeak.derivative([0.5, 0.5], [1, 0])[0]).toBeNaN();
});

test('Halton points are the radical inverses of 1, 2, 3, … in the first primes', () => {
  expect([...halton(3)]).toEqual([1 / 2, 1 / 3, 1 / 4, 2 / 3, 3 / 4, 1 / 9]);
  expect([...halton(1, 10)]).toEqual([2, 3, 5, 7, 11, 13, 17, 19, 23, 29].map((prime) => 1 / prime));
});

sharedTest("Franke's function on Halton points gives the nodes of the Fortran reference runs", () => {
  const { x, y, f } = readShared('reference/renka/halton200_nodes.csv');
  const { points, values } = sample(franke, halton(200));
  expect(maxError(points, interleave(x, y))).toBeLessThan(1e-15);
  expect(maxError(values, f)).toBeLessThan(1e-14);
});

test('random points repeat with their seed, and fill the square evenly', () => {
  const points = randomPoints(10_000, 2, 7);
  expect(randomPoints(10_000, 2, 7)).toEqual(points);
  expect(randomPoints(1, 2, 8)[0]).not.toBe(points[0]);
  const cells = new Array(100).fill(0);
  for (let i = 0; i < points.length; i += 2) cells[Math.floor(10 * points[i]) + 10 * Math.floor(10 * points[i + 1])]++;
  // 148.2 is the 99.9% point of χ² with 99 degrees of freedom.
  expect(cells.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(148.2);
});

test('sample gives every derivative up to an order, or those listed', () => {
  const orders = (derivatives) => sample(franke, [[0.3, 0.65]], { derivatives }).derivatives?.map((d) => `${d.order}`);
  expect(orders(2)).toEqual(['1,0', '0,1', '2,0', '1,1', '0,2']);
  expect(orders([[0, 2]])).toEqual(['0,2']);
  expect(orders(0)).toBeUndefined();
  expect(multiIndices(3, 4)).toHaveLength(35);
});

test('bad arguments are refused', () => {
  expectError(() => halton(5, 11), 'INVALID_DIMENSION');
  expectError(() => halton(-1), 'INVALID_OPTION');
  expectError(() => franke.evaluate([1, 2, 3]), 'INVALID_DIMENSION');
  expectError(() => franke.derivative([1, 2], [1]), 'INVALID_OPTION');
});
