import { quote } from '../wording.js';
import type { Mark, Reading } from './number.js';
import type { Cell, Column } from './types.js';

/** Digits that a double would not give back as they were: leading zeros, or more than 15. */
const IDENTIFIER = /^(?:0\d+|\d{16,})$/;
const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

interface Example {
  row: number;
  text: string;
}

function remedyFor(text: string): string {
  if (/^\([\d.,]+\)$|^[\d.,]+-$/.test(text)) return 'If it is negative, write it with a minus sign in front.';
  if (/^[-\d.,]+ ?[°º]/.test(text)) return 'Write degrees as a plain decimal number, negative for west and south.';
  return 'Correct it or, if it means "not measured", give it to --nodata.';
}

/** An array with room for `index`, grown by doubling. */
export function withRoom<Values extends Float64Array | Uint32Array | Uint8Array>(array: Values, index: number): Values {
  if (index < array.length) return array;
  const grown = new (array.constructor as new (length: number) => Values)(Math.max(16, 2 * index));
  grown.set(array);
  return grown;
}

/** Collects one column's cells, and what they show about its decimal mark. */
export class ColumnBuilder {
  private values = new Float64Array(0);
  /** Rows below this one have been written to `values`. A column of text never allocates it. */
  private filled = 0;
  /** By row: the character code of a doubtful cell's mark, or 0. */
  private doubts = new Uint8Array(0);
  private numberCount = 0;
  private textCount = 0;
  private firstText?: Example;
  private readonly firstCertain: Partial<Record<Mark, Example>> = {};
  private readonly firstDoubtful: Partial<Record<Mark, Example>> = {};
  private readonly labels?: (string | undefined)[];

  constructor(
    readonly name: string,
    keepLabels = false,
  ) {
    if (keepLabels) this.labels = [];
  }

  add(row: number, cell: Cell, { kind, value, mark, doubtful }: Reading): void {
    if (this.labels && typeof cell === 'string' && cell !== String(value)) this.labels[row] = cell.trim();
    if (kind === 'text') {
      this.textCount++;
      this.firstText ??= { row, text: String(cell).trim() };
    }
    if (kind !== 'number') return;
    this.fillTo(row);
    this.values[this.filled++] = value;
    this.numberCount++;
    if (!mark) return;
    (doubtful ? this.firstDoubtful : this.firstCertain)[mark] ??= { row, text: String(cell).trim() };
    if (doubtful) {
      this.doubts = withRoom(this.doubts, row);
      this.doubts[row] = mark.charCodeAt(0);
    }
  }

  /** The decimal marks that this column proves. Text columns prove nothing: "1,2" may be a list. */
  get marks(): Mark[] {
    return this.textCount > this.numberCount ? [] : (Object.keys(this.firstCertain) as Mark[]);
  }

  /** `decimalFor` gives the file's decimal mark, if it is known, for a doubtful cell that has the given mark. */
  finish(rowCount: number, place: (row: number) => string, decimalFor: (mark: Mark) => Mark | undefined): Column {
    const { name, numberCount, textCount, labels } = this;
    if (numberCount > 0) this.fillTo(rowCount);
    const column: Column = { name, values: this.values.subarray(0, rowCount), numberCount, textCount, labels };
    const cite = ({ row, text }: Example): string => `${place(row)}, column ${quote(name)}: ${quote(text)}`;

    const { '.': point, ',': comma } = this.firstCertain;
    if (this.firstText) {
      const others = textCount > 1 ? ` (nor are ${textCount - 1} more cells of this column)` : '';
      column.fault = `${cite(this.firstText)} is not a number${others}. ${remedyFor(this.firstText.text)}`;
    } else if (point && comma) {
      const [first, second] = point.row < comma.row ? [point, comma] : [comma, point];
      column.fault = `${cite(second)} has another decimal mark than ${quote(first.text)} in ${place(first.row)}. Use one mark in a column.`;
    }

    for (const [mark, example] of Object.entries(this.firstDoubtful) as [Mark, Example][]) {
      const decimal = this.marks[0] ?? decimalFor(mark);
      if (decimal === mark) continue;
      const asDecimal = column.values[example.row];
      const asThousands = Math.round(asDecimal * 1000);
      if (!decimal) {
        column.fault ??= `${cite(example)} can mean ${asDecimal} or ${asThousands}. Name the decimal mark with --decimal point or --decimal comma.`;
        continue;
      }
      const code = mark.charCodeAt(0);
      this.doubts.forEach((doubt, row) => {
        if (doubt === code) column.values[row] = Math.round(column.values[row] * 1000);
      });
      const remedy = this.marks.length ? '' : ` (if it is ${asDecimal}, use --decimal ${MARK_NAMES[mark]})`;
      column.note = `${cite(example)} and its like have a thousands separator: read as ${asThousands}${remedy}`;
    }
    // In a column of sound numbers, how each was spelt does not matter.
    if (!column.fault)
      column.labels = labels?.map((label, row) =>
        Number.isNaN(column.values[row] ?? Number.NaN) || IDENTIFIER.test(label ?? '') ? label : undefined,
      );
    return column;
  }

  private fillTo(row: number): void {
    this.values = withRoom(this.values, row);
    while (this.filled < row) this.values[this.filled++] = Number.NaN;
  }
}
