// Text formats whose names and remarks stand where no plain table has them.
import { namesCoordinates } from './names.js';
import { isNumber } from './number.js';

export interface Dialect {
  names?: string[];
  /** The lines before the first row. */
  headLines: number;
  /** Absent where it is to be detected. */
  delimiter?: string;
  /** Whether a line is no row. */
  isRemark?: (cells: readonly string[]) => boolean;
  /** The format's own marks for "not measured". */
  nodata: (string | number)[];
}

const wordsIn = (line: string): string[] => line.trim().split(/\s*,\s*|\s+/);
const delimiterOf = (line: string): string => (/\d *,.*\d *,/.test(line) && !/\d\s+[-\d]/.test(line) ? ',' : ' ');

/** Geo-EAS and GSLIB: a title, the number of columns (with a grid's sizes, perhaps), and a line for each name. */
function geoEas(lines: readonly string[]): Dialect | undefined {
  const count = Number(/^\s*(\d+)(?:\s|,*$)/.exec(lines[1] ?? '')?.[1]);
  const names = lines.slice(2, 2 + count).map((line) => line.replace(/,+\s*$/, '').trim());
  const row = lines.slice(2 + count).find((line) => line.trim());
  if (!(count >= 2) || !row || names.some((name) => name === '' || wordsIn(name).every(isNumber))) return undefined;
  const cells = wordsIn(row);
  const isRow = (line: string): boolean => wordsIn(line).length === count && wordsIn(line).filter(isNumber).length >= 2;
  if (cells.length !== count || !cells.some(isNumber) || names.some(isRow)) return undefined;
  // A name may be followed by its unit or a description, in a column of their own.
  const short = names.map((name) => name.replace(/^(.+?)(?: {2,}|\t+|\s+:\s*)[([]?(.+?)[)\]]?$/, '$1 ($2)'));
  return { names: short, headLines: 2 + count, delimiter: delimiterOf(row), nodata: [1e31, -1e21] };
}

const SEGMENT = /^\s*(?:line|tie|base|trend|test|random|special|flight|date)[\s,]+[\w./:-]+[\s,]*$/i;

/** Geosoft XYZ: remarks after a slash, the last of which name the columns, and "Line 1010" before each line's rows. */
function geosoft(lines: readonly string[]): Dialect | undefined {
  const isRemark = (line: string): boolean => /^\s*\//.test(line) || SEGMENT.test(line);
  const start = lines.findIndex((line) => line.trim() && !isRemark(line));
  const above = lines.slice(0, Math.max(0, start));
  const hasSegments = lines.some((line) => /^\s*(?:line|tie)\s/i.test(line) && SEGMENT.test(line) && /\d/.test(line));
  if (start < 0 || !(hasSegments || above.some((line) => /^\s*\/(?:[\s=-]|$)/.test(line)))) return undefined;
  const row = lines.slice(start).find((line) => !isRemark(line) && wordsIn(line).filter(isNumber).length >= 2);
  if (!row || row.includes(';')) return undefined;
  const headers = above
    .filter((line) => !SEGMENT.test(line))
    .map((line) => wordsIn(line.replace(/^\s*\/+/, '').replace(/\s+(?=[([])/g, '')))
    .filter((words) => words.length === wordsIn(row).length && words.every((word) => /\p{L}/u.test(word)));
  // A header that is no remark is found as in any table.
  const names = row === lines[start] ? (headers.findLast(namesCoordinates) ?? headers.at(-1)) : undefined;
  return {
    names,
    headLines: 0,
    delimiter: names && delimiterOf(row),
    isRemark: (cells) => isRemark(cells.join(' ')),
    nodata: ['*', -1e32],
  };
}

/** The dialect that a text is in, by its beginning. */
export function dialectOf(head: string): Dialect | undefined {
  const lines = head.split('\n', 3000).filter((line) => line.length < 20_000);
  return geoEas(lines) ?? geosoft(lines);
}
