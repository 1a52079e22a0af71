import { ScatterfitError } from '../../error.js';
import { COMPOUND, GEOGRAPHIC, PLACELESS, PROJECTED, PROJECTIONS, SHIFTS, VERSION } from './epsg-table.js';
import type { Area, System } from './types.js';

/** A way from one datum to another. */
export interface Shift {
  from: number;
  to: number;
  /** In metres. */
  accuracy: number;
  area: Area;
  /** PROJ's `towgs84`. Absent where the way is a grid file. */
  helmert?: string;
}

const cellsOf = (table: string): string[][] => table.split('\n').map((line) => line.split('|'));
const byCode = (table: string): Map<number, string[]> =>
  new Map(cellsOf(table).map(([code, ...cells]) => [Number(code), cells]));
const toArea = (text: string): Area => text.split(' ').map(Number) as Area;

const [geographic, projected, compound] = [GEOGRAPHIC, PROJECTED, COMPOUND].map(byCode);
const projections = PROJECTIONS.split('\n');

function horizontalSystem(code: number): System | undefined {
  const [base = code, line, area, title] = projected.get(code) ?? [];
  const row = geographic.get(Number(base));
  if (!row) return undefined;
  const [datum, shape, inDegrees, baseName] = row;
  const projection = line === undefined ? inDegrees : projections[Number(line)];
  // Web Mercator has a sphere of its own in place of the datum's ellipsoid.
  const terms = `proj=${projection}${projection.includes(' a=') ? '' : ` ${shape}`}`;
  return {
    crs: `EPSG:${code}`,
    code,
    name: `EPSG:${code} (${title?.replace(/^\//, `${baseName} / `) ?? baseName})`,
    isGeographic: line === undefined,
    definition: projection ? terms.replace(/(^| )/g, '$1+') : undefined,
    datum: Number(datum),
    area: area ? toArea(area) : undefined,
  };
}

/** A code that is newer than the table can still label a file. */
export function registeredSystem(code: number): System {
  if (PLACELESS.split(' ').includes(String(code))) {
    const message = `EPSG:${code} is a vertical or geocentric system, which places nothing on a map. Give the code of the horizontal one.`;
    throw new ScatterfitError('INVALID_OPTION', message);
  }
  const [horizontal = code, vertical] = compound.get(code)?.map(Number) ?? [];
  const system = horizontalSystem(horizontal);
  if (!system) return { crs: `EPSG:${code}`, code, name: `EPSG:${code} (not in the EPSG dataset ${VERSION})` };
  return vertical ? { ...system, crs: `EPSG:${code}`, parts: [horizontal, vertical], code } : system;
}

/** The ellipsoid of a datum, as terms of a PROJ string. */
export function ellipsoidOf(datum: number): string {
  return (geographic.get(datum)?.[1] ?? '').replace(/ pm=\S+/, '').replace(/(^| )/g, '$1+');
}

/** The geographic system with this name in the EPSG dataset, or in Esri's programs. */
export function geographicNamed(name: string): number | undefined {
  const fold = (text: string): string => text.toLowerCase().replace(/^gcs_|[^\p{L}\d+]/gu, '');
  const named = [...geographic].filter(([, row]) => row.slice(3).some((other) => fold(other) === fold(name)));
  return (named.find(([code, [datum]]) => Number(datum) === code) ?? named[0])?.[0];
}

/** The current projected systems on a geographic one. Of two that differ only in their axes' order, the usual comes first. */
export function projectedOn(base: number): System[] {
  return [...projected]
    .filter(([, row]) => Number(row[0]) === base && !row[4])
    .sort(([, a], [, b]) => a[3].length - b[3].length)
    .map(([code]) => registeredSystem(code));
}

export function shiftsOf(datum: number): Shift[] {
  return cellsOf(SHIFTS)
    .filter(([from, to]) => Number(from) === datum || Number(to) === datum)
    .map(([from, to, accuracy, area, helmert]) => ({
      from: Number(from),
      to: Number(to),
      accuracy: Number(accuracy),
      area: toArea(area),
      helmert: helmert === 'grid' ? undefined : helmert,
    }));
}
