// The defaults that depend on the surface.
import { ScatterfitError } from '../error.js';
import { colorRange, FLAT } from '../io/picture/color-range.js';
import { valueRange } from '../io/raster.js';
import { ColorTable } from './colors.js';
import type { Field } from './field.js';
import type { Coloring, Interval } from './options.js';

/** The cells along each side of the grid over the data's box from which defaults are taken. */
const OVERVIEW_SIDE = 96;

function suitedRange(values: Float64Array, isDiverging: boolean): Interval {
  const whole = valueRange(values);
  if (!whole) {
    const message = "The surface has no value in most of its data's box, so it suggests no colours. Give a range.";
    throw new ScatterfitError('NO_DATA', message);
  }
  const [low, high] = colorRange(values, whole, isDiverging);
  const margin = high - low > FLAT * Math.abs(high) ? 0 : Math.abs(high) || 1;
  return [low - margin, high + margin];
}

/** Grids the surface even when nothing is left to a default, so that one that cannot be drawn fails here. */
export async function calibrate(
  { surface }: Field,
  { palette, range, opacity }: Required<Coloring>,
): Promise<ColorTable> {
  const side = range === 'auto' ? OVERVIEW_SIDE : 1;
  const { values } = await surface.grid({ size: [side, side] });
  return new ColorTable(palette, range === 'auto' ? suitedRange(values, palette === 'blue-red') : range, opacity);
}
