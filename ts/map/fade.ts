// Opacity by uncertainty. That varies slowly and is dear to compute, so it is taken on a coarse lattice over each tile.
import type { Interval } from './options.js';

/** The lattice's cells along a tile's side. Its outer nodes lie on the tile's edges, so neighbouring tiles agree. */
const CELLS = 16;

/** The shares of a tile's side at which the lattice has nodes. */
export const FADE_SHARES = Float64Array.from({ length: CELLS + 1 }, (_, node) => node / CELLS);

/** Bilinear, over those corners that have a number: a mask leaves the others without. */
function interpolate(lattice: Float64Array, corner: number, right: number, down: number): number {
  let [sum, total] = [0, 0];
  for (let k = 0; k < 4; k++) {
    const value = lattice[corner + (k & 1) + (k >> 1) * (CELLS + 1)];
    if (Number.isNaN(value)) continue;
    const weight = (k & 1 ? right : 1 - right) * (k >> 1 ? down : 1 - down);
    sum += weight * value;
    total += weight;
  }
  return sum / total;
}

/** Scales each pixel's alpha: by 1 up to an uncertainty of `low`, falling evenly to 0 at `high`. */
export function fadePixels(
  pixels: Uint8ClampedArray,
  side: number,
  uncertainty: Float64Array,
  [low, high]: Interval,
): void {
  if (!uncertainty.some((value) => value > low)) return;
  for (let row = 0; row < side; row++) {
    const y = ((row + 0.5) * CELLS) / side;
    for (let column = 0; column < side; column++) {
      const x = ((column + 0.5) * CELLS) / side;
      const [left, top] = [Math.floor(x), Math.floor(y)];
      const share = (high - interpolate(uncertainty, top * (CELLS + 1) + left, x - left, y - top)) / (high - low);
      if (share < 1) pixels[4 * (row * side + column) + 3] *= share;
    }
  }
}
