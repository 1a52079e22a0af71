// A square of pixels for a map, at a third of the cost of a grid. The surface is computed on a lattice of every second
// pixel. Between its nodes, cubic interpolation serves wherever fourth differences show that it is close enough.

/** Pixels beyond each side of the square, whose coordinates are given too. */
export const RASTER_MARGIN = 6;

export interface RasterRequest {
  /** The coordinates of each column and of each row, margins included, in any order. */
  x: Float64Array;
  y: Float64Array;
  /** The error allowed in a pixel. */
  tolerance: number;
  /** The axes of a lattice on which the uncertainty is wanted. */
  lattice?: { x: Float64Array; y: Float64Array };
}

/** Both have x fastest. Without a lattice, `uncertainty` is empty. */
export interface RasterResult {
  values: Float64Array;
  uncertainty: Float64Array;
}

export interface Sampler {
  /** Along ascending axes, with x fastest. */
  grid(x: Float64Array, y: Float64Array): Float64Array;
  evaluate(points: Float64Array): Float64Array;
  uncertainty(points: Float64Array): Float64Array;
}

/** At a kink, which is the worst case, the cubic is off by about a third of the fourth difference. */
const DIFFERENCE_PER_ERROR = 3;
/** Beyond this share of the pixels, a whole grid is quicker than separate points. */
const MOST_EVALUATED = 0.4;

/** A grid along axes in any order. */
export function gridAlong({ grid }: Pick<Sampler, 'grid'>, x: Float64Array, y: Float64Array): Float64Array {
  const [columns, rows] = [x, y].map((axis) => Uint32Array.from(axis.keys()).sort((a, b) => axis[a] - axis[b]));
  const sorted = grid(x.slice().sort(), y.slice().sort());
  const values = new Float64Array(sorted.length);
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

/** 1 at each node where the fourth differences along both axes are within the limit. */
function smoothNodes(lattice: Float64Array, width: number, limit: number): Uint8Array {
  const difference = (at: number, step: number): number =>
    lattice[at - 2 * step] + lattice[at + 2 * step] - 4 * (lattice[at - step] + lattice[at + step]) + 6 * lattice[at];
  const isSmooth = new Uint8Array(lattice.length);
  for (let at = 2 * width; at < lattice.length - 2 * width; at++) {
    isSmooth[at] = Number(Math.abs(difference(at, 1)) <= limit && Math.abs(difference(at, width)) <= limit);
  }
  return isSmooth;
}

/** The values at the pixels within the margins. */
function samplePixels(sampler: Sampler, { x, y, tolerance }: RasterRequest): Float64Array {
  const side = x.length - 2 * RASTER_MARGIN;
  const [latticeX, latticeY] = [x, y].map((axis) => axis.filter((_, pixel) => pixel % 2 === 0));
  const [lattice, width] = [gridAlong(sampler, latticeX, latticeY), latticeX.length];
  const [innerX, innerY] = [x, y].map((axis) => axis.subarray(RASTER_MARGIN, -RASTER_MARGIN));
  // A mask may have slivers that the lattice misses.
  if (lattice.includes(Number.NaN)) return gridAlong(sampler, innerX, innerY);
  const isSmooth = smoothNodes(lattice, width, DIFFERENCE_PER_ERROR * tolerance);
  const between = new Float64Array(lattice.length);
  for (let at = 1; at < lattice.length - 2; at++) between[at] = halfway(lattice, at, 1);

  const values = new Float64Array(side * side);
  const doubtful: number[] = [];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const node = ((row + RASTER_MARGIN) >> 1) * width + ((column + RASTER_MARGIN) >> 1);
      const [right, below] = [column % 2, (row % 2) * width];
      const line = right ? between : lattice;
      values[row * side + column] = below ? halfway(line, node, width) : line[node];
      if (!right && !below) continue;
      const isSettled =
        isSmooth[node] & isSmooth[node + right] & isSmooth[node + below] & isSmooth[node + right + below];
      if (!isSettled) doubtful.push(row * side + column);
    }
  }

  if (doubtful.length > MOST_EVALUATED * values.length) return gridAlong(sampler, innerX, innerY);
  const points = new Float64Array(2 * doubtful.length);
  doubtful.forEach((pixel, k) => {
    points[2 * k] = innerX[pixel % side];
    points[2 * k + 1] = innerY[Math.floor(pixel / side)];
  });
  sampler.evaluate(points).forEach((value, k) => {
    values[doubtful[k]] = value;
  });
  return values;
}

export function sampleRaster(sampler: Sampler, request: RasterRequest): RasterResult {
  const { x = [], y = [] } = request.lattice ?? {};
  const nodes = Float64Array.from([...y].flatMap((north) => [...x].flatMap((east) => [east, north])));
  return { values: samplePixels(sampler, request), uncertainty: request.lattice ? sampler.uncertainty(nodes) : nodes };
}
