// The pixels of a dear surface, at a fraction of the cost of a grid. The surface is found on a lattice of every second
// pixel, which may itself be found in this way. Between its nodes, cubic interpolation serves wherever fourth
// differences show that it is close enough.
import { allocate, withCore } from '../core.js';
import type { Surface } from '../surface.js';

/** The pixels past each side that one lattice needs. */
const REACH = 6;

/** The pixels past each side whose coordinates must be given too, for so many lattices. */
export function rasterMargin(depth: number): number {
  return REACH * (2 ** depth - 1);
}

export interface Pixels {
  /** The coordinates of each column and of each row, margins included, in any order. */
  x: Float64Array;
  y: Float64Array;
  /** The error allowed in a pixel. */
  tolerance: number;
  /** The number of lattices, each twice as coarse as the last. */
  depth: number;
  /** Flat columns and rows, margins included, around which no pixel is interpolated: a lattice could miss a peak there. */
  anchors?: readonly number[];
}

export interface RasterRequest extends Pixels {
  /** The axes of a lattice on which the uncertainty is wanted. */
  lattice?: { x: Float64Array; y: Float64Array };
}

/** Both have x fastest. Without a lattice, `uncertainty` is empty. */
export interface RasterResult {
  values: Float64Array;
  uncertainty: Float64Array;
}

type AnySurface = Surface<{ method?: string }>;

/** At a kink, which is the worst case, the cubic is off by about a third of the fourth difference. */
const DIFFERENCE_PER_ERROR = 3;
/** A node at a corner of the cubics' square has a weight of 1/256, and shows only in the mixed difference. */
const MIXED_PER_ERROR = 128;
/** Beyond this share of the pixels, a whole grid is quicker than separate points. */
const MOST_EVALUATED = 0.4;

/** A grid along axes in any order. */
function gridAlong({ core }: AnySurface, x: Float64Array, y: Float64Array): Float64Array {
  const [columns, rows] = [x, y].map((axis) => Uint32Array.from(axis.keys()).sort((a, b) => axis[a] - axis[b]));
  const ticks = Float64Array.from([...x.slice().sort(), ...y.slice().sort()]);
  const [sorted, values] = [allocate(x.length * y.length), allocate(x.length * y.length)];
  withCore(() => {
    core.admit(sorted.length);
    core.grid(ticks, Uint32Array.of(x.length, y.length), new Uint8Array(2), sorted);
  });
  let from = 0;
  for (const row of rows) {
    for (let k = 0; k < columns.length; k++) values[row * columns.length + columns[k]] = sorted[from++];
  }
  return values;
}

/** The cubic's value halfway from `at` to the next node. */
function halfway(values: Float64Array, at: number, step: number): number {
  return (9 * (values[at] + values[at + step]) - (values[at - step] + values[at + 2 * step])) / 16;
}

/** 1 at each node where the fourth differences show that a cubic is within the tolerance. */
function smoothNodes(lattice: Float64Array, width: number, tolerance: number): Uint8Array {
  const second = (at: number, step: number): number => lattice[at - step] - 2 * lattice[at] + lattice[at + step];
  const fourth = (at: number, step: number, across: number): number =>
    Math.abs(second(at - across, step) - 2 * second(at, step) + second(at + across, step));
  const isSmooth = new Uint8Array(lattice.length);
  for (let at = 2 * width; at < lattice.length - 2 * width; at++) {
    const alongAxes = Math.max(fourth(at, 1, 1), fourth(at, width, width)) / DIFFERENCE_PER_ERROR;
    isSmooth[at] = Math.max(alongAxes, fourth(at, 1, width) / MIXED_PER_ERROR) <= tolerance ? 1 : 0;
  }
  return isSmooth;
}

/** Interpolates every pixel, and lists those that are next to a node that is not smooth. */
function fillIn(values: Float64Array, columns: number, lattice: Float64Array, width: number, isSmooth: Uint8Array) {
  const between = new Float64Array(lattice.length);
  for (let at = 1; at < lattice.length - 2; at++) between[at] = halfway(lattice, at, 1);
  const doubtful: number[] = [];
  for (let row = 0, pixel = 0; pixel < values.length; row++) {
    const below = (row & 1) * width;
    for (let column = 0; column < columns; column++, pixel++) {
      const node = ((row + REACH) >> 1) * width + ((column + REACH) >> 1);
      const right = column & 1;
      const line = right ? between : lattice;
      values[pixel] = below ? halfway(line, node, width) : line[node];
      const isSettled =
        isSmooth[node] & isSmooth[node + right] & isSmooth[node + below] & isSmooth[node + right + below];
      if (!isSettled && (right || below)) doubtful.push(pixel);
    }
  }
  return doubtful;
}

/** The values at the pixels within the margins, with x fastest. */
export function samplePixels(surface: AnySurface, { x, y, tolerance, depth, anchors = [] }: Pixels): Float64Array {
  if (depth === 0) return gridAlong(surface, x, y);
  const [innerX, innerY] = [x, y].map((axis) => axis.subarray(rasterMargin(depth), -rasterMargin(depth)));
  const [coarseX, coarseY] = [x, y].map((axis) => axis.filter((_, pixel) => pixel % 2 === 0));
  const halved = anchors.map((place) => place / 2);
  const lattice = samplePixels(surface, { x: coarseX, y: coarseY, tolerance, depth: depth - 1, anchors: halved });
  // A mask may have slivers that the lattice misses.
  if (lattice.includes(Number.NaN)) return gridAlong(surface, innerX, innerY);

  const skipped = rasterMargin(depth - 1);
  const width = coarseX.length - 2 * skipped;
  const isSmooth = smoothNodes(lattice, width, tolerance);
  for (let at = 0; at < halved.length; at += 2) {
    const [column, row] = [Math.floor(halved[at]) - skipped, Math.floor(halved[at + 1]) - skipped];
    if (column < 0 || column >= width - 1) continue;
    for (const corner of [0, 1, width, width + 1]) isSmooth[row * width + column + corner] = 0;
  }
  const values = allocate(innerX.length * innerY.length);
  const doubtful = fillIn(values, innerX.length, lattice, width, isSmooth);
  if (doubtful.length > MOST_EVALUATED * values.length) return gridAlong(surface, innerX, innerY);
  const points = allocate(2 * doubtful.length);
  doubtful.forEach((pixel, k) => {
    points[2 * k] = innerX[pixel % innerX.length];
    points[2 * k + 1] = innerY[Math.floor(pixel / innerX.length)];
  });
  surface.evaluate(points).forEach((value, k) => {
    values[doubtful[k]] = value;
  });
  return values;
}

export function sampleRaster(surface: AnySurface, request: RasterRequest): RasterResult {
  const { x = [], y = [] } = request.lattice ?? {};
  const nodes = Float64Array.from([...y].flatMap((north) => [...x].flatMap((east) => [east, north])));
  return { values: samplePixels(surface, request), uncertainty: request.lattice ? surface.uncertainty(nodes) : nodes };
}
