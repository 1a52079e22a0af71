// Input files, as the readers take them.
import { createReadStream, existsSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { RandomAccess } from '../io/bytes.js';
import { fileError } from './errors.js';

/** Far fewer calls than with Node's usual 64 KB. */
export const READ_BYTES = 1 << 20;

/** Undefined for a pipe or a device. Node 20's own `openAsBlob` cuts a file's size to 32 bits. */
export function randomAccess(path: string, name = path): RandomAccess | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  const read = async (start: number, end: number): Promise<ArrayBuffer> => {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, stats.size) - start));
    const file = await open(path);
    try {
      for (let at = 0, count = 1; at < bytes.length && count > 0; at += count) {
        count = (await file.read(bytes, at, Math.min(1 << 30, bytes.length - at), start + at)).bytesRead;
      }
    } finally {
      await file.close();
    }
    return bytes.buffer;
  };
  const arrayBuffer = (start: number, end: number) => () =>
    read(start, end).catch((error) => Promise.reject(fileError(error, 'read', name)));
  return { size: stats.size, slice: (start, end) => ({ arrayBuffer: arrayBuffer(start, end) }) };
}

export async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: READ_BYTES });
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** Reads a plain file from its start into arrays that are given, which spares the collector a stream's chunks. */
export async function withFile<Result>(
  path: string,
  use: (fill: (into: Uint8Array) => Promise<number>) => Promise<Result>,
  onProgress?: (share: number) => void,
): Promise<Result> {
  const refuse = (error: unknown): Promise<never> => Promise.reject(fileError(error, 'read', path));
  const file = await open(path).catch(refuse);
  try {
    const { size } = await file.stat().catch(refuse);
    let done = 0;
    return await use(async (into) => {
      const { bytesRead } = await file.read(into, 0, into.length, done).catch(refuse);
      done += bytesRead;
      onProgress?.(done / size);
      return bytesRead;
    });
  } finally {
    await file.close();
  }
}

/** The file with the same name as a shapefile and another extension, if there is one. */
export function sidecarPath(path: string, extension: string): string | undefined {
  const stem = path.replace(/\.shp$/i, '');
  return [extension, extension.toUpperCase()].map((own) => `${stem}.${own}`).find(existsSync);
}

/** Differs once a file has been written to or replaced, even if its time of modification was put back. Undefined for a pipe. */
export function fingerprint(path: string): string | undefined {
  try {
    const own = [
      path,
      ...(/\.shp$/i.test(path) ? ['dbf', 'prj'].flatMap((other) => sidecarPath(path, other) ?? []) : []),
    ];
    const stats = own.map((one) => statSync(one, { bigint: true }));
    if (!stats[0].isFile()) return undefined;
    return `${resolve(path)} ${stats.map(({ size, mtimeNs, ctimeNs }) => [size, mtimeNs, ctimeNs])}`;
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}
