import { halton, multiIndices, sample, seededRandom } from 'scatterfit/testing';

export const total = (order) => order.reduce((sum, times) => sum + times);

/** The multi-indices with these total orders. */
export function ofOrders(dimension, orders) {
  return multiIndices(dimension, Math.max(0, ...orders)).filter((order) => orders.includes(total(order)));
}

const upTo = (order) => Array.from({ length: order }, (_, k) => k + 1);

/**
 * `degree` is the degree of exactness, `given` the orders of the derivatives that the operator gets, and `matched`
 * those that it interpolates. With `gaps`, a third of all its data are missing.
 */
function operator(dimension, options, { degree = options.degree, given = [], matched = given, gaps = false } = {}) {
  const words = Object.entries(options).map(([key, value]) => (key === 'method' ? value : `${key} ${value}`));
  const data = `${given.length > 0 ? `orders ${given}` : 'values'}${gaps ? ' with gaps' : ''}`;
  return {
    name: `${words.join(', ')} in ${dimension}-D from ${data}`,
    dimension,
    options,
    degree,
    given,
    matched,
    gaps,
  };
}

export const OPERATORS = [
  ...[1, 2, 3].flatMap((dimension) => [
    ...[1, 2, 3].map((degree) => operator(dimension, { method: 'taylor', degree }, { given: upTo(degree) })),
    operator(dimension, { method: 'taylor', degree: 2 }),
    operator(dimension, { method: 'taylor', degree: 3 }, { given: [1] }),
    operator(dimension, { method: 'birkhoff', degree: 3 }, { given: [1, 2], gaps: true }),
  ]),
  operator(2, { method: 'taylor', degree: 2, support: 'global' }, { given: [1, 2] }),
  ...[1, 2, 3, 5].map((degree) => operator(1, { method: 'lagrange', degree })),
  ...[1, 2, 3].map((degree) => operator(1, { method: 'least-squares', support: 'global', degree })),
  operator(2, { method: 'least-squares', support: 'global', degree: 2 }),
  ...[1, 2].flatMap((dimension) => [
    ...[1, 2, 3, 4, 5].map((degree) =>
      operator(dimension, { method: 'bernoulli', degree }, { given: upTo(degree - 1), matched: [] }),
    ),
    operator(dimension, { method: 'bernoulli', degree: 3, estimate: 'quadratic' }, { degree: 2 }),
    operator(dimension, { method: 'bernoulli', degree: 3, estimate: 'cubic' }),
    operator(dimension, { method: 'hermite', degree: 2 }, { given: [1] }),
    operator(dimension, { method: 'hermite', degree: 3 }, { given: upTo(dimension) }),
    operator(dimension, { method: 'hermite', degree: 4 }, { given: [1, 2] }),
    operator(dimension, { method: 'hermite', degree: 5 }, { given: upTo(dimension + 1) }),
    operator(dimension, { method: 'hermite', degree: 3 }),
    operator(dimension, { method: 'lidstone', degree: 1 }),
    operator(dimension, { method: 'lidstone', degree: 3 }, { given: [2] }),
    operator(dimension, { method: 'lidstone', degree: 5 }, { given: [2, 4] }),
    operator(dimension, { method: 'lidstone', degree: 3 }),
    operator(dimension, { method: 'complementary-lidstone', degree: 2 }, { given: [1] }),
    operator(dimension, { method: 'complementary-lidstone', degree: 4 }, { given: [1, 3] }),
    operator(dimension, { method: 'complementary-lidstone', degree: 2 }),
  ]),
  operator(2, { method: 'birkhoff' }, { degree: 5, given: [1, 2], gaps: true }),
  operator(2, { method: 'birkhoff', scheme: 'taylor' }, { degree: 2, given: [1, 2] }),
  operator(2, { method: 'birkhoff', scheme: 'triangle' }, { degree: 2, given: [1] }),
  operator(2, { method: 'birkhoff', scheme: 'triangle' }, { degree: 3, given: [2] }),
  operator(2, { method: 'birkhoff', scheme: 'triangle' }, { degree: 4, given: [1, 2] }),
  operator(2, { method: 'birkhoff', scheme: 'triangle', degree: 2 }, { given: [1, 2], gaps: true }),
  operator(2, { method: 'birkhoff', scheme: 'coman' }, { degree: 2, given: [2] }),
  operator(2, { method: 'birkhoff', scheme: 'coman' }, { degree: 2, given: [1] }),
  ...['compact', 'delaunay'].flatMap((triangles) =>
    ['global', 'local'].flatMap((support) => [
      operator(2, { method: 'triangular', triangles, support, degree: 1 }),
      operator(2, { method: 'triangular', triangles, support, degree: 2 }),
      operator(2, { method: 'triangular', triangles, support, degree: 2 }, { given: [1], matched: [] }),
    ]),
  ),
];

/** Well-spread points of the unit box. In the plane they are jittered, so that no three in a row are collinear. */
export function nodes(dimension, count) {
  const random = seededRandom(7);
  return halton(count, dimension).map((x) => x + (0.1 * (random() - 0.5)) / count ** (1 / dimension));
}

/** What the operator is given of `f`. */
export function samplesFor({ dimension, given, gaps }, f, points) {
  const { values, derivatives = [] } = sample(f, points, { derivatives: ofOrders(dimension, given) });
  const random = seededRandom(3);
  const thin = (column) => column.map((value) => (gaps && random() < 1 / 3 ? Number.NaN : value));
  return {
    points,
    values: thin(values),
    derivatives: derivatives.map(({ order, values }) => ({ order, values: thin(values) })),
  };
}
