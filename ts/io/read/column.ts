import { LIMITS } from '../limits.js';
import { CERTAIN, DOUBTFUL, type PlainColumn } from '../stream/plain-lines.js';
import { quote } from '../wording.js';
import { detectionLimit } from './below-limit.js';
import type { Reading } from './number.js';
import type { Cell, Column, Mark } from './types.js';

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

/** Up to this many rows, room for plain lines grows fourfold. */
const QUICK_GROWTH = 1 << 23;

interface Example {
  row: number;
  text: string;
}

function remedyFor(text: string, hasBelowLimit: boolean): string {
  if (/^\([\d.,]+\)$|^[\d.,]+-$/.test(text)) return 'If it is negative, write it with a minus sign in front.';
  if (/^[-\d.,]+ ?[°º](?! ?[CF])/.test(text)) {
    return 'Write an angle as 45°32′07″N or as a plain number, negative for west and south.';
  }
  const limit = detectionLimit(text);
  if (limit === undefined) return 'Correct it or, if it means "not measured", give it to --nodata.';
  if (hasBelowLimit) return 'It names no detection limit. Write the limit, as in <0.5, or use --below-limit zero.';
  return 'For a result below the detection limit, say what it counts as with --below-limit half, zero or limit.';
}

/** Why a column with `count` cells of text, of which this is the first, cannot be used as numbers. */
export function textFault(name: string, place: string, text: string, count: number, hasBelowLimit = false): string {
  const others = count > 1 ? ` (nor are ${count - 1} more cells of this column)` : '';
  return `${place}, column ${quote(name)}: ${quote(text)} is not a number${others}. ${remedyFor(text, hasBelowLimit)}`;
}

/** An array with room for `index`, grown by doubling. */
export function withRoom<Values extends Float64Array | Uint32Array | Uint16Array | Uint8Array>(
  array: Values,
  index: number,
): Values {
  if (index < array.length) return array;
  const grown = new (array.constructor as new (length: number) => Values)(Math.max(16, 2 * index));
  grown.set(array);
  return grown;
}

/** Collects one column's cells, and what they show about its decimal mark. */
export class ColumnBuilder {
  /** The decimal mark that its numbers, or those of an earlier batch, were read with. */
  settled?: Mark;
  private values = new Float64Array(0);
  /** Rows below this one have been written to `values`. A column of text never allocates it. */
  private filled = 0;
  /** By row: the character code of a doubtful cell's mark, or 0. */
  private doubts = new Uint8Array(0);
  private numberCount = 0;
  private textCount = 0;
  firstText?: Example;
  private readonly firstCertain: Partial<Record<Mark, Example>> = {};
  private readonly firstDoubtful: Partial<Record<Mark, Example>> = {};
  private readonly labels?: (string | undefined)[];
  private texts?: NonNullable<Column['texts']> = { codes: new Uint16Array(0), entries: [] };
  private readonly codes = new Map<string, number>();
  private readonly angleAxes = new Set<0 | 1>();

  constructor(
    readonly name: string,
    keepLabels = false,
  ) {
    if (keepLabels) this.labels = [];
  }

  add(row: number, cell: Cell, { kind, value, mark, doubtful, angleAxis }: Reading): void {
    if (this.labels && typeof cell === 'string' && cell !== String(value)) {
      this.labels[row] = kind === 'text' ? cell : cell.trim();
    }
    if (kind === 'text') {
      this.textCount++;
      this.firstText ??= { row, text: String(cell).trim() };
    }
    if (kind !== 'number') {
      this.keepText(row, String(cell).trim(), kind === 'missing');
      return;
    }
    if (angleAxis !== undefined) this.angleAxes.add(angleAxis);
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

  /** Makes room for the rows from `first` up to `end`, unless it has had no number yet. */
  openPlain(first: number, end: number): PlainColumn | undefined {
    if (this.numberCount === 0) return undefined;
    this.fillTo(first);
    // Room that is never written to costs nothing, but each copy does.
    if (end >= this.values.length)
      this.values = withRoom(this.values, Math.max(end, 2 * Math.min(first, QUICK_GROWTH)));
    const isInDoubt = !this.firstCertain['.'] && this.firstDoubtful['.'];
    if (isInDoubt) this.doubts = withRoom(this.doubts, end);
    const known = this.firstCertain['.'] ? CERTAIN | DOUBTFUL : isInDoubt ? DOUBTFUL : 0;
    return { values: this.values, known, doubts: isInDoubt ? this.doubts : undefined };
  }

  closePlain(count: number): void {
    this.filled += count;
    this.numberCount += count;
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
    if (point && comma) {
      const [first, second] = point.row < comma.row ? [point, comma] : [comma, point];
      column.markFault = `${cite(second)} has another decimal mark than ${quote(first.text)} in ${place(first.row)}. Use one mark in a column.`;
    }

    const other = this.settled && this.firstCertain[this.settled === '.' ? ',' : '.'];
    if (other && this.marks.length > 0) {
      column.markFault ??= `${cite(other)} has another decimal mark than the lines before it were read with. Use one mark in a column, and name it with --decimal.`;
    }
    this.settled ??= this.marks[0];

    for (const [mark, example] of Object.entries(this.firstDoubtful) as [Mark, Example][]) {
      const decimal: Mark | undefined = this.marks[0] ?? this.settled ?? decimalFor(mark);
      this.settled ??= decimal;
      if (decimal === mark) continue;
      const asDecimal = column.values[example.row];
      const asThousands = Math.round(asDecimal * 1000);
      if (!decimal) {
        column.markFault ??= `${cite(example)} can mean ${asDecimal} or ${asThousands}. Name the decimal mark with --decimal point or --decimal comma.`;
        continue;
      }
      const code = mark.charCodeAt(0);
      this.doubts.forEach((doubt, row) => {
        if (doubt === code) column.values[row] = Math.round(column.values[row] * 1000);
      });
      const remedy = this.marks.length ? '' : ` (if it is ${asDecimal}, use --decimal ${MARK_NAMES[mark]})`;
      column.note = `${cite(example)} and its like have a thousands separator: read as ${asThousands}${remedy}`;
    }
    const { firstText, texts } = this;
    column.fault = firstText ? textFault(name, place(firstText.row), firstText.text, textCount) : column.markFault;
    if (texts?.entries.length) column.texts = texts;
    column.decimal = this.marks[0] ?? decimalFor(',');
    if (this.angleAxes.size === 1) [column.angleAxis] = this.angleAxes;
    return column;
  }

  private keepText(row: number, text: string, isMissing: boolean): void {
    if (!this.texts || text === '') return;
    let code = this.codes.get(text);
    if (code === undefined && this.codes.size === LIMITS.texts) {
      this.texts = undefined;
      this.codes.clear();
      return;
    }
    if (code === undefined) {
      code = this.texts.entries.push({ text, isMissing });
      this.codes.set(text, code);
    }
    this.texts.codes = withRoom(this.texts.codes, row);
    this.texts.codes[row] = code;
  }

  private fillTo(row: number): void {
    this.values = withRoom(this.values, row);
    while (this.filled < row) this.values[this.filled++] = Number.NaN;
  }
}
