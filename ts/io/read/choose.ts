import { ScatterfitError } from '../../error.js';
import { quote, quoteAll } from '../wording.js';
import { derivativeOrder, foldName, type Role, roleOf, withoutUnit } from './names.js';
import type { Column, Table } from './types.js';

/** Columns by name, in any letter case, or by number from 1. `z` is a third coordinate. */
export interface ColumnChoice {
  x?: string | number;
  y?: string | number;
  z?: string | number;
  value?: string | number;
}

function ask(message: string): ScatterfitError {
  return new ScatterfitError('INVALID_OPTION', message);
}

function listed(columns: readonly Column[]): string {
  return quoteAll(columns.map(({ name }) => name));
}

/** A column with a few bad cells still counts, so that they are reported and no other column takes its place. */
export function isNumeric({ numberCount, textCount }: Column): boolean {
  return numberCount > 0 && 4 * numberCount >= textCount;
}

export function columnsNamed({ columns }: Table, name: string): Column[] {
  const tests = [
    (column: Column) => column.name === name,
    (column: Column) => foldName(column.name) === foldName(name),
    (column: Column) => foldName(withoutUnit(column.name)) === foldName(name),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

function several(table: Table, columns: readonly Column[], flag: string): ScatterfitError {
  const numbers = columns.map((column) => table.columns.indexOf(column) + 1).join(', ');
  return ask(
    `Columns ${numbers} (${listed(columns)}) could each be ${flag}. Pick one, by name or number, with --${flag}.`,
  );
}

function lookUp(table: Table, wanted: string | number | undefined, flag: string): Column | undefined {
  if (wanted === undefined) return undefined;
  const found = typeof wanted === 'string' ? columnsNamed(table, wanted) : [];
  if (found.length > 1) throw several(table, found, flag);
  const column = found[0] ?? table.columns[Number(wanted) - 1];
  if (!column)
    throw ask(`There is no column ${quote(String(wanted))}. Give --${flag} one of ${listed(table.columns)}.`);
  return column;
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
function namedAxes(table: Table, choice: ColumnChoice, taken: readonly (Column | undefined)[]): (Column | undefined)[] {
  const x = lookUp(table, choice.x, 'x');
  const y = lookUp(table, choice.y, 'y');
  if (table.geometryColumns) return [x ?? table.columns[0], y ?? table.columns[1]];
  const free = table.columns.filter((column) => ![x, y, ...taken].includes(column));
  const has = (role: Role): boolean => free.some(({ name }) => roleOf(name) === role);
  const isGiven = (column: Column | undefined, role: Role): boolean => !!column && roleOf(column.name) === role;
  const inDegrees =
    isGiven(x, 'longitude') ||
    isGiven(y, 'latitude') ||
    (has('longitude') && has('latitude') && !(has('x') && has('y')) && !x && !y);
  // Surveyors write E and N. Alone, either letter may mean anything.
  const letters = ['e', 'n'].map((letter) => columnsNamed(table, letter).find((column) => free.includes(column)));
  const [east, north] = letters.every(Boolean) ? letters : [];
  return [
    x ?? byRole(table, free, inDegrees ? ['longitude', 'x'] : ['x', 'longitude'], 'x') ?? east,
    y ?? byRole(table, free, inDegrees ? ['latitude', 'y'] : ['y', 'latitude'], 'y') ?? north,
  ];
}

function checkDistinct(columns: readonly Column[]): void {
  const twice = columns.find((column, index) => columns.indexOf(column) !== index);
  if (twice)
    throw ask(`The column ${quote(twice.name)} is used twice. Give --x, --y, --z and --value different columns.`);
}

function chooseValue(table: Table, axes: readonly Column[]): Column {
  const others = table.columns.filter((column) => !axes.includes(column));
  const isCoordinate = ({ name }: Column): boolean => ['x', 'y', 'longitude', 'latitude'].includes(roleOf(name) ?? '');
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

/** The coordinates and the value: as chosen, else by their names, else in the order x, y, value. */
export function chooseSampleColumns(table: Table, choice: ColumnChoice): { axes: Column[]; value: Column } {
  const z = lookUp(table, choice.z, 'z');
  let value = lookUp(table, choice.value, 'value');
  let [x, y] = namedAxes(table, choice, [z, value]);

  const filled = table.columns.filter((column) => column.numberCount + column.textCount > 0 || table.hasHeader);
  const measured = filled.filter((column) => !derivativeOrder(column.name, 1) || column === value || column === x);
  const hasSecondAxis = y && (choice.y !== undefined || filled.length > 2 || roleOf(y.name) === 'latitude');
  const isCurve = measured.length === 2 && !z && !hasSecondAxis;
  if (isCurve && !table.geometryColumns) {
    x ??= measured.find((column) => column !== value && column !== y) ?? measured[0];
    value ??= measured.find((column) => column !== x) as Column;
    checkDistinct([x, value]);
    return { axes: [x], value };
  }

  const isChosenCurve = choice.x !== undefined && choice.value !== undefined && !z;
  if ((!x || !y) && !isChosenCurve) {
    let free = filled.filter((column) => ![x, y, z, value].includes(column));
    const named = free.filter(({ name }) => roleOf(name) === 'value' || roleOf(name) === 'z');
    if (!value && named.length === 1) [value] = named;
    const needed = [x, y, value].filter((column) => !column).length;
    free = free.filter((column) => column !== value && !(filled.length > 3 && isIdentifier(table, column)));
    free = narrow(free, needed, (column) => !isNumeric(column));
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
  value ??= chooseValue(table, axes);
  checkDistinct([...axes, value]);
  return { axes, value };
}

/** The coordinates of query points: as chosen, else by their names, else in order. */
export function choosePointColumns(table: Table, choice: ColumnChoice, dimension: number): Column[] {
  const [x, y] = namedAxes(table, choice, []);
  const z = dimension > 2 ? (lookUp(table, choice.z, 'z') ?? byRole(table, table.columns, ['z'], 'z')) : undefined;
  const named = Array.from({ length: dimension }, (_, axis) => [x, y, z][axis]);
  const needed = named.filter((column) => !column).length;
  let free = table.columns.filter((column) => !named.includes(column));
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
  return axes;
}
