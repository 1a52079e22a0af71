// Cuts the bytes of a text into slices of whole rows, as far as those can be told without reading it.
import { READ_BYTES } from '../disk/files.js';

const [NEWLINE, QUOTE] = [0x0a, 0x22];

/** Puts the next bytes into the start of an array, and returns how many. At the end that is 0. */
export type Fill = (into: Uint8Array) => Promise<number>;

export function fillFrom(stream: AsyncGenerator<Uint8Array>): Fill {
  let left: Uint8Array = new Uint8Array(0);
  return async (into) => {
    while (left.length === 0) {
      const { done, value } = await stream.next();
      if (done) return 0;
      left = value;
    }
    const count = Math.min(left.length, into.length);
    into.set(left.subarray(0, count));
    left = left.subarray(count);
    return count;
  };
}

/**
 * The length up to the last line end that follows an even number of quotes. A stray quote, as in 5" or 45°32'07", can
 * leave none in the second half, and then any line end does. Without one it is 0.
 */
function lengthOfRows(bytes: Buffer): number {
  const last = bytes.lastIndexOf(NEWLINE) + 1;
  let quotes = 0;
  for (let at = bytes.indexOf(QUOTE); at >= 0 && at < last; at++) quotes += +(bytes[at] === QUOTE);
  for (let end = last; 2 * end > last; end--) {
    if (bytes[end - 1] === QUOTE) quotes--;
    else if (bytes[end - 1] === NEWLINE && quotes % 2 === 0) return end;
  }
  return last;
}

/** The slices depend on the bytes alone, and not on how those arrive. */
export class Slicer {
  private buffer: Buffer = Buffer.alloc(0);
  /** What was read past the last slice. */
  private ahead: Uint8Array = new Uint8Array(0);

  constructor(private readonly fill: Fill) {}

  /** At most so many bytes, which are valid until the next call. There are none if those hold no line end. */
  async next(most: number): Promise<{ bytes: Uint8Array; isLast: boolean }> {
    let { length } = this.ahead;
    if (this.buffer.length <= most) this.buffer = Buffer.allocUnsafeSlow(most + 1);
    const { buffer } = this;
    buffer.set(this.ahead);
    for (let count = 1; length <= most && count > 0; length += count)
      count = await this.fill(buffer.subarray(length, most + 1));
    const isLast = length <= most;
    const end = isLast ? length : lengthOfRows(buffer.subarray(0, most));
    this.ahead = buffer.subarray(end, length);
    return { bytes: buffer.subarray(0, end), isLast };
  }

  /** Some bytes that were taken, and then all that were not. */
  async *rest(taken: Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    yield* taken;
    yield this.ahead;
    for (;;) {
      const chunk = Buffer.allocUnsafeSlow(READ_BYTES);
      let length = 0;
      for (let count = 1; length < chunk.length && count > 0; length += count)
        count = await this.fill(chunk.subarray(length));
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  }
}
