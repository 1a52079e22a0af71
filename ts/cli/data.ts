// The table of points that a command was given.
import { readTable, type Table, type TableField } from '../io/index.js';
import { fromFile, joinTables } from '../io/stream/join.js';
import { counted } from '../io/wording.js';
import { type Data, selectData } from '../selection/data.js';
import { usageError } from './failure.js';
import type { DataFlags } from './flags.js';
import { type Input, together } from './input.js';
import { namedSystems } from './systems.js';

/** Several inputs are read as one table. */
export async function readData(given: Input | readonly Input[], flags: DataFlags): Promise<Data> {
  const inputs = [given].flat();
  for (const input of inputs) {
    if (await input.isModel()) {
      throw usageError(`${input.name} is a model, which only grid and eval take, and alone. Give the table of points.`);
    }
  }
  const systems = await namedSystems(flags);
  const tables: Table[] = [];
  for (const input of inputs) {
    const table = await input.read((chunks) => readTable(chunks, input.options(flags)));
    tables.push(inputs.length > 1 ? fromFile(table, input.name) : table);
  }
  const all = together(inputs);
  const [data, notes] = await selectData(joinTables(tables.splice(0)), systems, flags).catch((error) =>
    Promise.reject(inputs.length > 1 ? error : all.blamed(error)),
  );
  all.tell(notes);
  return data;
}

/** For the commands that take one field. */
export function onlyField({ fields }: Data, command: string): TableField {
  if (fields.length === 1) return fields[0];
  throw usageError(
    `${command} takes one field, and the flags give ${counted(fields.length, 'field')}. Pick one with --value and --where.`,
  );
}
