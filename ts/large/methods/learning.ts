// The rows that a method learns from.
import { ROW } from '../partition.js';
import type { Batch } from '../pieces.js';
import type { Lead } from '../site.js';
import { place, type Space } from '../space.js';
import type { Store } from '../store.js';

/** Up to this many rows take less memory than Node does, so a method learns from them all, as it would in one piece. */
export const ALL_ROWS = 250_000;

/** Points of the frame at sampled rows. However few are taken from the start, they are spread over the sample. */
export function spreadPlaces(space: Space, sample: Float64Array, count: number): number[][] {
  return Array.from({ length: count }, (_, turn) => {
    const at = ROW * Math.floor((sample.length / ROW) * ((0.5 + turn * 0.618_033_988_749_895) % 1));
    return place(space, sample[at], sample[at + 1]);
  });
}

/** The buckets round `count` sampled rows, which hold close pairs; or every bucket. */
export function clumpsOf({ site: { plan }, sample }: Lead, store: Store, count: number): Set<number> {
  if (plan.count <= ALL_ROWS) return store.all();
  const buckets = new Set<number>();
  for (const point of spreadPlaces(plan.space, sample, count)) addClump(store, point, buckets);
  return buckets;
}

/** Adds the bucket of the row at a point of the frame, and those beside it. */
export function addClump(store: Store, point: readonly number[], buckets: Set<number>): void {
  const box = [...point, ...point];
  for (const bucket of store.near(box, 0)) store.near(box, store.diagonal(bucket) / 4, buckets);
}

/** At most so many rows of a sample, from all parts of it. */
export function rowsOf(sample: Float64Array, most = Infinity): Batch {
  const step = ROW * Math.max(1, Math.ceil(sample.length / ROW / most));
  const values = new Float64Array(Math.ceil(sample.length / step)).map((_, row) => sample[step * row + 2]);
  return { points: new Float64Array(2 * values.length).map((_, at) => sample[step * (at >> 1) + (at & 1)]), values };
}
