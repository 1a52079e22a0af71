import { ScatterfitError } from '../../error.js';
import type { Picked } from '../check/doubts.js';
import { boxOf } from '../check/measure.js';
import { counted, quote, WARNING } from '../wording.js';
import { axisName } from './axis-names.js';
import { gather, numbersOf } from './cells.js';
import { type AxisChoice, choosePointColumns } from './choose.js';
import { canBeDegrees, checkDegrees, completeDegrees, degreeAxis } from './degrees.js';
import { rowsWhere } from './groups.js';
import { lookUp } from './lookup.js';
import type { Column, Table } from './types.js';

export interface PointOptions extends AxisChoice {
  /** Columns to give as `covariates`, under these names. */
  covariates?: readonly string[];
}

export interface TablePoints {
  /** Flat coordinates of the rows that have them all. */
  points: Float64Array;
  axes: Column[];
  /** Whether they are longitude and latitude, as far as the table or the options say. */
  lonlat: boolean;
  /** The table's row for each point. */
  rows: Uint32Array;
  covariates?: Record<string, Float64Array>;
  notes: string[];
}

export function describeAxes(axes: readonly Column[], lonlat: boolean): string {
  const names = lonlat ? ['longitude', 'latitude'] : ['x', 'y', 'z'];
  return axes.map(({ name }, axis) => `${names[axis] ?? `axis ${axis + 1}`} = ${quote(name)}`).join(', ');
}

/** Fills one axis of flat points from these rows, and returns the place among them of the first without a number. */
function spreadInto(
  points: Float64Array,
  axis: number,
  values: Float64Array,
  rows: Uint32Array,
  dimension: number,
): number {
  let gap = rows.length;
  for (let at = rows.length - 1; at >= 0; at--) {
    const coordinate = values[rows[at]];
    points[at * dimension + axis] = coordinate;
    if (Number.isNaN(coordinate)) gap = at;
  }
  return gap;
}

/** The points in those of the rows `kept` that have every coordinate. */
export function pickPoints(
  table: Table,
  axes: Column[],
  kept: Uint32Array,
  choice: AxisChoice,
  notes: string[],
): Picked {
  const dimension = axes.length;
  const coordinates = axes.map((axis) => completeDegrees(table, axis, numbersOf(table, axis, kept, notes), notes));
  const all = new Float64Array(kept.length * dimension);
  const gaps = coordinates.map((values, axis) => spreadInto(all, axis, values, kept, dimension));
  const [xs, ys] = coordinates;
  // A marker in one coordinate may be a true one, and 0, 0 a true place.
  const isMarked = (row: number): boolean => xs[row] === ys?.[row] && xs[row] !== 0 && table.nodata.includes(xs[row]);
  const isWhole = (row: number): boolean => !isMarked(row) && !coordinates.some((values) => Number.isNaN(values[row]));
  const mayHaveGaps = Math.min(...gaps) < kept.length || (table.nodata.length > 0 && kept.some(isMarked));
  const whole = mayHaveGaps ? kept.filter(isWhole) : kept;
  const firstGap = mayHaveGaps ? (kept.find((row) => !isWhole(row)) as number) : -1;
  if (mayHaveGaps) for (const [axis, values] of coordinates.entries()) spreadInto(all, axis, values, whole, dimension);
  const count = whole.length;
  if (count === 0)
    throw new ScatterfitError('NO_DATA', 'No row has all its coordinates. Check the choice of --x and --y.');
  if (firstGap >= 0) {
    notes.push(
      `skipped ${counted(kept.length - count, 'row')} with a missing coordinate (first at ${table.place(firstGap)})`,
    );
  }
  const [points, rows] = [all.subarray(0, count * dimension), whole.subarray(0, count)];

  const isNamed = dimension > 1 && axes.slice(0, 2).every((column, axis) => degreeAxis(column) === axis);
  // Degrees by a firm name are refused if they cannot be degrees. Any others are then lengths.
  const isFirm = isNamed && axes.slice(0, 2).every(({ name }) => axisName(name)?.isFirm !== false);
  const { geographic } = choice;
  const inDegrees = geographic !== false && (isFirm || ((isNamed || !!geographic) && canBeDegrees(points, dimension)));
  if (inDegrees && dimension > 2 && !choice.coordinates) {
    notes.push('with a third coordinate, degrees are taken as plain lengths (--scale weighs the axes)');
  }
  const lonlat = dimension === 2 && (choice.coordinates ? choice.coordinates === 'lonlat' : inDegrees);
  if (lonlat) checkDegrees(table, axes, points, rows);
  if (dimension > 1 && degreeAxis(axes[0]) === 1 && degreeAxis(axes[1]) === 0) {
    notes.push(
      `${WARNING}${describeAxes(axes, lonlat)} transposes the map. Give --x the longitude and --y the latitude`,
    );
  }
  return { table, axes, points, rows, dimension, lonlat, box: boxOf({ points, dimension }) };
}

/** Picks the coordinates of query points out of a table. */
export function selectPoints(table: Table, dimension: number, options: PointOptions = {}): TablePoints {
  const notes = [...table.notes];
  const named = (options.covariates ?? []).map((name) => [name, lookUp(table, name, 'covariate')] as const);
  const axes = choosePointColumns(
    table,
    options,
    dimension,
    named.map(([, column]) => column),
    notes,
  );
  const [all] = rowsWhere(table);
  const { points, rows, lonlat } = pickPoints(table, axes, all, options, notes);
  const covariates = named.map(([name, column]) => [name, gather(numbersOf(table, column, all, notes), rows)]);
  notes.unshift(`${counted(table.rowCount, 'row')}; ${describeAxes(axes, false)}`);
  return { points, rows, axes, lonlat, notes, ...(covariates[0] && { covariates: Object.fromEntries(covariates) }) };
}
