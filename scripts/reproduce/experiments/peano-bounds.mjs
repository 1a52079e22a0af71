// Errors as integrals of Peano kernels: Malina's theorem 2.8 and Wu's theorem 7. A kernel is the operator's error on a
// truncated power, so it comes from scatterfit too. Each function gives the largest `error`, the `bound` that follows
// from the kernels' magnitudes, and the largest `mismatch` between an error and its integral.
import { fit, fitGrid } from 'scatterfit';
import { sample } from 'scatterfit/testing';
import { derivativeLimit, factorial, range, sum, wave } from './wave.mjs';
import { evenAxis, lattice, ordersBelow, tabulate } from './wu.mjs';

/** Gauss's three-point rule on [0, 1]. */
const GAUSS = [-1, 0, 1].map((side) => ({ at: 0.5 + side * Math.sqrt(0.15), weight: (side ? 5 : 8) / 18 }));

/** A rule for [0, 1] whose panels end where the kernels have kinks. */
function quadrature(kinks) {
  const ends = [...new Set(kinks)].sort((a, b) => a - b);
  const panel = (low, width) => GAUSS.map(({ at, weight }) => ({ t: low + at * width, weight: weight * width }));
  return ends.slice(1).flatMap((high, k) => panel(ends[k], high - ends[k]));
}

const truncated = (x, power) => (x > 0 ? x ** power / factorial(power) : 0);

function largest(results) {
  const most = (measure) => Math.max(...results.map(measure));
  return {
    error: most(({ error }) => Math.abs(error)),
    bound: most(({ bound }) => bound),
    mismatch: most(({ error, integral }) => Math.abs(error - integral)),
  };
}

/** The global least-squares operator of this degree and μ, on `count` even nodes. */
export function malinaBound(degree, power, count) {
  const [f, nodes, queries] = [wave(1), evenAxis(count), evenAxis(38)];
  const surface = fit(sample(f, nodes), { method: 'least-squares', support: 'global', degree, power });
  const rule = quadrature([...nodes, ...queries]);
  const applied = rule.map(({ t }) => {
    const other = surface.withValues(nodes.map((node) => truncated(node - t, degree)));
    const values = other.evaluate(queries);
    other.dispose();
    return values;
  });
  const top = f.derivative(
    rule.map(({ t }) => t),
    [degree + 1],
  );
  return largest(
    queries.map((x, query) => {
      const kernel = rule.map(({ t, weight }, k) => weight * (truncated(x - t, degree) - applied[k][query]));
      return {
        error: f.at([x]) - surface.at(x),
        integral: sum(kernel.map((part, k) => part * top[k])),
        bound: derivativeLimit([degree + 1]) * sum(kernel.map(Math.abs)),
      };
    }),
  );
}

/** The bicubic Lidstone operator with derivatives, m = n = 2, on an even grid with this shape. */
export function wuBound(cells, shape) {
  const [f, axis, ticks] = [wave(2), evenAxis(cells + 1), evenAxis(14)];
  const surface = fitGrid(tabulate(f, [axis, axis], ordersBelow([3, 3], 2)), { shape });
  const rule = quadrature([...axis, ...ticks]);
  // The operator is a tensor product, so every kernel is made of truncated cubics and their images along one axis.
  const images = rule.map(({ t }) => {
    const column = (power) => axis.map((node) => truncated(node - t, power));
    const table = { axes: [axis], values: column(3), derivatives: [{ order: [2], values: column(1) }] };
    return fitGrid(table, { shape }).evaluate(ticks);
  });
  const factors = ticks.map((x, tick) => ({
    x,
    exact: rule.map(({ t, weight }) => weight * truncated(x - t, 3)),
    image: rule.map(({ weight }, k) => weight * images[k][tick]),
  }));
  const places = rule.map(({ t }) => t);
  const onEdge = (along, q) =>
    along === 0 ? f.derivative(lattice([places, [0]]), [4, q]) : f.derivative(lattice([[0], places]), [q, 4]);
  const edges = [0, 1].flatMap((along) =>
    range(0, 3).map((q) => ({ along, q, top: onEdge(along, q), limit: derivativeLimit(along ? [q, 4] : [4, q]) })),
  );
  const [mixed, mixedLimit] = [f.derivative(lattice([places, places]), [4, 4]), derivativeLimit([4, 4])];

  const at = (point) => {
    const place = point.map(({ x }) => x);
    const result = { error: f.at(place) - surface.at(place), integral: 0, bound: 0 };
    const add = (kernel, derivative, limit) => {
      result.integral += kernel * derivative;
      result.bound += Math.abs(kernel) * limit;
    };
    for (const { along, q, top, limit } of edges) {
      const [{ exact, image }, monomial] = [point[along], place[1 - along] ** q / factorial(q)];
      for (let k = 0; k < rule.length; k++) add((exact[k] - image[k]) * monomial, top[k], limit);
    }
    const [a, b] = point;
    for (let j = 0; j < rule.length; j++) {
      for (let i = 0; i < rule.length; i++) {
        add(a.exact[i] * b.exact[j] - a.image[i] * b.image[j], mixed[i + j * rule.length], mixedLimit);
      }
    }
    return result;
  };
  return largest(factors.flatMap((a) => factors.map((b) => at([a, b]))));
}
