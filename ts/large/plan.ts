// From the options and a census of the rows to a plan that jobs can follow.
import { fit } from '../fit.js';
import { encodeOptions } from '../option-rules.js';
import type { FitOptions } from '../options.js';
import type { Report } from '../report.js';
import type { Budget } from './budget.js';
import type { Census } from './pieces.js';
import { type Plan, withParts } from './site.js';

/** The report of a small fit. */
function reportOf(points: ArrayLike<number>, options: object): Report {
  const surface = fit({ points, values: new Float64Array(points.length / 2) }, options as FitOptions);
  surface.dispose();
  return surface.report;
}

/** The data's box, and `scale` with `'auto'` resolved. */
export function frameOf({ outline }: Census, { coordinates, scale }: FitOptions): Pick<Report, 'extent'> & FitOptions {
  const { extent, options } = reportOf(outline, { method: 'shepard', coordinates, scale });
  return { extent, coordinates, scale: options.scale };
}

/** A blend's defaults depend only on there being enough nodes, so a fit to made-up ones shows them. */
function resolveBlend(options: FitOptions): Pick<Report, 'options' | 'interpolates'> {
  const { neighbors = 0, fitNeighbors = 0, degree = 0 } = options as Record<string, number | undefined>;
  const count = 2 + Math.max(64, neighbors, fitNeighbors, 2 * (degree + 1) ** 2);
  const points = Array.from({ length: 2 * count }, (_, at) => (at * (at % 2 ? Math.SQRT2 : Math.PI)) % 1);
  return reportOf(points, { ...options, scale: undefined });
}

export function makePlan(
  census: Census,
  { mask, ...given }: FitOptions,
  isBlend: boolean,
  budget: Budget,
): { plan: Omit<Plan, 'blocks'>; report: Report } {
  const { extent, coordinates, scale } = frameOf(census, given);
  const resolved = isBlend ? resolveBlend(given) : { options: given, interpolates: false };
  const chosen = { ...resolved.options, ...(scale && { scale }) } as FitOptions;
  const options = encodeOptions(chosen);
  const isSphere = coordinates === 'lonlat';
  const factors = withParts(options, census.outline, (parts) => [...parts.factors()]);
  const { hull, polygon, maxDistance } = mask ?? {};
  const masked = (own: object): string => encodeOptions({ method: 'shepard', coordinates, scale, mask: own });
  const masks = {
    hull: masked({ hull: true }),
    outline: hull || polygon ? masked({ hull, polygon }) : undefined,
    hasHull: hull === true,
    vicinity: maxDistance === undefined ? undefined : masked({ maxDistance }),
    distance: Number(maxDistance ?? 0) * factors[0] * Number(scale?.[0] ?? 1),
  };
  const latitude = ((extent[1][0] + extent[1][1]) * Math.PI) / 360;
  const stretch = isSphere ? 1 / Math.max(0.01, Math.cos(latitude)) : factors[1] / factors[0];
  const { count, dropped } = census;
  const [tileRows, wideRows] = [budget.tileRows, budget.wideRows(count)];
  const method = (chosen.method ?? 'auto') as Report['method'];
  return {
    plan: { ...census, options, masks, space: { isSphere, factors }, stretch, tileRows, wideRows },
    report: {
      method,
      options: chosen,
      dimension: 2,
      count,
      dropped,
      merged: 0,
      interpolates: resolved.interpolates,
      extent,
      warnings: [],
    },
  };
}
