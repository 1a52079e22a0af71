import { type Crs, epsgCode, WGS84 } from './code.js';

/** In degrees. East is below west in an area across the antimeridian. */
export type Area = [west: number, east: number, south: number, north: number];

/** What is known of a coordinate system. */
export interface System {
  /** 'EPSG:28992' where it has a code, and else its definition. */
  crs: string;
  /** For people. */
  name: string;
  code?: number;
  /** The codes within a compound system. */
  parts?: [horizontal: number, vertical: number];
  /** Whether it is longitude and latitude. Undefined for a code that is not in the registry. */
  isGeographic?: boolean;
  /** For proj4. Absent where points cannot be converted. */
  definition?: string;
  /** The code of a geographic system on the same datum. */
  datum?: number;
  /** Where it is meant to be used. */
  area?: Area;
}

/** Looks a coordinate system up. The registry and proj4 are loaded on first use. */
export async function coordinateSystem(crs: Crs): Promise<System> {
  const code = epsgCode(crs);
  if (code === undefined) return (await import('./definition.js')).definedSystem(String(crs).trim());
  if (code !== 4326) return (await import('./registry.js')).registeredSystem(code);
  // Every GeoJSON file has this one, which is not worth the loading.
  const definition = '+proj=longlat +a=6378137 +rf=298.257223563';
  return { crs: WGS84, code, name: `${WGS84} (WGS 84)`, isGeographic: true, definition, datum: code };
}

export function isInArea(
  [west, east, south, north]: Area,
  [longitude, latitude]: readonly number[],
  margin = 0,
): boolean {
  const width = east - west + (east < west ? 360 : 0);
  const along = (((longitude - west + margin) % 360) + 360) % 360;
  return along <= width + 2 * margin && latitude >= south - margin && latitude <= north + margin;
}
