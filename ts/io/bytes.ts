import { ScatterfitError } from '../error.js';

/** A file's content. A string is the text itself, not a path. Node's streams are async iterables. */
export type ByteSource =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** A file that can be read in parts, as a `Blob` can. */
export interface RandomAccess {
  size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** Small enough that the rows of one chunk die young in the garbage collector. */
const CHUNK_BYTES = 1 << 16;

async function* piecesOf(source: ByteSource): AsyncGenerator<Uint8Array> {
  if (typeof source === 'string') yield new TextEncoder().encode(source);
  else if (source instanceof Uint8Array) yield source;
  else if (source instanceof ArrayBuffer) yield new Uint8Array(source);
  else if (source instanceof Blob) yield* piecesOf(source.stream());
  else if (source instanceof ReadableStream) {
    // Safari's streams are not async iterables.
    const reader = source.getReader();
    try {
      for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
    } finally {
      await reader.cancel();
    }
  } else if (source?.[Symbol.asyncIterator]) {
    for await (const piece of source) yield* piecesOf(piece);
  } else {
    throw new ScatterfitError('INVALID_DATA', 'A file must be given as a string, bytes, a Blob or a stream of bytes.');
  }
}

export async function* chunksOf(source: ByteSource): AsyncGenerator<Uint8Array> {
  for await (const piece of piecesOf(source)) {
    for (let start = 0; start < piece.length; start += CHUNK_BYTES) yield piece.subarray(start, start + CHUNK_BYTES);
  }
}

/** The first chunks of a stream, up to a total of at least `length`, and the whole stream again. */
export async function peek<Chunk extends { length: number }>(
  stream: AsyncGenerator<Chunk>,
  length: number,
): Promise<[head: Chunk[], whole: AsyncGenerator<Chunk>]> {
  const head: Chunk[] = [];
  for (let total = 0; total < length; ) {
    const next = await stream.next();
    if (next.done) break;
    head.push(next.value);
    total += next.value.length;
  }
  const waiting = head.toReversed();
  async function* whole(): AsyncGenerator<Chunk> {
    try {
      // Each chunk is let go as it is taken, since there may be many.
      while (waiting.length > 0) yield waiting.pop() as Chunk;
      yield* stream;
    } finally {
      await stream.return(undefined);
    }
  }
  return [head, whole()];
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** All of a writer's output in one array. */
export async function toBytes(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return concatenate(chunks);
}
