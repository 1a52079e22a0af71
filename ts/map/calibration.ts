// The defaults that depend on the surface.
import { deviation, quantile } from 'd3-array';
import { ScatterfitError } from '../error.js';
import { colorRange, FLAT } from '../io/picture/color-range.js';
import { valueRange } from '../io/raster.js';
import { ColorTable } from './colors.js';
import type { Field } from './field.js';
import type { Coloring, Interval } from './options.js';

export interface Calibration {
  colors: ColorTable;
  fade: Interval | false;
}

/** The cells along each side of the grids over the data's box from which defaults are taken. */
const SIDES = { values: 96, uncertainty: 16 };
/** Noisy data is uncertain everywhere, so the layer is clear only at this many times its usual uncertainty. */
const LEAST_RISE = 1.5;
const REMOTE_SHARE = 0.8;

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

/** The uncertainty at the far side of the Earth. NaN if the data reaches round to there, or a mask hides it. */
async function remoteUncertainty(field: Field): Promise<number> {
  const [[west, east], [south, north]] = field.surface.report.extent;
  if (east - west > 240) return Number.NaN;
  return (await field.surface.uncertainty([field.wrap((west + east) / 2 + 180), -(south + north) / 2]))[0];
}

/**
 * Three quarters of the data's box are opaque. The layer is clear where the surface says no more than its own mean
 * would, or hardly more than it does far from all the data.
 */
async function suitedFade(field: Field, period: number | undefined): Promise<Interval | false> {
  const cells = { size: [SIDES.uncertainty, SIDES.uncertainty], registration: 'cell' } as const;
  const low = quantile((await field.surface.grid({ ...cells, quantity: 'uncertainty' })).values, 0.75) ?? Number.NaN;
  const { values } = await field.surface.grid(cells);
  const spread = period ? period / Math.sqrt(12) : (deviation(values) ?? 0);
  const high = Math.max(LEAST_RISE * low, Math.min(spread, REMOTE_SHARE * (await remoteUncertainty(field)) || spread));
  return high > low && high > FLAT * Math.max(...(valueRange(values) ?? [0]).map(Math.abs)) && [low, high];
}

/** A surface from `fitGrid` has no uncertainty. */
function withoutFade(error: unknown): false {
  if (error instanceof ScatterfitError && error.code === 'UNSUPPORTED') return false;
  throw error;
}

/** Grids the surface even when nothing is left to a default, so that one that cannot be drawn fails here. */
export async function calibrate(field: Field, coloring: Required<Coloring>): Promise<Calibration> {
  const { surface } = field;
  const { period } = surface.report.options as { period?: number };
  const palette = coloring.palette === 'auto' ? (period ? 'cyclic' : 'viridis') : coloring.palette;
  const range = coloring.range === 'auto' && period ? ([0, period] as const) : coloring.range;
  const side = range === 'auto' ? SIDES.values : 1;
  const { values } = await surface.grid({ size: [side, side] });
  if (Array.isArray(coloring.fade)) await surface.grid({ size: [1, 1], quantity: 'uncertainty' });
  return {
    colors: new ColorTable(
      palette,
      range === 'auto' ? suitedRange(values, palette === 'blue-red') : range,
      coloring.opacity,
    ),
    fade: coloring.fade === 'auto' ? await suitedFade(field, period).catch(withoutFade) : coloring.fade,
  };
}
