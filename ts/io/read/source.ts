// Tells what a file is by its first bytes, and takes it out of gzip and ZIP archives.
import { ScatterfitError } from '../../error.js';
import { type ByteSource, chunksOf, concatenate, peek, toBytes } from '../bytes.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { quote, quoteAll } from '../wording.js';
import { decodeText, markedEncoding } from './decode.js';
import { checkPacking, gunzip } from './gzip.js';
import { foldName } from './names.js';
import type { ReadOptions } from './types.js';
import type { Archive } from './zip.js';

/** The format and the delimiter are judged from this much of the file. */
export const HEAD_LENGTH = 1 << 17;

export type Content =
  | { kind: 'stream'; head: Uint8Array; chunks: AsyncGenerator<Uint8Array> }
  | { kind: 'workbook'; archive: Archive }
  | { kind: 'shapefile'; shp: Uint8Array; sidecar: (extension: string) => Promise<Uint8Array | undefined> };

type Options = Pick<ReadOptions, 'sidecar' | 'sheet' | 'batches'>;

/** A workbook in a ZIP archive in a gzip file. Each further level would multiply what can be unpacked. */
const MOST_NESTING = 3;
/** What an archive is opened for, from the likeliest. */
const WANTED = [
  /\.shp$/i,
  /\.(?:csv|tsv|xyz|xlsx|geojson)(?:\.gz)?$/i,
  /\.(?:txt|dat|jsonl?|ndjson|asc|eas|gslib|gz)$/i,
  /./,
];
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\.|~\$|(?:read ?me|licen[cs]e|metadata|citation)[^/]*$)|\/$/i;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

/** Whether a file that starts so is none of the binary formats that are read. */
export function isText(head: Uint8Array): boolean {
  return !['\0\0\x27\x0a', '\x1f\x8b', 'PK\x03\x04', 'PAR1', 'LASF'].some((start) => startsWith(head, start));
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

export async function joinText(chunks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of withinDocumentLimit(chunks)) text += chunk;
  return text;
}

/** The whole text of a file, in any encoding that a table may have. */
export async function readText(source: ByteSource): Promise<string> {
  const [head, chunks] = await peek(chunksOf(source), 4);
  return joinText(decodeText(chunks, markedEncoding(concatenate(head)), []));
}

function chooseEntry({ names }: Archive, sheet: Options['sheet']): string {
  const files = names.filter((name) => !CLUTTER.test(name));
  const isMeant = (name: string): boolean =>
    [name, name.replace(/.*\//, ''), name.replace(/.*\/|\.\w+$/g, '')].some(
      (form) => foldName(form) === foldName(String(sheet)),
    );
  const named = sheet === undefined ? [] : files.filter(isMeant);
  const kinds = WANTED.map((pattern) => (named.length > 0 ? named : files).filter((name) => pattern.test(name)));
  const found = kinds.find(({ length }) => length > 0) ?? [];
  if (
    names.includes('mimetype') ||
    found.length === 0 ||
    (found.length > 1 && !WANTED.slice(0, -1).some((kind) => kind.test(found[0])))
  ) {
    const message =
      'This ZIP archive holds no table or shapefile, and is not an .xlsx workbook. Save the points as .xlsx or CSV.';
    throw new ScatterfitError('INVALID_FILE', message);
  }
  if (found.length === 1) return found[0];
  throw new ScatterfitError(
    'INVALID_OPTION',
    `The archive holds ${quoteAll(found)}. Unpack it, or pick one with --sheet.`,
  );
}

/** Opens a file. `notes` gets the name of what was taken from an archive. */
export async function openContent(
  source: AsyncGenerator<Uint8Array>,
  options: Options,
  notes: string[],
  depth = 0,
): Promise<Content> {
  const [first, chunks] = await peek(source, HEAD_LENGTH);
  const head = concatenate(first);
  if (startsWith(head, '\0\0\x27\x0a')) {
    const sidecar = async (extension: string): Promise<Uint8Array | undefined> => {
      const file = options.sidecar?.(extension);
      return file === undefined ? undefined : toBytes(withinDocumentLimit(chunksOf(file)));
    };
    return { kind: 'shapefile', shp: await toBytes(withinDocumentLimit(chunks)), sidecar };
  }
  const isGzip = startsWith(head, '\x1f\x8b');
  if (!isGzip && !startsWith(head, 'PK\x03\x04')) return { kind: 'stream', head, chunks };
  if (depth >= MOST_NESTING) throw limitExceeded('The archive', MOST_NESTING, 'levels of packing', 'Unpack it first.');
  if (isGzip) return openContent(gunzip(chunks, options.batches && Infinity), options, notes, depth + 1);

  const archive = (await import('./zip.js')).openZip(await toBytes(withinDocumentLimit(chunks)));
  if (archive.has('_rels/.rels') || archive.has('xl/workbook.xml')) return { kind: 'workbook', archive };
  const name = chooseEntry(archive, options.sheet);
  if (
    archive.names.filter((other) => !other.startsWith(name.replace(/\.\w+$/, ''))).some((other) => !CLUTTER.test(other))
  ) {
    notes.push(`read ${quote(name)} from the archive (--sheet picks another file)`);
  }
  const unpack = (entry: string): Uint8Array | undefined => archive.unpack(entry, checkPacking);
  const sidecar = (extension: string): Uint8Array | undefined => unpack(name.replace(/\w+$/, extension));
  return openContent(chunksOf(unpack(name) ?? ''), { sidecar }, notes, depth + 1);
}
