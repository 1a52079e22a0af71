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
/** Beyond this share of the pixels, a whole grid is quicker than separate points. Under kriging it never is. */
const MOST_EVALUATED = 0.4;

// A map's first tiles are drawn before this code is optimised. So each loop is in a small function that takes one row.

function permuteRow(from: Float64Array, columns: Uint32Array, to: Float64Array): void {
  for (let k = 0; k < columns.length; k++) to[columns[k]] = from[k];
}

/** A grid along axes in any order. */
function gridAlong({ core }: AnySurface, x: Float64Array, y: Float64Array): Float64Array {
  const [columns, rows] = [x, y].map((axis) => Uint32Array.from(axis.keys()).sort((a, b) => axis[a] - axis[b]));
  const ticks = Float64Array.from([...x.slice().sort(), ...y.slice().sort()]);
  const [sorted, values] = [allocate(x.length * y.length), allocate(x.length * y.length)];
  withCore(() => {
    core.admit(sorted.length);
    core.grid(ticks, Uint32Array.of(x.length, y.length), new Uint8Array(2), sorted);
  });
  const isAscending = columns.every((column, k) => column === k);
  rows.forEach((row, k) => {
    const line = sorted.subarray(k * x.length, (k + 1) * x.length);
    if (isAscending) values.set(line, row * x.length);
    else permuteRow(line, columns, values.subarray(row * x.length));
  });
  return values;
}

/** Sets 1 at each node of a row where the fourth differences show that a cubic may be off by more than the tolerance. */
function markRough(f: Float64Array, start: number, width: number, tolerance: number, isRough: Uint8Array): void {
  for (let at = start + 2; at < start + width - 2; at++) {
    const own = f[at];
    const sideways = f[at - 1] + f[at + 1];
    const upright = f[at - width] + f[at + width];
    const corners = f[at - width - 1] + f[at - width + 1] + f[at + width - 1] + f[at + width + 1];
    const alongX = Math.abs(f[at - 2] + f[at + 2] - 4 * sideways + 6 * own);
    const alongY = Math.abs(f[at - 2 * width] + f[at + 2 * width] - 4 * upright + 6 * own);
    const mixed = Math.abs(corners - 2 * (sideways + upright) + 4 * own);
    const error = Math.max(alongX / DIFFERENCE_PER_ERROR, alongY / DIFFERENCE_PER_ERROR, mixed / MIXED_PER_ERROR);
    isRough[at] = error <= tolerance ? 0 : 1;
  }
}

/** A row of pixels from the row of nodes at `start`: a node, the cubic's value halfway to the next, and so on. */
function widenRow(f: Float64Array, start: number, pixels: Float64Array): void {
  for (let column = 0, at = start; column < pixels.length; column += 2, at++) {
    pixels[column] = f[at];
    if (column + 1 < pixels.length) pixels[column + 1] = (9 * (f[at] + f[at + 1]) - (f[at - 1] + f[at + 2])) / 16;
  }
}

/** The row of pixels halfway from the widened row at `start` to the next. */
function rowBetween(f: Float64Array, start: number, pixels: Float64Array): void {
  const step = pixels.length;
  for (let column = 0, at = start; column < step; column++, at++) {
    pixels[column] = (9 * (f[at] + f[at + step]) - (f[at - step] + f[at + 2 * step])) / 16;
  }
}

/** Every pixel, from a lattice with `REACH / 2` nodes before the first. */
function interpolated(lattice: Float64Array, width: number, columns: number, rows: number): Float64Array {
  const [wide, values] = [allocate((lattice.length / width) * columns), allocate(rows * columns)];
  const line = (all: Float64Array, row: number): Float64Array => all.subarray(row * columns, (row + 1) * columns);
  for (let row = 0; row < lattice.length / width; row++) widenRow(lattice, row * width + REACH / 2, line(wide, row));
  for (let row = 0; row < rows; row++) {
    const above = (row + REACH) >> 1;
    if (row % 2) rowBetween(wide, above * columns, line(values, row));
    else values.set(line(wide, above), row * columns);
  }
  return values;
}

/** The pixels that have a rough node among their nearest. */
function doubtfulPixels(isRough: Uint8Array, width: number, columns: number, rows: number): number[] {
  const [isListed, pixels] = [new Uint8Array(columns * rows), [] as number[]];
  for (let node = isRough.indexOf(1); node >= 0; node = isRough.indexOf(1, node + 1)) {
    const [column, row] = [2 * (node % width) - REACH, 2 * Math.floor(node / width) - REACH];
    for (let y = Math.max(0, row - 1); y <= row + 1 && y < rows; y++) {
      for (let x = Math.max(0, column - 1); x <= column + 1 && x < columns; x++) {
        const pixel = y * columns + x;
        if (!isListed[pixel] && (x !== column || y !== row)) pixels.push(pixel);
        isListed[pixel] = 1;
      }
    }
  }
  return pixels;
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
  const isRough = new Uint8Array(lattice.length);
  for (let start = 2 * width; start < lattice.length - 2 * width; start += width) {
    markRough(lattice, start, width, tolerance, isRough);
  }
  for (let at = 0; at < halved.length; at += 2) {
    const [column, row] = [Math.floor(halved[at]) - skipped, Math.floor(halved[at + 1]) - skipped];
    if (column < 0 || column >= width - 1) continue;
    for (const corner of [0, 1, width, width + 1]) isRough[row * width + column + corner] = 1;
  }
  const [columns, rows] = [innerX.length, innerY.length];
  const doubtful = doubtfulPixels(isRough, width, columns, rows);
  const isGridQuicker = surface.report.method !== 'kriging' && doubtful.length > MOST_EVALUATED * columns * rows;
  if (isGridQuicker) return gridAlong(surface, innerX, innerY);
  const values = interpolated(lattice, width, columns, rows);
  const points = allocate(2 * doubtful.length);
  doubtful.forEach((pixel, k) => {
    points[2 * k] = innerX[pixel % columns];
    points[2 * k + 1] = innerY[Math.floor(pixel / columns)];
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
