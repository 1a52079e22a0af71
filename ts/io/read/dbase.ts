import { checkTableSize } from './table-builder.js';
import type { Cell } from './types.js';

// dBASE III tables, as shapefiles have them. The parsedbf package keeps deleted records, trusts the count in the header,
// and gives dates in the local time zone.

const DELETED = 0x2a;
const END_OF_FIELDS = 0x0d;
const FIELD_BYTES = 32;

/** `label` is the content of a .cpg file. Text that names no known encoding is UTF-8 where it can be. */
function decoderFor(label: string | undefined): (text: Uint8Array) => string {
  const page = label?.replace(/^(?:ANSI |CP)?(125\d|874)$/i, 'windows-$1').replace(/^8859-?(\d+)$/, 'iso-8859-$1');
  const legacy = new TextDecoder('windows-1252');
  let decoder = new TextDecoder();
  try {
    decoder = new TextDecoder(page);
  } catch {}
  return (bytes) => {
    const text = bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined);
    const decoded = decoder.decode(text);
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
    return (!page && decoded.includes('\ufffd') ? legacy.decode(text, { stream: true }) : decoded).trim();
  };
}

function cellOf(type: string, text: string): Cell {
  if (type === 'D') return /^0*$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (type !== 'N' && type !== 'F') return text;
  // Stars stand for null, and for a number that was too wide.
  if (/^\**$/.test(text)) return '';
  return Number.isFinite(Number(text)) ? Number(text) : text;
}

/** The names, and each record's cells: none for one that is deleted. Throws a plain error if the file is damaged. */
export function readDbase(bytes: Uint8Array, encoding?: string): { names: string[]; records: (Cell[] | undefined)[] } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, start, length] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const decode = decoderFor(encoding);
  const fields: { name: string; type: string; from: number; to: number }[] = [];
  for (let at = FIELD_BYTES; at + FIELD_BYTES <= start && view.getUint8(at) !== END_OF_FIELDS; at += FIELD_BYTES) {
    const from = fields.at(-1)?.to ?? 1;
    const type = String.fromCharCode(view.getUint8(at + 11));
    fields.push({ name: decode(bytes.subarray(at, at + 11)), type, from, to: from + view.getUint8(at + 16) });
  }
  if ((fields.at(-1)?.to ?? 1) > length || start + count * length > bytes.length)
    throw new Error('the .dbf file ends too soon');
  checkTableSize(fields.length, count);
  const records = Array.from({ length: count }, (_, record) => {
    const at = start + record * length;
    if (bytes[at] === DELETED) return undefined;
    return fields.map(({ type, from, to }) => cellOf(type, decode(bytes.subarray(at + from, at + to))));
  });
  return { names: fields.map(({ name }) => name), records };
}
