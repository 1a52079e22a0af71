import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import type { PlainLines } from '../stream/plain-lines.js';
import { quote } from '../wording.js';
import { axisName } from './axis-names.js';
import { ColumnBuilder } from './column.js';
import { isGeometryText, readGeometryText, type Vertices, verticesOf } from './geometry.js';
import { toCell } from './json-text.js';
import { Lines } from './lines.js';
import { namesCoordinates } from './names.js';
import { MISSING, type Reading, readCell, readDegrees } from './number.js';
import type { Cell, Mark, ReadOptions, Table } from './types.js';

/** A column of geometries is looked for in this many rows. */
const GEOMETRY_ROWS = 100;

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
  /** Named coordinates go before a column of geometries. */
  private readonly seeksGeometry: boolean;
  /** `at` is the column that holds the geometries, if one does. */
  private geometry?: { at: number; axes: ColumnBuilder[]; srid?: number };
  private outlines = 0;
  private readonly lines = new Lines();
  private followsBatch = false;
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
    this.seeksGeometry = !namesCoordinates(names.filter((name) => axisName(name)?.family !== 'compass'));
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
    if (this.seeksGeometry && this.rowCount < GEOMETRY_ROWS && !this.geometry) {
      const at = cells.findIndex(isGeometryText);
      if (at >= 0) this.geometry = { at, axes: [] };
      const earlier = this.columns[at]?.firstText;
      if (earlier) throw this.notGeometry(at, earlier.text, this.lines.of(earlier.row));
    }
    if (!this.geometry) {
      this.addRow(cells, line, readings);
      return;
    }
    const { at } = this.geometry;
    const text = String(cells[at] ?? '');
    const vertices = (readings[at]?.kind ?? 'missing') === 'missing' ? verticesOf(null) : readGeometryText(text);
    if (!vertices) throw this.notGeometry(at, text, line);
    this.addVertices(vertices, cells, line, readings);
  }

  /** A row for each vertex, with the same cells. A geometry without any gets one, which has no coordinates. */
  addVertices(
    { positions, isOutline, srid }: Vertices,
    cells: readonly Cell[],
    line: number,
    readings: readonly Reading[] = cells.map(this.read),
  ): void {
    this.geometry ??= { at: -1, axes: [] };
    const { geometry } = this;
    geometry.srid ??= srid;
    if (srid && srid !== geometry.srid) {
      const message = `${this.unit} ${line} has SRID ${srid}, and an earlier one ${geometry.srid}. Convert them to one system.`;
      throw new ScatterfitError('INVALID_FILE', message);
    }
    this.outlines += Number(isOutline);
    for (const position of positions.length > 0 ? positions : [[]]) {
      for (let axis = 0; axis < Math.max(2, Math.min(3, position.length)); axis++) {
        const cell = toCell(position[axis]);
        geometry.axes[axis] ??= new ColumnBuilder('xyz'[axis]);
        geometry.axes[axis].add(this.rowCount, cell, readCell(cell));
      }
      this.addRow(cells, line, readings);
    }
  }

  private notGeometry(at: number, text: string, line: number): ScatterfitError {
    const place = `${this.unit} ${line}, column ${quote(this.columns[at]?.name ?? '')}`;
    return new ScatterfitError(
      'INVALID_FILE',
      `${place}: ${quote(text)} is not a geometry. Correct it, or empty the cell.`,
    );
  }

  private addRow(cells: readonly Cell[], line: number, readings: readonly Reading[]): void {
    const row = this.rowCount++;
    checkTableSize(this.columns.length, this.rowCount);
    this.lines.set(row, line);
    const width = Math.min(cells.length, this.columns.length);
    for (let index = 0; index < width; index++) {
      // The text of a geometry is long, and needed only to be copied.
      if (index !== this.geometry?.at || this.options.labels)
        this.columns[index].add(row, cells[index], readings[index]);
    }
  }

  /** Adds lines until one is not plain, and returns how many. The first is `line`. */
  addPlain(lines: PlainLines, line: number, expected: number): number {
    if (this.columns.length === 0) return 0;
    const first = this.rowCount;
    // Room is made by doubling, so this is one array for all the rows that are expected.
    const end = Math.max(
      first + lines.mostRows(this.columns.length),
      Math.ceil(0.55 * Math.min(expected, LIMITS.cells / this.columns.length)),
    );
    const columns = this.columns.map((column) => column.openPlain(first, end));
    const count = !this.geometry && columns.every((column) => column !== undefined) ? lines.read(columns, first) : 0;
    if (count === 0) return 0;
    this.rowCount += count;
    checkTableSize(this.columns.length, this.rowCount);
    for (const column of this.columns) column.closePlain(count);
    this.lines.set(first, line);
    return count;
  }

  /** Whether neither it nor an earlier batch has a row. */
  get isEmpty(): boolean {
    return this.rowCount === 0 && !this.followsBatch;
  }

  /** The decimal mark that each column has been read with, once it is finished. */
  get marks(): (Mark | null)[] {
    return this.columns.map(({ settled }) => settled ?? null);
  }

  /** Makes its rows the sequel of a batch that had these marks. */
  follow(marks: readonly (Mark | null)[]): this {
    this.followsBatch = true;
    for (const [index, column] of this.columns.entries()) column.settled = marks[index] ?? undefined;
    return this;
  }

  /**
   * A column of numbers like 1,234 takes its decimal mark from the option, else from the other columns, else from
   * the delimiter: semicolons go with decimal commas, and commas with decimal points.
   */
  finish(notes: string[], delimiter?: string): Table {
    const { lines, unit, rowCount } = this;
    const place = (row: number): string => `${unit} ${lines.of(row)}`;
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
    const table = { columns, rowCount, hasHeader: this.names.some(Boolean), place, notes, nodata: this.nodataNumbers };
    if (!this.geometry) return table;
    const { at, srid } = this.geometry;
    const axes = this.geometry.axes.map((axis) => axis.finish(rowCount, place, decimalFor));
    const others = columns.filter((_, index) => index !== at || this.options.labels);
    if (this.outlines > 0) notes.push(`lines and outlines (${this.outlines}) count as points at their vertices`);
    return {
      ...table,
      columns: [...axes, ...others],
      geometryColumns: axes.length,
      ...(srid && { crs: `EPSG:${srid}` }),
    };
  }
}
