import type { ByteSource, RandomAccess } from '../bytes.js';

/** How to read a file, where the file itself does not say. Each is a flag of the command line too. */
export interface ReadOptions {
  /** The character between cells; a space means any run of spaces and tabs. */
  delimiter?: string;
  /** The decimal mark, for columns whose numbers (1.234 or 1,234) can be read both ways. */
  decimal?: '.' | ',';
  /** A label of the WHATWG Encoding Standard, such as 'windows-1251'. */
  encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  sheet?: string | number;
  /** Lines to pass over before looking for the header. */
  skipRows?: number;
  /** What stands for "not measured". Text applies to every column, a number to coordinates only in pairs. */
  nodata?: readonly (string | number)[];
  /** Keep how each cell is written, as `Column.labels`. */
  labels?: boolean;
  /** For a .shp file: its companion with the extension 'dbf', 'prj' or 'cpg', if there is one. */
  sidecar?: (extension: string) => ByteSource | undefined;
  /** For LAS and LAZ: keeps only the points of these classes, such as 2 for the ground. */
  classes?: readonly number[];
  /** For LAS and LAZ: columns to give beside x, y and z, from 'intensity', 'return' and 'class'. */
  attributes?: readonly string[];
  /** For Parquet and LAZ, which are read in parts: the source again. Without it, they are first held in memory. */
  file?: RandomAccess;
  /** @internal Takes the rows in tables of about this length, all but the last. */
  batches?: { rows: number; take(table: Table): Promise<void> };
  /** @internal Only these row groups of a Parquet file. */
  groups?: [first: number, end: number];
  /** @internal The bytes are the rest of a text, from here on. */
  bookmark?: Bookmark;
}

/** Where the table stands among the first rows of a sheet or a text file. */
export interface Layout {
  /** One for each column; empty where the column has no name. */
  names: string[];
  /** The index of the first row after the header and all that is above it. */
  start: number;
  hasHeader: boolean;
  /** Every row reaches at least this far: the last column that holds numbers. */
  numericWidth: number;
  /** False where the first column's own cells begin like comments: #1, #2, … */
  hasComments: boolean;
}

export type Mark = '.' | ',';

/** @internal All that the reader of a plain table has learned by the start of a line, as JSON. */
export interface Bookmark {
  line: number;
  /** Otherwise the last rows may be a footer, or too few to show the layout, and no reader can go on from here. */
  isBetweenRows: boolean;
  encoding?: string;
  delimiter: string;
  layout: Layout;
  /** The decimal mark that each column has been read with. */
  marks: (Mark | null)[];
}

export interface Column {
  /** The header's text, or "column 3" where there is none. */
  name: string;
  /** One number a row, NaN where the cell is missing or is text. Empty if no cell is a number. */
  values: Float64Array;
  numberCount: number;
  textCount: number;
  /** Why the column cannot be used as numbers, with the place and the remedy. */
  fault?: string;
  /** What whoever uses this column should know about how it was read. */
  note?: string;
  /** With the option `labels`: by row, the text of each cell that its number does not give back, as "Well 7" or "1.10". */
  labels?: (string | undefined)[];
  /** @internal The cells that are not numbers, unless too many differ. A row's code is its entry's place, from 1. */
  texts?: { codes: Uint16Array; entries: { text: string; isMissing: boolean }[] };
  /** @internal The part of `fault` that is about decimal marks. */
  markFault?: string;
  /** @internal The decimal mark, if the file shows it. */
  decimal?: '.' | ',';
  /** @internal 0 if its cells have E or W, and 1 if N or S. */
  angleAxis?: 0 | 1;
  /** @internal Its numbers are a workbook's dates. */
  isDate?: boolean;
}

export interface Table {
  columns: Column[];
  rowCount: number;
  hasHeader: boolean;
  /** Where a row stands in the file: "line 12", "row 12" or "feature 12". */
  place(row: number): string;
  /** What was skipped or assumed. */
  notes: string[];
  /** The numbers among the option `nodata`. */
  nodata: number[];
  /** @internal It comes from a LAS or LAZ file. */
  isLidar?: boolean;
  /** @internal On the last batch of a plain table whose line ends are bytes of their own. */
  bookmark?: Bookmark;
  /** How many of the first columns come from a geometry. */
  geometryColumns?: number;
  /** The coordinate system that the file names, as in 'EPSG:28992', or as WKT. */
  crs?: string;
}

/** Workbooks and JSON hold numbers as numbers. */
export type Cell = string | number;

export interface Row {
  cells: Cell[];
  /** The line or row in the file, from 1. */
  line: number;
  /** It has numbers, and its first cell is in quotes: it is no comment, whatever that cell begins with. */
  isQuoted?: boolean;
}
