import { ScatterfitError } from '../../index.js';
import { type ReadOptions, readTable, selectSamples, type Table, type TableSamples } from '../../io/index.js';
import { type Interval, valueRange } from '../../io/raster.js';
import { isNumeric } from '../../io/read/choose.js';
import { roleOf } from '../../io/read/names.js';
import type { Choice, Dataset } from '../model.js';
import { SAMPLES, type SampleName } from '../samples.js';

let table: Table;

function numericColumns(): { number: number; name: string }[] {
  return table.columns.flatMap(({ name, numberCount }, index) =>
    numberCount > 0 ? [{ number: index + 1, name }] : [],
  );
}

/** Reads a table and keeps it. Returns the columns that can be chosen. */
export async function openTable(
  source: File | SampleName,
  options: ReadOptions,
): Promise<ReturnType<typeof numericColumns>> {
  table = await readTable(typeof source === 'string' ? await SAMPLES[source].text() : source, options);
  return numericColumns();
}

/** Where the command line would ask which columns are meant, a page can guess: its menus show the guess. */
function select({ axes, ...columns }: Choice): TableSamples {
  const coordinates = axes === 'unrelated' ? 'cartesian' : axes;
  try {
    return selectSamples(table, { ...columns, coordinates });
  } catch (error) {
    if ((error as ScatterfitError).code !== 'INVALID_OPTION' || columns.value !== undefined) throw error;
    const usable = numericColumns().filter(({ number }) => isNumeric(table.columns[number - 1]));
    const named = (...roles: string[]) => usable.find(({ name }) => roles.includes(roleOf(name) ?? ''));
    const rest = usable.filter(({ name }) => [undefined, 'value', 'z'].includes(roleOf(name)));
    const [x, y] = [named('x', 'longitude') ?? rest.shift(), named('y', 'latitude') ?? rest.shift()];
    if (!x || !y || rest.length === 0) throw error;
    const guess = selectSamples(table, { x: x.number, y: y.number, value: rest[0].number, coordinates });
    guess.notes.push('the columns are a guess: check X, Y and Value');
    return guess;
  }
}

export function selectDataset(choice: Choice): Dataset {
  const { samples, coordinates, axes, value, notes } = select(choice);
  const [x, y] = [0, 1].map((axis) => valueRange(samples.points.filter((_, at) => at % 2 === axis)) as Interval);
  if (axes.length !== 2 || x[0] === x[1] || y[0] === y[1]) {
    const message = 'A map needs two columns of coordinates that both vary, and a third column of values.';
    throw new ScatterfitError('INVALID_DIMENSION', message);
  }
  const columns = [...axes, value];
  const numbers = columns.map((column) => table.columns.indexOf(column) + 1);
  return {
    samples,
    choice: { x: numbers[0], y: numbers[1], value: numbers[2], axes: choice.axes ?? coordinates },
    names: columns.map(({ name }) => name),
    extent: [x, y],
    range: valueRange(samples.values) as Interval,
    // The first note names the columns, which the menus do.
    notes: notes.slice(1),
  };
}
