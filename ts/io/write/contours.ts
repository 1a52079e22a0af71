import { ticks } from 'd3-array';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { cellSize, type GridValues, type Raster, toRaster, valueRange, wholeRaster } from '../raster.js';
import { epsgCode } from './crs.js';
import { encodeText, tidy } from './text.js';

export interface ContourOptions {
  /** The values to trace. By default, about ten round ones. */
  levels?: readonly number[];
  /** Trace every multiple of this, in place of `levels`. */
  interval?: number;
  /** An EPSG code for the `crs` member, which GDAL and QGIS read. */
  crs?: string | number;
}

export interface ContourCollection {
  type: 'FeatureCollection';
  crs?: { type: 'name'; properties: { name: string } };
  features: {
    type: 'Feature';
    properties: { value: number };
    geometry: { type: 'MultiLineString'; coordinates: number[][][] };
  }[];
}

const USUAL_LEVEL_COUNT = 10;

/** The levels that lie within `low` to `high`, ascending. */
export function contourLevels(low: number, high: number, { levels, interval }: ContourOptions): number[] {
  if (levels && interval !== undefined)
    throw new ScatterfitError('INVALID_OPTION', 'Give contour levels or an interval, not both.');
  if (levels?.some((level) => !Number.isFinite(level)) || !((interval ?? 1) > 0)) {
    throw new ScatterfitError(
      'INVALID_OPTION',
      'Contour levels must be finite numbers, and their interval above zero.',
    );
  }
  const first = interval ? Math.ceil(low / interval) : 0;
  const count = interval ? Math.floor(high / interval) - first + 1 : (levels?.length ?? 0);
  if (!(count <= LIMITS.contourLevels)) {
    throw limitExceeded(
      'The number of contours',
      LIMITS.contourLevels,
      'levels',
      `Use a wider interval: the values run from ${low} to ${high}.`,
    );
  }
  const chosen = interval ? Array.from({ length: count }, (_, index) => tidy((first + index) * interval)) : levels;
  return [...new Set(chosen ?? ticks(low, high, USUAL_LEVEL_COUNT))]
    .filter((level) => level >= low && level <= high)
    .sort((a, b) => a - b);
}

/** The stretches of a closed ring whose vertices all pass `keep`. */
function stretches(ring: number[][], keep: (vertex: number[]) => boolean): number[][][] {
  const gap = ring.findIndex((vertex) => !keep(vertex));
  const lines: number[][][] = [[]];
  for (const vertex of gap < 0 ? ring : [...ring.slice(gap, -1), ...ring.slice(0, gap)]) {
    const line = lines[lines.length - 1];
    const last = line.at(-1);
    if (!keep(vertex)) lines.push([]);
    else if (last?.[0] !== vertex[0] || last[1] !== vertex[1]) line.push(vertex);
  }
  return lines.filter((line) => line.length > 1);
}

/** Contour lines as GeoJSON, one feature for each level. They end at the grid's edge and at cells without data. */
export async function contourLines(
  grid: GridValues | Raster,
  options: ContourOptions = {},
): Promise<ContourCollection> {
  const raster = toRaster(grid);
  const collection: ContourCollection = { type: 'FeatureCollection', features: [] };
  if (options.crs !== undefined && epsgCode(options.crs) !== 4326) {
    collection.crs = { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${epsgCode(options.crs)}` } };
  }
  const values = await wholeRaster(raster, 'contours');
  const range = valueRange(values);
  if (!range) return collection;

  const { contours } = await import('d3-contour');
  const [columns, rows] = raster.size;
  const [width, height] = cellSize(raster);
  const tracer = contours().size([columns, rows]);
  for (const level of contourLevels(...range, options)) {
    // d3 puts samples at i + ½ and closes each ring: along the border, and round a gap through the samples beside it.
    const isCrossing = ([x, y]: number[]): boolean => {
      if (x <= 0 || y <= 0 || x >= columns || y >= rows) return false;
      const isSample = x % 1 === 0.5 && y % 1 === 0.5;
      if (!isSample) return true;
      const at = (y - 0.5) * columns + x - 0.5;
      return Math.abs(values[at] - level) <= Math.max(columns, rows) * Number.EPSILON * (range[1] - range[0]);
    };
    const coordinates = tracer
      .contour(values as unknown as number[], level)
      .coordinates.flat()
      .flatMap((ring) => stretches(ring, isCrossing))
      .map((line) =>
        line.map(([x, y]) => [tidy(raster.extent[0][0] + x * width), tidy(raster.extent[1][0] + y * height)]),
      );
    if (coordinates.length === 0) continue;
    collection.features.push({
      type: 'Feature',
      properties: { value: level },
      geometry: { type: 'MultiLineString', coordinates },
    });
  }
  return collection;
}

/** `contourLines` as a file, with one feature on each line. */
export async function* writeContours(
  grid: GridValues | Raster,
  options: ContourOptions = {},
): AsyncGenerator<Uint8Array> {
  const { features, ...head } = await contourLines(grid, options);
  function* pieces(): Generator<string> {
    yield `${JSON.stringify(head).slice(0, -1)},"features":[`;
    for (const [index, feature] of features.entries()) yield `${index ? ',' : ''}\n${JSON.stringify(feature)}`;
    yield '\n]}\n';
  }
  yield* encodeText(pieces());
}
