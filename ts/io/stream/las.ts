import { ScatterfitError } from '../../error.js';
import { concatenate, type RandomAccess } from '../bytes.js';
import { TableBuilder } from '../read/table-builder.js';
import type { ReadOptions, Table } from '../read/types.js';
import { counted } from '../wording.js';
import { damagedLas, type LasHeader, lasCrs, readLasHeader } from './las-header.js';

type Attribute = (view: DataView, at: number) => number;

/** Formats from this one on have a wider class, and their flags in another byte. */
const FIRST_EXTENDED = 6;
const MOST_BATCH_ROWS = 1 << 20;

/** With a scale such as 0.01, dividing by 100 gives the doubles that a text export would. */
function coordinate({ scale, offset }: LasHeader, axis: number): Attribute {
  const steps = Math.round(1 / scale[axis]);
  const [unit, shift] = [scale[axis], offset[axis]];
  if (1 / steps === unit && Number.isSafeInteger(shift * steps)) {
    return (view, at) => (view.getInt32(at + 4 * axis, true) + shift * steps) / steps;
  }
  return (view, at) => view.getInt32(at + 4 * axis, true) * unit + shift;
}

function attributesOf(header: LasHeader): Record<string, Attribute> {
  const isExtended = header.format >= FIRST_EXTENDED;
  return {
    x: coordinate(header, 0),
    y: coordinate(header, 1),
    z: coordinate(header, 2),
    intensity: (view, at) => view.getUint16(at + 12, true),
    return: (view, at) => view.getUint8(at + 14) & (isExtended ? 15 : 7),
    class: (view, at) => (isExtended ? view.getUint8(at + 16) : view.getUint8(at + 15) & 31),
  };
}

/** Whole records, from the bytes of the whole file. */
async function* plainRecords(chunks: AsyncIterable<Uint8Array>, header: LasHeader): AsyncGenerator<Uint8Array> {
  let [skip, left] = [header.pointsAt, header.count * header.recordBytes];
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = concatenate([rest, chunk.subarray(skip)]);
    skip = Math.max(0, skip - chunk.length);
    const length = Math.min(left, bytes.length - (bytes.length % header.recordBytes));
    yield bytes.subarray(0, length);
    rest = bytes.subarray(length);
    left -= length;
    if (left === 0) return;
  }
  throw damagedLas(`the last ${counted(left / header.recordBytes, 'point')} are missing`);
}

/** The columns x, y and z, and any of `options.attributes`. Points that are marked as withheld are left out. */
export async function* readLas(
  head: Uint8Array,
  chunks: AsyncIterable<Uint8Array>,
  whole: () => Promise<RandomAccess>,
  options: ReadOptions,
): AsyncGenerator<Table> {
  const header = readLasHeader(head);
  const attributes = attributesOf(header);
  const wanted = ['x', 'y', 'z', ...(options.attributes ?? []).map((name) => name.toLowerCase())];
  const names = Object.keys(attributes).filter((name) => wanted.includes(name));
  const readers = names.map((name) => attributes[name]);
  const withheldBit = header.format >= FIRST_EXTENDED ? 0x04 : 0x80;
  const isKept = Uint8Array.from({ length: 256 }, (_, code) => Number(options.classes?.includes(code) ?? true));
  const { nodata } = new TableBuilder([], 'point', options).finish([]);
  const crs = lasCrs(head, header);
  const byClass = new Float64Array(256);
  const size = Math.min(options.batches?.rows ?? Infinity, MOST_BATCH_ROWS, header.count);
  const fresh = (): Float64Array[] => [...names, 'number'].map(() => new Float64Array(size));
  let [arrays, rowCount, number, withheld] = [fresh(), 0, 0, 0];
  const batch = (notes: string[]): Table => {
    const numbers = arrays[names.length];
    const columns = names.map((name, index) => {
      return { name, values: arrays[index].subarray(0, rowCount), numberCount: rowCount, textCount: 0 };
    });
    return {
      columns,
      rowCount,
      hasHeader: true,
      place: (row) => `point ${numbers[row]}`,
      notes,
      nodata,
      crs,
      isLidar: true,
    };
  };

  const records = header.isCompressed
    ? (await import('./laz.js')).unpackLaz(await whole(), header)
    : plainRecords(chunks, header);
  for await (const bytes of records) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length; at += header.recordBytes) {
      number++;
      if (bytes[at + 15] & withheldBit) {
        withheld++;
        continue;
      }
      const code = attributes.class(view, at);
      byClass[code]++;
      if (!isKept[code]) continue;
      if (rowCount === size) {
        yield batch([]);
        [arrays, rowCount] = [fresh(), 0];
      }
      for (let index = 0; index < readers.length; index++) arrays[index][rowCount] = readers[index](view, at);
      arrays[names.length][rowCount++] = number;
    }
  }
  const found = [...byClass.keys()].filter((code) => byClass[code] > 0);
  const others = found.reduce((sum, code) => sum + (isKept[code] ? 0 : byClass[code]), 0);
  const notes = withheld > 0 ? [`skipped ${counted(withheld, 'point')} marked as withheld`] : [];
  if (others > 0) notes.push(`skipped ${counted(others, 'point')} of other classes`);
  if (rowCount === 0 && others > 0 && !options.batches) {
    const message = `No point has the class ${options.classes?.join(' or ')}. Give --class some of ${found.join(', ')}.`;
    throw new ScatterfitError('NO_DATA', message);
  }
  if (!options.classes && found.length > 1) {
    notes.push(`the classes ${found.join(', ')} are all used (--class 2 keeps only the ground)`);
  }
  yield batch(notes);
}
