// The envelope, written again from docs/model-format.md, with another implementation of the checksum.
import { gzipSync } from 'node:zlib';

/** Makes the checksum match. A gzip file ends in the CRC-32 of its contents, and then their length. */
export function reseal(bytes: Uint8Array): Uint8Array {
  bytes.set(gzipSync(bytes.subarray(0, -4), { level: 0 }).subarray(-8, -4), bytes.length - 4);
  return bytes;
}

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const bodyStart = (bytes: Uint8Array) => 24 + viewOf(bytes).getUint32(16, true);

/** A valid envelope around the same body and a changed header. */
export function withHeader(bytes: Uint8Array, change: (header) => void): Uint8Array {
  const header = JSON.parse(Buffer.from(bytes.subarray(24, bodyStart(bytes))).toString());
  change(header);
  const text = Buffer.from(JSON.stringify(header));
  const changed = Buffer.concat([bytes.subarray(0, 24), text, bytes.subarray(bodyStart(bytes))]);
  changed.writeUint32LE(text.length, 16);
  return reseal(changed);
}
