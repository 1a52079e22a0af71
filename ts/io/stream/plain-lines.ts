// Most of a large table is lines of nothing but plain numbers. The core reads those from the bytes, before any text is
// made of them. Every other line goes on to the general reader, so that both give the same table.
import { withCore } from '../../core.js';
import type { CoreLines } from '../../generated/core.js';

/** The spellings with a decimal point. The general reader must meet the first of each in a column, to cite it. */
export const CERTAIN = 1;
export const DOUBTFUL = 2;

/** A column, with room for the rows to come. */
export interface PlainColumn {
  values: Float64Array;
  /** The spellings that it has met. */
  known: number;
  /** Takes the code of the point for each doubtful cell, as long as the column has no certain one. */
  doubts?: Uint8Array;
}

/** The reader of the text that is passed on. It has dealt with all of that whenever these are called. */
interface Reader {
  delimiter: string;
  /** Calls `read` if it is ready for plain lines, and returns how many it got. */
  takePlain(): number;
  afterChunk(): Promise<void> | undefined;
}

const [NEWLINE, POINT] = [0x0a, 0x2e];

export class PlainLines {
  private reader?: Reader;
  private core?: CoreLines;
  /** Whole lines, and the offset of the first that has not been read. */
  private bytes: Uint8Array = new Uint8Array(0);
  private offset = 0;
  private isOpen = false;

  constructor(readonly encoding?: string) {}

  /** Whether digits, quotes and line ends are bytes of their own. */
  get isAscii(): boolean {
    return /^(?:utf-?8|windows-|iso-8859|latin)/i.test(this.encoding ?? 'utf-8');
  }

  /** It has no effect unless digits and the delimiter are bytes of their own, and cannot be taken for each other. */
  attach(reader: Reader): void {
    if (this.isAscii && /^[\t ,;|:]$/.test(reader.delimiter)) this.reader = reader;
  }

  /** The bytes of a file, less the lines that the reader has taken. */
  async *filter(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let [buffer, held, others] = [new Uint8Array(0), 0, 1];
    try {
      for await (const chunk of chunks) {
        const [{ reader }, last] = [this, chunk.lastIndexOf(NEWLINE)];
        if (!reader || last < 0) {
          if (held > 0) yield buffer.slice(0, held);
          held = 0;
          yield chunk;
        } else {
          if (buffer.length < held + chunk.length) {
            const larger = new Uint8Array(2 * (held + chunk.length));
            larger.set(buffer.subarray(0, held));
            buffer = larger;
          }
          buffer.set(chunk.subarray(0, last + 1), held);
          [this.bytes, this.offset, this.isOpen] = [buffer.subarray(0, held + last + 1), 0, false];
          while (this.offset < this.bytes.length) {
            // Where few lines are plain, ever more go to the general reader at a time.
            others = reader.takePlain() > 0 ? 1 : Math.min(chunk.length, 2 * others);
            if (this.offset < this.bytes.length) yield this.skip(others);
          }
          buffer.set(chunk.subarray(last + 1));
          held = chunk.length - last - 1;
        }
        await reader?.afterChunk();
      }
      if (held > 0) yield buffer.slice(0, held);
    } finally {
      this.core?.free();
    }
  }

  /** That the lines left could make. */
  mostRows(columns: number): number {
    return Math.ceil((this.bytes.length - this.offset) / (2 * columns));
  }

  /** Reads lines into the rows from `first` until one is not plain, and returns how many. */
  read(columns: readonly PlainColumn[], first: number): number {
    return withCore(({ CoreLines }) => {
      this.core ??= new CoreLines();
      const { core } = this;
      if (!this.isOpen) core.open(this.bytes);
      this.isOpen = true;
      const known = Uint8Array.from(columns, (column) => column.known);
      const count = core.read(this.offset, (this.reader as Reader).delimiter.charCodeAt(0), known);
      this.offset = core.offset();
      for (const [index, { values, doubts }] of columns.entries()) {
        const spellings = doubts?.subarray(first, first + count);
        core.column(index, values.subarray(first, first + count), spellings);
        for (let row = 0; spellings && row < count; row++) spellings[row] = spellings[row] === DOUBTFUL ? POINT : 0;
      }
      return count;
    });
  }

  private skip(count: number): Uint8Array {
    const start = this.offset;
    for (let line = 0; line < count && this.offset < this.bytes.length; line++) {
      this.offset = this.bytes.indexOf(NEWLINE, this.offset) + 1;
    }
    return this.bytes.slice(start, this.offset);
  }
}
