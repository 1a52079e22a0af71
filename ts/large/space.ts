// Boxes in the core's frame, where distances are measured: the plane to scale, or the unit sphere in three dimensions.

/** The lowest corner, and then the highest. An empty one has them the wrong way round. */
export type Box = ArrayLike<number>;

export interface Space {
  isSphere: boolean;
  /** Frame units in one of the caller's, on each axis. On the sphere that is a metre. */
  factors: number[];
}

const RADIANS = Math.PI / 180;
/** Far more than rounding moves a unit vector. */
const SLACK = 1e-14;

export function ambient({ isSphere }: Space): number {
  return isSphere ? 3 : 2;
}

export function place({ isSphere, factors }: Space, x: number, y: number): number[] {
  if (!isSphere) return [x * factors[0], y * factors[1]];
  const across = Math.cos(y * RADIANS);
  return [across * Math.cos(x * RADIANS), across * Math.sin(x * RADIANS), Math.sin(y * RADIANS)];
}

/** The range of the cosine between two angles in degrees. */
function cosines(from: number, to: number): number[] {
  const passes = (angle: number): boolean => Math.floor((to - angle) / 360) >= Math.ceil((from - angle) / 360);
  const ends = [Math.cos(from * RADIANS), Math.cos(to * RADIANS)];
  return [passes(180) ? -1 : Math.min(...ends), passes(0) ? 1 : Math.max(...ends)];
}

/** A box of the frame that holds one of the caller's. */
export function placeBox(space: Space, box: Box): number[] {
  const [west, south, east, north] = [box[0], box[1], box[2], box[3]];
  if (!(west <= east)) return [Infinity, -Infinity].flatMap((end) => new Array<number>(ambient(space)).fill(end));
  const [x, y] = space.factors;
  if (!space.isSphere) return [west * x, south * y, east * x, north * y];
  const across = cosines(south, north);
  const ranges = [0, 90].map((turn) =>
    cosines(west - turn, east - turn).flatMap((end) => across.map((other) => end * other)),
  );
  ranges.push(cosines(south - 90, north - 90));
  return [...ranges.map((range) => Math.min(...range) - SLACK), ...ranges.map((range) => Math.max(...range) + SLACK)];
}

export function union(boxes: readonly Box[]): number[] {
  const pick = (end: number): typeof Math.min => (2 * end < boxes[0].length ? Math.min : Math.max);
  return Array.from(boxes[0], (first, end) => boxes.reduce((best, box) => pick(end)(best, box[end]), first));
}

export function diagonal(box: Box): number {
  const half = box.length / 2;
  return Math.hypot(box[half] - box[0], box[half + 1] - box[1], half > 2 ? box[5] - box[2] : 0);
}

export function distanceTo(box: Box, point: readonly number[]): number {
  return Math.hypot(...point.map((x, axis) => Math.max(0, box[axis] - x, x - box[point.length + axis])));
}

/** Finds which of 2ⁿ boxes are near another. Neighbours in the list are neighbours in space. */
export class BoxTree {
  /** A binary heap from index 1: each node's box, and then its reach. */
  private readonly nodes: Float64Array;
  private readonly count: number;
  private readonly half: number;

  /** `reaches` say how far from each box the patches of its rows extend. */
  constructor(boxes: readonly Box[], reaches?: ArrayLike<number>) {
    [this.count, this.half] = [boxes.length, boxes[0].length / 2];
    const stride = 2 * this.half + 1;
    const nodes = new Float64Array(2 * this.count * stride);
    boxes.forEach((box, leaf) => {
      nodes.set(box, (this.count + leaf) * stride);
      nodes[(this.count + leaf + 1) * stride - 1] = reaches?.[leaf] ?? 0;
    });
    for (let node = this.count - 1; node > 0; node--) {
      for (let at = 0; at < stride; at++) {
        const [a, b] = [nodes[2 * node * stride + at], nodes[(2 * node + 1) * stride + at]];
        nodes[node * stride + at] = at < this.half ? Math.min(a, b) : Math.max(a, b);
      }
    }
    this.nodes = nodes;
  }

  reach(leaf: number): number {
    return this.nodes[(this.count + leaf + 1) * (2 * this.half + 1) - 1];
  }

  /** Visits, in order, the boxes within `distance` of `box` and, with `isReached`, those whose patches reach it. */
  visit(box: Box, distance: number, isReached: boolean, visitor: (leaf: number) => void, node = 1): void {
    const { nodes, half } = this;
    const at = node * (2 * half + 1);
    if (nodes[at] > nodes[at + half]) return;
    let squared = 0;
    for (let axis = 0; axis < half; axis++) {
      squared += Math.max(0, nodes[at + axis] - box[half + axis], box[axis] - nodes[at + half + axis]) ** 2;
    }
    if (Math.sqrt(squared) > Math.max(distance, isReached ? nodes[at + 2 * half] : 0) * (1 + 1e-9)) return;
    if (node >= this.count) visitor(node - this.count);
    else for (const child of [2 * node, 2 * node + 1]) this.visit(box, distance, isReached, visitor, child);
  }
}
