import { type Crs, epsgCode, WGS84 } from './code.js';
import type { Area, System } from './types.js';

export type { System };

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
