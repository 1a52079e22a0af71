// Many kriged fields on cells that are far finer than their stations. A kriged cell costs a covariance for each of some
// hundreds of stations, so most cells are interpolated from a coarser lattice, to well within the map's own error.
import { type FitOptions, fit, Surface } from '../../index.js';
import { cellSize, type Raster, valueRange } from '../../io/raster.js';
import { rasterMargin, samplePixels } from '../../pool/raster.js';
import type { Field } from '../fitting.js';
import { band } from '../workers.js';

/** The error allowed in a cell, as a share of the map's own, and of the values' range. The lesser holds. */
const SHARES = { mapError: 0.01, range: 1e-4 };
/** Below this share of the range, a tolerance leaves few cells to interpolate. */
const LEAST_TOLERANCE = 1e-6;
/** With fewer, those that are computed around the stations are most of them. */
const LEAST_CELLS_A_STATION = 100;
const DEPTH = 3;

/** The rows of a field's values, or undefined if each of its cells is better computed. */
export async function refinedRows(
  { surface, samples }: Field,
  cells: Omit<Raster, 'rows'>,
): Promise<Raster['rows'] | undefined> {
  const { method, count, outliers } = surface.report;
  const { mask, bounds, ...options } = surface.report.options as FitOptions & { transform?: string };
  const { size, extent } = cells;
  const isPlain = samples && !samples.covariates && !options.period && options.transform !== 'log';
  if (method !== 'kriging' || !isPlain || size[0] * size[1] < LEAST_CELLS_A_STATION * count) return undefined;
  const [least, most] = valueRange(samples.values) ?? [0, 0];
  const mapError = surface.report.mapError ?? (await surface.mapError());
  const tolerance = Math.min(SHARES.mapError * mapError, SHARES.range * (most - least));
  if (!(tolerance > LEAST_TOLERANCE * (most - least))) return undefined;

  // Masks and bounds have edges that a lattice would miss, so they are applied afterwards.
  const { points } = samples;
  const smooth = surface instanceof Surface && !mask && !bounds ? surface : fit(samples, options);
  const values = samples.values.slice();
  if (options.robust) for (const row of outliers ?? []) values[row] = Number.NaN;
  const { coordinates, scale } = options;
  const masked = mask && fit({ points, values }, { method: 'shepard', support: 'nearest', coordinates, scale, mask });
  const [low, high] = bounds ?? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];

  const [margin, steps, isSphere] = [rasterMargin(DEPTH), cellSize(cells), coordinates === 'lonlat'];
  const middle = (extent[0][0] + extent[0][1]) / 2;
  const ticks = (axis: number, first: number, length: number): Float64Array =>
    Float64Array.from(
      { length: length + 2 * margin },
      (_, k) => extent[axis][0] + (first + k - margin + 0.5) * steps[axis],
    );
  return async (first, rows) => {
    const [x, y] = [ticks(0, 0, size[0]), ticks(1, first, rows)];
    const anchors = Array.from(points, (place, at) =>
      at % 2
        ? (place - y[0]) / steps[1]
        : (place - (isSphere ? 360 * Math.round((place - middle) / 360) : 0) - x[0]) / steps[0],
    );
    const onEarth = isSphere ? y.map((latitude) => Math.max(-90, Math.min(90, latitude))) : y;
    const result = samplePixels(smooth, { x, y: onEarth, tolerance, depth: DEPTH, anchors });
    const grid = { size: [...size], extent: extent.map(([from, to]): [number, number] => [from, to]) };
    const inside = masked && (await band(masked, grid, first, rows, () => {}));
    for (let at = 0; at < result.length; at++) {
      result[at] = inside && Number.isNaN(inside[at]) ? Number.NaN : Math.max(low, Math.min(high, result[at]));
    }
    return result;
  };
}
