import { type CsvColumn, writeCsv } from '../../io/index.js';
import { counted, printable } from '../../io/wording.js';
import { openModel } from '../fitting.js';
import type { FitFlags, QueryFlags } from '../flags.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import { computeQuantity, derivedQuantity, valueQuantity } from '../quantities.js';
import { openQueries, withQueryColumns } from '../queries.js';
import type { Terminal } from '../terminal.js';
import { COST, readyFor, sample } from '../workers.js';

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

  const ready = await readyFor(surface, queries.rows.length * quantities.length, COST.query, flags);
  const results: CsvColumn[] = [];
  for (const quantity of quantities) {
    const { name, orders } = quantity;
    const values = await computeQuantity(quantity, (order, index) =>
      sample(ready, queries.points, order, (share) =>
        terminal.progress(`computing ${printable(name)}`, (index + share) / orders.length),
      ),
    );
    results.push({ name, values });
  }
  await output.write(writeCsv(withQueryColumns(queries, results)), terminal, counted(queries.table.rowCount, 'row'));
}
