import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';

/** Small at first, so that what has gone in says closely what the output came from. */
const SLICE_BYTES = 1 << 12;

/** Refuses content that is far larger than any table packs from. */
export function checkPacking(size: number, packedSize: number, most: number = LIMITS.unpackedBytes): void {
  const limit = Math.min(most, Math.max(LIMITS.smallArchiveBytes, LIMITS.packingRatio * packedSize));
  if (size > limit)
    throw limitExceeded("The archive's unpacked size", limit, 'bytes', 'If it is a table, unpack it first.');
}

/** The content of a gzip file, as it arrives. The platform's stream checks the sums, which fflate's does not. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>, most?: number): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let [packedSize, size] = [0, 0];
  let sourceError: unknown;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      const step = Math.max(SLICE_BYTES, Math.floor(packedSize / 64));
      for (let at = 0; at < chunk.length; at += step) {
        const slice = new Uint8Array(chunk.subarray(at, at + step));
        packedSize += slice.length;
        await writer.write(slice);
      }
    }
    await writer.close();
  };
  feed().catch((error) => {
    sourceError = error;
    return writer.abort(error).catch(() => {});
  });

  // While the packing is suspect nothing is passed on, because parsing takes far longer than reaching the limit.
  const held: Uint8Array[] = [];
  try {
    for (;;) {
      const { done, value } = await reader.read().catch((cause) => {
        if (sourceError instanceof ScatterfitError) throw sourceError;
        const message = 'The gzip file is damaged or incomplete. Download it or pack it again.';
        throw new ScatterfitError('INVALID_FILE', message, { cause });
      });
      if (done) break;
      size += value.length;
      checkPacking(size, packedSize, most);
      held.push(value);
      if (size <= LIMITS.packingRatio * packedSize) yield* held.splice(0);
    }
    yield* held;
  } finally {
    await reader.cancel().catch(() => {});
  }
}
