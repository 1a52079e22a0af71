import { Unzlib } from 'fflate';
import { BaseDecoder, getDecoder } from 'geotiff';
import { ScatterfitError } from '../../error.js';
import { unpackInto } from '../read/inflate.js';

// The package's own decoders unpack without a limit. On damaged data its LZW runs out of memory and its Zstandard never
// ends, and its LERC gives zeros for cells without data.

type Parameters = ConstructorParameters<typeof BaseDecoder>[0];
type Unpack = (packed: Uint8Array, size: number) => Uint8Array;

const [CLEAR, END, FIRST_FREE, TABLE_SIZE] = [256, 257, 258, 4096];

/** TIFF 6.0, section 13. Each entry of the table is a stretch of what has been written already. */
const lzw: Unpack = (packed, size) => {
  const bytes = new Uint8Array(size);
  const starts = new Uint32Array(TABLE_SIZE + 1);
  let [filled, free, width] = [0, FIRST_FREE - 1, 9];
  for (let bit = 0; filled < size && bit + width <= 8 * packed.length; ) {
    const at = Math.floor(bit / 8);
    const code =
      (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit % 8))) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [free, width] = [FIRST_FREE - 1, 9];
      continue;
    }
    // An entry is what one code wrote, and the first byte that the next wrote.
    if (free < TABLE_SIZE) starts[++free] = filled;
    if (code < CLEAR) bytes[filled++] = code;
    else if (code >= free) throw new Error('a code is not in the table');
    else for (let from = starts[code]; from <= starts[code + 1] && filled < size; ) bytes[filled++] = bytes[from++];
    if (free + 1 >= 1 << width && width < 12) width++;
  }
  return bytes.subarray(0, filled);
};

const deflate: Unpack = (packed, size) => unpackInto(new Unzlib(), packed, size);
const zstd = async (): Promise<Unpack> => {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  return (packed, size) => decoder.decode(packed, size);
};

const UNPACKERS: Record<number, Unpack> = { 5: lzw, 8: deflate, 32946: deflate };
const [ZSTD, PACKBITS] = [50000, 32773];

/** Stands in for the package's pool of workers, for blocks of at most `size` bytes. */
export function boundedDecoders(size: number): {
  bindParameters(compression: number, parameters: Parameters): Pick<BaseDecoder, 'decode'>;
} {
  return {
    bindParameters(compression, parameters) {
      if ((compression ?? 1) === 1 || compression === PACKBITS) {
        return { decode: async (buffer) => (await getDecoder(compression, parameters)).decode(buffer) };
      }
      const decoder = new BaseDecoder(parameters);
      decoder.decodeBlock = async (buffer) => {
        const unpack = compression === ZSTD ? await zstd() : UNPACKERS[compression];
        if (unpack) return unpack(new Uint8Array(buffer), size).slice().buffer;
        const message =
          'The raster is compressed with LERC, JPEG or the like. Write it again with gdal_translate -co COMPRESS=DEFLATE.';
        throw new ScatterfitError('UNSUPPORTED', message);
      };
      return decoder;
    },
  };
}
