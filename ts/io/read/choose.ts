import { ScatterfitError } from '../../error.js';
import { quote, WARNING } from '../wording.js';
import { axisPairs, choosePair } from './axis-pairs.js';
import { detectionLimit } from './below-limit.js';
import { degreeParts } from './degrees.js';
import { ask, type ColumnName, listed, lookUp, lookUpAll, several } from './lookup.js';
import { derivativeOrder, foldName, type Role, roleOf } from './names.js';
import type { Column, Table } from './types.js';

/** Columns by name, in any letter case, or by number from 1. `z` is a third coordinate. */
export interface ColumnChoice {
  x?: ColumnName;
  y?: ColumnName;
  z?: ColumnName;
  value?: ColumnName;
}

export interface AxisChoice extends Omit<ColumnChoice, 'value'> {
  /** By default 'lonlat' if the columns are named as longitude and latitude. */
  coordinates?: 'cartesian' | 'lonlat';
  /** Whether the table's coordinate system is in degrees, if that is known. It goes before the names. */
  geographic?: boolean;
}

const GEOMETRY = /^(?:(?:the_|wkb_)?geom(?:etry)?|wkt)$/i;

/** A column with a few bad cells still counts, so that they are reported and no other column takes its place. */
export function isNumeric(column: Column): boolean {
  const { numberCount, textCount, texts } = column;
  if (numberCount > 0 && 4 * numberCount >= textCount) return true;
  // So does one that is mostly "<0.5".
  const entries = texts?.entries.filter(({ isMissing }) => !isMissing) ?? [];
  return (
    entries.some(({ text }) => text.startsWith('<')) && entries.every(({ text }) => detectionLimit(text) !== undefined)
  );
}

function chosen(table: Table, choice: AxisChoice, axis: 'x' | 'y' | 'z'): Column | undefined {
  return choice[axis] === undefined ? undefined : lookUp(table, choice[axis], axis);
}

/** The column that has a usual name for one of `roles`. A bare "x" goes before "x_utm". */
function byRole(table: Table, free: readonly Column[], roles: readonly Role[], flag: string): Column | undefined {
  for (const role of roles) {
    const found = free.filter(({ name }) => roleOf(name) === role);
    const bare = found.filter(({ name }) => foldName(name) === role);
    const best = bare.length > 0 ? bare : found;
    if (best.length > 1) throw several(table, best, flag);
    if (best.length === 1) return best[0];
  }
  return undefined;
}

/** Row numbers, dates and the like: by name, or as whole numbers in a first column that has no name. */
function isIdentifier(table: Table, column: Column): boolean {
  if (roleOf(column.name) === 'identifier') return true;
  const isUnnamedFirst = table.hasHeader && column === table.columns[0] && column.name === 'column 1';
  return isUnnamedFirst && column.values.every(Number.isInteger);
}

/** `columns` less those that `isUnlikely`, unless fewer than `least` would be left. */
function narrow(columns: Column[], least: number, isUnlikely: (column: Column) => boolean): Column[] {
  const likely = columns.filter((column) => !isUnlikely(column));
  return likely.length >= least ? likely : columns;
}

/** x and y as far as the choice, the geometry or the usual names settle them. */
function namedAxes(
  table: Table,
  choice: AxisChoice,
  taken: readonly (Column | undefined)[],
  notes: string[],
): (Column | undefined)[] {
  const [x, y] = [chosen(table, choice, 'x'), chosen(table, choice, 'y')];
  if (table.geometryColumns) return [x ?? table.columns[0], y ?? table.columns[1]];
  if (x && y) return [x, y];
  const free = table.columns.filter((column) => !taken.includes(column));
  const pair =
    x || y
      ? axisPairs(table, free).find(
          ({ columns, rivals }) => (x ?? y) === columns[x ? 0 : 1] && rivals.flat().length === 2,
        )
      : choosePair(table, free, choice.coordinates === 'lonlat' || choice.geographic === true, notes);
  if (pair) return pair.columns;
  const others = free.filter((column) => column !== x && column !== y);
  const inDegrees = roleOf(x?.name ?? '') === 'longitude' || roleOf(y?.name ?? '') === 'latitude';
  return [
    x ?? byRole(table, others, inDegrees ? ['longitude', 'x'] : ['x', 'longitude'], 'x'),
    y ?? byRole(table, others, inDegrees ? ['latitude', 'y'] : ['y', 'latitude'], 'y'),
  ];
}

function checkDistinct(columns: readonly Column[]): void {
  const twice = columns.find((column, index) => columns.indexOf(column) !== index);
  if (twice)
    throw ask(`The column ${quote(twice.name)} is used twice. Give --x, --y, --z and --value different columns.`);
}

function chooseValue(
  table: Table,
  axes: readonly Column[],
  aside: readonly Column[],
  tested: readonly Column[],
): Column {
  const parts = axes.flatMap((axis) => Object.values(degreeParts(table, axis)).flat());
  const free = table.columns.filter((column) => ![...axes, ...aside, ...parts].includes(column));
  const others = narrow(free, 1, (column) => tested.includes(column));
  const spare = axisPairs(table, others).flatMap(({ family, columns }) =>
    ['degrees', 'grid'].includes(family) ? columns : [],
  );
  const isCoordinate = (column: Column): boolean =>
    spare.includes(column) ||
    column.angleAxis !== undefined ||
    ['x', 'y', 'longitude', 'latitude'].includes(roleOf(column.name) ?? '');
  // An empty or unreadable column is chosen, and then reported, rather than an id or a second pair of coordinates.
  const plausible = others.filter((column) => !isIdentifier(table, column) && !isCoordinate(column));
  let candidates = narrow(
    plausible,
    1,
    (column) => !isNumeric(column) && !['value', 'z'].includes(roleOf(column.name) ?? ''),
  );
  candidates = narrow(candidates, 1, ({ name }) => derivativeOrder(name, axes.length) !== undefined);
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0 && others.length === 0) {
    throw new ScatterfitError('INVALID_FILE', `There are only coordinates (${listed(axes)}). Add a column of values.`);
  }
  const third = axes.length === 2 ? candidates.find(({ name }) => roleOf(name) === 'z') : undefined;
  const named = candidates.filter(({ name }) => roleOf(name) === 'value');
  if (named.length === 1 && !third) return named[0];
  const hint = third ? ` If ${quote(third.name)} is a third coordinate, give it to --z.` : '';
  throw ask(
    `Which column holds the values? Give --value one of ${listed(candidates.length > 0 ? candidates : others)}.${hint}`,
  );
}

/**
 * The coordinates and the values: as chosen, else by their names, else in the order x, y, value. Columns set `aside` are
 * none of them, and those that rows are `tested` by are unlikely to be.
 */
export function chooseSampleColumns(
  table: Table,
  choice: AxisChoice & { value?: ColumnName | readonly ColumnName[] },
  aside: readonly Column[],
  tested: readonly Column[],
  notes: string[],
): { axes: Column[]; values: Column[]; isGuess: boolean } {
  const z = chosen(table, choice, 'z');
  let [value, ...more]: (Column | undefined)[] = lookUpAll(table, choice.value, 'value');
  const further = more as Column[];
  let [x, y] = namedAxes(table, choice, [z, value, ...further], notes);

  const filled = table.columns.filter(
    (column) =>
      (column.numberCount + column.textCount > 0 || table.hasHeader) &&
      ([x, y].includes(column) || ![...aside, ...further].includes(column)),
  );
  const measured = filled.filter((column) => !derivativeOrder(column.name, 1) || column === value || column === x);
  const hasSecondAxis = y && (choice.y !== undefined || filled.length > 2 || roleOf(y.name) === 'latitude');
  const isCurve = measured.length === 2 && !z && !hasSecondAxis;
  if (isCurve && !table.geometryColumns) {
    x ??= measured.find((column) => column !== value && column !== y) ?? measured[0];
    value ??= measured.find((column) => column !== x) as Column;
    checkDistinct([x, value, ...further]);
    return { axes: [x], values: [value, ...further], isGuess: false };
  }

  const isChosenCurve = choice.x !== undefined && choice.value !== undefined && !z;
  const isGuess = (!x || !y) && !isChosenCurve;
  if (isGuess) {
    const geometry = table.columns.find(({ name, numberCount }) => numberCount === 0 && GEOMETRY.test(name));
    if (geometry) {
      throw ask(
        `The column ${quote(geometry.name)} holds no geometry such as POINT (12.5 45.5). Correct it, or give --x and --y.`,
      );
    }
    let free = filled.filter((column) => ![x, y, z, value].includes(column));
    const named = free.filter(({ name }) => roleOf(name) === 'value' || roleOf(name) === 'z');
    if (!value && named.length === 1) [value] = named;
    const needed = [x, y, value].filter((column) => !column).length;
    free = free.filter((column) => column !== value && !(filled.length > 3 && isIdentifier(table, column)));
    free = narrow(free, needed, (column) => !isNumeric(column));
    free = narrow(free, needed, (column) => tested.includes(column));
    free = narrow(free, needed, ({ name }) => derivativeOrder(name, z ? 3 : 2) !== undefined);
    if (free.length !== needed) {
      throw ask(
        `Which columns hold the coordinates? Give --x, --y and --value, by name or number, from ${listed(table.columns)}.`,
      );
    }
    x ??= free.shift();
    y ??= free.shift();
    value ??= free.shift();
  }
  const axes = [x, y, z].filter((column) => column !== undefined);
  value ??= chooseValue(table, axes, aside, tested);
  checkDistinct([...axes, value, ...further]);
  return { axes, values: [value, ...further], isGuess };
}

/** The coordinates of query points: as chosen, else by their names, else in order. */
export function choosePointColumns(
  table: Table,
  choice: AxisChoice,
  dimension: number,
  aside: readonly Column[],
  notes: string[],
): Column[] {
  const [x, y] = namedAxes(table, choice, [], notes);
  const z = dimension > 2 ? (chosen(table, choice, 'z') ?? byRole(table, table.columns, ['z'], 'z')) : undefined;
  const named = Array.from({ length: dimension }, (_, axis) => [x, y, z][axis]);
  const needed = named.filter((column) => !column).length;
  let free = table.columns.filter((column) => !named.includes(column) && !aside.includes(column));
  free = narrow(free, needed, (column) => !isNumeric(column));
  free = narrow(free, needed, (column) => isIdentifier(table, column));
  // Without a header, a table of points and their values serves too.
  if (needed > 0 && free.length !== needed && (table.hasHeader || dimension === 1 || free.length !== needed + 1)) {
    const names = ['x', 'y', 'z'].slice(0, dimension).join(', ');
    const message = `Cannot tell the ${dimension} coordinates among ${listed(table.columns)}. Name them ${names} in a header.`;
    throw new ScatterfitError('INVALID_FILE', message);
  }
  const axes = named.map((column) => column ?? (free.shift() as Column));
  checkDistinct(axes);
  if (needed > 0 && dimension > 1 && table.hasHeader) {
    notes.push(
      `${WARNING}${listed(axes)} are taken as the coordinates by their position. Name them x, y in the header`,
    );
  }
  return axes;
}
