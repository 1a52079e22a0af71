// Each operator against its defining formula or conditions, written out here independently.
import { fit } from 'scatterfit';
import { franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { FUNCTIONS } from '../../scripts/reproduce/experiments/malina.mjs';
import { maxError } from '../support/norms.js';
import { ofOrders } from './cases.js';

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const distance = (a, b) => Math.hypot(...minus(a, b));
const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const pairs = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);
const blend = (terms) => sum(terms.map(([weight, value]) => weight * value)) / sum(terms.map(([weight]) => weight));

const nodes = pairs(randomPoints(40, 2, 5));
const queries = pairs(halton(30));
const exact = new Map(ofOrders(2, [0, 1, 2]).map((order) => [`${order}`, franke.derivative(nodes, order)]));

function barycentric([a, b, c], x) {
  const area = (p, q, r) => cross(minus(q, p), minus(r, p));
  return [area(x, b, c), area(a, x, c), area(a, b, x)].map((part) => part / area(a, b, c));
}

/** The derivative of Franke's function at a node along each of these directions in turn. */
function along(point, directions, order = [0, 0]) {
  if (directions.length === 0) return exact.get(`${order}`)[nodes.indexOf(point)];
  const [[x, y], ...rest] = directions;
  return x * along(point, rest, [order[0] + 1, order[1]]) + y * along(point, rest, [order[0], order[1] + 1]);
}

/** D_v^(a,b) f at vertex `at`. */
function D(V, v, a, b, at) {
  const [lower, higher] = V.filter((_, k) => k !== v).map((other) => minus(other, V[v]));
  return along(V[at], [...new Array(a).fill(lower), ...new Array(b).fill(higher)]);
}

/** By trying every pair among the nearest `count`. */
function ownTriangle(nodes, node, count) {
  const near = nodes.toSorted((a, b) => distance(a, node) - distance(b, node)).slice(1, count + 1);
  const cost = ([a, b, c]) =>
    Math.max(distance(a, b), distance(a, c), distance(b, c)) ** 3 / Math.abs(cross(minus(b, a), minus(c, a)));
  const all = near.flatMap((third, k) => near.slice(0, k).map((second) => [node, second, third]));
  return all.reduce((best, triangle) => (cost(triangle) < cost(best) ? triangle : best));
}

describe('on each node’s triangle', () => {
  const S = [undefined, (t) => t, (t) => (t * t - t) / 2, (t) => (t ** 3 - 1.5 * t * t + 0.5 * t) / 6];
  const Λ = [(t) => t, (t) => (t ** 3 - t) / 6];
  const polynomials = {
    bernoulli(V, [, u, v], s = u + v) {
      const edge = range(1, 3).map((j) => (D(V, 0, 0, j - 1, 2) - D(V, 0, 0, j - 1, 0)) * S[j](s));
      const inner = range(1, 3).flatMap((i) =>
        range(1, 4 - i).map((j) => {
          const difference = (k) => D(V, k, j - 1, i - 1, k) - D(V, k, j - 1, i - 1, 0);
          const factor = (-1) ** (i + j) * difference(1) + (-1) ** j * difference(2);
          return factor * s ** (i - 1) * S[i](u / s) * S[j](s);
        }),
      );
      return franke.at(V[0]) + sum(edge) + sum(inner);
    },
    lidstone(V, λ, s = λ[1] + λ[2]) {
      const term = (j, k, v) =>
        (D(V, v, 2 * j, 2 * k, 0) * Λ[j](1 - s) + D(V, v, 2 * j, 2 * k, v) * Λ[j](s)) * Λ[k](λ[v] / s) * s ** (2 * k);
      return sum([1, 2].map((v) => term(0, 0, v) + term(1, 0, v) + term(0, 1, v)));
    },
  };

  test.each(Object.keys(polynomials))('%s of degree 3 is the printed formula', (method) => {
    const surface = fit(sample(franke, nodes, { derivatives: 2 }), {
      method,
      support: 'global',
      neighbors: 9,
      power: 4,
    });
    const triangles = nodes.map((node) => ownTriangle(nodes, node, 9));
    const expected = queries.map((x) =>
      blend(triangles.map((V) => [distance(x, V[0]) ** -4, polynomials[method](V, barycentric(V, x))])),
    );
    expect(maxError(surface.evaluate(queries), expected)).toBeLessThan(1e-11);
  });
});

test('in 1-D, Hermite, Lidstone and complementary Lidstone blend the classical two-point polynomials', () => {
  const [f, xs, at] = [FUNCTIONS.steep, [0.9, 0.1, 0.45, 0.3, 0.7], [0.05, 0.33, 0.6, 0.95]];
  const polynomials = {
    hermite: ([f0, d0], [f1, d1], t) =>
      (1 - t) ** 2 * (f0 * (1 + 2 * t) + d0 * t) + t * t * (f1 * (3 - 2 * t) + d1 * (t - 1)),
    lidstone: ([f0, , c0], [f1, , c1], t) => f0 * (1 - t) + f1 * t - (t * (1 - t) * (c0 * (2 - t) + c1 * (1 + t))) / 6,
    'complementary-lidstone': ([f0, d0], [, d1], t) => f0 + d0 * t + ((d1 - d0) * t * t) / 2,
  };
  const sorted = xs.toSorted();
  for (const [method, polynomial] of Object.entries(polynomials)) {
    const local = (x, a, b) => {
      const data = (end) => [0, 1, 2].map((k) => f.derivative([end], [k])[0] * (b - a) ** k);
      return polynomial(data(a), data(b), (x - a) / (b - a));
    };
    const expected = at.map((x) =>
      blend(sorted.map((a, i) => [(x - a) ** -4, local(x, a, sorted[i + 1] ?? sorted[i - 1])])),
    );
    const samples = sample(f, xs, { derivatives: method === 'lidstone' ? [[2]] : 1 });
    expect(maxError(fit(samples, { method, support: 'global', power: 4 }).evaluate(at), expected), method).toBeLessThan(
      1e-13,
    );
  }
});

describe('triangular', () => {
  const compact = new Map(nodes.map((node) => ownTriangle(nodes, node, 9)).map((V) => [V.toSorted().join(), V]));
  const littles = (triangles, degree) =>
    queries.map((x) =>
      blend(
        triangles.map((V) => {
          const λ = barycentric(V, x);
          const bulge = (a, b) =>
            (λ[a] * λ[b] * (along(V[a], [minus(V[b], V[a])]) + along(V[b], [minus(V[a], V[b])]))) / 2;
          const linear = sum(V.map((vertex, k) => λ[k] * franke.at(vertex)));
          const weight = V.reduce((product, vertex) => product * distance(x, vertex) ** -2, 1);
          return [weight, degree === 1 ? linear : linear + bulge(0, 1) + bulge(0, 2) + bulge(1, 2)];
        }),
      ),
    );

  test.each([1, 2])("is Little's formula at degree %i, on the set of the nodes' own triangles", (degree) => {
    const surface = fit(sample(franke, nodes, { derivatives: degree - 1 }), { method: 'triangular' });
    expect(maxError(surface.evaluate(queries), littles([...compact.values()], degree))).toBeLessThan(1e-12);
  });

  test('takes given triangles, flat or as triples, and reports them', () => {
    const triples = range(0, 19).map((k) => [2 * k, 2 * k + 1, (2 * k + 2) % 40]);
    const expected = littles(
      triples.map((rows) => rows.map((row) => nodes[row])),
      1,
    );
    for (const triangles of [triples, Uint32Array.from(triples.flat())]) {
      const surface = fit(sample(franke, nodes), { method: 'triangular', triangles });
      expect(maxError(surface.evaluate(queries), expected)).toBeLessThan(1e-11);
      expect(surface.report.options.triangles).toEqual(triples.flat());
    }
  });

  test('still interpolates at nodes that the given triangles leave out, or whose triangle lost a value', () => {
    const samples = sample(franke, nodes);
    samples.values[0] = Number.NaN;
    const surface = fit(samples, { method: 'triangular', triangles: [0, 1, 2, 3, 4, 5] });
    expect(maxError(surface.evaluate(nodes.slice(1)), samples.values.slice(1))).toBeLessThan(1e-13);
  });

  test("drops the hull's Delaunay slivers, and so beats compact triangles everywhere in the box", () => {
    const [samples, at] = [sample(franke, halton(2000)), randomPoints(5000)];
    const error = (triangles) =>
      maxError(fit(samples, { method: 'triangular', triangles }).evaluate(at), franke.evaluate(at));
    expect(error('delaunay')).toBeLessThan(error('compact'));
  });

  test.each([1, 2])('grids local patches of degree %i to the same bits as it evaluates them', (degree) => {
    const surface = fit(sample(franke, nodes), { method: 'triangular', support: 'local', degree });
    const ticks = range(0, 32).map((k) => k / 32);
    const { values } = surface.grid({
      size: [33, 33],
      extent: [
        [0, 1],
        [0, 1],
      ],
    });
    expect(values).toEqual(surface.evaluate(ticks.flatMap((y) => ticks.map((x) => [x, y]))));
  });
});

describe('birkhoff', () => {
  test("'coman' is the survey's example 3.1: the node's Hessian, and the values at it and the next two rows", () => {
    const local = (V, x) => {
      const form = (p) => along(V[0], [minus(p, V[0]), minus(p, V[0])]) / 2;
      return form(x) + sum(barycentric(V, x).map((λ, k) => λ * (franke.at(V[k]) - form(V[k]))));
    };
    const triangles = nodes.map((_, i) => [0, 1, 2].map((k) => nodes[(i + k) % 40]));
    const expected = queries.map((x) => blend(triangles.map((V) => [distance(x, V[0]) ** -3, local(V, x)])));
    const samples = sample(franke, nodes, { derivatives: ofOrders(2, [2]) });
    const surface = fit(samples, { method: 'birkhoff', scheme: 'coman', support: 'global', power: 3 });
    expect(maxError(surface.evaluate(queries), expected)).toBeLessThan(1e-10);
  });

  test("'taylor' takes missing terms as zero, the value among them", () => {
    const samples = { points: [0, 1], values: [2, null], derivatives: [{ order: [1], values: [null, 3] }] };
    const surface = fit(samples, { method: 'birkhoff', scheme: 'taylor', support: 'global', power: 2 });
    expect(surface.at([0.5])).toBeCloseTo((2 + 3 * (0.5 - 1)) / 2, 14);
  });

  test("'least-squares' on values alone is Renka's fit", () => {
    const samples = sample(franke, halton(200));
    const found = fit(samples, { method: 'birkhoff', degree: 2 }).evaluate(queries);
    expect(maxError(found, fit(samples, { method: 'qshep' }).evaluate(queries))).toBeLessThan(1e-12);
  });
});

test.each([
  ['quadratic', 2, 'qshep'],
  ['cubic', 3, 'cshep'],
])("the Taylor polynomial of a %s estimate of degree %i is %s's own", (estimate, degree, method) => {
  const samples = sample(franke, halton(200));
  const found = fit(samples, { method: 'taylor', degree, estimate, power: 3 }).evaluate(queries);
  expect(maxError(found, fit(samples, { method, power: 3 }).evaluate(queries))).toBeLessThan(1e-12);
});

test('given derivatives improve the estimates of the others', () => {
  const points = halton(500);
  const error = (derivatives) => {
    const surface = fit(sample(franke, points, { derivatives }), { method: 'taylor', degree: 2, estimate: 'cubic' });
    return maxError(surface.derivative(points, [1, 1]), franke.derivative(points, [1, 1]));
  };
  expect(error(1)).toBeLessThan(error(0));
});
