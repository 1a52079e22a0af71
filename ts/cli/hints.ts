// What a fit or its result shows about flags that the data needs. The default method looks at its own surface, and what it
// has warned of is not said again here.
import type { Report } from '../index.js';
import { type Cloud, measured, nearPairs, quantile, wrapped } from '../io/check/measure.js';
import type { TableField } from '../io/index.js';
import { type Interval, valueRange } from '../io/raster.js';
import { wordsOf } from '../io/read/axis-names.js';
import { subset } from '../io/read/samples.js';
import { counted, quote, rounded, WARNING } from '../io/wording.js';
import type { AnySurface } from './workers.js';

const DIRECTION =
  /^(?:dir|direction|wd|wdir|winddir|drct|mwd|azimuth|azi|bearing|heading|aspect|course|cog|strike|phase|\p{L}*richtung|\p{L}*richting|direccion|direcao)$/u;
/** The share of the values' range by which a point or a map may stray unremarked. */
const NOTABLE = 0.25;

const ranges = new WeakMap<Float64Array, Interval | undefined>();

/** Of a field's values, which are read only once for all the hints. */
export function rangeOf(values: Float64Array): Interval | undefined {
  if (!ranges.has(values)) ranges.set(values, valueRange(values));
  return ranges.get(values);
}

function hasAdvised({ warnings }: Report, option: string): boolean {
  return warnings.some((warning) => warning.includes(`${option}: `));
}

/** For values that seem to be angles: by their name, or because neighbours are far more alike round the circle. */
export function periodHint({ samples, value }: TableField, cloud: Cloud): string | undefined {
  const { values } = samples;
  const [low, high] = rangeOf(values) ?? [0, 0];
  const isNamed = wordsOf(value.name).some((word) => DIRECTION.test(word));
  const period = isNamed && high - low < 6.3 && low >= -3.15 && high < 6.3 ? 2 * Math.PI : 360;
  if (low < -0.501 * period || high > 1.001 * period || high - low > 1.001 * period || high - low <= period / 2)
    return undefined;
  if (!isNamed) {
    const steps = nearPairs(cloud, measured(values, 2000)).map(([from, to]) => values[to] - values[from]);
    const size = (of: (step: number) => number): number => steps.reduce((sum, step) => sum + of(step) ** 2, 0);
    if (high - low < 0.85 * period || !(size(wrapped) < size(Number) / 5)) return undefined;
  }
  const [given, ends] =
    period === 360 ? [360, '350 and 10 average to 180'] : [period.toFixed(7), '6.2 and 0.1 average to 3.15'];
  return `${WARNING}${quote(value.name)} looks like directions, and as plain numbers ${ends}. If so, add --period ${given}`;
}

/** Whether values are positive and spread over orders of magnitude, as concentrations are. */
function isSkewed(values: Float64Array): boolean {
  const [low, high] = rangeOf(values) ?? [0, 0];
  return (
    low > 0 &&
    high >
      20 *
        quantile(
          measured(values, 5000).map((point) => values[point]),
          0.5,
        )
  );
}

const MOST_NAMED = 5;

/** Names the rows that look like gross errors. */
export function outlierNote(report: Report, place: (point: number) => string): string | undefined {
  const { outliers = [], options } = report;
  if (outliers.length === 0 || hasAdvised(report, 'robust')) return undefined;
  const more = outliers.length > MOST_NAMED ? ` and ${outliers.length - MOST_NAMED} more` : '';
  const rows = `${counted(outliers.length, 'row')} far from what the others predict (${outliers.slice(0, MOST_NAMED).map(place).join(', ')}${more})`;
  return options.robust
    ? `left out ${rows}`
    : `${WARNING}${rows}. If they are errors, not hot spots, correct them or give --robust`;
}

/** How far a smoothed surface is from the point that it moved most. */
export async function smoothingHint(
  field: TableField,
  surface: AnySurface,
  place: (row: number) => string,
): Promise<string | undefined> {
  const { options, interpolates, merged, outliers = [] } = surface.report;
  const all = field.samples.values;
  const range = rangeOf(all);
  if (hasAdvised(surface.report, 'method')) return undefined;
  if (interpolates || !range || 'period' in options || field.samples.covariates) return undefined;
  const leftOut = new Set(options.robust ? outliers : []);
  const sampled = [...measured(all, 5000), ...range.map((end) => all.indexOf(end))];
  const members = Uint32Array.from(sampled.filter((point) => !leftOut.has(point)));
  const { points, values } = subset(field.samples, members);
  const fitted = await surface.evaluate(points);
  const moves = values.map((value, at) => Math.abs(fitted[at] - value) || 0);
  const most = moves.reduce((best, move, at) => (move > moves[best] ? at : best), 0);
  if (moves[most] <= 0.01 * (range[1] - range[0])) return undefined;
  const said =
    `smoothing moves the points by ${rounded(quantile(moves, 0.5), 2)} typically, and as much as from ` +
    `${rounded(values[most])} to ${rounded(fitted[most])} (${place(field.rows[members[most]])})`;
  const isFar = moves[most] > NOTABLE * (range[1] - range[0]);
  if (isFar && isSkewed(all) && options.transform !== 'log') {
    return `${WARNING}${said}. The values span orders of magnitude: --transform log keeps peaks and low values`;
  }
  const isPeak = isFar && merged === 0 && moves[most] > 10 * quantile(moves, 0.5);
  return isPeak ? `${WARNING}${said}. --method rbf passes through every point` : said;
}

/** What is known of some computed values. */
export class Tally {
  low = Number.POSITIVE_INFINITY;
  high = Number.NEGATIVE_INFINITY;
  count = 0;
  empty = 0;
  negative = 0;

  add(values: Float64Array): void {
    let { low, high, empty, negative } = this;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (value < low) low = value;
      if (value > high) high = value;
      if (value < 0) negative++;
      else if (Number.isNaN(value)) empty++;
    }
    Object.assign(this, { low, high, empty, negative, count: this.count + values.length });
  }
}

/** A share that is neither none nor all is never rounded to either. */
export function percent(part: number, whole: number): string {
  const share = (100 * part) / whole;
  if (part > 0 && share < 1) return 'under 1%';
  return part < whole && share > 99 ? 'over 99%' : `${Math.round(share)}%`;
}

/** For results that leave the range of the data: below zero where it never is, or far past either end. */
export function boundsHint(name: string, [low, high]: Interval, tally: Tally, report: Report): string | undefined {
  if (report.options.bounds || hasAdvised(report, 'bounds')) return undefined;
  const span = high - low;
  const isNegative = low >= 0 && tally.low < -1e-4 * span && tally.negative >= (tally.count - tally.empty) / 100;
  if (span <= 0 || !(isNegative || Math.max(low - tally.low, tally.high - high) > 2 * NOTABLE * span)) return undefined;
  const below = isNegative ? `, and ${percent(tally.negative, tally.count - tally.empty)} of it is below zero` : '';
  return (
    `${WARNING}the result for ${quote(name)} leaves the data's range of ${rounded(low)} to ${rounded(high)}: it runs from ` +
    `${rounded(tally.low)} to ${rounded(tally.high)}${below}. --bounds ${isNegative ? '0,inf' : `${low},${high}`} keeps it within limits`
  );
}
