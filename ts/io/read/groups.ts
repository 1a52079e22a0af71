// The options `where` and `by`.
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { quote, quoteAll } from '../wording.js';
import { hasTexts, textAt } from './cells.js';
import { inTimeOrder } from './dates.js';
import { ask, lookUp } from './lookup.js';
import { foldName } from './names.js';
import { readCell } from './number.js';
import type { Column, Table } from './types.js';

const CONDITION = /^(.+?)\s*(!=|<>|<=|>=|==?|<|>)\s*(.*)$/s;
/** For each comparison, the signs of cell − wanted that pass. */
const SIGNS: Record<string, number[]> = { '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };
const ISO_DATE = /^\d{4}-\d\d/;

function requireTexts(column: Column, flag: string): void {
  if (hasTexts(column)) return;
  const what = `The column ${quote(column.name)}`;
  throw limitExceeded(what, LIMITS.texts, 'different texts', `Give --${flag} another, or filter the file first.`);
}

/** Whether a row meets a condition such as "date=2024-01-15" or "depth<10". */
function testFor(table: Table, condition: string): [test: (row: number) => boolean, column: Column] {
  const [, name, operator, given] = CONDITION.exec(condition) ?? [];
  if (!name) throw ask(`${quote(condition)} is not a condition. Give --where COLUMN=TEXT, or use !=, <, <=, > or >=.`);
  const column = lookUp(table, name.trim(), 'where');
  requireTexts(column, 'where');
  const wanted = given.trim().replace(/^(["'])(.*)\1$/s, '$2');
  const number = readCell(wanted).value;
  const signs = SIGNS[operator];
  if (signs && Number.isNaN(number) && !ISO_DATE.test(wanted)) {
    throw ask(`--where can compare with ${operator} only numbers, and dates such as 2024-01-15, not ${quote(wanted)}.`);
  }
  // Other letter case will do, unless some cell has just this.
  const fold = column.texts?.entries.some(({ text }) => text === wanted) ? String : foldName;
  const textSign = (text: string): number => {
    if (!signs) return Number(fold(text) !== fold(wanted));
    const start = text.slice(0, wanted.length).replace(' ', 'T');
    const other = wanted.replace(' ', 'T');
    return ISO_DATE.test(text) ? Number(start > other) - Number(start < other) : Number.NaN;
  };
  const byCode = column.texts?.entries.map(({ text }) => textSign(text)) ?? [];
  const sign = (row: number): number => {
    const code = column.texts?.codes[row];
    if (code) return byCode[code - 1];
    return Number.isNaN(number) ? textSign(textAt(column, row)) : Math.sign(column.values[row] - number);
  };
  const isEqual = operator.startsWith('=');
  return [(row) => (signs ? signs.includes(sign(row)) : (sign(row) === 0) === isEqual), column];
}

/** The rows that meet every condition, and the columns that these name. */
export function rowsWhere(table: Table, where: string | readonly string[] = []): [rows: Uint32Array, named: Column[]] {
  let rows = new Uint32Array(table.rowCount);
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  const named: Column[] = [];
  for (const condition of [where].flat()) {
    const [test, column] = testFor(table, String(condition));
    const kept = rows.filter(test);
    if (kept.length === 0) {
      const found = new Set(Array.from(rows.subarray(0, 10_000), (row) => textAt(column, row)));
      const message = `No row meets --where ${quote(condition)}. The column has ${quoteAll([...found], 6)}.`;
      throw new ScatterfitError('NO_DATA', message);
    }
    rows = kept;
    if (/^[^!<>]*=/.test(condition)) named.push(column);
  }
  return [rows, named];
}

/**
 * Parts `rows` by what the columns hold, and gives each group's places in `rows`. Numbers and dates come in order,
 * and other texts as they first appear.
 */
export function groupsBy(columns: readonly Column[], rows: Uint32Array): [name: string, members: number[]][] {
  for (const column of columns) requireTexts(column, 'by');
  const groups = new Map<string, number[]>();
  for (let point = 0; point < rows.length; point++) {
    const name = columns.map((column) => textAt(column, rows[point]) || '(blank)').join(' ');
    if (!groups.get(name)?.push(point)) groups.set(name, [point]);
    if (groups.size > LIMITS.bands) throw limitExceeded('--by', LIMITS.bands, 'groups', 'Group by another column.');
  }
  const names = [...groups.keys()];
  const ordered = names.every((name) => Number.isFinite(Number(name)))
    ? names.sort((a, b) => +a - +b)
    : inTimeOrder(names);
  return (ordered ?? names).map((name) => [name, groups.get(name) ?? []]);
}
