import { promisify } from 'node:util';
import { constants, deflate } from 'node:zlib';

/** For a GeoTIFF's block. After the predictor, runs of one byte are all that there is to find. */
export function deflateBlock(bytes: Uint8Array): Promise<Uint8Array> {
  return promisify(deflate)(bytes, { strategy: constants.Z_RLE, chunkSize: bytes.length });
}
