/**
 * Times a JavaScript contestant, in Node or in a browser. A contestant takes the job with its arrays, does any
 * untimed preparation, and returns the timed steps `fit` and `evaluate`, with optional `release` and `close`.
 */
export async function timeRuns(contestant, job, arrays) {
  const steps = await contestant({ ...job, ...arrays });
  const seconds = { fit: [], evaluate: [] };
  let answer;
  for (let run = 0; run < job.runs; run++) {
    // The last run's garbage is no part of this run's time or memory.
    answer = undefined;
    globalThis.gc?.();
    const start = performance.now();
    const model = await steps.fit();
    const fitted = performance.now();
    answer = await steps.evaluate(model);
    seconds.evaluate.push((performance.now() - fitted) / 1000);
    seconds.fit.push((fitted - start) / 1000);
    await steps.release?.(model);
  }
  await steps.close?.();
  return { seconds, answer };
}
