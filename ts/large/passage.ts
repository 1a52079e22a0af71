// Reads a passage of one input: all of it, a slice, or the rest from a slice on.
import { ScatterfitError } from '../error.js';
import type { ByteSource, RandomAccess } from '../io/bytes.js';
import type { Bookmark, ReadOptions, Table } from '../io/read/types.js';
import { readBatches } from '../io/stream/batches.js';
import { fromFile } from '../io/stream/join.js';
import { type Choice, Selection } from '../io/stream/selection.js';
import type { Folder } from './folder.js';
import { ROW } from './partition.js';
import { type About, type Picked, pickerFor, type Recipe } from './picker.js';
import { type Batch, PIECE, Piece } from './pieces.js';
import { scratchBytes, scratchRows } from './scratch.js';

/** The rows of one batch of the input, at most. */
const BATCH_ROWS = 1 << 17;
/** A job cannot know its first line. It counts from here, far past any other number in a note, and is corrected. */
const UNKNOWN_LINE = 1e15;

/** What holds from the first rows with data on. */
export interface Precedent {
  choice?: Choice;
  about?: About;
}

export interface Passage extends Precedent {
  recipe: Recipe;
  options: ReadOptions;
  /** For notes, where there are several inputs. */
  name?: string;
}

export interface Outcome extends Precedent {
  /** Of the table, and those of them that have a place and meet the conditions. */
  rows: number;
  given: number;
  notes: string[];
  /** Why a batch had no data. */
  emptiness?: string;
  bookmark?: Bookmark;
}

/** `blame` words an error for its file. */
export async function readPassage(
  bytes: ByteSource,
  passage: Passage,
  take: (batch: Batch, isLonlat: boolean) => void,
  blame = (error: unknown): unknown => error,
): Promise<Outcome> {
  const [{ name, options }, pick] = [passage, pickerFor(passage.recipe)];
  let [{ about }, given] = [passage, 0];
  let bookmark: Bookmark | undefined;
  const selection = new Selection<Picked>((table, pinned) => pick(table, pinned, about), passage.choice);
  async function* tables(): AsyncGenerator<Table> {
    try {
      for await (const table of readBatches(bytes, options, BATCH_ROWS)) {
        ({ bookmark } = table);
        yield name === undefined ? table : fromFile(table, name);
      }
    } catch (error) {
      throw blame(error);
    }
  }
  for await (const table of tables()) {
    const picked = await selection.from(table).catch((error) => Promise.reject(name ? error : blame(error)));
    if (!picked) continue;
    about ??= picked.about;
    given += picked.fields[0].samples.values.length;
    take(picked.fields[0].samples, about.coordinates === 'lonlat');
  }
  const { choice, rows, doubts, emptiness } = selection;
  return { choice, about, rows, given, notes: doubts.list, emptiness, bookmark };
}

/** The bytes of a slice, and with `.json` its passage. */
export function sliceName(index: number): string {
  return `slice-${index}`;
}

/** Hands a slice over to its job. */
export function writeSlice(folder: Folder, index: number, parts: Uint8Array[], passage: SlicePassage): void {
  folder.write(sliceName(index), parts);
  folder.writeJson(`${sliceName(index)}.json`, passage);
}

export function removeSlice(folder: Folder, index: number): void {
  for (const ending of ['', '.json']) folder.discard(sliceName(index) + ending);
}

export interface SlicePassage extends Passage {
  expectedRows: number;
  /** For Parquet: the size of the file, and the place and the length of each part of it that the slice holds. */
  excerpt?: { size: number; parts: number[][] };
}

/** The arrays of a slice's piece. A fault in the data leaves it without an outcome, for the command to find again. */
export async function readSlice(
  bytes: ByteSource,
  passage: SlicePassage,
  index: number,
  room: Float64Array,
): Promise<Float64Array[]> {
  const piece = new Piece(room);
  const { bookmark } = passage.options;
  const options = { ...passage.options, bookmark: bookmark && { ...bookmark, line: UNKNOWN_LINE } };
  try {
    const outcome = await readPassage(bytes, { ...passage, options }, piece.add.bind(piece));
    return [...piece.arrays(index), new Float64Array(Buffer.from(JSON.stringify(outcome)))];
  } catch (error) {
    if (error instanceof ScatterfitError && error.code !== 'OUT_OF_MEMORY') return [];
    throw error;
  }
}

/** The file that some bytes were taken from, with zeros for all the rest. */
function restored(bytes: Uint8Array, { size, parts }: NonNullable<SlicePassage['excerpt']>): RandomAccess {
  const read = (start: number, end: number): ArrayBuffer => {
    const out = new Uint8Array(Math.max(0, Math.min(end, size) - start));
    let offset = 0;
    for (const [place, length] of parts) {
      const [from, to] = [Math.max(start, place), Math.min(start + out.length, place + length)];
      if (from < to) out.set(bytes.subarray(offset + from - place, offset + to - place), from - start);
      offset += length;
    }
    return out.buffer;
  };
  return { size, slice: (start, end) => ({ arrayBuffer: async () => read(start, end) }) };
}

/** The job on a slice, for a thread that does nothing else meanwhile. */
export function readSliceIn(folder: Folder, index: number): Promise<Float64Array[]> {
  const passage = folder.readJson<SlicePassage>(`${sliceName(index)}.json`);
  const bytes = folder.readBytes(sliceName(index), scratchBytes);
  const options = { ...passage.options, file: passage.excerpt && restored(bytes, passage.excerpt) };
  return readSlice(bytes, { ...passage, options }, index, scratchRows('rows', ROW * passage.expectedRows));
}

/** What a job found in a slice that turns out to start at this line. */
export function outcomeIn(folder: Folder, piece: string, line: number): Outcome | undefined {
  const text = Buffer.from(new Uint8Array(folder.readArray(piece, PIECE.outcome))).toString();
  if (text === '') return undefined;
  const { notes, bookmark, ...rest }: Outcome = JSON.parse(text);
  const corrected = (own: number | string): number => Number(own) - UNKNOWN_LINE + line;
  return {
    ...rest,
    notes: notes.map((note) => note.replace(/(?<=line )10000\d{11}\b/g, (own) => String(corrected(own)))),
    bookmark: bookmark && { ...bookmark, line: corrected(bookmark.line) },
  };
}
