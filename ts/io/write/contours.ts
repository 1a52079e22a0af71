import { ScatterfitError } from '../../error.js';
import { bandsOf } from '../contour/bands.js';
import { contourLevels, type LevelOptions } from '../contour/levels.js';
import { meshesOf } from '../contour/mesh.js';
import { type Path, Tracer } from '../contour/tracer.js';
import type { Crs } from '../crs/code.js';
import { coordinateSystem } from '../crs/system.js';
import {
  type Grids,
  type GridValues,
  isFlat,
  type Raster,
  toRaster,
  toRasters,
  valueRange,
  wholeRaster,
} from '../raster.js';
import { counted } from '../wording.js';
import { encodeText } from './text.js';

export interface ContourOptions extends LevelOptions {
  /** An EPSG code or WKT for the `crs` member, which GDAL and QGIS read. */
  crs?: Crs;
  /** Keeps longitudes within ±180°, and cuts lines and polygons there. By default, if `crs` is geographic. */
  lonlat?: boolean;
}

export interface ContourFileOptions extends ContourOptions {
  /** Polygons between the levels, in place of lines. */
  filled?: boolean;
  /** One for each grid. Its features get it as the property `field`. */
  names?: readonly string[];
}

interface Collection<Properties, Geometry> {
  type: 'FeatureCollection';
  crs?: { type: 'name'; properties: { name: string } };
  features: { type: 'Feature'; properties: Properties; geometry: Geometry }[];
}

export type ContourCollection = Collection<{ value: number }, { type: 'MultiLineString'; coordinates: number[][][] }>;
export type BandCollection = Collection<
  { low: number; high: number },
  { type: 'MultiPolygon'; coordinates: number[][][][] }
>;

type Head = Omit<ContourCollection, 'features'>;
type Lines = [properties: { value: number }, lines: Path[]];
type Band = [properties: { low: number; high: number }, polygons: Path[][]];

async function headOf({ crs, lonlat }: ContourOptions): Promise<[Head, lonlat: boolean]> {
  const head: Head = { type: 'FeatureCollection' };
  const system = crs === undefined ? undefined : await coordinateSystem(crs);
  if (system && system.code !== 4326) {
    head.crs = {
      type: 'name',
      properties: { name: system.code ? `urn:ogc:def:crs:EPSG::${system.code}` : system.crs },
    };
  }
  return [head, lonlat ?? system?.isGeographic ?? false];
}

async function* traceLines(raster: Raster, options: LevelOptions, lonlat: boolean): AsyncGenerator<Lines> {
  const values = await wholeRaster(raster, 'contours');
  const range = valueRange(values);
  if (!range || isFlat(range)) return;
  const levels = contourLevels(...range, options);
  const tracers = meshesOf(raster, values, lonlat, false).map((mesh) => new Tracer(mesh, levels, false));
  for (const [index, value] of levels.entries()) {
    const lines = tracers.flatMap((tracer) => tracer.lines(index));
    if (lines.length > 0) yield [{ value }, lines];
  }
}

async function* traceBands(raster: Raster, options: LevelOptions, lonlat: boolean): AsyncGenerator<Band> {
  const values = await wholeRaster(raster, 'contours');
  const range = valueRange(values);
  if (!range) return;
  const levels = isFlat(range) ? [] : contourLevels(...range, options).filter((level) => !range.includes(level));
  const ends = [range[0], ...levels, range[1]];
  const tracings = meshesOf(raster, values, lonlat, true).map((mesh) => bandsOf(mesh, levels));
  for (let band = 0; band <= levels.length; band++) {
    const polygons = tracings.flatMap((tracing) => tracing.next().value ?? []);
    if (polygons.length > 0) yield [{ low: ends[band], high: ends[band + 1] }, polygons];
  }
}

function positions(path: Path): number[][] {
  return Array.from({ length: path.length / 2 }, (_, k) => [path[2 * k], path[2 * k + 1]]);
}

/** Contour lines as GeoJSON, one feature for each level. They end at the grid's edge and at cells without data. */
export async function contourLines(
  grid: GridValues | Raster,
  options: ContourOptions = {},
): Promise<ContourCollection> {
  const [head, lonlat] = await headOf(options);
  const features: ContourCollection['features'] = [];
  for await (const [properties, lines] of traceLines(toRaster(grid), options, lonlat)) {
    features.push({
      type: 'Feature',
      properties,
      geometry: { type: 'MultiLineString', coordinates: lines.map(positions) },
    });
  }
  return { ...head, features };
}

/** Filled contours as GeoJSON, one feature for each band between levels. Together they tile the cells that have data. */
export async function contourBands(grid: GridValues | Raster, options: ContourOptions = {}): Promise<BandCollection> {
  const [head, lonlat] = await headOf(options);
  const features: BandCollection['features'] = [];
  for await (const [properties, polygons] of traceBands(toRaster(grid), options, lonlat)) {
    const coordinates = polygons.map((rings) => rings.map(positions));
    features.push({ type: 'Feature', properties, geometry: { type: 'MultiPolygon', coordinates } });
  }
  return { ...head, features };
}

function pathText(path: Path): string {
  let text = `[[${path[0]},${path[1]}]`;
  for (let at = 2; at < path.length; at += 2) text += `,[${path[at]},${path[at + 1]}]`;
  return `${text}]`;
}

function* partsText(parts: Path[] | Path[][]): Generator<string> {
  for (const [index, part] of parts.entries()) {
    const text = typeof part[0] === 'number' ? pathText(part as Path) : `[${(part as Path[]).map(pathText)}]`;
    yield index > 0 ? `,${text}` : text;
  }
}

/** `contourLines` or `contourBands` of one or more grids as a file, with one feature on each line. */
export async function* writeContours(grids: Grids, options: ContourFileOptions = {}): AsyncGenerator<Uint8Array> {
  const { filled, names } = options;
  const rasters = toRasters(grids);
  if (names && names.length !== rasters.length) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `There are ${names.length} names for ${counted(rasters.length, 'grid')}.`,
    );
  }
  const [head, lonlat] = await headOf(options);
  const type = filled ? 'MultiPolygon' : 'MultiLineString';
  async function* pieces(): AsyncGenerator<string> {
    yield `${JSON.stringify(head).slice(0, -1)},"features":[`;
    let separator = '';
    for (const [index, raster] of rasters.entries()) {
      const field = names?.[index] ?? (rasters.length > 1 ? index + 1 : undefined);
      for await (const [own, parts] of (filled ? traceBands : traceLines)(raster, options, lonlat)) {
        const properties = JSON.stringify({ field, ...own });
        yield `${separator}\n{"type":"Feature","properties":${properties},"geometry":{"type":"${type}","coordinates":[`;
        yield* partsText(parts);
        yield ']}}';
        separator = ',';
      }
    }
    yield '\n]}\n';
  }
  yield* encodeText(pieces());
}
