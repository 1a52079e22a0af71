import { type DifferentiateOptions, differentiate } from '../../index.js';
import { type CsvColumn, type TableField, writeCsv } from '../../io/index.js';
import { derivativeName } from '../../io/read/names.js';
import { counted } from '../../io/wording.js';
import type { Space } from '../../selection/space.js';
import { multiIndices } from '../../testing/sample.js';
import { readData } from '../data.js';
import { usageError } from '../failure.js';
import type { QueryFlags } from '../flags.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import { openQueries, type Queries, withQueryColumns } from '../queries.js';
import type { Terminal } from '../terminal.js';
import { COST, poolFor } from '../workers.js';

interface DiffFlags extends QueryFlags, Omit<DifferentiateOptions, 'at'> {
  details?: boolean;
}

/** A field's value and derivatives at the queries. The derivatives' names get `prefix`. */
async function columnsOf(
  { name, samples }: TableField,
  prefix: string,
  { coordinates, dimension }: Space,
  queries: Queries,
  flags: DiffFlags,
  terminal: Terminal,
): Promise<CsvColumn[]> {
  const { order, degree, radius, neighbors, noise, duplicates, scale } = flags;
  const options = { at: queries.points, order, degree, radius, neighbors, noise, duplicates, scale, coordinates };
  const pool = await poolFor(
    queries.rows.length * (degree === undefined ? COST.automaticDegree : COST.fixedDegree),
    flags,
  );
  const onProgress = (share: number): void => terminal.progress('differentiating', share);
  const result = pool ? await pool.differentiate(samples, options, { onProgress }) : differentiate(samples, options);

  const orders = multiIndices(dimension, order);
  const each = (suffix: string, get: (order: number[]) => Float64Array): CsvColumn[] =>
    orders.map((index, term) => ({
      name: (term === 0 ? name : prefix + derivativeName(index)) + suffix,
      values: get(index),
    }));
  const columns = each('', (index) => result.get(index));
  // With a fixed degree, the estimates would take a hundred times as long as the derivatives.
  if (degree === undefined || flags.details) columns.push(...each('_error', (index) => result.errorEstimate(index)));
  if (flags.details) {
    columns.push(...each('_stability', (index) => result.stability(index)));
    columns.push({ name: 'degree', values: result.degree }, { name: 'radius', values: result.radius });
  }

  const highest = result.get(orders[orders.length - 1]);
  const undetermined = highest.reduce((count, value) => count + Number(Number.isNaN(value)), 0);
  if (undetermined > 0) {
    terminal.print(
      `warning: at ${counted(undetermined, 'point')} the data does not determine every derivative: these are NaN`,
    );
  }
  return columns;
}

export default async function diff(path: string, flags: DiffFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.at]);
  output.refuseOtherFormats('csv');
  const selectQueries = flags.at === undefined ? undefined : await openQueries(path, flags, terminal);
  const data = await readData(new Input(path, terminal), { ...flags, derivativeColumns: false });
  const { table, axes, fields, space } = data;
  if (flags.by && !selectQueries) throw usageError('With --by, name the places wanted with --at.');
  const [{ samples, rows }] = fields;
  const ownPoints: Queries = { points: samples.points, rows, axes, notes: [], table: { ...table, columns: axes } };
  const queries = (await selectQueries?.(space)) ?? ownPoints;

  const columns: CsvColumn[] = [];
  for (const field of fields) {
    columns.push(
      ...(await columnsOf(field, fields.length > 1 ? `${field.name}_` : '', space, queries, flags, terminal)),
    );
  }
  if (space.coordinates === 'lonlat') terminal.note('dx is eastwards and dy northwards, for each metre');
  const result = withQueryColumns(queries, columns, output.isTerminal);
  await output.write(writeCsv(result), terminal, counted(queries.table.rowCount, 'row'));
}
