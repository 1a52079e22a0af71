// The small measurements that the checks of a table are made of. Each looks at a bounded sample.
import type { Interval } from '../raster.js';

/** Points, flat, and whether their first two coordinates are degrees. */
export interface Cloud {
  points: Float64Array;
  dimension: number;
  lonlat: boolean;
  /** Where it is known, so that `boxOf` need not read the points again. */
  box?: Interval[];
}

export const METRES_IN_A_DEGREE = 111_195;
const RADIANS = Math.PI / 180;
const PROBES = 200;

/** At most `most` of the numbers below `count`, from all parts of them and in step with no period. */
export function spread(count: number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  return Array.from({ length: most }, (_, k) => Math.floor(((k + ((k * 0.618034) % 1)) * count) / most));
}

export function quantile(numbers: ArrayLike<number>, share: number): number {
  return Float64Array.from(numbers).sort()[Math.round(share * (numbers.length - 1))];
}

/** A difference of angles, brought within half a period of zero. */
export function wrapped(difference: number, period = 360): number {
  return difference - period * Math.round(difference / period);
}

/** Metres east and north from one longitude and latitude to another nearby. */
function metresAlong(from: ArrayLike<number>, to: ArrayLike<number>): [number, number] {
  const shortening = Math.cos((RADIANS * (from[1] + to[1])) / 2);
  return [METRES_IN_A_DEGREE * wrapped(to[0] - from[0]) * shortening, METRES_IN_A_DEGREE * (to[1] - from[1])];
}

export function metresBetween(from: ArrayLike<number>, to: ArrayLike<number>): number {
  return Math.hypot(...metresAlong(from, to));
}

/** From one point to another: in metres east and north, for degrees. */
export function offset({ points, dimension, lonlat }: Cloud, from: number, to: number): number[] {
  const [a, b] = [from, to].map((point) => points.subarray(dimension * point, dimension * (point + 1)));
  return lonlat ? metresAlong(a, b) : Array.from(b, (coordinate, axis) => coordinate - a[axis]);
}

/** Some of the points in `among`, each with the nearest other that is not at the same place. */
export function nearPairs({ points, dimension }: Cloud, among: readonly number[]): [number, number][] {
  return spread(among.length, PROBES).flatMap((probe): [number, number][] => {
    const from = among[probe];
    let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
    for (const to of among) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++)
        square += (points[dimension * to + axis] - points[dimension * from + axis]) ** 2;
      if (square > 0 && square < least) [nearest, least] = [to, square];
    }
    return nearest < 0 ? [] : [[from, nearest]];
  });
}

/** A sample of the points that have values. */
export function measured(values: Float64Array, most: number): number[] {
  return spread(values.length, most).filter((point) => !Number.isNaN(values[point]));
}

export function boxOf({ points, dimension, box }: Omit<Cloud, 'lonlat'>): [low: number, high: number][] {
  if (box) return box.map(([low, high]) => [low, high]);
  if (dimension !== 2) return Array.from({ length: dimension }, (_, axis) => rangeAlong(points, axis, dimension));
  // In one pass, since the plane is where the large tables are.
  let west = Number.POSITIVE_INFINITY;
  let east = Number.NEGATIVE_INFINITY;
  let south = west;
  let north = east;
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (x < west) west = x;
    if (x > east) east = x;
    if (y < south) south = y;
    if (y > north) north = y;
  }
  return [
    [west, east],
    [south, north],
  ];
}

/** The lowest and the highest corner of each box, as flat points. */
export function cornersOf(boxes: readonly (readonly Interval[])[]): Float64Array {
  return Float64Array.from(boxes.flatMap((box) => [0, 1].flatMap((end) => box.map((ends) => ends[end]))));
}

/** Of every `step`th number from `first`, NaN aside. */
export function rangeAlong(numbers: Float64Array, first: number, step: number): [low: number, high: number] {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (let at = first; at < numbers.length; at += step) {
    const number = numbers[at];
    if (number < low) low = number;
    if (number > high) high = number;
  }
  return [low, high];
}

/** How far each point lies outside a box, in lengths of the box's longest side. */
export function distancesOutside({ points, dimension, lonlat }: Cloud, box: readonly Interval[]): Float64Array {
  const longest = Math.max(...box.map(([low, high]) => high - low)) || 1;
  const distances = new Float64Array(points.length / dimension);
  for (const [axis, [low, high]] of box.entries()) {
    for (let point = 0; point < distances.length; point++) {
      const away = points[dimension * point + axis] - (low + high) / 2;
      const outside = Math.abs(lonlat && axis === 0 ? wrapped(away) : away) - (high - low) / 2;
      distances[point] = Math.max(distances[point], outside / longest);
    }
  }
  return distances;
}
