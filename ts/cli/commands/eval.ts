import { boxOf } from '../../io/check/measure.js';
import { type CsvColumn, writeCsv } from '../../io/index.js';
import { valueRange } from '../../io/raster.js';
import { counted, printable, rounded, WARNING } from '../../io/wording.js';
import { checkCovariates } from '../covariates.js';
import { whyEmpty } from '../empty.js';
import { usageError } from '../failure.js';
import { type Field, openModel } from '../fitting.js';
import type { FitFlags, QueryFlags } from '../flags.js';
import { boundsHint, Tally } from '../hints.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import { computeQuantity, derivedQuantity, type Quantity, valueQuantity } from '../quantities.js';
import { openQueries, type Queries, withQueryColumns } from '../queries.js';
import type { Terminal } from '../terminal.js';
import { COST, readyFor, sample } from '../workers.js';

interface EvalFlags extends FitFlags, QueryFlags {
  derivative?: string[];
}

/** A field's value, and then its other columns. Their names get `prefix`. */
async function columnsOf(
  field: Field,
  prefix: string,
  derived: readonly Quantity[],
  queries: Queries,
  flags: EvalFlags,
  terminal: Terminal,
): Promise<CsvColumn[]> {
  const quantities = [valueQuantity(field.name), ...derived.map((own) => ({ ...own, name: prefix + own.name }))];
  const ready = await readyFor(field.surface, queries.rows.length * quantities.length, COST.query, flags);
  const { points, covariates } = queries;
  const columns: CsvColumn[] = [];
  for (const quantity of quantities) {
    const { name, orders } = quantity;
    const values = await computeQuantity(quantity, (order, index) =>
      sample(
        ready,
        points,
        order,
        (share) => terminal.progress(`computing ${printable(name)}`, (index + share) / orders.length),
        { covariates },
      ),
    );
    columns.push({ name, values });
  }
  if (flags.uncertainty) {
    terminal.progress('computing the uncertainty', undefined);
    const uncertainty = await ready.uncertainty(points, { covariates });
    const ends = await ready.interval(points, { covariates });
    columns.splice(
      1,
      0,
      ...Object.entries({ uncertainty, ...ends }).map(([name, values]) => ({ name: prefix + name, values })),
    );
  }
  return columns;
}

export default async function evaluate(path: string, flags: EvalFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.at, flags.mask]);
  output.refuseOtherFormats('csv');
  const raster = flags.covariate?.find(({ path }) => path);
  if (raster)
    throw usageError(`eval reads a covariate from the table of --at. Give just --covariate ${printable(raster.name)}.`);
  const selectQueries = await openQueries(path, flags, terminal);
  const model = await openModel(new Input(path, terminal), flags, terminal);
  const { fields, space } = model;
  checkCovariates(model, flags.covariate, flags.derivative !== undefined);
  const queries = await selectQueries(space);
  const derived = (flags.derivative ?? []).map((name) => derivedQuantity(name, space.dimension));

  const results: CsvColumn[] = [];
  const all = new Tally();
  let hint: string | undefined;
  for (const field of fields) {
    const columns = await columnsOf(
      field,
      fields.length > 1 ? `${field.name}_` : '',
      derived,
      queries,
      flags,
      terminal,
    );
    const own = new Tally();
    for (const tally of [own, all]) tally.add(columns[0].values as Float64Array);
    const range = field.samples && valueRange(field.samples.values);
    hint ??= range && boundsHint(field.name, range, own, field.surface.report);
    results.push(...columns);
  }
  if (hint) terminal.print(hint);
  if (all.empty > 0) {
    const reason = whyEmpty(model, boxOf({ points: queries.points, dimension: space.dimension }));
    if (all.empty === all.count) terminal.print(`${WARNING}no row has a value: ${reason}`);
    else terminal.note(`no value for ${counted(Math.ceil(all.empty / fields.length), 'row')}: ${reason}`);
  }
  const range = all.low < all.high ? `, values ${rounded(all.low)} to ${rounded(all.high)}` : '';
  const table = withQueryColumns(queries, results, output.isTerminal);
  await output.write(writeCsv(table), terminal, counted(queries.table.rowCount, 'row') + range);
}
