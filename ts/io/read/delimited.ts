import Papa from 'papaparse';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import type { PlainLines } from '../stream/plain-lines.js';
import { dialectOf } from './dialects.js';
import { withoutWkt } from './geometry.js';
import { COMMENT_MARK, mode } from './layout.js';
import { isNumber } from './number.js';
import { RowReader } from './rows.js';
import type { ReadOptions, Table } from './types.js';

/** In order of preference. A space stands for any run of spaces and tabs. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const SAMPLE_LINES = 200;
/** Two numbers in one cell: the sign of a wrong delimiter. */
const UNSPLIT = /\d[\t;,| ] ?[-+]?\d/;

/** Put in front of a quoted first cell that begins like a comment. Decoding has removed any others. */
const QUOTED = '\0';

/**
 * Takes the quotes out of comments, where they mean nothing, and the spaces from before a quoted cell, since Papa Parse
 * sees a quote only as a cell's first character. What is inside quotes stays as it is.
 */
function tidied(text: string, delimiter: string): string {
  const isSpaced = delimiter === ' ';
  if (!text.includes('"')) return isSpaced ? text.replaceAll('\t', ' ') : text;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const opening = isSpaced ? '(?<![^\\n\\t ])' : `(?<![^\\n${escaped}]) *`;
  const tokens = new RegExp(`(?<![^\\n])(?:# |//).*|${opening}("[^"]*(?:""[^"]*)*"?)${isSpaced ? '|\\t' : ''}`, 'g');
  return text.replace(tokens, (token, cell: string | undefined, at: number) => {
    if (cell === undefined) return token.replaceAll('"', '').replaceAll('\t', isSpaced ? ' ' : '\t');
    const isFirst = at === 0 || text[at - 1] === '\n';
    return isFirst && COMMENT_MARK.test(cell.slice(1, 9)) ? `"${QUOTED}${cell.slice(1)}` : cell;
  });
}

/** Splits text into rows. Unless it is the `last` of the file, an incomplete row is left as `rest`. */
function split(text: string, delimiter: string, last: boolean): { rows: string[][]; badRow?: number; rest: string } {
  const tidy = tidied(text, delimiter);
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
    .filter((line) => /\d/.test(line))
    .map(withoutWkt);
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
  plain: PlainLines,
): Promise<Table> {
  const { bookmark } = options;
  const dialect = options.skipRows || bookmark ? undefined : dialectOf(head);
  const delimiter =
    bookmark?.delimiter ?? options.delimiter ?? dialect?.delimiter ?? detectDelimiter(head, options.skipRows ?? 0);
  const nodata = [...(options.nodata ?? []), ...(dialect?.nodata ?? [])];
  const reader = new RowReader({ ...options, nodata }, delimiter, dialect?.names);
  let line = bookmark?.line ?? 1;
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
      const isQuoted = mayBreakInCell && cells[0]?.[0] === QUOTED;
      if (isQuoted) cells[0] = cells[0].slice(1);
      if (!dialect?.isRemark?.(cells)) reader.push(cells, line, isQuoted && cells.filter(isNumber).length >= 2);
      line++;
      if (mayBreakInCell) for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    });
    rest = parsed.rest;
    if (rest.length > LIMITS.rowLength) {
      const remedy = 'Look there for a quote that is not closed, and check that the file is a table.';
      throw limitExceeded(`line ${line}`, LIMITS.rowLength, 'characters', remedy);
    }
  };

  const size = Math.min(LIMITS.rows, ((options.file?.size ?? 0) * head.split('\n').length) / head.length);
  const expected = options.batches?.rows ?? size;
  const { batches, labels } = options;
  const handOver = (): Promise<void> | undefined =>
    batches && reader.rowCount >= batches.rows ? batches.take(reader.flush()) : undefined;
  plain.attach({
    delimiter,
    takePlain: () => {
      const count = rest === '' && !labels ? reader.pushPlain(plain, line, expected) : 0;
      line += count;
      return count;
    },
    afterChunk: handOver,
  });
  for await (const chunk of chunks) {
    // A dialect's first lines are free text, in which a quote opens nothing.
    let start = 0;
    for (; line <= (dialect?.headLines ?? 0); line++) {
      start = chunk.indexOf('\n', start) + 1;
      if (start === 0) break;
    }
    if (line > (dialect?.headLines ?? 0)) take(rest + chunk.slice(start), false);
    await handOver();
  }
  const end = { line, isBetweenRows: rest === '' && reader.isBetweenRows, encoding: plain.encoding, delimiter };
  take(rest, true);
  const table = reader.finish(notes);
  return batches && !dialect && plain.isAscii ? { ...table, bookmark: { ...end, ...reader.lessons } } : table;
}
