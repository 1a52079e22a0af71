import { readAngle } from './angle.js';
import type { Cell, Mark } from './types.js';

export interface Reading {
  kind: 'number' | 'missing' | 'text';
  value: number;
  /** The decimal mark that the cell shows, or implies by its thousands separators. */
  mark?: Mark;
  /** 1.234 or 1,234: `value` takes the mark as decimal, but it may separate thousands. */
  doubtful?: boolean;
  /** For an angle with a hemisphere: 0 for a longitude, 1 for a latitude. */
  angleAxis?: 0 | 1;
}

export const MISSING: Reading = { kind: 'missing', value: Number.NaN };
const TEXT: Reading = { kind: 'text', value: Number.NaN };

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPREADSHEET_ERROR = /^#(?:n\/a|nv|div\/0!|value!|ref!|num!|name\?|null!)$/i;
const NOT_MEASURED = /^(?:|n\/?a|n\.a\.|<na>|[+-]?nan|null|none|missing|nodata|\\n|[-–—.?]|--)$/i;
/** Groups of three, or of two before the last as in India; then a fraction after the other mark. */
const GROUPED = /^([+-]?[1-9]\d{0,2}(?:([., '’])(?:\d{3}\2)*|(,)(?:\d{2},)+)\d{3})(?:([.,])(\d*))?$/;
/** No double needs more characters, with its separators. */
const LONGEST_NUMBER = 64;

function finite(value: number, mark?: Mark, doubtful?: boolean): Reading {
  return Number.isFinite(value) ? { kind: 'number', value, mark, doubtful } : TEXT;
}

function readPlain(text: string, mark: Mark): Reading {
  if (!text.includes('.')) return finite(Number(text));
  return finite(Number(text), mark, text.length <= 8 && DOUBTFUL.test(text));
}

export function isSpreadsheetError(text: string): boolean {
  return SPREADSHEET_ERROR.test(text);
}

function readNumber(cell: Cell): Reading {
  if (typeof cell === 'number') return finite(cell);
  if (PLAIN.test(cell)) return readPlain(cell, '.');
  const trimmed = cell.trim();
  if (NOT_MEASURED.test(trimmed) || isSpreadsheetError(trimmed)) return MISSING;
  if (trimmed.length > LONGEST_NUMBER || !/^[^\p{L}]/u.test(trimmed)) return TEXT;

  // Full-width digits, no-break spaces, the typographic minus, and Fortran's 1.5D+03.
  const text = trimmed
    .replace(/[\uff0b-\uff19]/g, (character) => character.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/d(?=[+-]\d+$)/i, 'e');
  if (PLAIN.test(text)) return readPlain(text, '.');
  const pointed = text.replace(',', '.');
  if (PLAIN.test(pointed)) return text.endsWith(',') ? TEXT : readPlain(pointed, ',');

  const grouped = GROUPED.exec(text);
  if (!grouped) return TEXT;
  const [, whole, western, indian, mark, fraction] = grouped;
  const separator = western ?? indian;
  if (mark === separator) return TEXT;
  const implied = separator === '.' ? ',' : separator === ',' ? '.' : undefined;
  return finite(Number(`${whole.replaceAll(separator, '')}.${fraction ?? ''}`), (mark as Mark | undefined) ?? implied);
}

/** Reads one cell by itself. Its column settles the doubtful ones. */
export function readCell(cell: Cell): Reading {
  const reading = readNumber(cell);
  return reading === TEXT ? readDegrees(String(cell), false) : reading;
}

/** Text as an angle. `isExpected` is for a column of coordinates, where "12 N" can be nothing else. */
export function readDegrees(text: string, isExpected: boolean): Reading {
  const mayBe =
    text.length <= LONGEST_NUMBER && (isExpected || /[°º˚]|deg|^\s*[NSEW] ?\d+\D|\d['"′″ ]*[NSEW]\s*$/.test(text));
  const angle = mayBe ? readAngle(text) : undefined;
  return angle && (isExpected || angle.isCertain)
    ? { kind: 'number', value: angle.degrees, angleAxis: angle.axis }
    : TEXT;
}

export function isNumber(cell: Cell): boolean {
  return readCell(cell).kind === 'number';
}

export function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && cell.trim() === '';
}
