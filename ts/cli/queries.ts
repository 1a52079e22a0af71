import { ScatterfitError } from '../error.js';
import { type Column, type CsvColumn, readTable, selectPoints, type Table, type TablePoints } from '../io/index.js';
import { columnsNamed } from '../io/read/choose.js';
import { foldName } from '../io/read/names.js';
import { reworded, usageError } from './failure.js';
import type { QueryFlags } from './flags.js';
import { Input } from './input.js';
import type { Terminal } from './terminal.js';

export interface Queries extends TablePoints {
  table: Table;
}

/** What the queries must agree with. */
export interface Space {
  dimension: number;
  coordinates: 'cartesian' | 'lonlat';
  /** The names of the data's coordinates, where the data has a header. */
  axisNames?: string[];
  /** The data has latitude, or y, before x. */
  isReversed?: boolean;
}

export function spaceOf({
  table,
  axes,
  coordinates,
}: {
  table: Table;
  axes: Column[];
  coordinates: Space['coordinates'];
}): Space {
  return {
    dimension: axes.length,
    coordinates,
    axisNames: table.hasHeader ? axes.map(({ name }) => name) : undefined,
    isReversed: axes.length > 1 && table.columns.indexOf(axes[1]) < table.columns.indexOf(axes[0]),
  };
}

/** Reads the table of --at. This comes before the fit, so that a fault in it wastes no time. */
export async function openQueries(
  path: string,
  flags: QueryFlags,
  terminal: Terminal,
): Promise<(space: Space) => Promise<Queries>> {
  if (path === '-' && flags.at === '-') throw usageError('Standard input can give the points or --at, but not both.');
  const input = new Input(flags.at ?? '', terminal);
  const asQueryError = (error: unknown): never => {
    throw reworded(error, (message) => message.replace(/--(?=decimal|sheet)/g, '--at-'));
  };
  const { atDecimal: decimal, atSheet: sheet, encoding } = flags;
  const table = await input
    .read((chunks) => readTable(chunks, { decimal, sheet, encoding, labels: true }))
    .catch(asQueryError);

  return (space) =>
    input
      .read(async () => {
        if (space.isReversed && !table.hasHeader) {
          const message =
            'It has no header, and the data has y before x, so the order is in doubt. Add a header such as x,y or lat,lon.';
          throw new ScatterfitError('INVALID_FILE', message);
        }
        const isShared = table.hasHeader && space.axisNames?.every((name) => columnsNamed(table, name).length === 1);
        const [x, y, z] = (isShared && space.axisNames) || [];
        const selected = selectPoints(table, space.dimension, { x, y, z, coordinates: space.coordinates });
        input.tell(
          selected.notes.map((note) => note.replace('--decimal', '--at-decimal').replace('--sheet', '--at-sheet')),
        );
        return { ...selected, table };
      })
      .catch(asQueryError);
}

/** The queries' own columns, then the results: one row for each row of theirs, with NaN where it has no place. */
export function withQueryColumns({ table, axes, rows }: Queries, results: readonly CsvColumn[]): CsvColumn[] {
  const blank = (): Float64Array => new Float64Array(table.rowCount).fill(Number.NaN);
  const copied = table.columns.map((column): CsvColumn => {
    const values = column.numberCount > 0 ? column.values : blank();
    return {
      name: table.hasHeader ? column.name : ('xyz'[axes.indexOf(column)] ?? column.name),
      values,
      labels: column.labels,
    };
  });
  const taken = new Set(copied.map(({ name }) => foldName(name)));
  const added = results.map(({ name, values }): CsvColumn => {
    let free = name;
    while (taken.has(foldName(free))) free += '_fit';
    taken.add(foldName(free));
    if (rows.length === table.rowCount) return { name: free, values };
    const spread = blank();
    for (const [point, row] of rows.entries()) spread[row] = values[point];
    return { name: free, values: spread };
  });
  return [...copied, ...added];
}
