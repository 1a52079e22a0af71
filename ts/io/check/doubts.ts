// Warnings about a table that can be read, but may not mean what it is read as.
import { textAt } from '../read/cells.js';
import { listed } from '../read/lookup.js';
import type { Column, Table } from '../read/types.js';
import { asArgument, counted, quote, WARNING } from '../wording.js';
import { groupingColumns } from './long-table.js';
import { boxOf, type Cloud } from './measure.js';
import { suspectedMarkers } from './sentinels.js';
import { findStrays } from './strays.js';

/** The points that were picked from a table. */
export interface Picked extends Cloud {
  table: Table;
  axes: Column[];
  rows: Uint32Array;
}

export function markerDoubts({ table, rows }: Picked, name: string, values: Float64Array): string[] {
  return suspectedMarkers(values).map(({ value, count }) => {
    const more = count > 1 ? `, here and in ${counted(count - 1, 'more row')}` : '';
    const place = `${table.place(rows[values.indexOf(value)])}, column ${quote(name)}`;
    return `${WARNING}${place}: ${value} is taken as a measurement${more}. If it means "no data", use --nodata ${value}`;
  });
}

export function strayDoubts(picked: Picked): string[] {
  const strays = findStrays(picked);
  if (!strays) return [];
  const { table, axes, rows, points } = picked;
  const { count, first, axis, comparison } = strays;
  // The comparison is of the cells, which may lack the sign that the points were given.
  const isAsWritten = axes[axis].values[rows[first]] === points[2 * first + axis];
  const test = isAsWritten ? comparison : `!=${axes[axis].values[rows[first]]}`;
  const condition = asArgument(`${table.hasHeader ? axes[axis].name : table.columns.indexOf(axes[axis]) + 1}${test}`);
  return [
    `${WARNING}${counted(count, 'row')} far from all the others will stretch the map (${table.place(rows[first])} is at ` +
      `${points[2 * first]},${points[2 * first + 1]}). Drop such rows with --where ${condition}`,
  ];
}

export function repeatDoubts(picked: Picked, values: Float64Array, others: readonly Column[], by: Column[]): string[] {
  const columns = groupingColumns(picked, values, picked.rows, others);
  if (columns.length === 0) return [];
  const [first] = columns;
  const all = asArgument([...by, ...columns].map(({ name }) => name).join());
  const one = asArgument(`${first.name}=${textAt(first, picked.rows[0])}`);
  const third = /depth|elev|height|^z$/i.test(first.name) && first.numberCount > 0;
  return [
    `${WARNING}rows at the same places differ in ${listed(columns)}, and are merged into one map. Make a map of each ` +
      `with --by ${all}, or of one with --where ${one}${third ? `, or a volume with --z ${asArgument(first.name)}` : ''}`,
  ];
}

/** Whether plain x and y span a patch of the globe that lies well away from 0, 0, as longitudes and latitudes do. */
export function looksLikeDegrees(cloud: Cloud): boolean {
  if (cloud.dimension !== 2) return false;
  const box = boxOf(cloud);
  const sizes = box.map(([low, high]) => Math.max(-low, high));
  const longest = Math.max(...box.map(([low, high]) => high - low));
  const isOnGlobe = Math.max(...sizes) <= 360 && Math.min(...sizes) <= 90;
  const isFine = cloud.points.subarray(0, 200).some((coordinate) => coordinate % 0.25 !== 0);
  return (
    isOnGlobe && isFine && longest <= 60 && box.some(([low, high]) => Math.max(low, -high) > Math.max(2, longest / 2))
  );
}
