import { ScatterfitError } from '../../error.js';
import { type ByteSource, chunksOf, peek } from '../bytes.js';
import { PlainLines } from '../stream/plain-lines.js';
import { decodeText, markedEncoding } from './decode.js';
import { tableOfFeatures, withSystem } from './features.js';
import { readJson } from './json.js';
import { looksLikeJson } from './json-text.js';
import { type Content, HEAD_LENGTH, joinText, openContent, startsWith } from './source.js';
import type { ReadOptions, Table } from './types.js';

const PACKED = 'This file is packed in another way than gzip or ZIP. Unpack it first.';
const RASTER = 'This is a TIFF raster, not a table of points. To take its cells, give it to --like.';

/** Files that people mistake for tables, by their first bytes. */
const OTHER_FORMATS: [signature: string, remedy: string][] = [
  ['\xd0\xcf\x11\xe0', 'This is an old .xls workbook, or one with a password. Save it as a plain .xlsx or as CSV.'],
  ['SQLite format', 'This is a GeoPackage or another database. Export its points as GeoJSON or CSV.'],
  ['%PDF', 'This is a PDF document. Copy its table into a CSV file.'],
  ['II*\0', RASTER],
  ['MM\0*', RASTER],
  ...['BZh91AY', '\xfd7zXZ', '7z\xbc\xaf', '\x28\xb5\x2f\xfd', 'Rar!\x1a'].map((start): [string, string] => [
    start,
    PACKED,
  ]),
];
/** Where a tar file says what it is. */
const TAR_MARK = 257;

function refuseBinary(head: Uint8Array, encoding: string | undefined): void {
  const known = OTHER_FORMATS.find(([signature]) => startsWith(head, signature));
  if (known) throw new ScatterfitError('INVALID_FILE', known[1]);
  if (startsWith(head.subarray(TAR_MARK), 'ustar')) throw new ScatterfitError('INVALID_FILE', PACKED);
  // Text has next to no control characters below the tab, padding aside; random bytes have 3%.
  const controls = head.reduce((count, byte) => count + Number(byte > 0 && byte < 9), 0);
  if (!encoding?.startsWith('utf-16') && controls > 2 + head.length / 200) {
    throw new ScatterfitError(
      'INVALID_FILE',
      'This is not a table. Give CSV, TSV, XYZ, xlsx, JSON, GeoJSON or a .shp file.',
    );
  }
}

function checkOptions({ delimiter, decimal, skipRows, nodata, classes }: ReadOptions): void {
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
  const isClass = (code: number): boolean => Number.isInteger(code) && code >= 0 && code < 256;
  if (classes !== undefined && !(Array.isArray(classes) && classes.length > 0 && classes.every(isClass))) {
    refuse('The classes must be a list of whole numbers from 0 to 255, such as 2 for the ground.');
  }
  if (nodata !== undefined && !Array.isArray(nodata)) refuse('nodata must be a list, such as [-9999].');
}

async function readContent(content: Content, options: ReadOptions, notes: string[]): Promise<Table> {
  if (content.kind === 'workbook')
    return withSystem((await import('./xlsx.js')).readWorkbook(content.archive, options));
  if (content.kind === 'shapefile') {
    const features = await (await import('./shapefile.js')).readShapefile(content, options.encoding);
    if (features.names.length === 0) notes.push('the shapefile has no .dbf file with it, and so no attributes');
    return tableOfFeatures(features, options, notes);
  }
  const { head, chunks } = content;
  if (startsWith(head, 'PAR1') || startsWith(head, 'LASF')) {
    return (await import('../stream/columnar.js')).readColumnar(head, chunks, options);
  }
  const encoding = markedEncoding(head) ?? options.encoding;
  refuseBinary(head, encoding);
  const plain = new PlainLines(encoding);
  const [first, text] = await peek(decodeText(plain.filter(chunks), encoding, notes), HEAD_LENGTH);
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
  return readRows(beginning, text, options, notes, plain);
}

async function readRows(
  beginning: string,
  text: AsyncIterable<string>,
  options: ReadOptions,
  notes: string[],
  plain: PlainLines,
): Promise<Table> {
  const { readDelimited } = await import('./delimited.js');
  const { batches: given } = options;
  const batches = given && { ...given, take: async (table: Table) => given.take(await withSystem(table)) };
  return withSystem(await readDelimited(beginning, text, { ...options, batches }, notes, plain));
}

/** Reads a table, GeoJSON or a shapefile, plain or packed, into columns of numbers. The format is told from the content. */
export async function readTable(source: ByteSource, options: ReadOptions = {}): Promise<Table> {
  checkOptions(options);
  const stream = chunksOf(source);
  try {
    const notes: string[] = [];
    if (options.bookmark) {
      const plain = new PlainLines(options.bookmark.encoding);
      return await readRows('', decodeText(plain.filter(stream), plain.encoding, notes), options, notes, plain);
    }
    const file = options.file ?? (source instanceof Blob ? source : undefined);
    const table = await readContent(await openContent(stream, options, notes), { ...options, file }, notes);
    if (options.classes && !table.isLidar) {
      throw new ScatterfitError('INVALID_OPTION', '--class is for LAS and LAZ files. For a table, use --where.');
    }
    if (table.rowCount === 0 && !options.batches)
      throw new ScatterfitError('NO_DATA', 'The file has no points. Check the export that made it.');
    return table;
  } finally {
    await stream.return(undefined);
  }
}
