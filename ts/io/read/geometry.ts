// The vertices of geometries: in GeoJSON, and in a cell as WKT, hexadecimal WKB or GeoJSON.
import { isObject } from './json-text.js';

export interface Vertices {
  /** x, y and perhaps z. The last of a closed line, which repeats the first, is left out. */
  positions: unknown[][];
  /** Whether they are those of lines or polygons. */
  isOutline: boolean;
  srid?: number;
}

/** How deep the positions lie in `coordinates`. */
const DEPTHS = new Map(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 }),
);
const MOST_NESTING = 16;

const TAG = '(?:SRID=(\\d+);)?\\s?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\s{0,3}(ZM|Z|M)?\\s?';
const WKT = new RegExp(`^\\s*${TAG}(?:\\(|EMPTY)`, 'i');
const WKT_IN_LINE = new RegExp(`${TAG}\\([-+\\d.e,() \\u00a0]*`, 'gi');
/** A little-endian point, as PostGIS prints it. */
const WKB = /^(?:\\x)?0101000?0[\dA-F]0(?:[\dA-F]{8}){4,9}$/i;
const GEOJSON = /^\{.{0,40}"(?:type|coordinates)".*\]/s;

function opened(line: unknown[][]): unknown[][] {
  return line.length > 2 && [0, 1].every((axis) => line[0][axis] === line[line.length - 1][axis])
    ? line.slice(0, -1)
    : line;
}

/** Undefined for anything that is not a GeoJSON geometry. */
export function verticesOf(geometry: unknown, nesting = 0): Vertices | undefined {
  if (geometry === null) return { positions: [], isOutline: false };
  if (!isObject(geometry) || nesting > MOST_NESTING) return undefined;
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection' && Array.isArray(geometries)) {
    const parts = geometries.map((part) => verticesOf(part, nesting + 1));
    if (!parts.every((part) => part !== undefined)) return undefined;
    return { positions: parts.flatMap((part) => part.positions), isOutline: parts.some((part) => part.isOutline) };
  }
  const depth = typeof type === 'string' ? DEPTHS.get(type) : undefined;
  if (depth === undefined || !Array.isArray(coordinates)) return undefined;
  const lines = depth === 0 ? [[coordinates]] : depth === 1 ? [coordinates] : coordinates.flat(depth - 2);
  if (!lines.every((line) => Array.isArray(line) && line.every(Array.isArray))) return undefined;
  const isOutline = !String(type).endsWith('Point');
  return { positions: lines.flatMap((line) => (isOutline ? opened(line) : line)), isOutline };
}

export function isGeometryText(cell: unknown): boolean {
  return typeof cell === 'string' && cell.length > 9 && (WKT.test(cell) || WKB.test(cell) || GEOJSON.test(cell));
}

/** A line of text with a number in place of each WKT geometry, whose spaces and commas part no cells. */
export function withoutWkt(line: string): string {
  return line.replace(
    WKT_IN_LINE,
    (all) => `${/^\s*/.exec(all)?.[0]}11${all.slice(all.lastIndexOf(')') + 1 || all.length)}`,
  );
}

function readWkb(hex: string): Vertices | undefined {
  const view = new DataView(
    Uint8Array.from(hex.replace('\\x', '').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)).buffer,
  );
  const flags = view.getUint8(4);
  const [start, count] = [flags & 0x20 ? 9 : 5, flags & 0x80 ? 3 : 2];
  if (view.byteLength < start + 8 * count) return undefined;
  const position = Array.from({ length: count }, (_, axis) => view.getFloat64(start + 8 * axis, true));
  return { positions: [position], isOutline: false, srid: start > 5 ? view.getUint32(5, true) : undefined };
}

/** Undefined for text that is no geometry, or a damaged one. */
export function readGeometryText(text: string): Vertices | undefined {
  if (WKB.test(text)) return readWkb(text);
  if (GEOJSON.test(text)) {
    try {
      return verticesOf(JSON.parse(text));
    } catch {
      return undefined;
    }
  }
  const [, srid, type, extra = ''] = WKT.exec(text) ?? [];
  if (!type || text.split('(').length !== text.split(')').length) return undefined;
  const isOutline = /LINE|POLY/i.test(text);
  const width = extra.toUpperCase() === 'M' ? 2 : 3;
  const lines = [...text.matchAll(/\(([^()]*)\)/g)].map(([, list]) =>
    list.split(',').map((position) => position.trim().split(/\s+/).map(Number)),
  );
  const isSound = lines.every((line) =>
    line.every((own) => own.length >= 2 && own.length <= 4 && own.slice(0, 2).every(Number.isFinite)),
  );
  const positions = lines.flatMap((line) => (isOutline ? opened(line) : line)).map((own) => own.slice(0, width));
  return isSound ? { positions, isOutline, srid: Number(srid) || undefined } : undefined;
}
