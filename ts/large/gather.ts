import { ScatterfitError } from '../error.js';
import { type CheckedSamples, readSamples } from '../samples.js';
import { type Box, diagonal, union } from './space.js';
import { pieces, type Store } from './store.js';

/** A search that missed its rows goes on too far, so only needs up to this many times the least are met at once. */
const WIDEST_STEP = 4;

/** The result, and what it rests on: for each need, the corners of a box and a distance from it. */
type Attempt<Result> = (rows: CheckedSamples, buckets: Set<number>, margin: number) => [Result, Float64Array];

/** The core numbers the points of one job, which would mean nothing to the user. */
export function withPlaces(error: unknown, points: Float64Array): unknown {
  if (!(error instanceof ScatterfitError) || error.code !== 'DUPLICATE_POINTS') return error;
  const message = error.message.replace(/Points (\d+) and \d+ are at the same place/, (_, point: string) => {
    return `Two points are at ${points[2 * Number(point)]}, ${points[2 * Number(point) + 1]}`;
  });
  return new ScatterfitError(error.code, message, { option: error.option });
}

/**
 * Makes attempts with ever more rows, until one needs none that it lacked. The first has those within `margin`, and
 * those of the buckets `given`.
 */
export function gather<Result>(
  store: Store,
  box: Box,
  margin: number,
  given: readonly number[],
  attempt: Attempt<Result>,
): Result {
  const buckets = store.near(box, margin);
  const farthest = diagonal(union([box, ...store.blocks]));
  let clear = margin;
  const double = (): void => {
    for (const wanted = 2 * store.count(buckets); clear <= farthest && store.count(buckets) <= wanted; ) {
      clear = farthest > 0 ? Math.max(1.25 * clear, 1e-9 * farthest) : Infinity;
      store.near(box, clear, buckets);
    }
  };
  if (buckets.size === 0) double();
  for (const bucket of given) buckets.add(bucket);
  for (;;) {
    const rows = readSamples(store.load(buckets));
    let [result, list]: [Result?, Float64Array?] = [];
    try {
      [result, list] = attempt(rows, buckets, clear > farthest ? Infinity : clear);
    } catch (error) {
      throw withPlaces(error, rows.points);
    }
    const had = buckets.size;
    let limit = Infinity;
    for (const need of pieces(list, box.length + 1).sort((a, b) => a[box.length] - b[box.length] || 0)) {
      const distance = need[box.length];
      if (distance > limit) break;
      if (distance === Infinity) double();
      else store.near(need.subarray(0, box.length), distance, buckets);
      if (buckets.size > had) limit = Math.min(limit, distance === Infinity ? 0 : WIDEST_STEP * distance);
    }
    if (buckets.size === had) return result;
  }
}
