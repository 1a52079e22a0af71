import { isGeometryText } from './geometry.js';
import { namesCoordinates } from './names.js';
import { isBlank, isNumber, isSpreadsheetError, readCell } from './number.js';
import type { Cell, Layout, Row } from './types.js';

export const COMMENT_MARK = /^\s*(?:#+|%+|\/\/|>(?!\s*[\d.])|```)/;

export function isComment({ cells: [first], isQuoted }: Row): boolean {
  return !isQuoted && typeof first === 'string' && COMMENT_MARK.test(first) && !isSpreadsheetError(first.trim());
}

/** Whether a cell is a number, or stands for some. */
export function isDatum(cell: Cell): boolean {
  return isNumber(cell) || isGeometryText(cell);
}

/** The most frequent of some counts; the first to get there on a tie. */
export function mode(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  let best = counts[0] ?? 0;
  for (const count of counts) {
    tally.set(count, (tally.get(count) ?? 0) + 1);
    if ((tally.get(count) ?? 0) > (tally.get(best) ?? 0)) best = count;
  }
  return best;
}

/** The names that a row would give. With spaces as delimiter, "# x y depth (m)" has three. */
function namesIn(row: Row, spaced: boolean): string[] {
  const names = row.cells.map((cell) => String(cell).trim());
  if (isComment(row)) names[0] = names[0].replace(COMMENT_MARK, '').trim();
  if (!spaced) return names;
  const joined: string[] = [];
  for (const name of names.filter(Boolean)) {
    if (joined.length > 0 && /^[([]/.test(name)) joined[joined.length - 1] += ` ${name}`;
    else joined.push(name);
  }
  return joined;
}

/**
 * The header is the first row that names two coordinates and is followed by numbers. Failing that, it is the fullest
 * row above the numbers that has words over the columns of numbers.
 */
export function findLayout(rows: readonly Row[], delimiter?: string): Layout {
  const spaced = delimiter === ' ';
  const numberCounts = new Map(rows.map((row) => [row, row.cells.filter(isDatum).length]));
  const withNumbers = (least: number): Row[] => rows.filter((row) => (numberCounts.get(row) ?? 0) >= least);
  const numeric = withNumbers(2).length > 0 ? withNumbers(2) : withNumbers(1);
  const hasComments = !(numeric.length > 0 && numeric.every((row) => isComment(row)));
  const commented = (row: Row): boolean => hasComments && isComment(row);
  const data = numeric.filter((row) => !commented(row));

  // A sheet's rows end at their last filled cell, so their lengths say nothing.
  const widths = data.map((row) => row.cells.length);
  const width = delimiter ? mode(widths) : Math.max(0, ...widths);
  const numericColumns = Array.from({ length: width }, (_, index) => index).filter(
    (index) => 2 * data.filter((row) => isDatum(row.cells[index] ?? '')).length >= data.length,
  );
  const numericWidth = (numericColumns.at(-1) ?? -1) + 1;
  const fits = (row: Row): boolean =>
    !delimiter || row.cells.length === width || (!spaced && row.cells.length >= numericWidth);
  const firstData = rows.indexOf(data.find(fits) as Row);

  const headerAt = (index: number): Layout => {
    const names = namesIn(rows[index], spaced);
    // Cells past the header are refused in a text file, where they mean that a cell was split.
    while (!delimiter && names.length < width) names.push('');
    return { names, start: index + 1, hasHeader: true, numericWidth, hasComments };
  };
  const candidates = rows.map((row, index) => ({ row, index, names: namesIn(row, spaced) }));

  const named = candidates.filter(({ row, index, names }) => {
    const isAboveData = index <= firstData || 2 * data.filter((other) => other.line < row.line).length < data.length;
    return isAboveData && namesCoordinates(names);
  });
  const matches = ({ names }: { names: string[] }): boolean => !delimiter || names.length === width;
  const plain = named.filter(({ row }) => !commented(row));
  const best = plain.find(matches) ?? named.findLast(matches);

  const worded = candidates.slice(0, Math.max(0, firstData + 1)).filter(({ row, index, names }) => {
    const words = numericColumns.filter(
      (column) => readCell(names[column] ?? '').kind === 'text' && !isDatum(names[column]),
    ).length;
    const isWideEnough = spaced || commented(row) ? matches({ names }) : names.length >= numericWidth;
    return 2 * words > numericColumns.length && isWideEnough && (!commented(row) || index === firstData - 1);
  });
  const filled = (names: string[]): number => new Set(names.filter((name) => !isBlank(name))).size;
  const fullest = worded.toSorted(
    (a, b) => Number(commented(a.row)) - Number(commented(b.row)) || filled(b.names) - filled(a.names),
  )[0];

  // A row that names coordinates but has another width is still the header: the rows are then refused, not guessed.
  const header =
    (best && commented(best.row) && fullest && !commented(fullest.row) ? fullest : best) ?? fullest ?? plain.at(-1);
  if (header) return headerAt(header.index);
  const start = rows.findIndex((row) => !commented(row) && fits(row) && (numberCounts.get(row) ?? 0) > 0);
  return { names: new Array(width).fill(''), start: Math.max(0, start), hasHeader: false, numericWidth, hasComments };
}
