import type { Inflate } from 'fflate';

/** Deflate expands at most 1,032 times, so one slice overshoots by at most 17 MB. */
const SLICE_BYTES = 1 << 14;

/** Runs one of fflate's streams, and throws as soon as it gives more than `size` bytes. */
export function unpackInto(stream: Pick<Inflate, 'ondata' | 'push'>, packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  stream.ondata = (chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  }
  return bytes.subarray(0, filled);
}
