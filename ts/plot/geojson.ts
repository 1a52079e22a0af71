// The cells come from turf's own grid packages, so they are the ones that @turf/interpolate lays out. They require
// each other at exact versions, and package.json does the same so that each is installed once.
import { centroid } from '@turf/centroid';
import { convertLength, factors, type Units } from '@turf/helpers';
import { hexGrid } from '@turf/hex-grid';
import { pointGrid } from '@turf/point-grid';
import { squareGrid } from '@turf/square-grid';
import { triangleGrid } from '@turf/triangle-grid';
import type { BBox, Feature, FeatureCollection, GeoJsonProperties, MultiPolygon, Point, Polygon } from 'geojson';
import { ScatterfitError } from '../error.js';
import { fit } from '../fit.js';
import type { FitOptions } from '../options.js';
import {
  checkOptions,
  describe,
  finite,
  flag,
  listOf,
  numberWhere,
  oneOf,
  positive,
  type Rule,
  refuse,
} from '../rules.js';

const GRIDS = {
  point: pointGrid,
  points: pointGrid,
  square: squareGrid,
  squares: squareGrid,
  hex: hexGrid,
  hexes: hexGrid,
  triangle: triangleGrid,
  triangles: triangleGrid,
};

export type GridType = keyof typeof GRIDS;

export interface GeoJsonOptions<Type extends GridType = GridType> {
  /** The default is `'square'`. */
  gridType?: Type;
  /** The property to read and write, by default `'elevation'`. A point without it gives its third coordinate. */
  property?: string;
  /** Of `cellSize`. The default is `'kilometers'`. */
  units?: Units;
  /** The power of the inverse distance weights. The default is 1. */
  weight?: number;
  /** `[west, south, east, north]`. The default is the points' box. */
  bbox?: BBox;
  /** Keeps only the cells that meet this polygon. */
  mask?: Feature<Polygon | MultiPolygon>;
  /** Copied to every cell. */
  properties?: GeoJsonProperties;
  /** Cuts each hexagon into six triangles. */
  triangles?: boolean;
  /** Options of `fit`, in place of turf's inverse distance weighting. `{ method: 'auto' }` is far more accurate. */
  fit?: FitOptions;
}

/** A cell takes about 600 bytes as GeoJSON objects, so this many fill the heap that engines give by default. */
const MAX_CELLS = 3_000_000;
/** In degrees. Turf steps from cell to cell by addition, and a step lost in rounding would never end. */
const SMALLEST_CELL = 1e-10;

const object: Rule<object> = (value, name) =>
  typeof value === 'object' && value !== null ? value : refuse(name, 'an object', value);

const box: Rule<BBox> = (value, name) => {
  const ends = listOf(finite, '[west, south, east, north]')(value, name);
  const [west, south, east, north] = ends.length === 6 ? [ends[0], ends[1], ends[3], ends[4]] : ends;
  if ((ends.length === 4 || ends.length === 6) && west <= east && south <= north) return [west, south, east, north];
  return refuse(name, '[west, south, east, north], ascending (across the antimeridian, add 360 to east)', value);
};

const RULES = {
  gridType: oneOf(...(Object.keys(GRIDS) as GridType[])),
  property: (value: unknown, name: string) => (typeof value === 'string' ? value : refuse(name, 'a name', value)),
  units: oneOf(...(Object.keys(factors) as Units[])),
  weight: numberWhere('a number above 0 and at most 100', (value) => value > 0 && value <= 100),
  bbox: box,
  mask: object,
  properties: object,
  triangles: flag,
  fit: object,
};

function badPoints(message: string): never {
  throw new ScatterfitError('INVALID_DATA', message);
}

function readFeatures(
  collection: FeatureCollection<Point>,
  property: string,
): { points: number[][]; values: number[] } {
  if (!Array.isArray(collection?.features)) {
    badPoints(`points must be a GeoJSON FeatureCollection of points, but is ${describe(collection)}.`);
  }
  const points: number[][] = [];
  const values = collection.features.map((feature, index) => {
    if (feature?.geometry?.type !== 'Point' || !Array.isArray(feature.geometry.coordinates)) {
      badPoints(`Feature ${index} is not a Point. Remove it, or replace it by its centre.`);
    }
    const [longitude, latitude, height] = feature.geometry.coordinates;
    points.push([longitude, latitude]);
    const own: unknown = feature.properties?.[property];
    const given = own === undefined ? height : own;
    if (given === null || given === '') return Number.NaN;
    const value = typeof given === 'string' && given.trim() && Number.isFinite(Number(given)) ? Number(given) : given;
    if (typeof value === 'number') return value;
    return badPoints(
      `The property ${describe(property)} of feature ${index} is ${describe(given)}. Give a number, or null where it ` +
        'is not known, or name another with the option property.',
    );
  });
  return { points, values };
}

function boxOf(points: readonly number[][]): BBox {
  const end = (pick: (a: number, b: number) => number, axis: number): number =>
    points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
  return [end(Math.min, 0), end(Math.min, 1), end(Math.max, 0), end(Math.max, 1)];
}

/** The cells in a square of degrees with the cell size for its side. Turf widens hexagons and triangles with latitude. */
function densityOf(gridType: GridType, triangles: boolean | undefined, [, south, , north]: BBox): number {
  const shortening = (latitude: number): number => Math.cos((latitude * Math.PI) / 180);
  if (GRIDS[gridType] === triangleGrid) return 2 * shortening(south);
  return GRIDS[gridType] === hexGrid
    ? ((triangles ? 6 : 1) * shortening((south + north) / 2)) / (1.5 * Math.sqrt(3))
    : 1;
}

function checkCellCount([west, south, east, north]: BBox, cellSize: number, units: Units, density: number): void {
  const side = convertLength(cellSize, units, 'degrees');
  if (side >= SMALLEST_CELL && ((density * (east - west)) / side + 2) * ((north - south) / side + 1) <= MAX_CELLS)
    return;
  throw new ScatterfitError(
    'LIMIT_EXCEEDED',
    `Cells of ${cellSize} ${units} are too small: the limit is ${MAX_CELLS} in the box. Make them larger, or compute ` +
      'a raster with fit and grid.',
  );
}

/** A cell's centre. The last row of triangles can overshoot a pole, and then lies on its far side. */
function centreOf(cell: Feature): number[] {
  const [longitude, latitude] = centroid(cell).geometry.coordinates;
  return Math.abs(latitude) > 90 ? [longitude + 180, Math.sign(latitude) * 180 - latitude] : [longitude, latitude];
}

/**
 * Takes the arguments of @turf/interpolate, and gives the same cells and values. The option `fit` chooses a better
 * method.
 *
 * @example
 * interpolateGeoJson(stations, 10, { gridType: 'hex', property: 'rain', fit: { method: 'auto' } })
 */
export function interpolateGeoJson<Type extends GridType = 'square'>(
  points: FeatureCollection<Point>,
  cellSize: number,
  options?: GeoJsonOptions<Type>,
): FeatureCollection<Type extends 'point' | 'points' ? Point : Polygon>;
export function interpolateGeoJson(
  points: FeatureCollection<Point>,
  cellSize: number,
  options?: GeoJsonOptions,
): FeatureCollection {
  const given = checkOptions(options ?? undefined, RULES, 'interpolateGeoJson');
  const { gridType = 'square', property = 'elevation', units = 'kilometers', weight = 1 } = given;
  positive(cellSize, 'cellSize');
  if (given.fit && given.weight !== undefined) refuse('weight', 'left out when fit is given (use fit.power)', weight);
  const samples = readFeatures(points, property);
  const method = options?.fit ?? { method: 'shepard', support: 'global', power: weight };
  const surface = fit(samples, { coordinates: 'lonlat', ...method });
  try {
    const bbox = given.bbox ?? box(points.bbox ?? boxOf(samples.points), 'points.bbox');
    checkCellCount(bbox, cellSize, units, densityOf(gridType, given.triangles, bbox));
    let cells: Feature[];
    try {
      cells = GRIDS[gridType](bbox, cellSize, {
        units,
        mask: options?.mask as Feature<Polygon>,
        triangles: given.triangles,
      }).features;
    } catch (cause) {
      const message = `The cells cannot be laid out (${String(cause)}). Check that mask is a Polygon feature.`;
      throw new ScatterfitError('INVALID_OPTION', message, { cause });
    }
    const values = surface.evaluate(cells.map(centreOf));
    cells.forEach((cell, index) => {
      // JSON has no NaN.
      cell.properties = { ...given.properties, [property]: Number.isNaN(values[index]) ? null : values[index] };
    });
    return { type: 'FeatureCollection', features: cells };
  } finally {
    surface.dispose();
  }
}
