import { ScatterfitError } from '../../index.js';
import { WGS84 } from '../../io/crs/code.js';
import {
  coordinateSystem,
  type ReadOptions,
  readTable,
  type System,
  selectSamples,
  type Table,
  type TableSamples,
} from '../../io/index.js';
import { type Interval, valueRange } from '../../io/raster.js';
import { isNumeric } from '../../io/read/choose.js';
import { roleOf } from '../../io/read/names.js';
import type { Choice, Dataset, Filter, Source } from '../model.js';
import { SAMPLES } from '../samples.js';

let table: Table;
/** That of the table's first two columns, if the file names one. */
let system: System | undefined;

function numericColumns(): { number: number; name: string }[] {
  return table.columns.flatMap(({ name, numberCount }, index) =>
    numberCount > 0 ? [{ number: index + 1, name }] : [],
  );
}

/** Reads a table and keeps it. Returns the columns that can be chosen. */
export async function openTable(source: Source, options: ReadOptions): Promise<ReturnType<typeof numericColumns>> {
  const files = typeof source === 'string' ? [] : source;
  const sidecar = (extension: string): File | undefined =>
    files.find(({ name }) => name.toLowerCase() === files[0].name.toLowerCase().replace(/shp$/, extension));
  table = await readTable(typeof source === 'string' ? await SAMPLES[source].text() : files[0], {
    ...options,
    sidecar,
  });
  system = table.crs === undefined ? undefined : await coordinateSystem(table.crs);
  return numericColumns();
}

const isOwnPair = ({ x = 1, y = 2 }: Choice): boolean => x === 1 && y === 2;

/** Where the command line would ask which columns are meant, a page can guess: its menus show the guess. */
function select({ axes, ...columns }: Choice, filter: Filter): TableSamples {
  const geographic = isOwnPair(columns) ? system?.isGeographic : undefined;
  const common = { ...filter, geographic, coordinates: axes === 'unrelated' ? 'cartesian' : axes } as const;
  try {
    return selectSamples(table, { ...columns, ...common });
  } catch (error) {
    if ((error as ScatterfitError).code !== 'INVALID_OPTION' || columns.value !== undefined) throw error;
    const usable = numericColumns().filter(({ number }) => isNumeric(table.columns[number - 1]));
    const named = (...roles: string[]) => usable.find(({ name }) => roles.includes(roleOf(name) ?? ''));
    const rest = usable.filter(({ name }) => [undefined, 'value', 'z'].includes(roleOf(name)));
    const [x, y] = [named('x', 'longitude') ?? rest.shift(), named('y', 'latitude') ?? rest.shift()];
    if (!x || !y || rest.length === 0) throw error;
    const guess = selectSamples(table, { x: x.number, y: y.number, value: rest[0].number, ...common });
    guess.notes.push('the columns are a guess: check X, Y and Value');
    return guess;
  }
}

export function selectDataset(choice: Choice, filter: Filter): Dataset {
  const { samples, coordinates, axes, value, notes } = select(choice, filter);
  const [x, y] = [0, 1].map((axis) => valueRange(samples.points.filter((_, at) => at % 2 === axis)) as Interval);
  if (axes.length !== 2 || x[0] === x[1] || y[0] === y[1]) {
    const message = 'A map needs two columns of coordinates that both vary, and a third column of values.';
    throw new ScatterfitError('INVALID_DIMENSION', message);
  }
  const columns = [...axes, value];
  const numbers = columns.map((column) => table.columns.indexOf(column) + 1);
  const chosen = { x: numbers[0], y: numbers[1], value: numbers[2], axes: choice.axes ?? coordinates };
  const own = isOwnPair(chosen) && system;
  const named = own ? { crs: own.crs, label: own.code ? `EPSG:${own.code}` : own.name } : undefined;
  return {
    samples,
    choice: chosen,
    system: named ?? (chosen.axes === 'lonlat' ? { crs: WGS84, label: WGS84 } : undefined),
    names: columns.map(({ name }) => name),
    extent: [x, y],
    range: valueRange(samples.values) as Interval,
    // The first note names the columns, which the menus do.
    notes: notes.slice(1),
  };
}
