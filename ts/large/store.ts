// The rows on disk. The plane is cut into blocks, each a file, and each block into buckets of a few hundred rows, so
// that a job reads little more than the rows that it asks for.
import type { Folder } from './folder.js';
import { depthFor, Partition, ROW } from './partition.js';
import { type Box, BoxTree, diagonal, placeBox, type Space, union } from './space.js';
import type { Batch } from './spill.js';

const BUCKET_ROWS = 512;
const SAMPLED_PER_BUCKET = 8;
/** A bucket's number is its block's times this, plus its own. */
const BUCKETS = 2 ** 20;
/** The arrays of a sorted block. A box is in the caller's coordinates, and there is one for each bucket. */
export const SORTED = { starts: 0, boxes: 1, points: 2, values: 3, hull: 4, summary: 5 } as const;

export function sortedName(block: number): string {
  return `sort-${block}`;
}

/** The first four arrays of a sorted block. Rows at one place keep their order. */
export function sortBlock(rows: Float64Array, stretch: number): Float64Array[] {
  const count = rows.length / ROW;
  const depth = Math.min(Math.log2(BUCKETS), depthFor(count, BUCKET_ROWS));
  const sample = new Float64Array(ROW * Math.min(count, SAMPLED_PER_BUCKET * 2 ** depth));
  for (let at = 0; at < sample.length; at += ROW) {
    // Steps of the golden ratio, which no period in the rows can follow.
    const from = ROW * Math.floor(count * (((at / ROW) * 0.618_033_988_749_895) % 1));
    [sample[at], sample[at + 1]] = [rows[from], rows[from + 1]];
  }
  const buckets = new Uint32Array(count);
  const starts = new Partition(sample, depth, stretch).locate(rows, buckets);
  const [points, values, next] = [new Float64Array(2 * count), new Float64Array(count), starts.slice()];
  for (let row = 0; row < count; row++) {
    const to = next[buckets[row]]++;
    points[2 * to] = rows[ROW * row];
    points[2 * to + 1] = rows[ROW * row + 1];
    values[to] = rows[ROW * row + 2];
  }
  const boxes = new Float64Array(4 * 2 ** depth);
  for (let bucket = 0; bucket < 2 ** depth; bucket++)
    boxes.set(boxOf(points, starts[bucket], starts[bucket + 1]), 4 * bucket);
  return [Float64Array.from(starts), boxes, points, values];
}

function boxOf(points: Float64Array, first: number, end: number): number[] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 2 * first; at < 2 * end; at += 2) {
    if (points[at] < west) west = points[at];
    if (points[at] > east) east = points[at];
    if (points[at + 1] < south) south = points[at + 1];
    if (points[at + 1] > north) north = points[at + 1];
  }
  return [west, south, east, north];
}

export function pieces(numbers: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: numbers.length / length }, (_, at) => numbers.subarray(at * length, (at + 1) * length));
}

/** How far the patches of a bucket's rows extend, for a method that knows. */
export interface Reaches {
  ofBlocks: ArrayLike<number>;
  ofBuckets(block: number): ArrayLike<number>;
}

interface Index {
  starts: Float64Array;
  tree: BoxTree;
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

  /** The usual diagonal of a block's buckets, which a stray row does not change. */
  grain(block: number): number {
    return this.index(block).grain;
  }

  /** Where each of a block's buckets starts among its rows, and where the last ends. */
  starts(block: number): Float64Array {
    return this.index(block).starts;
  }

  count(buckets: Iterable<number>): number {
    let count = 0;
    for (const bucket of buckets) {
      const starts = this.starts(Math.floor(bucket / BUCKETS));
      count += starts[(bucket % BUCKETS) + 1] - starts[bucket % BUCKETS];
    }
    return count;
  }

  /** How many of these buckets' rows `load` puts before those of a block. */
  before(buckets: Iterable<number>, block: number): number {
    return this.count([...buckets].filter((bucket) => bucket < block * BUCKETS));
  }

  /** Any two rows come in the same order in every job. */
  load(buckets: Iterable<number>): Batch {
    const sorted = Float64Array.from(buckets).sort();
    const count = this.count(sorted);
    const [points, values] = [new Float64Array(2 * count), new Float64Array(count)];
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
      const diagonals = Float64Array.from(placed, diagonal).filter(Number.isFinite).sort();
      index = {
        grain: diagonals[diagonals.length >> 1] ?? 0,
        starts,
        tree: new BoxTree(placed, this.reaches?.ofBuckets(block)),
      };
      this.indexes.set(block, index);
    }
    return index;
  }
}
