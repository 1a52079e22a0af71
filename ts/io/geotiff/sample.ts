import { bilinear } from '../raster.js';
import type { Image } from './image.js';

/** About this many cells are read at a time. */
const WINDOW_CELLS = 1 << 22;

/** Where each point is among the cells, counted from the centre of the first. NaN outside the raster. */
function cellPositions({ size, origin, step }: Image, points: ArrayLike<number>, isGeographic: boolean): Float64Array {
  const west = Math.min(origin[0], origin[0] + size[0] * step[0]);
  const positions = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 2) {
    const x = isGeographic ? points[at] - 360 * Math.floor((points[at] - west) / 360) : points[at];
    const [u, v] = [(x - origin[0]) / step[0], (points[at + 1] - origin[1]) / step[1]];
    const isInside = u >= 0 && u <= size[0] && v >= 0 && v <= size[1];
    positions[at] = isInside ? Math.min(size[0] - 1, Math.max(0, u - 0.5)) : Number.NaN;
    positions[at + 1] = Math.min(size[1] - 1, Math.max(0, v - 0.5));
  }
  return positions;
}

/** The points in each of the windows that the raster is read in. Windows hold whole blocks. */
function byWindow({ size, block }: Image, positions: Float64Array): Iterable<number[]> {
  const whole = (length: number, unit: number): number => unit * Math.max(1, Math.floor(length / unit));
  const width = whole(Math.sqrt(WINDOW_CELLS), block[0]);
  const height = whole(WINDOW_CELLS / width, block[1]);
  const across = Math.ceil(size[0] / width);
  const windows = new Map<number, number[]>();
  for (let point = 0; 2 * point < positions.length; point++) {
    const key = Math.floor(positions[2 * point + 1] / height) * across + Math.floor(positions[2 * point] / width);
    if (Number.isNaN(key)) continue;
    if (!windows.has(key)) windows.set(key, []);
    windows.get(key)?.push(point);
  }
  return windows.values();
}

/** Values at points in the raster's own coordinates. Only the blocks that hold them are read. */
export async function sampleImage(
  image: Image,
  points: ArrayLike<number>,
  isGeographic: boolean,
): Promise<Float64Array> {
  const positions = cellPositions(image, points, isGeographic);
  const results = new Float64Array(points.length / 2).fill(Number.NaN);
  for (const members of byWindow(image, positions)) {
    const end = (pick: (a: number, b: number) => number, axis: number): number =>
      members.reduce((best, point) => pick(best, positions[2 * point + axis]), positions[2 * members[0] + axis]);
    const [left, top] = [0, 1].map((axis) => Math.floor(end(Math.min, axis)));
    const [right, bottom] = [0, 1].map((axis) => Math.ceil(end(Math.max, axis)) + 1);
    const cells = await image.read([left, top, right, bottom]);
    for (const point of members) {
      results[point] = bilinear(cells, right - left, positions[2 * point] - left, positions[2 * point + 1] - top);
    }
  }
  return results;
}
