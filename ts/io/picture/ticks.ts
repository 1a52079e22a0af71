import { tickStep, ticks } from 'd3-array';
import type { Interval } from '../raster.js';

export interface Tick {
  value: number;
  label: string;
}

export type TickKind = 'number' | 'longitude' | 'latitude';

function hemisphere(degrees: number, kind: TickKind, decimals: number): string {
  const wrapped = kind === 'longitude' ? degrees - 360 * Math.round(degrees / 360) : degrees;
  const letters = kind === 'longitude' ? 'WE' : 'SN';
  return `${Math.abs(wrapped).toFixed(decimals)}°${wrapped % 180 === 0 ? '' : letters[Number(wrapped > 0)]}`;
}

/** About `count` round values, labelled with just the digits that tell them apart. */
export function roundTicks([low, high]: Interval, count: number, kind: TickKind = 'number'): Tick[] {
  const stepExponent = Math.floor(Math.log10(tickStep(low, high, count)));
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const decimals = Math.min(20, Math.max(0, -stepExponent));
  const label = (value: number): string => {
    if (kind !== 'number') return hemisphere(value, kind, decimals);
    if (largest < 1e8 && largest >= 1e-4) return value.toFixed(decimals);
    if (value === 0) return '0';
    const digits = Math.floor(Math.log10(Math.abs(value))) - stepExponent;
    return value.toExponential(Math.min(20, Math.max(0, digits))).replace('e+', 'e');
  };
  return ticks(low, high, count).map((value) => ({ value, label: label(value).replaceAll('-', '−') }));
}

/** As many round values as fit along `length` pixels, where a label needs `room(label)`. */
export function fittingTicks(
  interval: Interval,
  length: number,
  room: (label: string) => number,
  kind?: TickKind,
): Tick[] {
  const MOST_TICKS = 8;
  for (let count = MOST_TICKS; ; count--) {
    const candidates = roundTicks(interval, count, kind);
    const spacing = (length * tickStep(...interval, count)) / (interval[1] - interval[0]);
    if (count === 2 || candidates.every(({ label }) => room(label) <= spacing)) return candidates;
  }
}
