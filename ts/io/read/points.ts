import { ScatterfitError } from '../../error.js';
import type { Picked } from '../check/doubts.js';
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
  const whole = new Uint32Array(kept.length);
  let count = 0;
  let firstGap = -1;
  for (let at = 0; at < kept.length; at++) {
    let isWhole = true;
    for (let axis = 0; axis < dimension; axis++) {
      const coordinate = coordinates[axis][kept[at]];
      all[count * dimension + axis] = coordinate;
      if (Number.isNaN(coordinate)) isWhole = false;
    }
    // A marker in one coordinate may be a true one, and 0, 0 a true place.
    const first = all[count * dimension];
    if (dimension > 1 && first === all[count * dimension + 1] && first !== 0 && table.nodata.includes(first))
      isWhole = false;
    if (isWhole) whole[count++] = kept[at];
    else if (firstGap < 0) firstGap = kept[at];
  }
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
  return { table, axes, points, rows, dimension, lonlat };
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
