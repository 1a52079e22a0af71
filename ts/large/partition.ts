/** Rows are flat: x, y, value. */
export const ROW = 3;

/** The side of the table of short cuts into the tree. */
const SIDE = 256;

/** It never falls as the coordinate rises, so of the cells along an axis only that of a cut has rows on both its sides. */
function cellOf(coordinate: number, origin: number, scale: number): number {
  const at = (coordinate - origin) * scale;
  return at > 0 ? (at < SIDE - 1 ? at | 0 : SIDE - 1) : 0;
}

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
    const columns = [0, 1].map((axis) => {
      const column = new Float64Array(sample.length / ROW);
      for (let row = 0; row < column.length; row++) column[row] = sample[ROW * row + axis];
      return column;
    });
    partition.split(1, columns, 0, sample.length / ROW, stretch);
    return partition;
  }

  /** Fills `boxes` with each row's box, and returns where each box's rows would start if they were sorted. */
  locate(rows: Float64Array, boxes: Uint32Array): Uint32Array {
    const { axes, cuts } = this;
    const count = cuts.length;
    const starts = new Uint32Array(count + 1);
    const { nodes, origins, scales } = this.shortCuts();
    const [west, south, across, up] = [origins[0], origins[1], scales[0], scales[1]];
    for (let row = 0, at = 0; at < rows.length; row++, at += ROW) {
      let node = nodes[SIDE * cellOf(rows[at + 1], south, up) + cellOf(rows[at], west, across)];
      while (node < count) node = (node << 1) | +(rows[at + axes[node]] >= cuts[node]);
      boxes[row] = node - count;
      starts[node - count + 1]++;
    }
    for (let box = 0; box < count; box++) starts[box + 1] += starts[box];
    return starts;
  }

  /** For each cell of a lattice over the cuts, a node that holds all of it. For most, that is a box. */
  private shortCuts(): { nodes: Uint32Array; origins: Float64Array; scales: Float64Array } {
    const { axes, cuts } = this;
    const [nodes, origins, scales] = [new Uint32Array(SIDE * SIDE), new Float64Array(2), new Float64Array(2)];
    for (const axis of [0, 1]) {
      const own = cuts.filter((cut, node) => node > 0 && axes[node] === axis && Number.isFinite(cut)).sort();
      const span = own[own.length - 1] - own[0];
      // The cuts keep off the cells at the ends, which hold all that lies beyond.
      if (span > 0) [origins[axis], scales[axis]] = [own[0] - span / 64, SIDE / (span + span / 32)];
    }
    const fill = (node: number, left: number, right: number, bottom: number, top: number): void => {
      if (left >= right || bottom >= top) return;
      if (node >= cuts.length) {
        for (let line = bottom; line < top; line++) nodes.fill(node, SIDE * line + left, SIDE * line + right);
        return;
      }
      const cell = cellOf(cuts[node], origins[axes[node]], scales[axes[node]]);
      if (axes[node] === 0) {
        for (let line = bottom; cell >= left && cell < right && line < top; line++) nodes[SIDE * line + cell] = node;
        fill(2 * node, left, Math.min(right, cell), bottom, top);
        fill(2 * node + 1, Math.max(left, cell + 1), right, bottom, top);
      } else {
        if (cell >= bottom && cell < top) nodes.fill(node, SIDE * cell + left, SIDE * cell + right);
        fill(2 * node, left, right, bottom, Math.min(top, cell));
        fill(2 * node + 1, left, right, Math.max(bottom, cell + 1), top);
      }
    };
    fill(1, 0, SIDE, 0, SIDE);
    return { nodes, origins, scales };
  }

  /** The node has the sampled rows from `first` up to `end`, which it puts in the order of its halves. */
  private split(node: number, columns: Float64Array[], first: number, end: number, stretch: number): void {
    if (node >= this.cuts.length || first === end) return;
    const axis = Number(stretch * spanOf(columns[1], first, end) > spanOf(columns[0], first, end));
    const [along, other] = [columns[axis], columns[1 - axis]];
    const median = select(along, other, first, end, (first + end) >> 1);
    let cut = median;
    let below = part(along, other, first, end, cut);
    if (below === first) {
      // The median is also the least, so the cut is at the next above it.
      cut = Infinity;
      for (let at = first; at < end; at++) if (along[at] > median && along[at] < cut) cut = along[at];
      below = part(along, other, first, end, cut);
    }
    this.axes[node] = axis;
    this.cuts[node] = cut;
    this.split(2 * node, columns, first, below, stretch);
    this.split(2 * node + 1, columns, below, end, stretch);
  }
}

function spanOf(coordinates: Float64Array, first: number, end: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let at = first; at < end; at++) {
    if (coordinates[at] < low) low = coordinates[at];
    if (coordinates[at] > high) high = coordinates[at];
  }
  return high - low;
}

function swap(numbers: Float64Array, a: number, b: number): void {
  const held = numbers[a];
  numbers[a] = numbers[b];
  numbers[b] = held;
}

/** Moves the rows below a cut to the front, and returns where they end. */
function part(along: Float64Array, other: Float64Array, first: number, end: number, cut: number): number {
  let below = first;
  for (let at = first; at < end; at++) {
    const isBelow = +(along[at] < cut);
    swap(along, at, below);
    swap(other, at, below);
    below += isBelow;
  }
  return below;
}

/** The coordinate that would be at `rank` if the rows were sorted (Hoare, "Algorithm 65: Find"). */
function select(along: Float64Array, other: Float64Array, first: number, end: number, rank: number): number {
  for (let low = first, high = end - 1, turn = 1; low < high; turn++) {
    const pivot = along[low + Math.floor((high - low) * ((turn * 0.618_033_988_749_895) % 1))];
    let up = low;
    let down = high;
    while (up <= down) {
      while (along[up] < pivot) up++;
      while (along[down] > pivot) down--;
      if (up > down) break;
      swap(along, up, down);
      swap(other, up++, down--);
    }
    if (down < rank) low = up;
    if (rank < up) high = down;
  }
  return along[rank];
}

/** The least depth at which a box holds at most `most` of `count` rows. */
export function depthFor(count: number, most: number): number {
  return Math.max(0, Math.ceil(Math.log2(count / most)));
}
