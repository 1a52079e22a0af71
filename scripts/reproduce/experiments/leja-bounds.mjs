// The Leja paper's results for points other than the ball's centre, and its experiments on stability.
import { differentiate, lejaPoints } from 'scatterfit';
import { halton, sample, seededRandom } from 'scatterfit/testing';
import { ordersOf } from './leja.mjs';
import { factorial, lipschitz, range, sum, wave } from './wave.mjs';

const CENTRE = [0.5, 0.5];

/** The Leja points of a ball in the plane, flat. */
export function lejaSet(points, options) {
  return [...lejaPoints(points, options)].flatMap((index) => [points[2 * index], points[2 * index + 1]]);
}

/** k_j of proposition 1, in the plane. */
const taylorConstant = (j) => (j > 0 ? 2 ** j / factorial(j - 1) : 1);

/** The largest α!/(α − ν)! among the multi-indices α ≥ ν of at most this degree. */
function largestFalling(degree, order) {
  const falling = (alpha) => alpha.reduce((all, a, axis) => (all * factorial(a)) / factorial(a - order[axis]), 1);
  const above = ordersOf(2, degree).filter((alpha) => alpha.every((a, axis) => a >= order[axis]));
  return Math.max(...above.map(falling));
}

/**
 * One derivative of the wave's interpolant in a ball, at places given in units of h from its centre. Each has its
 * `error`, the `stability` function (52), and the bounds (31), (25) and (46), named by the constants that they rest on.
 */
export function boundsInBall({ degree, radius, order, offsets }) {
  const [f, total] = [wave(2), sum(order)];
  // Given only the Leja points, `differentiate` has the same interpolant wherever it is asked.
  const samples = sample(f, lejaSet(halton(1000), { degree, center: CENTRE, radius }));
  const from = (at) => differentiate(samples, { at, order: total, degree, neighbors: samples.values.length });
  const central = from(CENTRE);
  const [h] = central.radius;
  const at = offsets.flatMap((offset) => offset.map((u, axis) => CENTRE[axis] + h * u));
  const [away, exact] = [from(at), f.derivative(at, order)];

  const bound = (gain) =>
    lipschitz(degree) * h ** (degree - total + 1) * (taylorConstant(degree - total) + taylorConstant(degree) * gain);
  const markov = range(0, total - 1).reduce((product, j) => product * (degree - j) ** 2, 1);
  const byLebesgue = bound(markov * central.lebesgueConstant()[0]);
  const byCondition = bound(largestFalling(degree, order) * central.conditionNumber()[0]);
  const values = away.get(order);
  return Array.from(away.stability(order), (stability, k) => ({
    error: Math.abs(values[k] - exact[k]),
    stability,
    byStability: bound(h ** total * stability),
    byLebesgue,
    byCondition,
  }));
}

/** A polar grid on the unit disc. */
export function disc(rings, spokes) {
  const ring = (r) => range(1, spokes).map((k) => [Math.cos, Math.sin].map((t) => r * t((2 * Math.PI * k) / spokes)));
  return [[0, 0], ...range(1, rings).flatMap((k) => ring(k / rings))];
}

/** Figure 14: for orders 0 to 2, the mean stability constant (51) at each of these points. */
export function stabilityAt(places, degree) {
  const samples = { points: halton(4000), values: new Float64Array(4000) };
  const derivatives = differentiate(samples, { at: places, order: 2, degree, radius: 1 / 2 });
  return [0, 1, 2].map((total) => {
    const constants = ordersOf(2, total).map((order) => derivatives.stability(order));
    return places.map((_, k) => sum(constants.map((constant) => constant[k])) / constants.length);
  });
}

/** Figures 12 and 13: the gradient's relative errors ge (55) and gep (59), its sensitivity gs (60), and gse (61). */
export function sensitivity(f, degree, radius, noise = 1e-6) {
  const [exact, random] = [sample(f, halton(1000)), seededRandom(1)];
  const noisy = { ...exact, values: exact.values.map((value) => value + noise * (2 * random() - 1)) };
  const [p, q] = [exact, noisy].map((samples) => differentiate(samples, { at: CENTRE, order: 1, degree, radius }));
  const norm = (component) => Math.hypot(...ordersOf(2, 1).map(component));
  const truth = (order) => f.derivative(CENTRE, order)[0];
  const relative = (component) => norm(component) / norm(truth);
  return {
    ge: relative((order) => p.get(order)[0] - truth(order)),
    gep: relative((order) => q.get(order)[0] - truth(order)),
    gs: relative((order) => p.get(order)[0] - q.get(order)[0]),
    gse: relative((order) => noise * p.stability(order)[0]),
  };
}
