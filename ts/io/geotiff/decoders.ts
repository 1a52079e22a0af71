import { Unzlib } from 'fflate';
import { BaseDecoder, getDecoder } from 'geotiff';
import { unpackInto } from '../read/inflate.js';

// The package's own decoders unpack without a limit, and its LZW runs out of memory on a code that is not in its table.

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
const UNPACKERS: Record<number, Unpack> = { 5: lzw, 8: deflate, 32946: deflate };

/** Stands in for the package's pool of workers, for blocks of at most `size` bytes. */
export function boundedDecoders(size: number): {
  bindParameters(compression: number, parameters: Parameters): Pick<BaseDecoder, 'decode'>;
} {
  return {
    bindParameters(compression, parameters) {
      const unpack = UNPACKERS[compression];
      if (!unpack) return { decode: async (buffer) => (await getDecoder(compression, parameters)).decode(buffer) };
      const decoder = new BaseDecoder(parameters);
      decoder.decodeBlock = (buffer) => unpack(new Uint8Array(buffer), size).slice().buffer;
      return decoder;
    },
  };
}
