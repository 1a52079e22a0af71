import { type CsvColumn, writeCsv } from '../../io/index.js';
import { counted } from '../../io/wording.js';
import { openModel } from '../fitting.js';
import type { FitFlags, QueryFlags } from '../flags.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import { computeQuantity, derivedQuantity, valueQuantity } from '../quantities.js';
import { openQueries, withQueryColumns } from '../queries.js';
import type { Terminal } from '../terminal.js';

interface EvalFlags extends FitFlags, QueryFlags {
  derivative?: string[];
}

export default async function evaluate(path: string, flags: EvalFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.at, flags.mask]);
  output.refuseOtherFormats('csv');
  const selectQueries = await openQueries(path, flags, terminal);
  const { surface, space, valueName } = await openModel(new Input(path, terminal), flags, terminal);
  const queries = await selectQueries(space);
  const quantities = [
    valueQuantity(valueName),
    ...(flags.derivative ?? []).map((name) => derivedQuantity(name, space.dimension)),
  ];

  const results: CsvColumn[] = [];
  for (const quantity of quantities) {
    const values = await computeQuantity(quantity, (order) =>
      order ? surface.derivative(queries.points, order) : surface.evaluate(queries.points),
    );
    results.push({ name: quantity.name, values });
  }
  await output.write(writeCsv(withQueryColumns(queries, results)), terminal, counted(queries.table.rowCount, 'row'));
}
