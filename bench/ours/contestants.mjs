// scatterfit through its public interface. See time-run.mjs for the shape of a contestant.

/** This checkout's, unless the job names another's. */
const libraryOf = (job) => import(job.library ?? 'scatterfit');
const release = (model) => model.dispose();

function samples({ points, values, dx, dy }) {
  if (!dx) return { points, values };
  const derivatives = [
    { order: [1, 0], values: dx },
    { order: [0, 1], values: dy },
  ];
  return { points, values, derivatives };
}

function evaluator({ queries, side, dimension, slope }) {
  if (queries) return (model) => model.evaluate(queries);
  const request = { size: new Array(dimension).fill(side), extent: new Array(dimension).fill([0, 1]) };
  if (slope) request.derivative = [1, 0];
  return async (model) => (await model.grid(request)).values;
}

export async function surface(job) {
  const scatterfit = await libraryOf(job);
  return { fit: () => scatterfit.fit(samples(job), job.options), evaluate: evaluator(job), release };
}

export async function withValues(job) {
  const scatterfit = await libraryOf(job);
  const geometry = scatterfit.fit({ points: job.points, values: job.values.toReversed() }, job.options);
  return { fit: () => geometry.withValues(job.values), evaluate: evaluator(job), release };
}

export async function pool(job) {
  const { createPool } = await import('scatterfit/pool');
  const { workers: count, ...options } = job.options;
  const workers = createPool({ workers: count });
  return {
    fit: () => workers.fit(samples(job), options),
    evaluate: evaluator(job),
    release,
    close: () => workers.close(),
  };
}

export async function gridded(job) {
  const scatterfit = await libraryOf(job);
  const side = Math.sqrt(job.values.length);
  const axis = Float64Array.from({ length: side }, (_, i) => i / (side - 1));
  const table = { axes: [axis, axis], values: job.values };
  return { fit: () => scatterfit.fitGrid(table, job.options), evaluate: evaluator(job), release };
}

export async function derivatives(job) {
  const scatterfit = await libraryOf(job);
  const orders = (await import('scatterfit/testing')).multiIndices(2, 2).slice(1);
  return {
    fit: () => scatterfit.differentiate(samples(job), { at: job.queries, order: 2, ...job.options }),
    evaluate: (result) => orders.map((order) => result.get(order))[0],
  };
}
