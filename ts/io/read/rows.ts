import { ScatterfitError } from '../../error.js';
import type { PlainLines } from '../stream/plain-lines.js';
import { counted, quote } from '../wording.js';
import { isGeometryText } from './geometry.js';
import { findLayout, isComment } from './layout.js';
import { isBlank, type Reading } from './number.js';
import { checkTableSize, TableBuilder } from './table-builder.js';
import type { Bookmark, Cell, Layout, ReadOptions, Row, Table } from './types.js';

/** The layout is judged from this many rows, comments aside, or this many cells. */
const HEAD_ROWS = 300;
const HEAD_CELLS = 200_000;
/** More rows than this without a number are neither a footer nor units. */
const MOST_WORDY_ROWS = 100;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average|median|min|max|count) ?:?$/i;

/** Rows of one kind that were left out, for a note. */
interface Skipped {
  count: number;
  first: Row;
}

/** Finds the table in the rows of a text file or a sheet: below titles, among comments, and above footers. */
export class RowReader {
  private head: Row[] = [];
  private headRows = 0;
  private headCells = 0;
  private body?: { layout: Layout; builder: TableBuilder };
  /** Rows of words or totals: a footer, unless more data follows. */
  private held: Row[] = [];
  private readonly skipped = new Map<string, Skipped>();
  private readonly unit: string;

  /** A sheet has no `delimiter`. With `names`, the rows have no header among them. */
  constructor(
    private readonly options: ReadOptions,
    private readonly delimiter?: string,
    private readonly names?: string[],
  ) {
    this.unit = delimiter ? 'line' : 'row';
    if (options.bookmark) this.goOn(options.bookmark);
  }

  push(cells: Cell[], line: number, isQuoted = false): void {
    const row = { cells, line, isQuoted };
    if (line <= (this.options.skipRows ?? 0) || cells.every(isBlank)) return;
    if (this.body) {
      this.take(row, this.body.layout, this.body.builder);
      return;
    }
    checkTableSize(cells.length);
    this.head.push(row);
    this.headCells += cells.length;
    if (!isComment(row)) this.headRows++;
    if (this.headRows >= HEAD_ROWS || this.headCells >= HEAD_CELLS || this.head.length >= 10 * HEAD_ROWS) this.begin();
  }

  /** Takes lines of plain numbers, once the table is under way, and returns how many. The first is `line`. */
  pushPlain(lines: PlainLines, line: number, expected: number): number {
    return this.body && this.held.length === 0 ? this.body.builder.addPlain(lines, line, expected) : 0;
  }

  /** Since the last `flush`. */
  get rowCount(): number {
    return this.body?.builder.rowCount ?? 0;
  }

  /** Gives up the rows so far. */
  flush(): Table {
    const { layout, builder } = this.body ?? this.begin();
    const table = builder.finish([], this.delimiter);
    this.goOn({ layout, marks: builder.marks });
    return table;
  }

  /** Whether the rows so far are what they are, whatever follows. */
  get isBetweenRows(): boolean {
    return this.body !== undefined && this.held.length === 0;
  }

  /** Once it is finished. */
  get lessons(): Pick<Bookmark, 'layout' | 'marks'> {
    const { layout, builder } = this.body ?? this.begin();
    return { layout, marks: builder.marks };
  }

  finish(notes: string[]): Table {
    const { builder } = this.body ?? this.begin();
    if (builder.isEmpty) {
      throw new ScatterfitError(
        'NO_DATA',
        'There are no rows of numbers. A table needs one row for each point, with its coordinates and its value. ' +
          'If it has them, try --delimiter or --skip-rows.',
      );
    }
    for (const row of this.held) this.skip('below the table', row);
    for (const [where, { count, first }] of this.skipped) {
      const text = quote(first.cells.filter((cell) => !isBlank(cell)).join(' '));
      notes.push(`skipped ${counted(count, this.unit)} ${where} (${this.unit} ${first.line}: ${text})`);
    }
    return builder.finish(notes, this.delimiter);
  }

  private goOn({ layout, marks }: Pick<Bookmark, 'layout' | 'marks'>): void {
    this.body = { layout, builder: new TableBuilder(layout.names, this.unit, this.options).follow(marks) };
  }

  private begin(): { layout: Layout; builder: TableBuilder } {
    const { names } = this;
    const layout = names
      ? { names, start: 0, hasHeader: true, numericWidth: names.length, hasComments: true }
      : findLayout(this.head, this.delimiter);
    const builder = new TableBuilder(layout.names, this.unit, this.options);
    this.head.forEach((row, index) => {
      if (index >= layout.start) this.take(row, layout, builder);
      else if (index < layout.start - Number(layout.hasHeader)) this.skip('above the table', row);
    });
    this.head = [];
    this.body = { layout, builder };
    return this.body;
  }

  private take(row: Row, layout: Layout, builder: TableBuilder): void {
    const { cells } = row;
    const readings = cells.map(builder.read);
    if (readings.some(({ kind }) => kind === 'text')) {
      if (layout.hasComments && isComment(row)) {
        this.skip('of comment', row);
        return;
      }
      if (layout.hasHeader && layout.names.every((name, index) => name === String(cells[index] ?? '').trim())) {
        this.skip('with the header again', row);
        return;
      }
      const isWordy = !readings.some(({ kind }) => kind === 'number') && !cells.some(isGeometryText);
      if (isWordy && builder.isEmpty) {
        this.skip('without numbers below the header', row);
        return;
      }
      const isSummary = SUMMARY.test(String(cells.find((cell) => !isBlank(cell))).trim());
      if ((isWordy || isSummary) && this.held.length < MOST_WORDY_ROWS) {
        this.held.push(row);
        return;
      }
    } else if (builder.isEmpty && cells.every((cell) => /^-*$/.test(String(cell).trim()))) {
      this.skip('without numbers below the header', row);
      return;
    }
    if (this.held.length > 0) {
      for (const earlier of this.held.splice(0)) this.add(earlier, layout, builder);
    }
    this.add(row, layout, builder, readings);
  }

  private add({ cells, line }: Row, layout: Layout, builder: TableBuilder, readings?: Reading[]): void {
    const width = layout.names.length;
    if (this.delimiter && cells.length !== width) {
      const isLong = !cells.slice(width).every(isBlank);
      // Remarks at the end of a row may be left off. With spaces as delimiter, nothing shows which cell is absent.
      const isShort = cells.length < (this.delimiter === ' ' ? width : Math.min(width, layout.numericWidth));
      if (isLong || isShort) {
        const remedy = isLong
          ? 'Put quotes around cells that contain the delimiter, or name the delimiter with --delimiter.'
          : 'Complete the line, with NA for what was not measured, or remove it.';
        const others = layout.hasHeader ? 'the header has' : 'the other lines have';
        throw new ScatterfitError(
          'INVALID_FILE',
          `line ${line} has ${counted(cells.length, 'column')} but ${others} ${width}: ${quote(cells.join(this.delimiter))}. ${remedy}`,
        );
      }
    }
    builder.add(cells, line, readings);
  }

  private skip(where: string, row: Row): void {
    const skipped = this.skipped.get(where);
    if (skipped) skipped.count++;
    else this.skipped.set(where, { count: 1, first: row });
  }
}
