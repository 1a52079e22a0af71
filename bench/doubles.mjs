import { readFileSync } from 'node:fs';

export function readDoubles(path) {
  const bytes = readFileSync(path);
  // Node reads small files into a shared pool, at any alignment.
  const own = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return new Float64Array(own.buffer);
}
