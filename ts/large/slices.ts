// Cuts the bytes of a text into slices of whole rows, as far as those can be told without reading it.

const [NEWLINE, QUOTE] = [0x0a, 0x22];

export interface Slice {
  chunks: Uint8Array[];
  isLast: boolean;
}

/** For its fast search. */
function bufferOf({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

function countQuotes(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(QUOTE); at >= 0 && at < bytes.length; at++) count += +(bytes[at] === QUOTE);
  return count;
}

/**
 * The length up to the last line end that follows an even number of quotes. A stray quote, as in 5" or 45°32'07", can
 * leave none in the second half, and then any line end does. Without one it is 0.
 */
function lengthOfRows(chunks: readonly Buffer[], length: number): number {
  let quotes = chunks.reduce((sum, chunk) => sum + countQuotes(chunk), 0);
  let [end, last] = [length, 0];
  for (const chunk of chunks.toReversed()) {
    for (let at = chunk.length - 1; at >= 0; at--, end--) {
      if (chunk[at] === QUOTE) quotes--;
      if (chunk[at] !== NEWLINE) continue;
      last ||= end;
      if (quotes % 2 === 0) return end;
      if (2 * end < length) return last;
    }
  }
  return last;
}

/** The slices depend on the bytes alone, and not on the chunks that they come in. */
export class Slicer {
  /** What was read past the last slice, from the end. */
  private readonly ahead: Buffer[] = [];

  constructor(private readonly stream: AsyncGenerator<Uint8Array>) {}

  /** Of at most so many bytes. It has no chunks if those hold no line end. */
  async next(most: number): Promise<Slice> {
    const chunks: Buffer[] = [];
    let length = 0;
    const shorten = (wanted: number): void => {
      while (length > wanted) {
        const chunk = chunks.pop() as Buffer;
        const kept = Math.max(0, chunk.length - (length - wanted));
        if (kept > 0) chunks.push(chunk.subarray(0, kept));
        this.ahead.push(chunk.subarray(kept));
        length -= chunk.length - kept;
      }
    };
    while (length <= most) {
      const chunk = this.ahead.pop() ?? (await this.stream.next()).value;
      if (!chunk) return { chunks, isLast: true };
      chunks.push(bufferOf(chunk));
      length += chunk.length;
    }
    shorten(most);
    shorten(lengthOfRows(chunks, length));
    return { chunks, isLast: false };
  }

  /** Some bytes that were taken, and then all that were not. */
  async *rest(taken: Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    yield* taken;
    yield* this.ahead.splice(0).reverse();
    yield* this.stream;
  }
}
