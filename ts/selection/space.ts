// The coordinate systems of a table and of its result.
import { type GeoTiff, reproject, type System } from '../io/index.js';
import type { Interval } from '../io/raster.js';

/** The systems that the flags name. */
export interface Systems {
  from?: System;
  /** That of --to-crs, or of the raster `like`. */
  to?: System;
  label?: System;
  like?: GeoTiff;
}

/** Where a surface lives, and what other files must agree with. */
export interface Space {
  dimension: number;
  coordinates: 'cartesian' | 'lonlat';
  /** The data's. */
  box: Interval[];
  /** The names of the table's coordinates, where it has a header. */
  axisNames?: string[];
  /** The table has latitude, or y, before x. */
  isReversed?: boolean;
  /** The system of the surface, and of the result. */
  system?: System;
  /** The system of the table, if its points were converted. */
  source?: System;
  /** A raster whose cells the result is to have. */
  like?: GeoTiff;
}

/** Converts the first two of each point's coordinates. */
export async function converted(
  points: Float64Array,
  dimension: number,
  from: System,
  to: System,
  near: Float64Array = points,
): Promise<{ points: Float64Array; notes: string[] }> {
  const level = (all: Float64Array): Float64Array =>
    dimension === 2 ? all : all.filter((_, at) => at % dimension < 2);
  const { points: moved, notes } = await reproject(level(points), from.crs, to.crs, level(near));
  const whole = (own: number, at: number): number =>
    at % dimension < 2 ? moved[2 * Math.floor(at / dimension) + (at % dimension)] : own;
  return { points: dimension === 2 ? moved : points.map(whole), notes };
}
