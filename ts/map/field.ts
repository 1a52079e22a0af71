// A surface on workers, read in degrees.
import { ScatterfitError } from '../error.js';
import type { PoolSurface } from '../pool/surface.js';
import type { Footprint } from './mercator.js';

export type AnyPoolSurface = PoolSurface<{ method?: string }>;

/** `count` places along a tile's side, as shares of it: the centres of its pixels. */
const centres = (count: number): Float64Array => Float64Array.from({ length: count }, (_, k) => (k + 0.5) / count);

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

  /** The values at the centres of a tile's pixels, in rows from the top. */
  values(footprint: Footprint, side: number, signal?: AbortSignal): Promise<Float64Array> {
    return this.#sample(footprint, centres(side), signal);
  }

  async #sample(footprint: Footprint, shares: Float64Array, signal?: AbortSignal): Promise<Float64Array> {
    const side = shares.length;
    const longitudes = shares.map((share) => this.wrap(footprint.longitude(share)));
    // A grid's axes ascend, so one that crosses the wrap starts there.
    const turn = longitudes.indexOf(Math.min(...longitudes));
    const axes = [longitudes.sort(), shares.map(footprint.latitude).reverse()];
    const grid = await this.surface.rectilinearGrid(axes, signal, this.original);
    const rows = new Float64Array(grid.length);
    for (let row = 0; row < side; row++) {
      const [from, to] = [row * side, (side - 1 - row) * side];
      rows.set(grid.subarray(from, from + side - turn), to + turn);
      rows.set(grid.subarray(from + side - turn, from + side), to);
    }
    return rows;
  }
}
