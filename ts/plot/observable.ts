import { ScatterfitError } from '../error.js';
import { fit } from '../fit.js';
import type { FitOptions } from '../options.js';
import { describe, refuse } from '../rules.js';

/** What Plot calls: x and y are in the raster's pixels, and only the samples in `index` count. */
export type PlotInterpolate = (
  index: ArrayLike<number>,
  width: number,
  height: number,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  values: ArrayLike<unknown>,
) => number[];

function quantity(value: unknown, index: number): number {
  if (typeof value === 'number' || value instanceof Date) return Number(value);
  if (value === null || value === undefined) return Number.NaN;
  throw new ScatterfitError(
    'INVALID_DATA',
    `The value of sample ${index} is ${describe(value)}, but only numbers and dates can be interpolated. Convert ` +
      "text to numbers, or for categories use Plot's own interpolate: 'nearest'.",
  );
}

/**
 * An `interpolate` for Plot's raster and contour marks, with the options of `fit`. Lengths are in the raster's pixels.
 *
 * @example
 * Plot.raster(data, { x: 'x', y: 'y', fill: 'z', interpolate: interpolator({ method: 'qshep' }) })
 */
export function interpolator(options?: FitOptions): PlotInterpolate {
  if (options?.coordinates === 'lonlat') {
    refuse('coordinates', "left out, since Plot hands over pixels (use the plot's projection)", 'lonlat');
  }
  return (index, width, height, x, y, values) => {
    if (typeof width !== 'number') {
      const message = 'Plot calls interpolate itself, so pass it uncalled. To set options, use interpolator(options).';
      throw new ScatterfitError('INVALID_OPTION', message);
    }
    const points: number[] = [];
    const known: number[] = [];
    for (const i of Array.from(index)) {
      const value = quantity(values[i], i);
      // A projection gives NaN for the places that it clips.
      if (!Number.isFinite(x[i]) || !Number.isFinite(y[i]) || !Number.isFinite(value)) continue;
      points.push(x[i], y[i]);
      known.push(value);
    }
    if (known.length === 0 || width * height === 0) return new Array(width * height).fill(Number.NaN);
    const surface = fit({ points, values: known }, options);
    try {
      const extent = [width, height].map((length) => [0, length]);
      return Array.from(surface.grid({ size: [width, height], extent, registration: 'cell' }).values);
    } finally {
      surface.dispose();
    }
  };
}

/**
 * The default method, for Plot's raster and contour marks.
 *
 * @example
 * Plot.contour(data, { x: 'x', y: 'y', fill: 'z', interpolate })
 */
export const interpolate: PlotInterpolate = /* @__PURE__ */ interpolator();
