// Corollary 2.7 and theorem 3.6 of Dell'Accio and Di Tommaso, "Bivariate Shepard-Bernoulli operators".
import { fit } from 'scatterfit';
import { halton, sample } from 'scatterfit/testing';
import { factorial, lipschitz, range, sum, wave } from './wave.mjs';
import { evenAxis, lattice } from './wu.mjs';

/** |B₀|, |B₁|, … */
const BERNOULLI = [1, 1 / 2, 1 / 6, 0, 1 / 30];
const NEIGHBORS = 9;

const f = wave(2);
const binomial = (n, k) => factorial(n) / (factorial(k) * factorial(n - k));
const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const pairs = (flat) => range(0, flat.length / 2 - 1).map((k) => [flat[2 * k], flat[2 * k + 1]]);

/** C of (2.31) for degree m and a derivative of this order. As printed it depends on l, so this is its largest. */
function constant(m, order) {
  const part = (n, k) => (binomial(n, k) * BERNOULLI[k]) / factorial(n);
  const forPower = (l) => {
    const across = (i) => sum(range(0, i - 1).map((k) => 2 * part(i, k) * 2 ** (k + l - i)));
    const term = (j) => part(j, j - l) + sum(range(1, l).map((i) => across(i) * part(j - i + 1, j - l)));
    return (sum(range(l, m).map((j) => term(j) / factorial(m - j + 2))) * factorial(l)) / factorial(l - order);
  };
  return 2 ** (m + 1 + order) * Math.max(...range(Math.max(1, order), m).map(forPower));
}

/** The longest side r, and the shape r²S, where 1/S is twice the area. */
function measure([a, b, c]) {
  const side = Math.max(distance(a, b), distance(b, c), distance(c, a));
  return { side, shape: side ** 2 / Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) };
}

/** (2.32), as a function of the triangle and the distance from its first vertex. */
function remainderBound(m, order) {
  const [c, powers] = [constant(m, order), range(Math.max(1, order), m)];
  return ({ side, shape }, away) => {
    const taylor = (2 ** (m - order) / factorial(m - order - 1)) * away ** (m + 1 - order);
    return lipschitz(m) * (taylor + c * sum(powers.map((l) => side ** (m + 1 - l) * shape ** l * away ** (l - order))));
  };
}

function largestError(surface, queries, order) {
  const exact = f.derivative(queries, order);
  return Math.max(...surface.derivative(queries, order).map((value, k) => Math.abs(value - exact[k]) || 0));
}

/**
 * Corollary 2.7 in the box about one triangle of this size. Up to degree 2 its vertices share one polynomial. Above, the
 * surface is a mean of their three, so the largest of their bounds holds for its value.
 */
export function onOneTriangle(degree, order, size) {
  const place = (flat) => flat.map((x) => 0.3 + size * x);
  const [points, queries] = [place([0, 0, 1, 0.2, 0.3, 1]), place(lattice([evenAxis(21), evenAxis(21)]))];
  const surface = fit(sample(f, points, { derivatives: degree - 1 }), {
    method: 'bernoulli',
    degree,
    support: 'global',
  });
  const away = Math.max(...pairs(points).flatMap((vertex) => pairs(queries).map((query) => distance(vertex, query))));
  const bound = remainderBound(degree, order)(measure(pairs(points)), away);
  return { error: largestError(surface, queries, [order, 0]), bound };
}

/** A node's radius, and its triangle by the paper's rule. */
function patchOf(node, nodes) {
  // Even in a corner, this many spacings hold twice the neighbours wanted.
  const close = nodes.filter((other) => distance(other, node) < 6 / Math.sqrt(nodes.length));
  const [, ...near] = close.toSorted((a, b) => distance(a, node) - distance(b, node)).slice(0, NEIGHBORS + 2);
  const radius = distance(near.pop(), node);
  const triangles = near.flatMap((b, k) => near.slice(0, k).map((c) => measure([node, b, c])));
  return { node, radius, triangle: triangles.reduce((a, b) => (b.side * b.shape < a.side * a.shape ? b : a)) };
}

/** Theorem 3.6 for the value, where K = 1, on Halton points. `slopeError` is the error of ∂f/∂x. */
export function onHaltonPoints(degrees, count) {
  const [points, queries] = [halton(count), lattice([evenAxis(50), evenAxis(50)])];
  const patches = pairs(points).map((node, _, nodes) => patchOf(node, nodes));
  const covering = (query) => patches.filter(({ node, radius }) => distance(node, query) < radius).length;
  const overlap = Math.max(...pairs(queries).map(covering));
  return degrees.map((degree) => {
    const options = { method: 'bernoulli', degree, neighbors: NEIGHBORS, power: 2, outside: 'nan' };
    const [surface, local] = [fit(sample(f, points, { derivatives: degree - 1 }), options), remainderBound(degree, 0)];
    const bound = overlap * Math.max(...patches.map(({ triangle, radius }) => local(triangle, radius)));
    return { error: largestError(surface, queries, [0, 0]), slopeError: largestError(surface, queries, [1, 0]), bound };
  });
}
