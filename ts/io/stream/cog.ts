// OGC, "Cloud Optimized GeoTIFF Standard": the directories, and then the blocks from the coarsest overview to the finest.
// The directories hold the sizes of the blocks, so those must all be made, and kept somewhere, before a byte goes out.
import { LIMITS } from '../limits.js';
import { eachRow, type Grids, toRasters } from '../raster.js';
import { cellFields, checkBands, type GeoTiffOptions, placeFields } from '../write/geotiff-fields.js';
import { bytesOf, encodeDirectories, type Field } from '../write/tiff.js';
import { BLOCK, Level } from './pyramid.js';

/** Keeps numbered lists of bytes for a while. */
export interface Spool {
  append(list: number, bytes: Uint8Array): void;
  read(list: number): Iterable<Uint8Array>;
}

export interface CogOptions extends GeoTiffOptions {
  /** How an overview's cell is made of four. The default is `'average'`, which is wrong for angles. */
  resampling?: 'average' | 'nearest';
  /** BigTIFF even under 4 GB. */
  bigTiff?: boolean;
  /** Where the compressed blocks wait. By default they are in memory. */
  spool?: Spool;
  /** Makes a zlib stream, in place of the portable code. */
  deflate?(bytes: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

/** What GDAL reads to know the layout. It lets a client fetch a block with its length and a check in one request. */
const LAYOUT =
  'LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n' +
  'BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n ';
const PREAMBLE = `GDAL_STRUCTURAL_METADATA_SIZE=${String(LAYOUT.length).padStart(6, '0')} bytes\n${LAYOUT}`;
const LEADER = 4;

function inMemory(): Spool {
  const lists: Uint8Array[][] = [];
  return {
    append: (list, bytes) => {
      lists[list] ??= [];
      lists[list].push(bytes);
    },
    read: (list) => lists[list].splice(0),
  };
}

function framed(block: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(block.length + 2 * LEADER);
  bytes.set(bytesOf(Uint32Array.of(block.length)));
  bytes.set(block, LEADER);
  bytes.set(block.subarray(-LEADER), LEADER + block.length);
  return bytes;
}

function head(levels: readonly Level[], options: CogOptions, bands: number, place: Field[]): Uint8Array {
  const encode = (start: number, isBig: boolean): [Uint8Array, number] => {
    let end = start;
    const images = levels.toReversed().map(({ size, lengths }): Field[] => {
      const offsets = lengths.map((length) => {
        end += length + 2 * LEADER;
        return end - length - LEADER;
      });
      return [
        ...(size === levels[0].size ? place : ([[254, Uint32Array.of(1)]] as Field[])), // a reduced image
        ...cellFields(size, bands, options),
        [259, Uint16Array.of(8)], // deflate
        [284, Uint16Array.of(1)], // the bands of a cell side by side
        [317, Uint16Array.of(3)], // the predictor for floating point
        [322, Uint16Array.of(BLOCK)],
        [323, Uint16Array.of(BLOCK)],
        [324, isBig ? BigUint64Array.from(offsets, BigInt) : Uint32Array.from(offsets)],
        [325, Uint32Array.from(lengths)],
      ];
    });
    return [encodeDirectories(images.reverse(), isBig, PREAMBLE), end];
  };
  const [small, blockBytes] = encode(0, false);
  const isBig = options.bigTiff === true || small.length + blockBytes > LIMITS.tiffBytes;
  return encode(isBig ? encode(0, true)[0].length : small.length, isBig)[0];
}

/** As `writeGeoTiff`, but cloud-optimised: in compressed blocks, with overviews, and as BigTIFF past 4 GB. */
export function writeCog(grids: Grids, options: CogOptions = {}): AsyncGenerator<Uint8Array> {
  const rasters = toRasters(grids, LIMITS.cogCells);
  checkBands(rasters, options);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const place = await placeFields(rasters[0], options);
    const { zlibSync } = await import('fflate');
    const { spool = inMemory(), deflate = (bytes: Uint8Array) => zlibSync(bytes, { level: 1 }) } = options;
    const bands = rasters.length;
    const finest = new Level(rasters[0].size, {
      bands,
      Samples: options.float32 ? Float32Array : Float64Array,
      isAveraged: options.resampling !== 'nearest',
      deflate,
      keep: (level, block) => spool.append(level, framed(block)),
    });
    const sources = rasters.map((raster) => eachRow(raster, 'north'));
    for (let done = 0; done < finest.size[1]; done++) {
      const { row } = finest;
      for (const [band, source] of sources.entries()) {
        const [values] = (await source.next()).value as [Float64Array];
        for (let column = 0; column < values.length; column++) row[column * bands + band] = values[column];
      }
      await finest.advance();
    }
    const levels: Level[] = [];
    for (let level: Level | undefined = finest; level; level = level.coarser) levels.push(level);
    yield head(levels, options, bands, place);
    for (let level = levels.length - 1; level >= 0; level--) yield* spool.read(level);
  }
  return chunks();
}
