import { rangeAlong } from '../io/check/measure.js';

/** Rows are flat: x, y, value. */
export const ROW = 3;

/** Cuts the plane into 2ⁿ boxes. Rows at one place share a box. */
export class Partition {
  /** Both are binary heaps, from index 1. */
  constructor(
    readonly axes: Uint8Array,
    readonly cuts: Float64Array,
  ) {}

  /** 2^depth boxes that hold equal shares of a sample. `stretch` is the length of a unit of y, in units of x. */
  static of(sample: Float64Array, depth: number, stretch: number): Partition {
    const partition = new Partition(new Uint8Array(2 ** depth), new Float64Array(2 ** depth));
    const rows = new Uint32Array(sample.length / ROW).map((_, row) => row);
    partition.split(1, sample, rows, new Float64Array(rows.length), stretch);
    return partition;
  }

  /** Fills `boxes` with each row's box, and returns where each box's rows would start if they were sorted. */
  locate(rows: Float64Array, boxes: Uint32Array): Uint32Array {
    const { axes, cuts } = this;
    const count = cuts.length;
    const depth = 31 - Math.clz32(count);
    const length = rows.length / ROW;
    // Four rows at a time, so that the processor can overlap their look-ups. The last row fills up the last four.
    for (let first = 0; first < length; first += 4) {
      const second = Math.min(length - 1, first + 1);
      const third = Math.min(length - 1, first + 2);
      const fourth = Math.min(length - 1, first + 3);
      let a = 1;
      let b = 1;
      let c = 1;
      let d = 1;
      for (let level = 0; level < depth; level++) {
        a = (a << 1) | +(rows[ROW * first + axes[a]] >= cuts[a]);
        b = (b << 1) | +(rows[ROW * second + axes[b]] >= cuts[b]);
        c = (c << 1) | +(rows[ROW * third + axes[c]] >= cuts[c]);
        d = (d << 1) | +(rows[ROW * fourth + axes[d]] >= cuts[d]);
      }
      boxes[first] = a;
      boxes[second] = b;
      boxes[third] = c;
      boxes[fourth] = d;
    }
    const starts = new Uint32Array(count + 1);
    for (let row = 0; row < length; row++) {
      boxes[row] -= count;
      starts[boxes[row] + 1]++;
    }
    for (let box = 0; box < count; box++) starts[box + 1] += starts[box];
    return starts;
  }

  private split(node: number, sample: Float64Array, rows: Uint32Array, spare: Float64Array, stretch: number): void {
    if (node >= this.cuts.length || rows.length === 0) return;
    const along = (axis: number): Float64Array => {
      for (let at = 0; at < rows.length; at++) spare[at] = sample[ROW * rows[at] + axis];
      return spare.subarray(0, rows.length);
    };
    const [[west, east], [south, north]] = [0, 1].map((axis) => rangeAlong(along(axis), 0, 1));
    const axis = Number(stretch * (north - south) > east - west);
    const cut = middle(along(axis), axis ? south : west);
    this.axes[node] = axis;
    this.cuts[node] = cut;
    let below = 0;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (sample[ROW * row + axis] >= cut) continue;
      rows[at] = rows[below];
      rows[below++] = row;
    }
    this.split(2 * node, sample, rows.subarray(0, below), spare, stretch);
    this.split(2 * node + 1, sample, rows.subarray(below), spare, stretch);
  }
}

/** The median or, where that is also the `least`, the next above it. */
function middle(coordinates: Float64Array, least: number): number {
  const median = coordinates.sort()[coordinates.length >> 1];
  return median > least ? median : (coordinates.find((coordinate) => coordinate > least) ?? Infinity);
}

/** The least depth at which a box holds at most `most` of `count` rows. */
export function depthFor(count: number, most: number): number {
  return Math.max(0, Math.ceil(Math.log2(count / most)));
}
