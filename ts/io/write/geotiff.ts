import { ScatterfitError } from '../../error.js';
import { type Crs, epsgCode } from '../crs/code.js';
import { coordinateSystem, type System } from '../crs/system.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { cellSize, eachRow, type Grids, type Raster, toRasters } from '../raster.js';
import { counted, printable } from '../wording.js';

// TIFF 6.0 and OGC GeoTIFF 1.1. Uncompressed strips have known offsets, so the header can go out before any row is
// computed. The geotiff package needs the whole grid first, and a second for each million cells.

export interface GeoTiffOptions {
  /** An EPSG code, as in 'EPSG:28992', or WKT. Without it, the file names no coordinate system. */
  crs?: Crs;
  /** One for each band. */
  names?: readonly string[];
  /** Single precision: half the size, and seven digits. */
  float32?: boolean;
}

const FIELD_TYPES = { Uint8Array: 2, Uint16Array: 3, Uint32Array: 4, Float64Array: 12 } as const;
type Field = [tag: number, values: Uint8Array | Uint16Array | Uint32Array | Float64Array];
const STRIP_BYTES = 1 << 16;

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The header, one directory, and the values too long for it. Little-endian, as is every machine that runs WebAssembly. */
function encodeDirectory(fields: readonly Field[]): Uint8Array {
  const aligned = (offset: number): number => 8 * Math.ceil(offset / 8);
  let spill = aligned(8 + 2 + 12 * fields.length + 4);
  const length = fields.reduce((end, [, { byteLength }]) => (byteLength > 4 ? aligned(end + byteLength) : end), spill);
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  bytes.set([0x49, 0x49, 42, 0, 8, 0, 0, 0, fields.length]);
  fields.forEach(([tag, values], index) => {
    const entry = 10 + 12 * index;
    view.setUint16(entry, tag, true);
    view.setUint16(entry + 2, FIELD_TYPES[values[Symbol.toStringTag]], true);
    view.setUint32(entry + 4, values.length, true);
    if (values.byteLength <= 4) {
      bytes.set(bytesOf(values), entry + 8);
    } else {
      view.setUint32(entry + 8, spill, true);
      bytes.set(bytesOf(values), spill);
      spill = aligned(spill + values.byteLength);
    }
  });
  return bytes;
}

const USER_DEFINED = 32767;

function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(`${text}\0`);
}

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

/** A GeoTIFF with a band for each grid, north up, and NaN for no data. One band is computed after another. */
export function writeGeoTiff(grids: Grids, { crs, float32, names }: GeoTiffOptions = {}): AsyncGenerator<Uint8Array> {
  const rasters = toRasters(grids);
  const [{ size, extent }] = rasters;
  const [columns, rows] = size;
  const Samples = float32 ? Float32Array : Float64Array;
  const rowBytes = columns * Samples.BYTES_PER_ELEMENT;
  if (crs !== undefined) epsgCode(crs);
  if (names && names.length !== rasters.length) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `There are ${names.length} names for ${counted(rasters.length, 'band')}.`,
    );
  }
  if (rasters.length > LIMITS.bands) throw limitExceeded('The GeoTIFF', LIMITS.bands, 'bands', 'Write fewer fields.');
  if (rasters.length * rows * rowBytes > LIMITS.tiffBytes) {
    throw limitExceeded('The GeoTIFF', LIMITS.tiffBytes, 'bytes', 'Use larger cells, fewer fields or --float32.');
  }
  const rowsPerStrip = Math.min(rows, Math.ceil(STRIP_BYTES / rowBytes));
  const stripsPerBand = Math.ceil(rows / rowsPerStrip);
  const offsets = new Uint32Array(stripsPerBand * rasters.length);
  const lengths = offsets.map(
    (_, strip) => Math.min(rowsPerStrip, rows - (strip % stripsPerBand) * rowsPerStrip) * rowBytes,
  );
  const perBand = (value: number, count = rasters.length): Uint16Array => new Uint16Array(count).fill(value);

  const fields: Field[] = [
    [256, Uint32Array.of(columns)],
    [257, Uint32Array.of(rows)],
    [258, perBand(8 * Samples.BYTES_PER_ELEMENT)],
    [259, Uint16Array.of(1)], // no compression
    [262, Uint16Array.of(1)], // the lowest value is black
    [273, offsets],
    [277, Uint16Array.of(rasters.length)],
    [278, Uint32Array.of(rowsPerStrip)],
    [279, lengths],
    [284, Uint16Array.of(rasters.length > 1 ? 2 : 1)], // a plane for each band
    [339, perBand(3)], // floating point
    [33550, Float64Array.of(...cellSize(rasters[0]), 0)],
    [33922, Float64Array.of(0, 0, 0, extent[0][0], extent[1][1], 0)], // the top left corner
    [42113, ascii('nan')], // GDAL's nodata
  ];
  if (rasters.length > 1) fields.push([338, perBand(0, rasters.length - 1)]); // the further bands are not colours
  if (names) fields.push(bandNames(names));

  async function* chunks(): AsyncGenerator<Uint8Array> {
    if (crs !== undefined) fields.push(...geoFields(await coordinateSystem(crs), extent));
    fields.sort(([a], [b]) => a - b);
    let offset = encodeDirectory(fields).length;
    for (const [strip, length] of lengths.entries()) {
      offsets[strip] = offset;
      offset += length;
    }
    yield encodeDirectory(fields);
    for (const raster of rasters) {
      let strip = new Samples(0);
      let done = 0;
      for await (const [values] of eachRow(raster, 'north')) {
        const row = done++ % rowsPerStrip;
        if (row === 0) strip = new Samples(Math.min(rowsPerStrip, rows - done + 1) * columns);
        strip.set(values, row * columns);
        if ((row + 1) * columns === strip.length) yield bytesOf(strip);
      }
    }
  }
  return chunks();
}
