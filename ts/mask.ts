import { ScatterfitError } from './error.js';
import { MAX_MAGNITUDE } from './limits.js';
import { checkOptions, describe, flag, isList, numberWhere, type Rule, refuse } from './rules.js';

type Ring = readonly ArrayLike<number>[];

/** A GeoJSON Polygon or MultiPolygon, alone or in a Feature, FeatureCollection or GeometryCollection. */
export type MaskPolygon =
  | { type: 'Polygon'; coordinates: readonly Ring[] }
  | { type: 'MultiPolygon'; coordinates: readonly (readonly Ring[])[] }
  | { type: 'Feature'; geometry: { type: string } | null; properties?: unknown; id?: unknown }
  | { type: 'FeatureCollection'; features: readonly { type: string }[] }
  | { type: 'GeometryCollection'; geometries: readonly { type: string }[] };

/** A point must pass every test that is given. One on a border passes. */
export interface MaskOptions {
  /** Inside the convex hull of the points that have values. */
  hull?: boolean;
  /**
   * Within this distance of such a point: in metres with `'lonlat'`, and in multiples of `scale` if that is set. `'auto'`
   * takes the usual distance from a point to its neighbours on every side, and `report.options` gives it back.
   */
  maxDistance?: number | 'auto';
  /** Inside any of these polygons, and not in one of its holes. */
  polygon?: MaskPolygon;
}

/** Each polygon is a list of rings, and each ring is x0, y0, x1, y1, … */
type FlatPolygons = number[][][];

const MAX_VERTICES = 5_000_000;
/** Collections within collections. More than this means that one holds itself. */
const MAX_NESTING = 16;

function entries(value: unknown, name: string, wanted: string): unknown[] {
  return Array.isArray(value) ? Array.from(value) : refuse(name, `a list of ${wanted}`, value);
}

function flatRing(ring: unknown, name: string): number[] {
  const flat: number[] = [];
  for (const [index, vertex] of entries(ring, name, '[x, y] vertices').entries()) {
    const [x, y] = isList(vertex) ? [vertex[0], vertex[1]] : [];
    if (typeof x !== 'number' || typeof y !== 'number' || !(Math.abs(x) + Math.abs(y) <= MAX_MAGNITUDE)) {
      refuse(`${name}[${index}]`, 'a vertex [x, y] of finite numbers', vertex);
    }
    flat.push(x, y);
  }
  return flat.length >= 6 ? flat : refuse(name, 'a ring of at least 3 vertices', ring);
}

/** The polygons in a GeoJSON object. Points and lines in a collection have no area, and are passed over. */
function polygonsIn(value: unknown, name: string, depth: number): FlatPolygons {
  const object = (value ?? {}) as Record<string, unknown>;
  const within = (key: string): FlatPolygons =>
    entries(object[key], `${name}.${key}`, key).flatMap((part, k) =>
      polygonsIn(part, `${name}.${key}[${k}]`, depth + 1),
    );
  const rings = (polygon: unknown, place: string): number[][] =>
    entries(polygon, place, 'rings').map((ring, k) => flatRing(ring, `${place}[${k}]`));
  const place = `${name}.coordinates`;
  switch (depth > MAX_NESTING ? undefined : object.type) {
    case 'Polygon':
      return [rings(object.coordinates, place)];
    case 'MultiPolygon':
      return entries(object.coordinates, place, 'polygons').map((polygon, k) => rings(polygon, `${place}[${k}]`));
    case 'Feature':
      return object.geometry === null ? [] : polygonsIn(object.geometry, `${name}.geometry`, depth + 1);
    case 'FeatureCollection':
      return within('features');
    case 'GeometryCollection':
      return within('geometries');
    case 'Point':
    case 'MultiPoint':
    case 'LineString':
    case 'MultiLineString':
      return [];
    default:
      return refuse(name, "GeoJSON, such as { type: 'Polygon', coordinates: [[[x, y], …]] }", object.type ?? value);
  }
}

const polygon: Rule<FlatPolygons> = (value) => {
  const polygons = polygonsIn(value, 'mask.polygon', 0);
  const vertices = polygons.flat().reduce((sum, ring) => sum + ring.length / 2, 0);
  if (vertices === 0) {
    const type = describe((value as { type: string }).type);
    const message = `mask.polygon, of type ${type}, holds no polygon. Give a Polygon or MultiPolygon with vertices.`;
    throw new ScatterfitError('INVALID_OPTION', message);
  }
  if (vertices > MAX_VERTICES) {
    const message = `mask.polygon has ${vertices} vertices, past the limit of ${MAX_VERTICES}. Simplify it.`;
    throw new ScatterfitError('LIMIT_EXCEEDED', message);
  }
  return polygons;
};

/** The core reads 0 as `'auto'`. */
const maxDistance: Rule<number> = (value, name) =>
  value === 'auto'
    ? 0
    : numberWhere("a number above 0, or 'auto'", (number) => number > 0 && number < Infinity)(value, name);

/** @internal */
export const mask: Rule = (value) => checkOptions(value, { hull: flag, maxDistance, polygon }, 'mask');

/** @internal The core's mask as a caller would write it. */
export function decodeMask(resolved: unknown): MaskOptions {
  const { hull, maxDistance, polygon } = resolved as {
    hull: boolean;
    maxDistance: number | null;
    polygon: FlatPolygons | null;
  };
  const pairs = (ring: number[]): number[][] =>
    Array.from({ length: ring.length / 2 }, (_, k) => [ring[2 * k], ring[2 * k + 1]]);
  return {
    ...(hull && { hull }),
    ...(maxDistance !== null && { maxDistance }),
    ...(polygon && { polygon: { type: 'MultiPolygon', coordinates: polygon.map((rings) => rings.map(pairs)) } }),
  };
}
