import { ScatterfitError } from '../../error.js';
import type { ByteSource } from '../bytes.js';
import { isObject } from './json.js';
import { parseJson } from './json-text.js';
import { readText } from './table.js';

export interface MultiPolygon {
  type: 'MultiPolygon';
  coordinates: number[][][][];
}

/** A collection holds features, which hold collections of geometries. */
const DEEPEST_NESTING = 8;

function polygonsIn(node: unknown, depth: number): unknown[] {
  if (depth > DEEPEST_NESTING) return [];
  if (Array.isArray(node)) return node.flatMap((member) => polygonsIn(member, depth + 1));
  if (!isObject(node)) return [];
  if (node.type === 'Polygon') return [node.coordinates];
  if (node.type === 'MultiPolygon') return Array.isArray(node.coordinates) ? node.coordinates : [undefined];
  return polygonsIn(node.features ?? node.geometries ?? node.geometry, depth + 1);
}

function isPolygon(rings: unknown): rings is number[][][] {
  const isPosition = (position: unknown): boolean =>
    Array.isArray(position) && Number.isFinite(position[0]) && Number.isFinite(position[1]);
  const isRing = (ring: unknown): boolean => Array.isArray(ring) && ring.length >= 3 && ring.every(isPosition);
  return Array.isArray(rings) && rings.length > 0 && rings.every(isRing);
}

/** All the polygons of a GeoJSON file as one geometry, for the option `mask`. */
export async function readPolygons(source: ByteSource): Promise<MultiPolygon> {
  const coordinates = polygonsIn(parseJson(await readText(source)), 0);
  if (coordinates.length === 0) {
    throw new ScatterfitError('INVALID_FILE', 'There is no polygon. A mask needs a GeoJSON Polygon or MultiPolygon.');
  }
  if (coordinates.every(isPolygon)) return { type: 'MultiPolygon', coordinates };
  const number = coordinates.findIndex((rings) => !isPolygon(rings)) + 1;
  throw new ScatterfitError(
    'INVALID_FILE',
    `polygon ${number} is damaged. Each ring needs three or more [x, y] positions.`,
  );
}
