/**
 * Times one run of a JavaScript contestant, in Node or in a browser. A contestant takes the job with its arrays, does any
 * untimed preparation, and returns its steps:
 * - `fit()` and `evaluate(model)` are timed, and the second returns the answer. Either may be left out.
 * - `release(model)` follows each run, and `close()` the last.
 * - If it runs another program, `amend(run)` may correct the times and set `peakBytes`, and `answer()` reads its output.
 */
export async function timeRun(steps) {
  // The last run's garbage is no part of this run's time or memory.
  globalThis.gc?.();
  const start = performance.now();
  const model = await steps.fit?.();
  const fitted = performance.now();
  const answer = await steps.evaluate?.(model);
  const run = { fit: (fitted - start) / 1000, evaluate: (performance.now() - fitted) / 1000 };
  await steps.release?.(model);
  return { run: steps.amend?.(run) ?? run, answer };
}
