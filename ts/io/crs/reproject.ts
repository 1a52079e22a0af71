import { ScatterfitError } from '../../error.js';
import type { Crs } from './code.js';
import { coordinateSystem, type System } from './system.js';
import type { Reprojected } from './types.js';

export function isSameSystem(a: System, b: System): boolean {
  const horizontal = ({ parts, code, crs }: System): number | string => parts?.[0] ?? code ?? crs;
  return horizontal(a) === horizontal(b) || (!!a.definition && a.definition === b.definition && a.datum === b.datum);
}

/**
 * Converts flat x, y (or longitude, latitude) from one coordinate system to another. The datum shift is the one for the
 * middle of `near`, so that parts of one data set can be converted alike.
 */
export async function reproject(points: ArrayLike<number>, from: Crs, to: Crs, near = points): Promise<Reprojected> {
  if (!(points?.length % 2 === 0) || typeof (points[0] ?? 0) !== 'number') {
    throw new ScatterfitError('INVALID_DATA', 'The points to reproject must be flat: x0, y0, x1, y1, …');
  }
  const [source, target] = [await coordinateSystem(from), await coordinateSystem(to)];
  if (isSameSystem(source, target) || points.length === 0) return { points: Float64Array.from(points), notes: [] };
  return (await import('./convert.js')).convert(points, source, target, near);
}
