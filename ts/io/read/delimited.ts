import Papa from 'papaparse';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { COMMENT_MARK, mode } from './layout.js';
import { isNumber } from './number.js';
import { RowReader } from './rows.js';
import type { ReadOptions, Table } from './types.js';

/** In order of preference. A space stands for any run of spaces and tabs. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const SAMPLE_LINES = 200;
/** Two numbers in one cell: the sign of a wrong delimiter. */
const UNSPLIT = /\d[\t;,| ] ?[-+]?\d/;

/** Splits text into rows. Unless it is the `last` of the file, an incomplete row is left as `rest`. */
function split(text: string, delimiter: string, last: boolean): { rows: string[][]; badRow?: number; rest: string } {
  let tidy = delimiter === ' ' ? text.replaceAll('\t', ' ') : text;
  if (tidy.includes('"')) {
    // Quotes mean nothing in a comment. Elsewhere Papa Parse sees one only as the first character of a cell.
    tidy = tidy.replace(/^(?:# |\/\/).*/gm, (comment) => comment.replaceAll('"', ''));
    if (delimiter !== ' ') {
      tidy = tidy.replace(/(^|[^ ]) +"/gm, (all, before) =>
        ['', '\n', delimiter].includes(before) ? `${before}"` : all,
      );
    }
  }
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(tidy, 0, !last);
  const rows = delimiter === ' ' ? data.map((cells) => cells.filter(Boolean)) : data;
  // An error in the incomplete row may go away with the next chunk.
  const badRow = errors.find(({ row }) => last || (row ?? 0) < rows.length)?.row;
  return { rows, badRow, rest: tidy.slice(meta.cursor) };
}

/**
 * Papa Parse's own guess goes by the number of cells, and so reads 1,5;2,5;3,5 as four. This one takes the delimiter
 * that puts the most digits into cells that are numbers, in rows of equal length.
 */
function detectDelimiter(head: string, skipRows: number): string {
  const declared = /^"?sep=(.)"?\n/i.exec(head);
  if (declared && declared[1] !== '"') return declared[1];
  const lines = head
    .split('\n')
    .slice(skipRows)
    .filter((line) => /\d/.test(line));
  const uncommented = lines.filter((line) => !COMMENT_MARK.test(line));
  const sample = (uncommented.length > 0 ? uncommented : lines).slice(0, SAMPLE_LINES);
  const digits = (cell: string): number => cell.replace(/\D/g, '').length;
  const worth = (cell: string): number => (isNumber(cell) ? digits(cell) : UNSPLIT.test(cell) ? -digits(cell) : 0);

  const scored = DELIMITERS.map((delimiter) => {
    const rows = sample.map((line) => split(line, delimiter, true).rows[0] ?? []);
    const width = mode(rows.map((cells) => cells.length));
    const even = rows.filter((cells) => cells.length === width);
    return {
      delimiter,
      splitsNumbers: 2 * rows.filter((cells) => cells.filter(isNumber).length >= 2).length >= rows.length,
      splits: width >= 2,
      score: even.flat().reduce((total, cell) => total + worth(cell), 0),
    };
  });
  scored.sort(
    (a, b) =>
      Number(b.splitsNumbers) - Number(a.splitsNumbers) || Number(b.splits) - Number(a.splits) || b.score - a.score,
  );
  return scored[0].delimiter;
}

/** Reads CSV, TSV or XYZ text as it arrives. `head` is its beginning. */
export async function readDelimited(
  head: string,
  chunks: AsyncIterable<string>,
  options: ReadOptions,
  notes: string[],
): Promise<Table> {
  const delimiter = options.delimiter ?? detectDelimiter(head, options.skipRows ?? 0);
  const reader = new RowReader(options, delimiter);
  let line = 1;
  let rest = '';

  const take = (text: string, last: boolean): void => {
    const parsed = split(text, delimiter, last);
    const mayBreakInCell = text.includes('"');
    parsed.rows.forEach((cells, index) => {
      if (index === parsed.badRow) {
        throw new ScatterfitError(
          'INVALID_FILE',
          `line ${line} has a quote that is not closed at the end of its column. Close it, or write a quote inside text as "".`,
        );
      }
      reader.push(cells, line++);
      if (mayBreakInCell) for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    });
    rest = parsed.rest;
    if (rest.length > LIMITS.rowLength) {
      const remedy = 'Look there for a quote that is not closed, and check that the file is a table.';
      throw limitExceeded(`line ${line}`, LIMITS.rowLength, 'characters', remedy);
    }
  };

  for await (const chunk of chunks) take(rest + chunk, false);
  take(rest, true);
  return reader.finish(notes);
}
