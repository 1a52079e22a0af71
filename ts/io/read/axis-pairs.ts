// Chooses among the pairs of columns whose names or cells make them coordinates.
import { metresBetween, quantile, spread } from '../check/measure.js';
import { quote, WARNING } from '../wording.js';
import { axisName, type Family } from './axis-names.js';
import { degreeParts, firstPastDegrees } from './degrees.js';
import { several } from './lookup.js';
import type { Column, Table } from './types.js';

export interface AxisPair {
  columns: [x: Column, y: Column];
  family: Family;
  isFirm: boolean;
  /** For each axis, the columns that have as good a claim. */
  rivals: Column[][];
}

/** From the surest sign of coordinates to the least. Firm names have a "!". */
const RANKS = ['degrees!', 'grid!', 'xy!', 'degrees', 'grid', 'compass!', 'letters!', 'xy', 'compass', 'letters'];
const FAMILIES: Family[] = ['degrees', 'grid', 'xy', 'compass', 'letters'];
/** Between map projections of a continent, most distances keep their ratio to within this factor. */
const MOST_DISTORTION = 2.5;
/** No map has a longer unit, in metres, except the degree. */
const LONGEST_UNIT = 5000;

const rankOf = ({ family, isFirm }: AxisPair): number => RANKS.indexOf(family + (isFirm ? '!' : ''));
const namesOf = ({ columns }: AxisPair): string => columns.map(({ name }) => quote(name)).join(' and ');

function pairIn(table: Table, columns: readonly Column[], family: Family): AxisPair | undefined {
  const claims = columns.flatMap((column) => {
    const { angleAxis, numberCount, values } = column;
    const named = axisName(column.name);
    const name =
      angleAxis === undefined || (named && named.family !== 'letters')
        ? named
        : { axis: angleAxis, family: 'degrees', isFirm: true, rest: [''] };
    if (name?.family !== family) return [];
    const isPossible = numberCount > 0 && (family !== 'degrees' || firstPastDegrees(values, name.axis) < 0);
    if (!name.isFirm && numberCount === 0) return [];
    const merits = [isPossible, name.isFirm, name.rest.length === 0, angleAxis === undefined];
    return [{ column, ...name, score: merits.reduce((score, merit) => 2 * score + Number(merit), 0) }];
  });
  const parts = claims.flatMap(({ column }) => degreeParts(table, column).fractions);
  const [xs, ys] = [0, 1].map((axis) => {
    const own = claims.filter((claim) => claim.axis === axis && !parts.includes(claim.column));
    return own.filter(({ score }) => own.every((other) => other.score <= score));
  });
  if (!xs[0] || !ys[0]) return undefined;
  const isFirm = xs[0].isFirm && ys[0].isFirm;
  const isTelling = family === 'degrees' || family === 'grid';
  if (!isFirm && !isTelling && String(xs[0].rest) !== String(ys[0].rest)) return undefined;
  const rivals = [xs, ys].map((own) => own.map(({ column }) => column));
  return { columns: [xs[0].column, ys[0].column], family, isFirm, rivals };
}

/** The pairs among `columns`, the likeliest first. */
export function axisPairs(table: Table, columns: readonly Column[] = table.columns): AxisPair[] {
  const isEmpty = (pair: AxisPair): number => Number(pair.columns.some(({ numberCount }) => numberCount === 0));
  return FAMILIES.flatMap((family) => pairIn(table, columns, family) ?? []).sort(
    (a, b) => isEmpty(a) - isEmpty(b) || rankOf(a) - rankOf(b),
  );
}

/** Whether `other` gives the same places as `pair` in another system: distances then keep nearly one ratio. */
function agrees(pair: AxisPair, other: AxisPair, rowCount: number): boolean {
  const distance = ({ columns: [x, y] }: AxisPair, a: number, b: number, onSphere: boolean): number => {
    const [from, to] = [a, b].map((row) => [x.values[row], y.values[row]]);
    return onSphere ? metresBetween(from, to) : Math.hypot(from[0] - to[0], from[1] - to[1]);
  };
  const rows = spread(rowCount, 40);
  const inDegrees =
    pair.family === 'degrees' && pair.columns.every(({ values }, axis) => firstPastDegrees(values, axis) < 0);
  const ratios = (onSphere: boolean): number[] =>
    rows
      .flatMap((a, at) => rows.slice(0, at).map((b) => distance(pair, a, b, onSphere) / distance(other, a, b, false)))
      .filter((ratio) => ratio > 0);
  const found = ratios(inDegrees);
  if (found.length < 3) return other.columns.every(({ numberCount }) => numberCount > 0);
  if (inDegrees && ratios(false).every((ratio) => Math.abs(ratio - 1) < 0.01)) return true;
  const isEven = quantile(found, 0.85) < MOST_DISTORTION * quantile(found, 0.15);
  return isEven && (!inDegrees || quantile(found, 0.5) < LONGEST_UNIT);
}

/**
 * The pair that holds the coordinates. Of degrees and a projection of them, it is the projection unless degrees are
 * wanted. A less likely pair that gives other places is a measurement, such as the parts of a velocity.
 */
export function choosePair(
  table: Table,
  free: readonly Column[],
  wantsDegrees: boolean,
  notes: string[],
): AxisPair | undefined {
  const [best, ...others] = axisPairs(table, free);
  if (!best) return undefined;
  const planar = others.filter(({ family, isFirm }) => isFirm && family !== 'degrees' && family !== 'letters');
  const alike = planar.filter((other) => agrees(best, other, table.rowCount));
  const degrees = wantsDegrees ? [best, ...others].find(({ family }) => family === 'degrees') : undefined;
  const chosen =
    degrees ?? alike.find(({ family }) => family === 'xy') ?? (best.family === 'degrees' ? alike[0] : best) ?? best;
  const passedOver = planar.find((other) => !alike.includes(other) && other.columns[0].numberCount > 0);
  if (passedOver && chosen === best) {
    notes.push(
      `${namesOf(passedOver)} do not give the same places as ${namesOf(best)}, so they are taken as measurements ` +
        '(--x and --y make them the coordinates)',
    );
  }
  for (const [axis, rivals] of chosen.rivals.entries()) if (rivals.length > 1) throw several(table, rivals, 'xy'[axis]);
  if (rankOf(chosen) > RANKS.indexOf('letters!')) {
    notes.push(`${WARNING}${namesOf(chosen)} are taken as the coordinates by a guess. Name them with --x and --y`);
  }
  return chosen;
}
