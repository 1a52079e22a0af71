// A column's cells in some of its rows: as numbers, and as text.
import { ScatterfitError } from '../../error.js';
import { counted, quote, rounded, WARNING } from '../wording.js';
import { BELOW_LIMIT, type BelowLimit, detectionLimit } from './below-limit.js';
import { textFault } from './column.js';
import type { Column, Table } from './types.js';

/** Spreadsheets count days from 30 December 1899. */
const UNIX_DAY = 25_569;

/** A cell as text. In a column of dates from a workbook, that is 2024-01-15 or 2024-01-15T06:00. */
export function textAt({ texts, values, isDate }: Column, row: number): string {
  const code = texts?.codes[row];
  if (code) return texts.entries[code - 1].text;
  const value = values[row] ?? Number.NaN;
  if (Number.isNaN(value)) return '';
  if (!isDate || !(Math.abs(value) < 1e6)) return String(value);
  const stamp = new Date(1000 * Math.round((value - UNIX_DAY) * 86_400)).toISOString().slice(0, 19);
  return stamp.replace(/^1899-12-30T|T00:00:00$/, '').replace(/(?<=:\d\d):00$/, '');
}

/** Whether `textAt` knows every cell. It does not in a column with a great many different texts. */
export function hasTexts({ texts, textCount }: Column): boolean {
  return texts !== undefined || textCount === 0;
}

/** What each different text of the column counts as, or undefined where it is no number. */
function numbersForTexts({ texts, decimal }: Column, belowLimit: BelowLimit | undefined): (number | undefined)[] {
  const entries = texts?.entries ?? [];
  const limits = entries.map(({ text }) => (belowLimit ? detectionLimit(text, decimal) : undefined));
  const stated = new Set(limits.filter(Number.isFinite));
  const usual = belowLimit === 'zero' ? 0 : stated.size === 1 ? [...stated][0] : undefined;
  return limits.map((own, at) => {
    if (entries[at].isMissing) return Number.NaN;
    const limit = Number.isNaN(own) ? usual : own;
    return limit === undefined || !belowLimit ? undefined : BELOW_LIMIT[belowLimit] * limit;
  });
}

/** The column's numbers, by the table's rows. Text in any of `rows` is refused, unless `belowLimit` gives it a value. */
export function numbersOf(
  table: Table,
  column: Column,
  rows: Uint32Array,
  notes: string[],
  belowLimit?: BelowLimit,
): Float64Array {
  const { name, fault, markFault, note, texts, numberCount, textCount } = column;
  const refusal = texts ? markFault : fault;
  let { values } = column;
  if (texts && textCount > 0) {
    values = numberCount > 0 ? values.slice() : new Float64Array(table.rowCount).fill(Number.NaN);
    const numbers = numbersForTexts(column, belowLimit);
    const written = rows.filter((row) => texts.entries[texts.codes[row] - 1]?.isMissing === false);
    const bad = written.filter((row) => numbers[texts.codes[row] - 1] === undefined);
    if (bad.length > 0) {
      const message = textFault(name, table.place(bad[0]), textAt(column, bad[0]), bad.length, !!belowLimit);
      throw new ScatterfitError('INVALID_FILE', message);
    }
    for (const row of written) values[row] = numbers[texts.codes[row] - 1] as number;
    if (written.length > 0) {
      const example = `${quote(textAt(column, written[0]))} counts as ${rounded(values[written[0]])}`;
      notes.push(`${counted(written.length, 'value')} in ${quote(name)} below the detection limit: ${example}`);
    }
  }
  if (refusal) throw new ScatterfitError('INVALID_FILE', refusal);
  if (values.length === 0) {
    throw new ScatterfitError('NO_DATA', `The column ${quote(name)} has no numbers. Fill it, or choose another.`);
  }
  if (note) notes.push(note);
  const dropped = texts?.entries.find(({ text, isMissing }) => isMissing && detectionLimit(text) !== undefined);
  if (dropped) {
    notes.push(
      `${WARNING}--nodata drops ${quote(dropped.text)} from ${quote(name)}. If that means "below the detection limit", ` +
        'the map lacks its clean places: use --below-limit half instead',
    );
  }
  return values;
}

/** The numbers in some rows, with NaN for those that the option `nodata` names. */
export function gather(values: Float64Array, rows: Uint32Array, nodata: readonly number[] = []): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let point = 0; point < rows.length; point++) {
    const value = values[rows[point]];
    gathered[point] = nodata.length > 0 && nodata.includes(value) ? Number.NaN : value;
  }
  return gathered;
}
