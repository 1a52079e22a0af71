import { ScatterfitError } from '../../error.js';
import { LIMITS } from '../limits.js';
import { hasTexts } from '../read/cells.js';
import { checkTableSize } from '../read/table-builder.js';
import type { Column, Table } from '../read/types.js';
import { quoteAll } from '../wording.js';

/** Undefined if a part has given up its texts, or there are too many in all. */
function joinTexts(parts: readonly Column[], starts: readonly number[], rowCount: number): Column['texts'] {
  if (!parts.some(({ texts }) => texts) || !parts.every(hasTexts)) return undefined;
  const joined: Column['texts'] = { codes: new Uint16Array(rowCount), entries: [] };
  const known = new Map<string, number>();
  for (const [index, { texts }] of parts.entries()) {
    const own = texts?.entries.map((entry) => {
      if (!known.has(entry.text)) known.set(entry.text, joined.entries.push(entry));
      return known.get(entry.text) as number;
    });
    texts?.codes.forEach((code, row) => {
      if (code > 0 && own) joined.codes[starts[index] + row] = own[code - 1];
    });
  }
  return known.size <= LIMITS.texts ? joined : undefined;
}

function joinColumns(parts: readonly Column[], starts: readonly number[], rowCount: number): Column {
  const total = (key: 'numberCount' | 'textCount'): number => parts.reduce((sum, part) => sum + part[key], 0);
  const values = new Float64Array(total('numberCount') > 0 ? rowCount : 0).fill(Number.NaN);
  const labels = parts.some((part) => part.labels) ? ([] as (string | undefined)[]) : undefined;
  parts.forEach((part, index) => {
    if (part.numberCount > 0) values.set(part.values, starts[index]);
    part.labels?.forEach((label, row) => {
      if (labels) labels[starts[index] + row] = label;
    });
  });
  const first = (key: 'fault' | 'markFault' | 'note'): string | undefined => parts.find((part) => part[key])?.[key];
  const counts = { numberCount: total('numberCount'), textCount: total('textCount') };
  return {
    ...parts[0],
    values,
    ...counts,
    fault: first('fault'),
    markFault: first('markFault'),
    note: first('note'),
    labels,
    texts: joinTexts(parts, starts, rowCount),
  };
}

/** The same table, with the name of its file in every place, note and fault. */
export function fromFile(table: Table, name: string): Table {
  const named = (text: string): string => `${name}, ${text}`;
  const columns = table.columns.map((column) => ({
    ...column,
    fault: column.fault && named(column.fault),
    markFault: column.markFault && named(column.markFault),
    note: column.note && named(column.note),
  }));
  return { ...table, columns, notes: table.notes.map(named), place: (row) => named(table.place(row)) };
}

/** `table` with its columns in the order of `names`, which it must have. */
export function withColumns(table: Table, names: readonly string[]): Table {
  const own = table.columns.map(({ name }) => name);
  if (own.length === names.length && own.every((name, index) => name === names[index])) return table;
  if (own.length === names.length && new Set(names).size === own.length && names.every((name) => own.includes(name))) {
    return { ...table, columns: names.map((name) => table.columns[own.indexOf(name)]) };
  }
  throw new ScatterfitError(
    'INVALID_FILE',
    `${table.place(0)} has the columns ${quoteAll(own)}, but the rows before it have ${quoteAll(names)}. Give every file the same columns.`,
  );
}

/** The rows of several tables with the same columns, one after another. */
export function joinTables(tables: readonly Table[]): Table {
  const filled = tables.filter(({ rowCount }) => rowCount > 0);
  const notes = [...new Set(tables.flatMap((table) => table.notes))];
  if (filled.length <= 1) return { ...(filled[0] ?? tables[0]), notes };
  const stray = filled.find(({ crs }) => crs !== filled[0].crs);
  if (stray) {
    const message = `${stray.place(0)} is in another coordinate system than the rows before it. Convert the files to one.`;
    throw new ScatterfitError('INVALID_FILE', message);
  }
  const names = filled[0].columns.map(({ name }) => name);
  const parts = filled.map((table) => withColumns(table, names));
  let rowCount = 0;
  const starts = parts.map((part) => {
    rowCount += part.rowCount;
    return rowCount - part.rowCount;
  });
  checkTableSize(names.length, rowCount);
  const columns = names.map((_, index) =>
    joinColumns(
      parts.map((part) => part.columns[index]),
      starts,
      rowCount,
    ),
  );
  const places = parts.map((part) => part.place);
  const place = (row: number): string => {
    const part = starts.findLastIndex((start) => start <= row);
    return places[part](row - starts[part]);
  };
  return { ...parts[0], columns, rowCount, place, notes };
}
