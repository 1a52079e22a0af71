import { readCell } from './number.js';

export const BELOW_LIMIT = { half: 0.5, zero: 0, limit: 1 } as const;
export type BelowLimit = keyof typeof BELOW_LIMIT;

const WORDS =
  'n\\.?d\\.?|b\\.?d\\.?l?\\.?|bql|n\\.n\\.|not detected|non-? ?detect|[<＜≤] ?(?:lo[dqr]|[mr]?[dr]l|pql|[bn]g)';
/** "<0.5", "< 0,5", "0.5 U", "ND (0.5)", "ND<0.5", or a word alone. */
const NON_DETECT = new RegExp(
  `^(?:(?:nd ?)?(?:<=?|[＜≤]) ?([\\d.,]\\S*?) ?u?|([\\d.,]+) ?uj?|(?:${WORDS})(?: ?\\(<? ?([\\d.,]+)\\))?)$`,
  'i',
);

/** The detection limit in a laboratory's "not detected". NaN if the cell names none, and undefined for other text. */
export function detectionLimit(text: string, decimal?: '.' | ','): number | undefined {
  const match = text.length < 40 ? NON_DETECT.exec(text) : null;
  if (!match) return undefined;
  const stated = match[1] ?? match[2] ?? match[3];
  if (stated === undefined) return Number.NaN;
  const { kind, value, mark, doubtful } = readCell(stated);
  if (kind !== 'number') return undefined;
  if (!doubtful || mark === (decimal ?? '.')) return value;
  return decimal ? Math.round(1000 * value) : undefined;
}
