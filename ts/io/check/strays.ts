import type { Interval } from '../raster.js';
import { rounded } from '../wording.js';
import { boxOf, type Cloud, cornersOf, distancesOutside, quantile, spread } from './measure.js';
import { looksLikeMarker } from './sentinels.js';

/** In lengths of the box that holds nine tenths of the points. */
const FAR = { unset: 2, other: 30 };
const LEAST_POINTS = 5;

export interface Strays {
  count: number;
  first: number;
  /** A comparison on this axis that drops the first of them, as in "!=0". */
  axis: number;
  comparison: string;
}

/** Points far from all the rest: at 0, 0 or −9999, −9999, as a receiver without a fix writes, or with a slip in a coordinate. */
export function findStrays(cloud: Cloud): Strays | undefined {
  const { points, dimension } = cloud;
  if (dimension !== 2) return undefined;
  const isUnset = (point: number): boolean => {
    const [x, y] = [points[2 * point], points[2 * point + 1]];
    return x === 0 || y === 0 || (x === y && looksLikeMarker(x));
  };
  const sample = spread(points.length / 2, 2000).filter((point) => !isUnset(point));
  if (sample.length < LEAST_POINTS) return undefined;
  const tail = Math.max(0.05, 1 / (sample.length - 1));
  const box = [0, 1].map((axis): Interval => {
    const along = sample.map((point) => points[2 * point + axis]);
    return [quantile(along, tail), quantile(along, 1 - tail)];
  });
  if (box.every(([low, high]) => low === high)) return undefined;
  const corners = cornersOf([boxOf(cloud)]);
  if (distancesOutside({ dimension, points: corners, lonlat: false }, box).every((away) => away <= FAR.unset))
    return undefined;
  const distances = distancesOutside(cloud, box);
  let [count, first] = [0, -1];
  for (let point = 0; point < distances.length; point++) {
    if (distances[point] <= (isUnset(point) ? FAR.unset : FAR.other)) continue;
    if (count++ === 0) first = point;
  }
  if (count === 0) return undefined;
  const away = box.map(([low, high], axis) => points[2 * first + axis] - (low + high) / 2);
  const axis = Number(Math.abs(away[1]) > Math.abs(away[0]));
  const coordinate = points[2 * first + axis];
  const border = rounded(coordinate - away[axis] / 2, 7);
  return { count, first, axis, comparison: coordinate === 0 ? '!=0' : `${away[axis] > 0 ? '<' : '>'}${border}` };
}
