import { ScatterfitError } from '../../error.js';
import { counted, quote } from '../wording.js';
import { type ColumnChoice, choosePointColumns, chooseSampleColumns, isNumeric } from './choose.js';
import { derivativeOrder, roleOf } from './names.js';
import type { Column, Table } from './types.js';

export interface SampleOptions extends ColumnChoice {
  /** By default 'lonlat' if the columns are named as longitude and latitude. */
  coordinates?: 'cartesian' | 'lonlat';
  /** Whether columns named dx, dy, dxx, … are derivatives. They are by default. */
  derivatives?: boolean;
}

export interface TableSamples {
  /** For `fit`. Rows without coordinates are left out; a missing value is NaN. */
  samples: { points: Float64Array; values: Float64Array; derivatives?: { order: number[]; values: Float64Array }[] };
  /** For the option of `fit`. */
  coordinates: 'cartesian' | 'lonlat';
  axes: Column[];
  value: Column;
  /** The table's row for each point. */
  rows: Uint32Array;
  /** The choice of columns, and all that was skipped, missing or assumed: show these to the user. */
  notes: string[];
}

export interface TablePoints {
  /** Flat coordinates of the rows that have them all. */
  points: Float64Array;
  axes: Column[];
  /** The table's row for each point. */
  rows: Uint32Array;
  notes: string[];
}

/** Numbers that instruments and GIS programs write for "no data". */
const SENTINELS = [-999, -999.25, -999.9, -9999, -99999, -32768];
const AXIS_NAMES = ['x', 'y', 'z'];

function checkUsable(columns: readonly Column[], notes: string[]): void {
  for (const { name, fault, note, numberCount } of columns) {
    if (fault) throw new ScatterfitError('INVALID_FILE', fault);
    if (numberCount === 0)
      throw new ScatterfitError('NO_DATA', `The column ${quote(name)} has no numbers. Fill it, or choose another.`);
    if (note) notes.push(note);
  }
}

function gatherPoints(
  table: Table,
  axes: readonly Column[],
  notes: string[],
): { points: Float64Array; rows: Uint32Array } {
  const dimension = axes.length;
  const points = new Float64Array(table.rowCount * dimension);
  const rows = new Uint32Array(table.rowCount);
  let count = 0;
  let firstGap = -1;
  for (let row = 0; row < table.rowCount; row++) {
    let isWhole = true;
    for (let axis = 0; axis < dimension; axis++) {
      const coordinate = axes[axis].values[row];
      points[count * dimension + axis] = coordinate;
      if (Number.isNaN(coordinate)) isWhole = false;
    }
    if (isWhole) rows[count++] = row;
    else if (firstGap < 0) firstGap = row;
  }
  if (count === 0)
    throw new ScatterfitError('NO_DATA', 'No row has all its coordinates. Check the choice of --x and --y.');
  if (firstGap >= 0) {
    notes.push(
      `skipped ${counted(table.rowCount - count, 'row')} with a missing coordinate (first at ${table.place(firstGap)})`,
    );
  }
  return { points: points.subarray(0, count * dimension), rows: rows.subarray(0, count) };
}

/** Refuses a longitude or latitude that cannot be one. */
function checkDegrees(table: Table, axes: readonly Column[]): void {
  [360, 90].forEach((limit, axis) => {
    const { name, values } = axes[axis];
    const row = values.findIndex((degrees) => Math.abs(degrees) > limit);
    if (row < 0) return;
    throw new ScatterfitError(
      'INVALID_DATA',
      `${table.place(row)}, column ${quote(name)}: ${values[row]} is not a ${axis ? 'latitude' : 'longitude'} in degrees. ` +
        'If the columns are swapped, name them with --x and --y; if they are not degrees, use --coordinates cartesian.',
    );
  });
}

function gatherValues(table: Table, { values }: Column, rows: Uint32Array): Float64Array {
  const gathered = new Float64Array(rows.length);
  for (let point = 0; point < rows.length; point++) {
    const value = values[rows[point]];
    gathered[point] = table.nodata.includes(value) ? Number.NaN : value;
  }
  return gathered;
}

function noteMissing(table: Table, name: string, values: Float64Array, rows: Uint32Array, notes: string[]): number {
  let missing = 0;
  let lowest = Number.POSITIVE_INFINITY;
  for (const value of values) {
    if (Number.isNaN(value)) missing++;
    else if (value < lowest) lowest = value;
  }
  if (missing > 0) {
    const first = table.place(rows[values.findIndex(Number.isNaN)]);
    notes.push(`${counted(missing, 'missing value')} in ${quote(name)} (first at ${first})`);
  }
  if (SENTINELS.includes(lowest)) {
    const first = table.place(rows[values.indexOf(lowest)]);
    notes.push(
      `${first}, column ${quote(name)}: ${lowest} is taken as a measurement (if it means "no data", use --nodata ${lowest})`,
    );
  }
  return missing;
}

function describeAxes(axes: readonly Column[], names: readonly string[] = AXIS_NAMES): string {
  return axes.map(({ name }, axis) => `${names[axis] ?? `axis ${axis + 1}`} = ${quote(name)}`).join(', ');
}

/** Picks the coordinates, the values and any derivatives out of a table. */
export function selectSamples(table: Table, options: SampleOptions = {}): TableSamples {
  const { axes, value } = chooseSampleColumns(table, options);
  const unused = table.columns.filter((column) => column !== value && !axes.includes(column));
  const derivatives = unused.flatMap((column) => {
    const order = options.derivatives === false ? undefined : derivativeOrder(column.name, axes.length);
    return order && column.numberCount + column.textCount > 0 ? [{ order, column }] : [];
  });
  const notes = [...table.notes];
  checkUsable([...axes, value, ...derivatives.map(({ column }) => column)], notes);

  const isNamedDegrees = roleOf(axes[0].name) === 'longitude' && roleOf(axes[1]?.name ?? '') === 'latitude';
  const coordinates = options.coordinates ?? (isNamedDegrees && axes.length === 2 ? 'lonlat' : 'cartesian');
  if (isNamedDegrees && axes.length > 2 && !options.coordinates) {
    notes.push('with a third coordinate, degrees are taken as plain lengths (--scale weighs the axes)');
  }
  const inDegrees = coordinates === 'lonlat' && axes.length === 2;
  if (inDegrees) checkDegrees(table, axes);

  const { points, rows } = gatherPoints(table, axes, notes);
  const samples: TableSamples['samples'] = { points, values: gatherValues(table, value, rows) };
  if (noteMissing(table, value.name, samples.values, rows, notes) === rows.length) {
    throw new ScatterfitError('NO_DATA', `No point has a value in ${quote(value.name)}. Check --value and --nodata.`);
  }
  let choice = `${describeAxes(axes, inDegrees ? ['longitude', 'latitude'] : AXIS_NAMES)}, value = ${quote(value.name)}`;
  if (derivatives.length > 0) {
    samples.derivatives = derivatives.map(({ order, column }) => ({
      order,
      values: gatherValues(table, column, rows),
    }));
    choice += `, derivatives = ${derivatives.map(({ column }) => quote(column.name)).join(', ')}`;
  }
  const third = axes.length === 2 && unused.find((column) => roleOf(column.name) === 'z' && isNumeric(column));
  if (third) notes.push(`the column ${quote(third.name)} is not used (--z makes it a third coordinate)`);
  notes.unshift(`${counted(table.rowCount, 'row')}; ${choice}`);
  return { samples, coordinates, axes, value, rows, notes };
}

/** Picks the coordinates of query points out of a table. */
export function selectPoints(table: Table, dimension: number, options: SampleOptions = {}): TablePoints {
  const axes = choosePointColumns(table, options, dimension);
  const notes = [`${counted(table.rowCount, 'row')}; ${describeAxes(axes)}`, ...table.notes];
  checkUsable(axes, notes);
  if (options.coordinates === 'lonlat' && dimension === 2) checkDegrees(table, axes);
  return { ...gatherPoints(table, axes, notes), axes, notes };
}
