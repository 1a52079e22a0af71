import { ticks } from 'd3-array';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { tidy } from '../write/text.js';

export interface LevelOptions {
  /** The values to trace. By default, about ten round ones. */
  levels?: readonly number[];
  /** Trace every multiple of this, in place of `levels`. */
  interval?: number;
}

const USUAL_LEVEL_COUNT = 10;

/** The levels that lie within `low` to `high`, ascending. */
export function contourLevels(low: number, high: number, { levels, interval }: LevelOptions): number[] {
  if (levels && interval !== undefined)
    throw new ScatterfitError('INVALID_OPTION', 'Give contour levels or an interval, not both.');
  if (levels?.some((level) => !Number.isFinite(level)) || !((interval ?? 1) > 0)) {
    throw new ScatterfitError(
      'INVALID_OPTION',
      'Contour levels must be finite numbers, and their interval above zero.',
    );
  }
  const first = interval ? Math.ceil(low / interval) : 0;
  const count = interval ? Math.floor(high / interval) - first + 1 : (levels?.length ?? 0);
  if (!(count <= LIMITS.contourLevels)) {
    throw limitExceeded(
      'The number of contours',
      LIMITS.contourLevels,
      'levels',
      `Use a wider interval: the values run from ${low} to ${high}.`,
    );
  }
  const chosen = interval ? Array.from({ length: count }, (_, index) => tidy((first + index) * interval)) : levels;
  return [...new Set(chosen ?? ticks(low, high, USUAL_LEVEL_COUNT))]
    .filter((level) => level >= low && level <= high)
    .sort((a, b) => a - b);
}
