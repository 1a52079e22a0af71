import { ScatterfitError } from '../../error.js';
import { type ByteSource, chunksOf, concatenate, peek, toBytes } from '../bytes.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { decodeText, markedEncoding } from './decode.js';
import { readJson } from './json.js';
import { looksLikeJson } from './json-text.js';
import type { ReadOptions, Table } from './types.js';

/** The format and the delimiter are judged from this much of the file. */
const HEAD_LENGTH = 1 << 17;

/** Files that people mistake for tables, by their first bytes. */
const OTHER_FORMATS: [signature: string, remedy: string][] = [
  ['\x1f\x8b', 'This file is compressed with gzip. Unpack it, or pipe it in through gunzip -c.'],
  ['\xd0\xcf\x11\xe0', 'This is an old .xls workbook, or one with a password. Save it as a plain .xlsx or as CSV.'],
  ['\0\0\x27\x0a', 'This is a shapefile. Export its points as GeoJSON or CSV.'],
  ['SQLite format', 'This is a GeoPackage or another database. Export its points as GeoJSON or CSV.'],
  ['PAR1', 'This is a Parquet file. Export it as CSV.'],
  ['%PDF', 'This is a PDF document. Copy its table into a CSV file.'],
];

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

function refuseBinary(head: Uint8Array, encoding: string | undefined): void {
  const known = OTHER_FORMATS.find(([signature]) => startsWith(head, signature));
  if (known) throw new ScatterfitError('INVALID_FILE', known[1]);
  // Text has next to no control characters below the tab, padding aside; random bytes have 3%.
  const controls = head.reduce((count, byte) => count + Number(byte > 0 && byte < 9), 0);
  if (!encoding?.startsWith('utf-16') && controls > 2 + head.length / 200) {
    throw new ScatterfitError('INVALID_FILE', 'This is not a table. Give CSV, TSV, XYZ, xlsx, JSON or GeoJSON.');
  }
}

async function* withinDocumentLimit<Chunk extends { length: number }>(
  chunks: AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    if (total > LIMITS.documentBytes) {
      throw limitExceeded('The file', LIMITS.documentBytes, 'bytes', 'Export it as CSV, which is read as a stream.');
    }
    yield chunk;
  }
}

async function joinText(chunks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of withinDocumentLimit(chunks)) text += chunk;
  return text;
}

/** The whole text of a file, in any encoding that a table may have. */
export async function readText(source: ByteSource): Promise<string> {
  const [head, chunks] = await peek(chunksOf(source), 4);
  return joinText(decodeText(chunks, markedEncoding(concatenate(head)), []));
}

function checkOptions({ delimiter, decimal, skipRows, nodata }: ReadOptions): void {
  const refuse = (message: string): never => {
    throw new ScatterfitError('INVALID_OPTION', message);
  };
  if (delimiter !== undefined && !/^[^"\r\n\d]$/.test(delimiter)) {
    refuse('The delimiter must be one character, and not a quote, a digit or a line end.');
  }
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') refuse("The decimal mark must be '.' or ','.");
  if (skipRows !== undefined && !(Number.isInteger(skipRows) && skipRows >= 0)) {
    refuse('The number of rows to skip must be a whole number, 0 or more.');
  }
  if (nodata !== undefined && !Array.isArray(nodata)) refuse('nodata must be a list, such as [-9999].');
}

async function readAnyFormat(
  head: Uint8Array,
  chunks: AsyncGenerator<Uint8Array>,
  options: ReadOptions,
): Promise<Table> {
  if (startsWith(head, 'PK\x03\x04')) {
    const { readWorkbook } = await import('./xlsx.js');
    return readWorkbook(await toBytes(withinDocumentLimit(chunks)), options);
  }
  const encoding = markedEncoding(head) ?? options.encoding;
  refuseBinary(head, encoding);
  const notes: string[] = [];
  const [first, text] = await peek(decodeText(chunks, encoding, notes), HEAD_LENGTH);
  const beginning = first.join('');
  const opening = beginning.trimStart();
  if (opening === '')
    throw new ScatterfitError('NO_DATA', 'The file is empty. Check the export or command that made it.');
  if (/^<(?:\?xml|!doctype|html)/i.test(opening)) {
    throw new ScatterfitError('INVALID_FILE', 'This is XML or a web page. Export the points as CSV or GeoJSON.');
  }
  if (looksLikeJson(opening)) {
    return readJson(await joinText(text), options, notes);
  }
  const { readDelimited } = await import('./delimited.js');
  return readDelimited(beginning, text, options, notes);
}

/** Reads CSV, TSV, XYZ, xlsx, JSON or GeoJSON into columns of numbers. The format is told from the content. */
export async function readTable(source: ByteSource, options: ReadOptions = {}): Promise<Table> {
  checkOptions(options);
  const stream = chunksOf(source);
  try {
    const [head, chunks] = await peek(stream, HEAD_LENGTH);
    const table = await readAnyFormat(concatenate(head), chunks, options);
    if (table.rowCount === 0)
      throw new ScatterfitError('NO_DATA', 'The file has no points. Check the export that made it.');
    return table;
  } finally {
    await stream.return(undefined);
  }
}
