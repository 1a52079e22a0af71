import { type DifferentiateOptions, differentiate } from '../../index.js';
import { type CsvColumn, writeCsv } from '../../io/index.js';
import { derivativeName } from '../../io/read/names.js';
import { counted } from '../../io/wording.js';
import { multiIndices } from '../../testing/sample.js';

import type { QueryFlags } from '../flags.js';
import { Input, readData } from '../input.js';
import { Output } from '../output.js';
import { openQueries, type Queries, spaceOf, withQueryColumns } from '../queries.js';
import type { Terminal } from '../terminal.js';
import { COST, poolFor } from '../workers.js';

interface DiffFlags extends QueryFlags, Omit<DifferentiateOptions, 'at'> {
  details?: boolean;
}

export default async function diff(path: string, flags: DiffFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.at]);
  output.refuseOtherFormats('csv');
  const selectQueries = flags.at === undefined ? undefined : await openQueries(path, flags, terminal);
  const data = await readData(new Input(path, terminal), { ...flags, derivativeColumns: false });
  const { samples, coordinates, table, axes, rows } = data;
  const ownPoints: Queries = { points: samples.points, rows, axes, notes: [], table: { ...table, columns: axes } };
  const queries = (await selectQueries?.(spaceOf(data))) ?? ownPoints;

  const { order, degree, radius, neighbors, noise, duplicates, scale } = flags;
  const options = { at: queries.points, order, degree, radius, neighbors, noise, duplicates, scale, coordinates };
  const pool = await poolFor(
    queries.rows.length * (degree === undefined ? COST.automaticDegree : COST.fixedDegree),
    flags,
  );
  const onProgress = (share: number): void => terminal.progress('differentiating', share);
  const result = pool ? await pool.differentiate(samples, options, { onProgress }) : differentiate(samples, options);

  const orders = multiIndices(axes.length, order);
  const valueName = table.hasHeader ? data.value.name : 'value';
  const each = (suffix: string, get: (order: number[]) => Float64Array): CsvColumn[] =>
    orders.map((index, term) => ({
      name: (term === 0 ? valueName : derivativeName(index)) + suffix,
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
  if (coordinates === 'lonlat') terminal.note('dx is eastwards and dy northwards, for each metre');
  await output.write(writeCsv(withQueryColumns(queries, columns)), terminal, counted(queries.table.rowCount, 'row'));
}
