// Coordinate systems: which one the data is in, which the result is in, and bringing other files into that one.
import { boxOf, cornersOf, distancesOutside } from '../io/check/measure.js';
import { WGS84 } from '../io/crs/code.js';
import { isSameSystem } from '../io/crs/reproject.js';
import { coordinateSystem, type System } from '../io/index.js';
import type { Interval } from '../io/raster.js';
import { canBeDegrees } from '../io/read/degrees.js';
import { converted, type Space, type Systems } from '../selection/space.js';
import { reworded, usageError } from './failure.js';
import type { SystemFlags } from './flags.js';
import { openRaster } from './input.js';

export async function namedSystem(crs: string | undefined, flag: string): Promise<System | undefined> {
  if (crs === undefined) return undefined;
  return coordinateSystem(crs).catch((error) => Promise.reject(reworded(error, (message) => `${flag}: ${message}`)));
}

export async function namedSystems(flags: SystemFlags): Promise<Systems> {
  const from = await namedSystem(flags.fromCrs, '--from-crs');
  const label = await namedSystem(flags.crs, '--crs');
  const like = flags.like === undefined ? undefined : await openRaster(flags.like);
  const liked = await namedSystem(like?.crs, '--like');
  const to = (await namedSystem(flags.toCrs, '--to-crs')) ?? liked;
  if (to && liked && !isSameSystem(to, liked)) {
    throw usageError(`The raster of --like is in ${liked.name}, and the result will be too. Leave out --to-crs.`);
  }
  if (from && label && ![from, to].some((other) => other && isSameSystem(other, label))) {
    throw usageError(
      `--crs only labels, and the points are in ${from.name}. To convert them, use --to-crs ${label.crs}.`,
    );
  }
  return { from, to, label, like };
}

/** The names for the coordinates of a result. */
export function resultAxes({ axisNames, source, coordinates, dimension }: Space): string[] {
  const usual = Array.from({ length: dimension }, (_, axis) => (dimension <= 3 ? 'xyz'[axis] : `x${axis + 1}`));
  const plain = coordinates === 'lonlat' ? ['longitude', 'latitude'] : usual;
  return plain.map((name, axis) => (source && axis < 2 ? name : (axisNames?.[axis] ?? name)));
}

/** The system to convert other files to. Longitudes and latitudes that name none are taken as WGS 84. */
export async function systemOf({ system, coordinates }: Space): Promise<System | undefined> {
  return coordinates === 'lonlat' && !system?.isGeographic ? coordinateSystem(WGS84) : system;
}

/** Whether the box of some points comes within its own length of the data's. */
export function isNear(points: Float64Array, { dimension, box, coordinates }: Space): boolean {
  const own = boxOf({ points, dimension });
  if (!own.every(([low, high]) => low <= high)) return false;
  const length = Math.max(...box.map(([low, high]) => high - low));
  const grown = box.map(([low, high], axis): Interval => {
    const margin = length + (own[axis][1] - own[axis][0]) / 2;
    return [low - margin, high + margin];
  });
  const middle = Float64Array.from(own, ([low, high]) => (low + high) / 2);
  return distancesOutside({ points: middle, dimension, lonlat: coordinates === 'lonlat' }, grown)[0] === 0;
}

/**
 * The system that the points of another file must be converted from, if they must. One that names no system is in the
 * result's, the table's, or degrees: whichever puts it near the data.
 */
export async function foreignSystem(
  points: Float64Array,
  own: System | undefined,
  space: Space,
): Promise<System | undefined> {
  const system = await systemOf(space);
  if (!system || space.dimension < 2) return undefined;
  if (own) return isSameSystem(own, system) ? undefined : own;
  const corners = cornersOf([space.box]);
  const mayBeDegrees = canBeDegrees(points, space.dimension) && !canBeDegrees(corners, space.dimension);
  const degrees = space.source?.isGeographic ? space.source : await coordinateSystem(WGS84);
  const sample = points.subarray(0, 1000 * space.dimension);
  for (const candidate of [mayBeDegrees && degrees, system, space.source]) {
    if (!candidate || (candidate !== system && !system.definition)) continue;
    if (candidate === system) {
      if (isNear(points, space)) return undefined;
    } else if (isNear((await converted(sample, space.dimension, candidate, system)).points, space)) return candidate;
  }
  // A polygon round a whole country may have no vertex that can be converted near the data.
  return mayBeDegrees && system.definition && !isNear(points, space) ? degrees : undefined;
}
