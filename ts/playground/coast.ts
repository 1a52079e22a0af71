import type { FeatureCollection, MultiPolygon, Position } from 'geojson';
import { feature } from 'topojson-client';
import landUrl from 'world-atlas/land-50m.json?url';

export const COAST_CREDIT = 'Coasts from Natural Earth, at 1:50 million.';
/** The shifts in longitude at which the coasts are drawn, so that a view may cross ±180°. */
export const WORLD_COPIES = [-360, 0, 360];

/** The ring without its jumps at ±180°. One that circles the South Pole is closed along the map's lower edge. */
function unwrap(ring: Position[]): Position[] {
  let last = ring[0][0];
  const line = ring.map(([longitude, latitude]) => {
    last = longitude - 360 * Math.round((longitude - last) / 360);
    return [last, latitude];
  });
  return Math.abs(last - ring[0][0]) < 180 ? line : [...line, [last, -90], [ring[0][0], -90]];
}

async function fetchCoasts(): Promise<Position[][]> {
  const topology = await (await fetch(landUrl)).json();
  const { features } = feature(topology, topology.objects.land) as unknown as FeatureCollection<MultiPolygon>;
  return features.flatMap(({ geometry }) => geometry.coordinates.flat().map(unwrap));
}

let coasts: Promise<Position[][]> | undefined;

/** The outlines of the land, as rings of `[longitude, latitude]`. They are part of the built page. */
export function loadCoasts(): Promise<Position[][]> {
  coasts ??= fetchCoasts();
  return coasts;
}
