import { LIMITS, limitExceeded } from '../limits.js';
import { axisName } from './axis-names.js';
import { ColumnBuilder, withRoom } from './column.js';
import { type Mark, MISSING, type Reading, readCell, readDegrees } from './number.js';
import type { Cell, ReadOptions, Table } from './types.js';

export function checkTableSize(columns: number, rows = 1): void {
  if (rows > LIMITS.rows) throw limitExceeded('The table', LIMITS.rows, 'rows', 'Thin it, or split it by area.');
  if (rows * columns > LIMITS.cells) {
    throw limitExceeded('The table', LIMITS.cells, 'cells', 'Remove the columns that are not needed.');
  }
  if (columns > LIMITS.columns) {
    throw limitExceeded('The table', LIMITS.columns, 'columns', 'It must have one row for each point.');
  }
}

/** Turns rows of cells, from any format, into columns of numbers. */
export class TableBuilder {
  rowCount = 0;
  private readonly columns: ColumnBuilder[];
  private readonly takesAngles: boolean[];
  private lines = new Uint32Array(0);
  private readonly nodataTexts = new Set<string>();
  private readonly nodataNumbers: number[] = [];

  /** `unit` is what the format calls a row. `names` has an empty string for a column without a name. */
  constructor(
    private readonly names: readonly string[],
    private readonly unit: string,
    private readonly options: ReadOptions,
  ) {
    checkTableSize(names.length);
    this.columns = names.map((name, index) => new ColumnBuilder(name || `column ${index + 1}`, options.labels));
    this.takesAngles = names.map((name) => axisName(name)?.family === 'degrees');
    for (const marker of options.nodata ?? []) {
      const { kind, value } = readCell(marker);
      if (kind === 'number') this.nodataNumbers.push(value);
      else this.nodataTexts.add(String(marker).trim().toLowerCase());
    }
  }

  readonly read = (cell: Cell, index: number): Reading => {
    const reading = readCell(cell);
    if (reading.kind !== 'text') return reading;
    if (this.nodataTexts.size > 0 && this.nodataTexts.has(String(cell).trim().toLowerCase())) return MISSING;
    return this.takesAngles[index] ? readDegrees(String(cell), true) : reading;
  };

  add(cells: readonly Cell[], line: number, readings: readonly Reading[] = cells.map(this.read)): void {
    const row = this.rowCount++;
    checkTableSize(this.columns.length, this.rowCount);
    this.lines = withRoom(this.lines, row);
    this.lines[row] = line;
    const width = Math.min(cells.length, this.columns.length);
    for (let index = 0; index < width; index++) this.columns[index].add(row, cells[index], readings[index]);
  }

  /**
   * A column of numbers like 1,234 takes its decimal mark from the option, else from the other columns, else from
   * the delimiter: semicolons go with decimal commas, and commas with decimal points.
   */
  finish(notes: string[], delimiter?: string): Table {
    const { lines, unit, rowCount } = this;
    const place = (row: number): string => `${unit} ${lines[row]}`;
    const proven = [...new Set(this.columns.flatMap((column) => column.marks))];
    const decimalFor = (mark: Mark): Mark | undefined => {
      if (this.options.decimal) return this.options.decimal;
      if (proven.length > 0) return proven.length === 1 ? proven[0] : undefined;
      if (delimiter === ',') return '.';
      return mark === (delimiter === ';' ? ',' : '.') ? mark : undefined;
    };
    const columns = this.columns
      .map((column) => column.finish(rowCount, place, decimalFor))
      .filter((column, index, all) => {
        const isTrailingDelimiter = index === all.length - 1 && !this.names[index];
        return !isTrailingDelimiter || column.numberCount + column.textCount > 0;
      });
    return { columns, rowCount, hasHeader: this.names.some(Boolean), place, notes, nodata: this.nodataNumbers };
  }
}
