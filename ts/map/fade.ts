// Opacity by uncertainty. That varies slowly and is dear to compute, so it is taken on a coarse lattice over each tile.
import type { Interval } from './options.js';

/** The lattice's cells along a tile's side. Its outer nodes lie on the tile's edges, so neighbouring tiles agree. */
const CELLS = 16;

/** The shares of a tile's side at which the lattice has nodes. */
export const FADE_SHARES = Float64Array.from({ length: CELLS + 1 }, (_, node) => node / CELLS);

/** A share of the way from `a` to `b`, or whichever is a number: a mask leaves nodes without. */
function between(a: number, b: number, share: number): number {
  if (Number.isNaN(a)) return b;
  return Number.isNaN(b) ? a : a + share * (b - a);
}

/** `nodes` has the share of alpha that is kept at the lattice's columns, along this row of pixels. */
function fadeRow(pixels: Uint8ClampedArray, start: number, side: number, nodes: Float64Array): void {
  for (let cell = 0; cell < CELLS; cell++) {
    if (!(nodes[cell] < 1 || nodes[cell + 1] < 1)) continue;
    const end = Math.ceil(((cell + 1) * side) / CELLS - 0.5);
    for (let column = Math.ceil((cell * side) / CELLS - 0.5); column < end; column++) {
      const kept = between(nodes[cell], nodes[cell + 1], ((column + 0.5) * CELLS) / side - cell);
      if (kept < 1) pixels[4 * (start + column) + 3] *= kept;
    }
  }
}

/** Scales each pixel's alpha: by 1 up to an uncertainty of `low`, falling evenly to 0 at `high`. */
export function fadePixels(
  pixels: Uint8ClampedArray,
  side: number,
  uncertainty: Float64Array,
  [low, high]: Interval,
): void {
  const kept = uncertainty.map((value) => (high - value) / (high - low));
  const nodes = new Float64Array(CELLS + 1);
  for (let row = 0; row < side; row++) {
    const y = ((row + 0.5) * CELLS) / side;
    const above = Math.floor(y) * (CELLS + 1);
    for (let k = 0; k <= CELLS; k++) nodes[k] = between(kept[above + k], kept[above + k + CELLS + 1], y % 1);
    fadeRow(pixels, row * side, side, nodes);
  }
}
