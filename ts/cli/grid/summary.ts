import { counted, rounded, WARNING } from '../../io/wording.js';
import { tidy } from '../../io/write/text.js';
import { whyEmpty } from '../empty.js';
import { spans } from '../geometry.js';
import { boundsHint, percent, rangeOf } from '../hints.js';
import { UNCERTAINTY } from '../quantities.js';
import type { Result } from './result.js';

/** Past this share of empty cells, the reason is given. */
const NEARLY_ALL = 0.995;

function totals({ layers }: Result): { count: number; empty: number; low: number; high: number } {
  return layers
    .filter(({ quantity }) => quantity !== UNCERTAINTY)
    .reduce(
      (sum, { tally }) => ({
        count: sum.count + tally.count,
        empty: sum.empty + tally.empty,
        low: Math.min(sum.low, tally.low),
        high: Math.max(sum.high, tally.high),
      }),
      { count: 0, empty: 0, low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY },
    );
}

/** The cells and their values, once they have been computed. */
export function describeResult(result: Result): string {
  const { layers, geometry, space } = result;
  const { size, extent } = geometry;
  const { count, empty, low, high } = totals(result);
  const sides = new Set(spans(extent).map((span, axis) => Number((span / size[axis]).toPrecision(6))));
  return [
    `${layers.length > 1 ? `${counted(layers.length, 'band')} of ` : ''}${size.join(' × ')} cells of ${[...sides].join(' × ')}`,
    `extent ${extent.flat().map(tidy)}${space.system?.code ? ` in ${space.system.crs}` : ''}`,
    ...(empty < count ? [`values ${rounded(low)} to ${rounded(high)}`] : []),
    `${percent(empty, count)} empty`,
  ].join(', ');
}

export function resultWarnings(result: Result): string[] {
  const { layers, geometry, space } = result;
  const { count, empty } = totals(result);
  const hints = layers.flatMap(({ field: { name, samples, surface, range: known }, quantity, tally }) => {
    const range = quantity.name === name ? (samples ? rangeOf(samples.values) : known) : undefined;
    return (range && boundsHint(name, range, tally, surface.report)) ?? [];
  });
  if (hints.length > 1) hints[0] += ` (and likewise ${counted(hints.length - 1, 'more field')})`;
  if (empty <= NEARLY_ALL * count) return hints.slice(0, 1);
  const reason = whyEmpty({ fields: layers.map(({ field }) => field), space }, geometry.extent);
  return [`${WARNING}${empty === count ? 'every cell is' : 'nearly all cells are'} empty: ${reason}`];
}
