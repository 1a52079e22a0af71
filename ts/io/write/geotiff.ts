import { cellSize, eachRow, type GridValues, type Raster, toRaster } from '../raster.js';
import { epsgCode, isGeographic } from './crs.js';

// TIFF 6.0 and OGC GeoTIFF 1.1. Uncompressed strips have known offsets, so the header can go out before any row is
// computed. The geotiff package needs the whole grid first, and a second for each million cells.

export interface GeoTiffOptions {
  /** An EPSG code, as in 'EPSG:28992'. Without it, the file names no coordinate system. */
  crs?: string | number;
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

function geoKeys(code: number): Uint16Array {
  const geographic = isGeographic(code);
  const keys = [
    [1024, geographic ? 2 : 1], // model type
    [1025, 1], // a pixel is an area
    [geographic ? 2048 : 3072, code],
  ];
  return Uint16Array.of(1, 1, 0, keys.length, ...keys.flatMap(([key, value]) => [key, 0, 1, value]));
}

/** A GeoTIFF with one band, north up, and NaN for no data. */
export function writeGeoTiff(
  grid: GridValues | Raster,
  { crs, float32 }: GeoTiffOptions = {},
): AsyncGenerator<Uint8Array> {
  const raster = toRaster(grid);
  const [columns, rows] = raster.size;
  const Samples = float32 ? Float32Array : Float64Array;
  const rowBytes = columns * Samples.BYTES_PER_ELEMENT;
  const rowsPerStrip = Math.min(rows, Math.ceil(STRIP_BYTES / rowBytes));
  const offsets = new Uint32Array(Math.ceil(rows / rowsPerStrip));
  const lengths = offsets.map((_, strip) => Math.min(rowsPerStrip, rows - strip * rowsPerStrip) * rowBytes);

  const fields: Field[] = [
    [256, Uint32Array.of(columns)],
    [257, Uint32Array.of(rows)],
    [258, Uint16Array.of(8 * Samples.BYTES_PER_ELEMENT)],
    [259, Uint16Array.of(1)], // no compression
    [262, Uint16Array.of(1)], // the lowest value is black
    [273, offsets],
    [277, Uint16Array.of(1)], // samples in a pixel
    [278, Uint32Array.of(rowsPerStrip)],
    [279, lengths],
    [284, Uint16Array.of(1)], // one plane
    [339, Uint16Array.of(3)], // floating point
    [33550, Float64Array.of(...cellSize(raster), 0)],
    [33922, Float64Array.of(0, 0, 0, raster.extent[0][0], raster.extent[1][1], 0)], // the top left corner
  ];
  if (crs !== undefined) fields.push([34735, geoKeys(epsgCode(crs))]);
  fields.push([42113, new TextEncoder().encode('nan\0')]); // GDAL's nodata
  const start = encodeDirectory(fields).length;
  offsets.set(offsets.map((_, strip) => start + strip * rowsPerStrip * rowBytes));

  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield encodeDirectory(fields);
    let strip = new Samples(0);
    let done = 0;
    for await (const [values] of eachRow(raster, 'north')) {
      const row = done++ % rowsPerStrip;
      if (row === 0) strip = new Samples(Math.min(rowsPerStrip, rows - done + 1) * columns);
      strip.set(values, row * columns);
      if ((row + 1) * columns === strip.length) yield bytesOf(strip);
    }
  }
  return chunks();
}
