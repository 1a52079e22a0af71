import type { Interval } from '../io/raster.js';
import { rounded } from '../io/wording.js';
import type { Report } from '../report.js';
import type { Space } from '../selection/space.js';
import { boxOfPolygon } from './mask-file.js';

/** "10 to 14, 45 to 47". */
export function describeBox(box: readonly Interval[]): string {
  return box.map((ends) => ends.map((end) => rounded(end, 6)).join(' to ')).join(', ');
}

/** Why a surface has no value anywhere in a box. */
export function whyEmpty(
  { fields, space }: { fields: { surface: { report: Report } }[]; space: Space },
  box: readonly Interval[],
): string {
  const { mask: { polygon, maxDistance, hull } = {}, outside } = fields[0].surface.report.options;
  const isApart = (other: readonly Interval[]): boolean =>
    other.some(([low, high], axis) => high < box[axis][0] || low > box[axis][1]);
  const masked = polygon && boxOfPolygon(polygon);
  if (masked && isApart(masked)) {
    const remedy =
      space.system || space.coordinates === 'lonlat'
        ? 'Check its coordinate system and the order of its coordinates'
        : "If it is in another coordinate system, name the data's with --crs, and the mask is converted";
    return `the polygon of --mask spans ${describeBox(masked)}, and the places asked for ${describeBox(box)}. ${remedy}`;
  }
  const reasons = [
    maxDistance !== undefined &&
      `further than --max-distance ${maxDistance} from every point` +
        (space.coordinates === 'lonlat' ? ' (for longitude and latitude it is in metres, not degrees)' : ''),
    fields[0].surface.report.covariates && 'where --covariate has no value',
    polygon && 'outside the polygon of --mask',
    hull && 'outside the hull of the points (--hull)',
    outside === 'nan' && 'beyond the reach of the points (--outside nan)',
  ].filter(Boolean);
  return reasons.length > 0 ? `they are ${reasons.join(', or ')}` : 'the surface does not define this quantity there';
}
