// scatterfit through its public interface. See time-runs.mjs for the shape of a contestant.
import * as scatterfit from 'scatterfit';
import { multiIndices } from 'scatterfit/testing';

const release = (model) => model.dispose();

function samples({ points, values, dx, dy }) {
  if (!dx) return { points, values };
  const derivatives = [
    { order: [1, 0], values: dx },
    { order: [0, 1], values: dy },
  ];
  return { points, values, derivatives };
}

function evaluator({ queries, side, dimension }) {
  if (queries) return (model) => model.evaluate(queries);
  const request = { size: new Array(dimension).fill(side), extent: new Array(dimension).fill([0, 1]) };
  return async (model) => (await model.grid(request)).values;
}

export function surface(job) {
  return { fit: () => scatterfit.fit(samples(job), job.options), evaluate: evaluator(job), release };
}

export function withValues(job) {
  const geometry = scatterfit.fit({ points: job.points, values: job.values.toReversed() }, job.options);
  return { fit: () => geometry.withValues(job.values), evaluate: evaluator(job), release };
}

export async function pool(job) {
  const { createPool } = await import('scatterfit/pool');
  const workers = createPool({ workers: job.workers });
  return {
    fit: () => workers.fit(samples(job), job.options),
    evaluate: evaluator(job),
    release,
    close: () => workers.close(),
  };
}

export function gridded(job) {
  const side = Math.sqrt(job.values.length);
  const axis = Float64Array.from({ length: side }, (_, i) => i / (side - 1));
  const table = { axes: [axis, axis], values: job.values };
  return { fit: () => scatterfit.fitGrid(table, job.options), evaluate: evaluator(job), release };
}

export function derivatives(job) {
  const orders = multiIndices(2, 2).slice(1);
  return {
    fit: () => scatterfit.differentiate(samples(job), { at: job.queries, order: 2, ...job.options }),
    evaluate: (result) => orders.map((order) => result.get(order))[0],
  };
}
