// Longitudes and latitudes whose sign, minutes or seconds stand outside their own column.
import { ScatterfitError } from '../../error.js';
import { quote, WARNING } from '../wording.js';
import { axisName, countsBackwards, wordsOf } from './axis-names.js';
import { textAt } from './cells.js';
import type { Column, Table } from './types.js';

const LIMITS = [360, 90];
const LETTERS = [/^(?:e|w|east|west)$/i, /^(?:n|s|north|south)$/i];
const PARTS = [/^(?:m|mm|min|mins|minutes?)$/, /^(?:s|ss|sec|secs|seconds?)$/];

/** 0 for a column of longitudes and 1 for latitudes, by its cells or its name. */
export function degreeAxis(column: Column): number | undefined {
  const name = axisName(column.name);
  return column.angleAxis ?? (name?.family === 'degrees' ? name.axis : undefined);
}

/** The first row whose number cannot be a longitude (axis 0) or a latitude, or −1. */
export function firstPastDegrees(values: Float64Array, axis: number): number {
  return values.findIndex((degrees) => Math.abs(degrees) > LIMITS[axis]);
}

/** The place in flat points of the first x or y that cannot be a longitude or a latitude, or −1. */
function firstPointPastDegrees(points: Float64Array, dimension: number): number {
  const [longitude, latitude] = LIMITS;
  for (let at = 0; at < points.length; at += dimension) {
    if (Math.abs(points[at]) > longitude) return at;
    if (dimension > 1 && Math.abs(points[at + 1]) > latitude) return at + 1;
  }
  return -1;
}

/** Whether flat x, y can all be longitude, latitude. */
export function canBeDegrees(points: Float64Array, dimension = 2): boolean {
  return firstPointPastDegrees(points, dimension) < 0;
}

/** The columns of minutes, seconds and hemisphere that go with a column of degrees. */
export function degreeParts({ columns }: Table, column: Column): { fractions: Column[]; hemisphere?: Column } {
  const axis = degreeAxis(column);
  if (axis === undefined) return { fractions: [] };
  const at = columns.indexOf(column);
  const fractions: Column[] = [];
  for (const [part, pattern] of PARTS.entries()) {
    const [larger, next] = [columns[at + part], columns[at + part + 1]];
    const words = wordsOf(next?.name ?? '');
    if (!next?.numberCount || !words.some((word) => pattern.test(word))) break;
    const isOwn = words.length === 1 || axisName(words.filter((word) => !pattern.test(word)).join(' '))?.axis === axis;
    const isSound = !larger.values.some((value) => value % 1) && !next.values.some((value) => value < 0 || value > 60);
    if (!isOwn || !isSound) break;
    fractions.push(next);
  }
  const isHemisphere = (other: Column | undefined): boolean =>
    !!other?.texts &&
    other.textCount > 0 &&
    other.numberCount === 0 &&
    other.texts.entries.every(({ text, isMissing }) => isMissing || LETTERS[axis].test(text));
  // A column such as "bank" or "aspect" may hold only these letters too.
  const isNamed = ({ name }: Column): boolean => /^column \d|hem|lat|lon|^(?:n.?s|e.?w|dir\w*|ref)\W*\d?$/i.test(name);
  const nearby = [columns[at + fractions.length + 1], columns[at - 1], ...columns];
  return { fractions, hemisphere: nearby.find((other) => isHemisphere(other) && isNamed(other)) };
}

/** A coordinate's `values`, with the minutes, seconds and sign that other columns or its name give. */
export function completeDegrees(table: Table, column: Column, values: Float64Array, notes: string[]): Float64Array {
  const axis = degreeAxis(column);
  if (axis === undefined) return values;
  const { fractions, hemisphere } = degreeParts(table, column);
  const [name, side] = [quote(column.name), axis ? 'south' : 'west'];
  let degrees = values;
  if (fractions.length > 0) {
    const fraction = (row: number): number => fractions[0].values[row] / 60 + (fractions[1]?.values[row] || 0) / 3600;
    degrees = values.map((whole, row) => whole + (whole < 0 || Object.is(whole, -0) ? -1 : 1) * fraction(row));
    notes.push(`${name} takes its fraction from ${fractions.map((part) => quote(part.name)).join(' and ')}`);
  }
  if (hemisphere) {
    notes.push(`${name} takes its sign from ${quote(hemisphere.name)}`);
    return degrees.map((value, row) => (/^[ws]/i.test(textAt(hemisphere, row)) ? -Math.abs(value) : value));
  }
  if (column.angleAxis !== undefined || !countsBackwards(column.name, axis)) return degrees;
  if (!degrees.some((value) => value > 0)) return degrees;
  const doubt = degrees.some((value) => value < 0) ? WARNING : '';
  notes.push(`${doubt}${name} counts degrees ${side}, so its sign is changed (rename the column if it does not)`);
  return degrees.map((value) => 0 - value);
}

/** Refuses a longitude or latitude that cannot be one. */
export function checkDegrees(table: Table, axes: readonly Column[], points: Float64Array, rows: Uint32Array): void {
  const at = firstPointPastDegrees(points, 2);
  if (at < 0) return;
  throw new ScatterfitError(
    'INVALID_DATA',
    `${table.place(rows[at >> 1])}, column ${quote(axes[at % 2].name)}: ${points[at]} is not a ${at % 2 ? 'latitude' : 'longitude'} in degrees. ` +
      'If the columns are swapped, name them with --x and --y; if they are not degrees, use --coordinates cartesian.',
  );
}
