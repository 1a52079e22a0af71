// Most of a large table is lines of nothing but plain numbers. Those are read here, from bytes straight into columns.
// Any other line is left to the general reader, so that both give the same table.
import { EXACT_DIGITS, longDecimal, POWERS } from './decimal.js';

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

const TAB = 0x09;
const NEWLINE = 0x0a;
const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;
const encoder = new TextEncoder();

export class PlainLines {
  /** The offset in the text of the first line that has not been read. */
  offset = 0;
  private text = '';
  private end = 0;
  private bytes = new Uint8Array(0);
  private readonly delimiter: number;

  constructor(delimiter: string) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Takes the lines up to `end`. Returns false unless they are ASCII without quotes, so that each is one row. */
  open(text: string, end: number): boolean {
    if (text.includes('"') || /[-+.eE]/.test(String.fromCharCode(this.delimiter))) return false;
    if (this.bytes.length < text.length) this.bytes = new Uint8Array(2 * text.length);
    const { read, written } = encoder.encodeInto(text, this.bytes);
    [this.text, this.end, this.offset] = [text, end, 0];
    return read === text.length && written === read;
  }

  /** That the lines left could make. */
  mostRows(columns: number): number {
    return Math.ceil((this.end - this.offset) / (2 * columns));
  }

  /** Reads lines into the rows from `first` until one is not plain, and returns how many. */
  read(columns: readonly PlainColumn[], first: number): number {
    const { bytes, delimiter, text } = this;
    const last = columns.length - 1;
    const isSpaced = delimiter === SPACE;
    const blank = isSpaced ? TAB : SPACE;
    let row = first;
    let at = this.offset;
    lines: while (at < this.end) {
      for (let index = 0; index <= last; index++) {
        let byte = bytes[at];
        while (byte === SPACE || byte === blank) byte = bytes[++at];
        const cell = at;
        const sign = byte === MINUS ? -1 : 1;
        if (byte === MINUS || byte === PLUS) byte = bytes[++at];

        const start = at;
        let head = 0;
        while ((byte - ZERO) >>> 0 < 10) {
          head = 10 * head + (byte - ZERO);
          byte = bytes[++at];
        }
        const whole = at - start;
        let places = 0;
        let tail = 0;
        let tailDigits = 0;
        let spelling = 0;
        if (byte === POINT) {
          const fraction = ++at;
          const headEnd = fraction + EXACT_DIGITS - whole;
          for (byte = bytes[at]; (byte - ZERO) >>> 0 < 10 && at < headEnd; byte = bytes[++at]) {
            head = 10 * head + (byte - ZERO);
          }
          for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at], tailDigits++) tail = 10 * tail + (byte - ZERO);
          places = at - fraction;
          spelling = places === 3 && whole > 0 && whole <= 3 && bytes[start] !== ZERO ? DOUBTFUL : CERTAIN;
        }
        if (whole + places === 0 || whole + places > 2 * EXACT_DIGITS) break lines;
        if ((byte | 0x20) === LOWER_E) {
          byte = bytes[++at];
          const direction = byte === MINUS ? -1 : 1;
          if (byte === MINUS || byte === PLUS) byte = bytes[++at];
          const digits = at;
          let exponent = 0;
          for (; (byte - ZERO) >>> 0 < 10 && at < digits + 3; byte = bytes[++at])
            exponent = 10 * exponent + byte - ZERO;
          if (at === digits) break lines;
          places -= direction * exponent;
          if (spelling !== 0) spelling = CERTAIN;
        }

        let value = Number.NaN;
        if (whole <= EXACT_DIGITS) {
          if (tailDigits > 0) value = sign * longDecimal(head, tail, tailDigits, places);
          else if (places >= 0 && places < POWERS.length) value = (sign * head) / POWERS[places];
          else if (places < 0 && -places < POWERS.length) value = sign * head * POWERS[-places];
        }
        if (Number.isNaN(value)) {
          value = Number(text.slice(cell, at));
          if (!Number.isFinite(value)) break lines;
        }

        const end = at;
        while (byte === SPACE || byte === blank) byte = bytes[++at];
        if (index === last ? byte !== NEWLINE : isSpaced ? at === end : byte !== delimiter) break lines;
        if (index === last || !isSpaced) at++;

        const column = columns[index];
        if ((spelling & ~column.known) !== 0) break lines;
        column.values[row] = value;
        if (spelling === DOUBTFUL && column.doubts !== undefined) column.doubts[row] = POINT;
      }
      row++;
      this.offset = at;
    }
    for (const { doubts } of columns) doubts?.fill(0, row, row + 1);
    return row - first;
  }

  /** Passes over up to `count` lines, and returns them. */
  skip(count: number): string {
    const start = this.offset;
    for (let line = 0; line < count && this.offset < this.end; line++) {
      this.offset = this.text.indexOf('\n', this.offset) + 1;
    }
    return this.text.slice(start, this.offset);
  }
}
