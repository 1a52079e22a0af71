import { printable } from '../wording.js';
import { forProj4 } from './esri.js';
import { type Position, type Projection, parseProjection } from './projection.js';
import { geographicNamed, projectedOn, registeredSystem } from './registry.js';
import type { System } from './types.js';

/** In the system's units: rounding in the parameters moves a point by less. */
const SAME_PLACE = 0.005;

function agrees(projection: Projection, { definition, area }: System): boolean {
  if (!definition || !area) return false;
  const { project } = parseProjection(definition);
  const [west, east, south, north] = area;
  const width = east - west + (east < west ? 360 : 0);
  return [0.3, 0.6].every((share) => {
    const place: Position = [west + share * width, south + share * (north - south)];
    const [ours, theirs] = [projection.project(place), project(place)];
    return Math.hypot(ours[0] - theirs[0], ours[1] - theirs[1]) < SAME_PLACE;
  });
}

/** The horizontal part of a compound system in WKT. */
function horizontalPart(wkt: string): string {
  const start = /^COMP|\],\s*VERTCS/i.test(wkt) ? wkt.search(/(?:PROJ|GEO[GD])CR?S\s*\[/i) : -1;
  if (start < 0) return wkt;
  let depth = 0;
  for (const { 0: token, index } of wkt.slice(start).matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === '[') depth++;
    else if (token === ']' && --depth === 0) return wkt.slice(start, start + index + 1);
  }
  return wkt;
}

/**
 * A system from WKT. A shapefile's WKT has no code, so one is sought: that of the registered system on
 * the same datum which puts points in the same places.
 */
export function definedSystem(text: string): System {
  const code = /(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]$/i.exec(text)?.[1];
  const registered = code ? registeredSystem(Number(code)) : undefined;
  if (registered?.isGeographic !== undefined) return registered;

  const horizontal = horizontalPart(text);
  const name = printable(/"([^"]*)"/.exec(text)?.[1] ?? text, 80);
  const definition = forProj4(horizontal);
  if (!definition) return { crs: text, name, isGeographic: false };
  const projection = parseProjection(definition);
  const baseName = /GEO[GD]CR?S\s*\[\s*"([^"]*)"/i.exec(horizontal)?.[1];
  const base = baseName ? geographicNamed(baseName) : undefined;
  const baseSystem = base ? registeredSystem(base) : undefined;
  const same = projection.isGeographic
    ? baseSystem
    : base && projectedOn(base).find((other) => agrees(projection, other));
  if (same) return same;
  return { crs: text, name, isGeographic: projection.isGeographic, definition, datum: baseSystem?.datum };
}
