// A surface on workers, read in degrees.
import { ScatterfitError } from '../error.js';
import { type RasterResult, rasterMargin } from '../pool/raster.js';
import type { PoolSurface } from '../pool/surface.js';
import { latticeDepth } from './depth.js';
import { FADE_SHARES } from './fade.js';
import type { Footprint } from './mercator.js';

export type AnyPoolSurface = PoolSurface<{ method?: string }>;

export function checkGeographic({ dimension, extent }: AnyPoolSurface['report']): void {
  const [x, y] = extent;
  if (dimension !== 2) {
    const message = `A map layer needs a surface in 2 dimensions, longitude and latitude, but this has ${dimension}.`;
    throw new ScatterfitError('INVALID_DIMENSION', message);
  }
  if (x[0] < -360 || x[1] > 360 || y[0] < -90 || y[1] > 90) {
    throw new ScatterfitError(
      'INVALID_DATA',
      `A map layer needs points as [longitude, latitude] in degrees, but these span ${x.join(' to ')} and ` +
        `${y.join(' to ')}. Reproject or swap them, and fit with coordinates: 'lonlat'.`,
    );
  }
}

export class Field {
  readonly surface: AnyPoolSurface;
  /** The surface whose `withValues` made this one, or else itself. */
  readonly original: AnyPoolSurface;
  /** A flat surface has no period, so it is read within half a turn of its data's middle. */
  readonly #middle: number | undefined;

  constructor(surface: AnyPoolSurface, original = surface) {
    this.surface = surface;
    this.original = original;
    const { options, extent } = surface.report;
    const isSphere = (options as { coordinates?: string }).coordinates === 'lonlat';
    this.#middle = isSphere ? undefined : (extent[0][0] + extent[0][1]) / 2;
  }

  /** A place on any copy of the world, as the surface takes it. */
  wrap(longitude: number): number {
    return longitude - 360 * Math.round((longitude - (this.#middle ?? 0)) / 360);
  }

  /** The values at the centres of a tile's pixels, and if it fades the uncertainty on a lattice, in rows from the top. */
  tile(
    footprint: Footprint,
    side: number,
    tolerance: number,
    fades: boolean,
    signal?: AbortSignal,
  ): Promise<RasterResult> {
    const axes = (shares: Float64Array): { x: Float64Array; y: Float64Array } => ({
      x: shares.map((share) => this.wrap(footprint.longitude(share))),
      y: shares.map((share) => Math.max(-90, Math.min(90, footprint.latitude(share)))),
    });
    const pixel = Math.abs(footprint.longitude(1) - footprint.longitude(0)) / side;
    const depth = latticeDepth(this.surface.report.options, pixel, tolerance);
    const margin = rasterMargin(depth);
    const pixels = Float64Array.from({ length: side + 2 * margin }, (_, k) => (k - margin + 0.5) / side);
    const lattice = fades ? axes(FADE_SHARES) : undefined;
    return this.surface.raster({ ...axes(pixels), tolerance, depth, lattice }, signal, this.original);
  }
}
