export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median of a's time over b's, run by run. Runs with one number were in one round and equally warm, so a change in
 * the machine's speed cancels. Runs that only one of them made do not count.
 */
export function pairedRatio(a = [], b = []) {
  return median(a.slice(0, b.length).map((time, run) => time / b[run]));
}
