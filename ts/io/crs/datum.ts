import { helmertSteps, type Position, type Projection, type Step } from './projection.js';
import { ellipsoidOf, type Shift, shiftsOf } from './registry.js';
import { isInArea, type System } from './system.js';

/** The way between two datums. */
export interface DatumRoute {
  steps: Step[];
  /** In metres. Infinite where no shift is known, and none is made. */
  accuracy: number;
  /** Whether a more accurate way needs a grid file. */
  lacksGrid: boolean;
  /** Whether the place is just outside the area of a shift that is used. PROJ then makes none. */
  isBorrowed: boolean;
}

const WGS84 = 4326;
/** In degrees. Points just off the coast take the shift of the land. */
const NEAR = 2;
const NONE: DatumRoute = { steps: [], accuracy: 0, lacksGrid: false, isBorrowed: false };
const UNKNOWN: DatumRoute = { ...NONE, accuracy: Number.POSITIVE_INFINITY };

const isNull = (helmert: string): boolean => !/[1-9]/.test(helmert);
const size = ({ area: [west, east, south, north] }: Shift): number =>
  (east - west + (east < west ? 360 : 0)) * (north - south);

function joined(first: DatumRoute, second: DatumRoute): DatumRoute {
  return {
    steps: [...first.steps, ...second.steps],
    accuracy: first.accuracy + second.accuracy,
    lacksGrid: first.lacksGrid || second.lacksGrid,
    isBorrowed: first.isBorrowed || second.isBorrowed,
  };
}

/** As PROJ chooses: the most accurate shift whose area has the place, then the one with the least area, then none at all. */
function direct(from: number, to: number, place: Position): DatumRoute | undefined {
  if (from === to) return NONE;
  const known = shiftsOf(from);
  const between = known.filter((shift) => shift.helmert && (shift.from === to || shift.to === to));
  const [best] = [0, NEAR].flatMap((margin) =>
    between
      .filter(({ area }) => isInArea(area, place, margin))
      .sort(
        (a, b) =>
          a.accuracy - b.accuracy ||
          size(a) - size(b) ||
          Number(isNull(b.helmert ?? '')) - Number(isNull(a.helmert ?? '')),
      ),
  );
  if (!best?.helmert) return undefined;
  const { helmert, accuracy, area } = best;
  if (isNull(helmert)) return { ...NONE, accuracy };
  const steps = helmertSteps(ellipsoidOf(best.from), ellipsoidOf(best.to), helmert);
  const lacksGrid = shiftsOf(best.from).some(
    (shift) => !shift.helmert && shift.from === best.from && shift.accuracy < accuracy && isInArea(shift.area, place),
  );
  return { steps: [steps[Number(best.from !== from)]], accuracy, lacksGrid, isBorrowed: !isInArea(area, place) };
}

/** Directly, or else through one other datum. */
function registered(from: number, to: number, place: Position): DatumRoute | undefined {
  const through = (middle: number): DatumRoute[] => {
    const [first, second] = [direct(from, middle, place), direct(middle, to, place)];
    return first && second ? [joined(first, second)] : [];
  };
  const neighbours = (): number[] => [
    ...new Set(shiftsOf(from === WGS84 ? to : from).flatMap((shift) => [shift.from, shift.to])),
  ];
  const byMerit = (a: DatumRoute, b: DatumRoute): number =>
    Number(a.isBorrowed) - Number(b.isBorrowed) || a.accuracy - b.accuracy;
  return direct(from, to, place) ?? [WGS84, ...neighbours()].flatMap(through).sort(byMerit)[0];
}

type End = [System, Projection];

/** One route for all the points, by their middle `place`, so that no seam runs through the data. */
export function datumRoute(source: End, target: End, place: Position): DatumRoute {
  const [from, to] = [source[0].datum, target[0].datum];
  const leg = ([{ datum }, { helmert, ellipsoid }]: End, isBack: boolean): DatumRoute => {
    if (datum) return (isBack ? registered(WGS84, datum, place) : registered(datum, WGS84, place)) ?? UNKNOWN;
    // A definition that gives no shift from an ellipsoid like that of WGS 84 means none.
    if (!helmert || isNull(helmert)) return helmert || ellipsoid.startsWith('+a=6378137 ') ? NONE : UNKNOWN;
    return { ...NONE, steps: [helmertSteps(ellipsoid, ellipsoidOf(WGS84), helmert)[Number(isBack)]] };
  };
  return (from && to && registered(from, to, place)) || joined(leg(source, false), leg(target, true));
}
