// How coarse a lattice a tile may start from. One that is coarser than every second pixel could miss a small feature,
// unless the surface is known to have none. A kriged one has no more detail than its covariance allows.
import type { Covariance, CovarianceStructure } from '../covariance.js';
import { METRES_IN_A_DEGREE } from '../io/check/measure.js';

interface Options {
  method?: string;
  covariance?: Covariance;
  coordinates?: string;
  transform?: string;
  period?: number;
  mask?: unknown;
  scale?: unknown;
}

const MOST_DEPTH = 3;

/** Roughly the standard deviation of what a structure adds between the nodes of a lattice with this step. */
function detail(
  { model = 'exponential', smoothness = 0.5, rounding = 0, sill, range }: CovarianceStructure,
  step: number,
): number {
  const steps = step / Math.min(...[range].flat());
  if (model === 'exponential' && steps < rounding) return (Math.sqrt(sill * rounding) * (steps / rounding) ** 2.5) / 4;
  const order = { exponential: 0.5, spherical: 0.5, gaussian: 2.5, matern: smoothness }[model];
  // The factor is exact for Brownian motion. A cubic takes up more of a smoother field.
  return Math.sqrt(sill) * steps ** order * 2 ** (-0.75 * order - 0.125);
}

/** The number of lattices for pixels that are at most this many degrees wide. */
export function latticeDepth(options: Options, pixel: number, tolerance: number): number {
  const { covariance, coordinates, transform, period, mask, scale } = options;
  // With these, the covariance is not in the map's units, or does not tell of every edge.
  if (!covariance || transform === 'log' || period || mask || scale) return 1;
  const structures = 'structures' in covariance ? covariance.structures : [covariance];
  const length = pixel * (coordinates === 'lonlat' ? METRES_IN_A_DEGREE : 1);
  let depth = 1;
  const isSafe = (step: number): boolean => Math.hypot(...structures.map((own) => detail(own, step))) <= tolerance;
  while (depth < MOST_DEPTH && isSafe(length * 2 ** (depth + 1))) depth++;
  return depth;
}
