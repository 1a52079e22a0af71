import { LIMITS, limitExceeded } from '../limits.js';
import { eachRow, type Grids, toRasters } from '../raster.js';
import { cellFields, checkBands, type GeoTiffOptions, placeFields } from './geotiff-fields.js';
import { bytesOf, encodeDirectories, type Field } from './tiff.js';

// TIFF 6.0 and OGC GeoTIFF 1.1. Uncompressed strips have known offsets, so the header can go out before any row is
// computed. The geotiff package needs the whole grid first, and a second for each million cells.

export type { GeoTiffOptions };

const STRIP_BYTES = 1 << 16;

/** A GeoTIFF with a band for each grid, north up, and NaN for no data. One band is computed after another. */
export function writeGeoTiff(grids: Grids, options: GeoTiffOptions = {}): AsyncGenerator<Uint8Array> {
  const rasters = toRasters(grids);
  const [{ size }] = rasters;
  const [columns, rows] = size;
  const Samples = options.float32 ? Float32Array : Float64Array;
  const rowBytes = columns * Samples.BYTES_PER_ELEMENT;
  checkBands(rasters, options);
  if (rasters.length * rows * rowBytes > LIMITS.tiffBytes) {
    throw limitExceeded('The GeoTIFF', LIMITS.tiffBytes, 'bytes', 'Write it cloud-optimised, which has no such limit.');
  }
  const rowsPerStrip = Math.min(rows, Math.ceil(STRIP_BYTES / rowBytes));
  const stripsPerBand = Math.ceil(rows / rowsPerStrip);
  const offsets = new Uint32Array(stripsPerBand * rasters.length);
  const lengths = offsets.map(
    (_, strip) => Math.min(rowsPerStrip, rows - (strip % stripsPerBand) * rowsPerStrip) * rowBytes,
  );

  async function* chunks(): AsyncGenerator<Uint8Array> {
    const fields: Field[] = [
      ...cellFields(size, rasters.length, options),
      ...(await placeFields(rasters[0], options)),
      [259, Uint16Array.of(1)], // no compression
      [273, offsets],
      [278, Uint32Array.of(rowsPerStrip)],
      [279, lengths],
      [284, Uint16Array.of(rasters.length > 1 ? 2 : 1)], // a plane for each band
    ];
    let offset = encodeDirectories([fields]).length;
    for (const [strip, length] of lengths.entries()) {
      offsets[strip] = offset;
      offset += length;
    }
    yield encodeDirectories([fields]);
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
