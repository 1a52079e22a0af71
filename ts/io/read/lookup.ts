// Columns by the names and numbers that the user gives.
import { ScatterfitError } from '../../error.js';
import { quote, quoteAll } from '../wording.js';
import { withoutUnit } from './axis-names.js';
import { foldName } from './names.js';
import type { Column, Table } from './types.js';

export type ColumnName = string | number;

export function ask(message: string): ScatterfitError {
  return new ScatterfitError('INVALID_OPTION', message);
}

export function listed(columns: readonly Column[]): string {
  return quoteAll(columns.map(({ name }) => name));
}

export function columnsNamed({ columns }: Table, name: string): Column[] {
  const tests = [
    (column: Column) => column.name === name,
    (column: Column) => foldName(column.name) === foldName(name),
    (column: Column) => foldName(withoutUnit(column.name)) === foldName(name),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

export function several(table: Table, columns: readonly Column[], flag: string): ScatterfitError {
  const numbers = columns.map((column) => table.columns.indexOf(column) + 1).join(', ');
  return ask(
    `Columns ${numbers} (${listed(columns)}) could each be ${flag}. Pick one, by name or number, with --${flag}.`,
  );
}

export function lookUp(table: Table, wanted: ColumnName, flag: string): Column {
  const found = typeof wanted === 'string' ? columnsNamed(table, wanted) : [];
  if (found.length > 1) throw several(table, found, flag);
  const column = found[0] ?? table.columns[Number(wanted) - 1];
  if (!column)
    throw ask(`There is no column ${quote(String(wanted))}. Give --${flag} one of ${listed(table.columns)}.`);
  return column;
}

/** Each entry may list several columns between commas, unless one column has that very name. */
export function lookUpAll(
  table: Table,
  wanted: ColumnName | readonly ColumnName[] | undefined,
  flag: string,
): Column[] {
  const names = [wanted ?? []]
    .flat()
    .flatMap((name): ColumnName[] =>
      typeof name === 'string' && columnsNamed(table, name).length === 0 ? name.split(',') : [name],
    );
  return [...new Set(names.map((name) => lookUp(table, name, flag)))];
}
