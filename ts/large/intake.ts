// The pass over the input. The command reads the start of a text, which shows its layout, and jobs read the rest in
// slices. Each assumes that its slice starts a row, which the end of the one before proves. From a slice where that fails,
// or that has a fault, the command reads on alone, so the rows and the errors are always those of one reader.
import { withFile } from '../disk/files.js';
import { ScatterfitError } from '../error.js';
import { type ByteSource, concatenate, peek, type RandomAccess } from '../io/bytes.js';
import { gunzip } from '../io/read/gzip.js';
import { HEAD_LENGTH, isText, startsWith } from '../io/read/source.js';
import type { Bookmark, ReadOptions } from '../io/read/types.js';
import type { GroupRun } from '../io/stream/parquet.js';
import { Notes } from '../io/stream/selection.js';
import type { Folder } from './folder.js';
import { outputName } from './jobs.js';
import { ROW } from './partition.js';
import {
  type Outcome,
  outcomeIn,
  type Passage,
  type Precedent,
  readPassage,
  readSlice,
  removeSlice,
  type SlicePassage,
  sliceName,
  writeSlice,
} from './passage.js';
import type { About, Recipe } from './picker.js';
import { type Batch, type Census, Piece, takeCensus } from './pieces.js';
import { type Fill, fillFrom, Slicer } from './slices.js';

/** The start of a text is as long as a piece's rows would be at this length, within limits. */
const USUAL_ROW_BYTES = 32;
const MOST_START_BYTES = 1 << 20;
/** A slice of longer rows has fewer than a piece could hold. */
const MOST_ROW_BYTES = 64;
/** A slice can have a few more rows than the start of its text suggests. */
const SPARE = 1.05;
/** A slice's number is its file's times this, plus its own. */
const SLICES = 1e9;
const PARQUET = 'PAR1';

export interface InputFile {
  /** For notes, where there are several. */
  name?: string;
  chunks: AsyncGenerator<Uint8Array>;
  options: ReadOptions;
  /** Of a plain file, which is then read from there if it is text that is not packed. */
  path?: string;
  onProgress?(share: number): void;
  blame?(error: unknown): unknown;
}

export interface Intaken {
  census: Census;
  about: About;
  /** The choice of columns, and all that was skipped, missing or assumed. */
  notes: string[];
}

/** How the jobs of the step `read` are run. */
export interface Readers {
  /** Whether that would be on this thread, where a slice needs no file. */
  areHere: boolean;
  run(indices: AsyncIterable<number>, onDone: (index: number) => void): Promise<void>;
  checkAborted(): void;
}

function pieceOfSlice(index: number): string {
  return outputName({ step: 'read', index });
}

async function* blamed(chunks: AsyncGenerator<Uint8Array>, { blame }: InputFile): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks;
  } catch (error) {
    throw blame?.(error) ?? error;
  }
}

/** Those that matter past the start of a file, as JSON holds them. */
function forJobs({ decimal, nodata }: ReadOptions): ReadOptions {
  return { decimal, nodata: nodata?.map(String) };
}

/** Where the text stands after a slice, unless a column of that has another decimal mark than the text before it. */
function following(before: Bookmark, after: Bookmark): Bookmark | undefined {
  const marks = after.marks.map((mark, column) => mark ?? before.marks[column]);
  return before.marks.every((mark, column) => !mark || mark === marks[column]) ? { ...after, marks } : undefined;
}

export class Intake {
  private readonly pieces: string[] = [];
  /** The rows that the command has read itself, and has yet to write. */
  private open?: Piece;
  /** For one piece after another. */
  private readonly room: Float64Array;
  private precedent: Precedent = {};
  private readonly doubts = new Notes();
  private emptiness?: string;
  private rows = 0;
  private given = 0;

  constructor(
    private readonly folder: Folder,
    private readonly recipe: Recipe,
    private readonly pieceRows: number,
    private readonly readers: Readers,
  ) {
    this.room = new Float64Array(Math.ceil(ROW * SPARE * pieceRows));
  }

  async read(files: readonly InputFile[]): Promise<Intaken> {
    for (const [number, file] of files.entries()) await this.readFile(file, number * SLICES);
    this.flush();
    const { choice, about } = this.precedent;
    if (!choice?.summary || !about) {
      const message = this.emptiness ?? 'The file has no points. Check the export that made it.';
      const error = new ScatterfitError('NO_DATA', message);
      throw (files.length === 1 && files[0].blame?.(error)) || error;
    }
    const notes = [`${this.rows.toLocaleString('en-US')} rows${choice.summary}`, ...this.doubts.list];
    return { census: takeCensus(this.folder, this.pieces, this.given), about, notes };
  }

  private async readFile(file: InputFile, first: number): Promise<void> {
    const [start, whole] = await peek(blamed(file.chunks, file), 2);
    const isPacked = startsWith(concatenate(start), '\x1f\x8b');
    const [head, chunks] = await peek(isPacked ? blamed(gunzip(whole, Infinity), file) : whole, HEAD_LENGTH);
    const read = (fill: Fill): Promise<void> => this.readText(file, new Slicer(fill), first);
    try {
      const { file: source } = file.options;
      if (source && !isPacked && startsWith(concatenate(head), PARQUET)) await this.readGroups(file, source, first);
      else if (!isText(concatenate(head))) await this.readAlone(file, chunks);
      else if (isPacked || file.path === undefined) await read(fillFrom(chunks));
      else await withFile(file.path, read, file.onProgress);
    } finally {
      await Promise.all([chunks, file.chunks].map((stream) => stream.return(undefined)));
    }
  }

  private async readText(file: InputFile, slicer: Slicer, first: number): Promise<void> {
    const start = await slicer.next(Math.min(MOST_START_BYTES, USUAL_ROW_BYTES * this.pieceRows));
    if (start.isLast) return this.readAlone(file, slicer.rest([start.bytes]));
    const batches: Parameters<Piece['add']>[] = [];
    const outcome = await readPassage(start.bytes, this.passageIn(file), (...batch) => {
      batches.push(batch);
    }).catch(() => undefined);
    if (!outcome?.bookmark?.isBetweenRows || !outcome.about) return this.readAlone(file, slicer.rest([start.bytes]));
    for (const batch of batches.splice(0)) this.take(...batch);
    this.accept(outcome);
    this.flush();
    const rowBytes = start.bytes.length / Math.max(1, outcome.rows);
    await this.readSlices(file, slicer, outcome.bookmark, rowBytes, first);
  }

  private async readSlices(
    file: InputFile,
    slicer: Slicer,
    start: Bookmark,
    rowBytes: number,
    first: number,
  ): Promise<void> {
    const { folder, readers, room } = this;
    const sliceBytes = Math.floor(this.pieceRows * Math.min(MOST_ROW_BYTES, rowBytes));
    const passage: SlicePassage = {
      ...this.passageIn(file),
      options: { ...forJobs(file.options), bookmark: start },
      expectedRows: Math.ceil((SPARE * sliceBytes) / rowBytes),
    };
    /** The slices before `cut` have been cut, and those before `next` accepted. */
    let [cut, next, last, bookmark, isStuck] = [first, first, Infinity, start, false];
    const advance = (): void => {
      while (!isStuck && next < cut && folder.hasArrays(pieceOfSlice(next))) {
        const outcome = outcomeIn(folder, pieceOfSlice(next), bookmark.line);
        const after = outcome?.bookmark && following(bookmark, outcome.bookmark);
        isStuck = !after || !(after.isBetweenRows || next === last);
        if (isStuck) return;
        this.acceptSlice(next, outcome as Outcome);
        removeSlice(folder, next);
        [bookmark, next] = [after as Bookmark, next + 1];
      }
    };
    async function* indices(): AsyncGenerator<number> {
      while (!isStuck && cut <= last) {
        readers.checkAborted();
        const { bytes, isLast } = await slicer.next(sliceBytes);
        if (bytes.length === 0) return;
        const index = cut++;
        if (isLast) last = index;
        const isRead = (): boolean => folder.hasArrays(pieceOfSlice(index));
        if (readers.areHere && !isRead())
          folder.writeArrays(pieceOfSlice(index), await readSlice(bytes, passage, index, room));
        advance();
        if (next > index) continue;
        writeSlice(folder, index, [bytes], passage);
        if (!isRead()) yield index;
      }
    }
    await readers.run(indices(), advance);
    advance();
    if (next > last) return;
    function* unread(): Generator<Uint8Array> {
      for (; next < cut; next++) {
        yield folder.readBytes(sliceName(next));
        for (const name of [sliceName(next), pieceOfSlice(next)]) folder.remove(name);
      }
    }
    await this.readAlone({ ...file, options: { ...passage.options, bookmark } }, slicer.rest(unread()));
  }

  /** The row groups of a Parquet file do not depend on each other, once the columns have been chosen. */
  private async readGroups(file: InputFile, source: RandomAccess, first: number): Promise<void> {
    const { folder, readers, room } = this;
    const { runsOfGroups } = await import('../io/stream/parquet.js');
    const runs = await runsOfGroups(source, this.pieceRows).catch(() => []);
    const readAlone = async (groups?: GroupRun['groups']): Promise<void> => {
      await this.readAlone({ ...file, options: { ...file.options, groups } }, PARQUET);
      if (groups) this.flush();
    };
    if (runs.length < 2) return readAlone();
    do await readAlone(runs.shift()?.groups);
    while (runs.length > 0 && !this.precedent.about);
    const common = this.passageIn(file);
    async function* indices(): AsyncGenerator<number> {
      for (const [at, { groups, rows, ranges }] of runs.entries()) {
        readers.checkAborted();
        file.onProgress?.(at / runs.length);
        const [index, options] = [first + at, { ...forJobs(file.options), groups }];
        if (folder.hasArrays(pieceOfSlice(index))) continue;
        const passage = { ...common, options, expectedRows: rows };
        if (readers.areHere) {
          const own = { ...passage, options: { ...options, file: source } };
          folder.writeArrays(pieceOfSlice(index), await readSlice(PARQUET, own, index, room));
          continue;
        }
        const parts = await Promise.all(
          ranges.map(async ([start, end]) => new Uint8Array(await source.slice(start, end).arrayBuffer())),
        );
        const excerpt = { size: source.size, parts: parts.map(({ length }, part) => [ranges[part][0], length]) };
        writeSlice(folder, index, parts, { ...passage, excerpt });
        yield index;
      }
    }
    await readers.run(indices(), (index) => removeSlice(folder, index));
    for (const [at, { groups }] of runs.entries()) {
      const outcome = outcomeIn(folder, pieceOfSlice(first + at), 0);
      if (!outcome) await readAlone(groups);
      else this.acceptSlice(first + at, outcome);
    }
  }

  private acceptSlice(index: number, outcome: Outcome): void {
    this.accept(outcome);
    this.pieces.push(pieceOfSlice(index));
  }

  private async readAlone(file: InputFile, chunks: ByteSource): Promise<void> {
    this.accept(await readPassage(chunks, this.passageIn(file), this.take.bind(this), file.blame));
  }

  private passageIn({ name, options }: InputFile): Passage {
    return { ...this.precedent, recipe: this.recipe, options, name };
  }

  private accept({ choice, about, rows, given, notes, emptiness }: Outcome): void {
    this.precedent = { choice, about };
    this.emptiness ??= emptiness;
    this.rows += rows;
    this.given += given;
    for (const note of notes) this.doubts.add(note);
  }

  private take({ points, values }: Batch, isLonlat: boolean): void {
    this.readers.checkAborted();
    for (let first = 0; first < values.length; ) {
      this.open ??= new Piece(this.room);
      const end = Math.min(values.length, first + this.pieceRows - this.open.given);
      this.open.add({ points: points.subarray(2 * first, 2 * end), values: values.subarray(first, end) }, isLonlat);
      if (this.open.given === this.pieceRows) this.flush();
      first = end;
    }
  }

  private flush(): void {
    if (!this.open) return;
    const name = `rows-${this.pieces.length}`;
    this.folder.writeArrays(name, this.open.arrays(SLICES / 2 + this.pieces.length));
    this.pieces.push(name);
    this.open = undefined;
  }
}
