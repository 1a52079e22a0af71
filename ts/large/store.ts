// The rows on disk. The plane is cut into blocks, each a file, and each block into buckets of a few hundred rows, so
// that a job reads little more than the rows that it asks for.
import { boxOf } from '../io/check/measure.js';
import type { Folder } from './folder.js';
import { depthFor, Partition, ROW } from './partition.js';
import type { Batch } from './pieces.js';
import { scratchBoxes, scratchRows } from './scratch.js';
import { type Box, BoxTree, diagonal, placeBox, type Space, union } from './space.js';

const BUCKET_ROWS = 512;
const SAMPLED_PER_BUCKET = 4;
/** A bucket's number is its block's times this, plus its own. */
const BUCKETS = 2 ** 20;
/** The arrays of a sorted block. A box is in the caller's coordinates, and there is one for each bucket. */
export const SORTED = { starts: 0, boxes: 1, points: 2, values: 3, hull: 4, summary: 5 } as const;

export function sortedName(block: number): string {
  return `sort-${block}`;
}

function newBatch(count: number): Batch {
  return { points: new Float64Array(2 * count), values: new Float64Array(count) };
}

/** As `scratchRows`. */
export function scratchBatch(count: number): Batch {
  const numbers = scratchRows('sorted', ROW * count);
  return { points: numbers.subarray(0, 2 * count), values: numbers.subarray(2 * count) };
}

/** The first four arrays of a sorted block. Rows at one place keep their order. */
export function sortBlock(rows: Float64Array, stretch: number): Float64Array[] {
  const count = rows.length / ROW;
  const depth = Math.min(Math.log2(BUCKETS), depthFor(count, BUCKET_ROWS));
  const sample = new Float64Array(ROW * Math.min(count, SAMPLED_PER_BUCKET * 2 ** depth));
  for (let at = 0; at < sample.length; at += ROW) {
    // Steps of the golden ratio, which no period in the rows can follow.
    const from = ROW * Math.floor(count * (((at / ROW) * 0.618_033_988_749_895) % 1));
    sample[at] = rows[from];
    sample[at + 1] = rows[from + 1];
  }
  const buckets = scratchBoxes(count);
  const starts = Partition.of(sample, depth, stretch).locate(rows, buckets);
  const { points, values } = scratchBatch(count);
  arrange(rows, buckets, starts.slice(), points, values);
  const boxes = new Float64Array(4 * 2 ** depth);
  for (let bucket = 0; bucket < 2 ** depth; bucket++)
    boxes.set(cornersOf(points, starts[bucket], starts[bucket + 1]), 4 * bucket);
  return [Float64Array.from(starts), boxes, points, values];
}

function arrange(
  rows: Float64Array,
  buckets: Uint32Array,
  next: Uint32Array,
  points: Float64Array,
  values: Float64Array,
): void {
  for (let row = 0; row < values.length; row++) {
    const to = next[buckets[row]]++;
    points[2 * to] = rows[ROW * row];
    points[2 * to + 1] = rows[ROW * row + 1];
    values[to] = rows[ROW * row + 2];
  }
}

function cornersOf(points: Float64Array, first: number, end: number): number[] {
  const [[west, east], [south, north]] = boxOf({ points: points.subarray(2 * first, 2 * end), dimension: 2 });
  return [west, south, east, north];
}

export function pieces(numbers: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: numbers.length / length }, (_, at) => numbers.subarray(at * length, (at + 1) * length));
}

export function joined(arrays: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const array of arrays) {
    all.set(array, at);
    at += array.length;
  }
  return all;
}

/** How far the patches of a bucket's rows extend, for a method that knows. */
export interface Reaches {
  ofBlocks: ArrayLike<number>;
  ofBuckets(block: number): ArrayLike<number>;
}

interface Index {
  starts: Float64Array;
  tree: BoxTree;
  diagonals: Float64Array;
  grain: number;
}

export class Store {
  private readonly tree: BoxTree;
  private readonly indexes = new Map<number, Index>();

  /** `blocks` are their boxes in the frame. */
  constructor(
    private readonly folder: Folder,
    private readonly space: Space,
    readonly blocks: readonly Box[],
    private readonly reaches?: Reaches,
  ) {
    this.tree = new BoxTree(blocks, reaches?.ofBlocks);
  }

  /** Adds to `found` the buckets within `distance` of a box and, with `isReached`, those whose patches reach it. */
  near(box: Box, distance: number, found = new Set<number>(), isReached = false): Set<number> {
    this.tree.visit(box, distance, isReached, (block) =>
      this.index(block).tree.visit(box, distance, isReached, (bucket) => found.add(block * BUCKETS + bucket)),
    );
    return found;
  }

  all(): Set<number> {
    return this.near(union(this.blocks), Infinity);
  }

  /** One bucket that has rows. */
  any(): Set<number> {
    const block = this.blocks.findIndex((box) => box[0] <= box[box.length / 2]);
    return new Set([block * BUCKETS + this.starts(block).findIndex((start) => start > 0) - 1]);
  }

  /** Of a bucket, but no more than is usual in its block. */
  diagonal(bucket: number): number {
    const { diagonals, grain } = this.index(Math.floor(bucket / BUCKETS));
    return Math.min(diagonals[bucket % BUCKETS], grain);
  }

  /** The usual diagonal of a block's buckets, which a stray row does not change. */
  grain(block: number): number {
    return this.index(block).grain;
  }

  /** Where each of a block's buckets starts among its rows, and where the last ends. */
  starts(block: number): Float64Array {
    return this.index(block).starts;
  }

  /** Where a bucket's rows are among those of its block. */
  span(bucket: number): { block: number; first: number; count: number } {
    const block = Math.floor(bucket / BUCKETS);
    const [starts, own] = [this.starts(block), bucket % BUCKETS];
    return { block, first: starts[own], count: starts[own + 1] - starts[own] };
  }

  /** How far the widest patch of a bucket's rows extends. */
  reach(bucket: number): number {
    return this.index(Math.floor(bucket / BUCKETS)).tree.reach(bucket % BUCKETS);
  }

  count(buckets: Iterable<number>): number {
    let count = 0;
    for (const bucket of buckets) count += this.span(bucket).count;
    return count;
  }

  /** How many of these buckets' rows `load` puts before those of a block. */
  before(buckets: Iterable<number>, block: number): number {
    return this.count([...buckets].filter((bucket) => bucket < block * BUCKETS));
  }

  /** Any two rows come in the same order in every job. `room` gives the arrays for so many. */
  load(buckets: Iterable<number>, room = newBatch): Batch {
    const sorted = Float64Array.from(buckets).sort();
    const count = this.count(sorted);
    const { points, values } = room(count);
    for (let at = 0, filled = 0; at < sorted.length; ) {
      const block = Math.floor(sorted[at] / BUCKETS);
      const starts = this.starts(block);
      this.folder.readArrays(sortedName(block), (file) => {
        while (Math.floor(sorted[at] / BUCKETS) === block) {
          const first = starts[sorted[at] % BUCKETS];
          while (sorted[at + 1] === sorted[at] + 1 && sorted[at + 1] % BUCKETS > 0) at++;
          const end = filled + starts[(sorted[at++] % BUCKETS) + 1] - first;
          file.read(SORTED.points, 2 * first, points.subarray(2 * filled, 2 * end));
          file.read(SORTED.values, first, values.subarray(filled, end));
          filled = end;
        }
      });
    }
    return { points, values };
  }

  private index(block: number): Index {
    let index = this.indexes.get(block);
    if (!index) {
      const [starts, boxes] = this.folder.readArrays(sortedName(block), ({ whole }) => [
        whole(SORTED.starts),
        whole(SORTED.boxes),
      ]);
      const placed = pieces(boxes, 4).map((box) => placeBox(this.space, box));
      const diagonals = Float64Array.from(placed, diagonal);
      const sorted = diagonals.filter(Number.isFinite).sort();
      index = {
        diagonals,
        grain: sorted[sorted.length >> 1] ?? 0,
        starts,
        tree: new BoxTree(placed, this.reaches?.ofBuckets(block)),
      };
      this.indexes.set(block, index);
    }
    return index;
  }
}
