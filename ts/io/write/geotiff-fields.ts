// What every GeoTIFF says of its cells and their place, however they are stored. OGC GeoTIFF 1.1.
import { ScatterfitError } from '../../error.js';
import { type Crs, epsgCode } from '../crs/code.js';
import { coordinateSystem, type System } from '../crs/system.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { cellSize, type Raster } from '../raster.js';
import { counted, printable } from '../wording.js';
import { ascii, type Field } from './tiff.js';

export interface GeoTiffOptions {
  /** An EPSG code, as in 'EPSG:28992', or WKT. Without it, the file names no coordinate system. */
  crs?: Crs;
  /** One for each band. */
  names?: readonly string[];
  /** Single precision: half the size, and seven digits. */
  float32?: boolean;
}

const USER_DEFINED = 32767;

/** A system without a code goes in as WKT, in the citation that GDAL and ArcGIS look in. */
function geoFields({ code, parts, crs, isGeographic }: System, [x, y]: Raster['extent']): Field[] {
  const inDegrees = isGeographic ?? (x.every((end) => Math.abs(end) <= 360) && y.every((end) => Math.abs(end) <= 90));
  const citation = ascii(`ESRI PE String = ${crs}|`);
  const keys = [
    [1024, 0, 1, code ? (inDegrees ? 2 : 1) : USER_DEFINED], // model type
    [1025, 0, 1, 1], // a pixel is an area
    code ? [inDegrees ? 2048 : 3072, 0, 1, parts?.[0] ?? code] : [3073, 34737, citation.length - 1, 0],
    ...(parts ? [[4096, 0, 1, parts[1]]] : []),
  ];
  const directory: Field = [34735, Uint16Array.of(1, 1, parts ? 1 : 0, keys.length, ...keys.flat())];
  return code ? [directory] : [directory, [34737, citation]];
}

/** GDAL escapes each text twice. */
function bandNames(names: readonly string[]): Field {
  const escaped = (text: string): string =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const items = names.map(
    (name, band) =>
      `<Item name="DESCRIPTION" sample="${band}" role="description">${escaped(escaped(printable(name, name.length)))}</Item>`,
  );
  return [42112, ascii(`<GDALMetadata>${items.join('')}</GDALMetadata>`)];
}

export function checkBands(rasters: readonly Raster[], { crs, names }: GeoTiffOptions): void {
  if (crs !== undefined) epsgCode(crs);
  if (names && names.length !== rasters.length) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `There are ${names.length} names for ${counted(rasters.length, 'band')}.`,
    );
  }
  if (rasters.length > LIMITS.bands) throw limitExceeded('The GeoTIFF', LIMITS.bands, 'bands', 'Write fewer fields.');
}

export function cellFields([columns, rows]: Raster['size'], bands: number, { float32 }: GeoTiffOptions): Field[] {
  const perBand = (value: number, count = bands): Uint16Array => new Uint16Array(count).fill(value);
  const fields: Field[] = [
    [256, Uint32Array.of(columns)],
    [257, Uint32Array.of(rows)],
    [258, perBand(float32 ? 32 : 64)],
    [262, Uint16Array.of(1)], // the lowest value is black
    [277, Uint16Array.of(bands)],
    [339, perBand(3)], // floating point
    [42113, ascii('nan')], // GDAL's nodata
  ];
  if (bands > 1) fields.push([338, perBand(0, bands - 1)]); // the further bands are not colours
  return fields;
}

export async function placeFields(raster: Raster, { crs, names }: GeoTiffOptions): Promise<Field[]> {
  const { extent } = raster;
  return [
    [33550, Float64Array.of(...cellSize(raster), 0)],
    [33922, Float64Array.of(0, 0, 0, extent[0][0], extent[1][1], 0)], // the top left corner
    ...(names ? [bandNames(names)] : []),
    ...(crs === undefined ? [] : geoFields(await coordinateSystem(crs), extent)),
  ];
}
