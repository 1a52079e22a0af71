// The files of one run. They lie side by side in one folder, are never changed once they have their names, and are
// never opened through a link, so that nothing in a job can lead a worker out of its work folder.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { fileError } from '../disk/errors.js';
import { ScatterfitError } from '../error.js';
import { bytesOf } from '../io/write/tiff.js';

const { O_RDONLY, O_WRONLY, O_CREAT, O_APPEND, O_EXCL, O_NOFOLLOW = 0 } = fs.constants;
const NAME = /^[a-z\d][a-z\d.-]*$/;
const DOUBLE = 8;
/** The most that Node reads or writes in one call. */
const MOST_BYTES = 1 << 30;
/** A file of arrays starts with this many lengths. */
const MOST_ARRAYS = 8;

/** Fills `into` from a place in an open file, counted in bytes. */
type Read = (into: ArrayBufferView, position: number) => void;

/** An open file of arrays of doubles. */
export interface Arrays {
  lengths: number[];
  /** Fills `into` from the array's element `start`. */
  read(array: number, start: number, into: Float64Array): Float64Array;
  whole(array: number): Float64Array;
}

export class Folder {
  constructor(readonly path: string) {}

  names(): string[] {
    return this.guarded('read', () => fs.readdirSync(this.path));
  }

  /** In bytes, or -1 if there is no such file. */
  size(name: string): number {
    return this.guarded('read', () => fs.lstatSync(this.pathOf(name), { throwIfNoEntry: false })?.size ?? -1);
  }

  remove(name: string): void {
    this.guarded('write', () => fs.rmSync(this.pathOf(name), { force: true }));
  }

  /** Removes a large file without waiting for the disk. If that fails, it goes with the folder. */
  discard(name: string): void {
    fs.unlink(this.pathOf(name), () => {});
  }

  append(name: string, data: ArrayBufferView): void {
    this.put(name, O_APPEND, [data]);
  }

  /** The file appears whole or not at all, however many write it at once. */
  write(name: string, parts: readonly ArrayBufferView[]): void {
    const temporary = `${name}.${randomBytes(6).toString('hex')}.tmp`;
    try {
      this.put(temporary, O_EXCL, parts);
      this.guarded('write', () => fs.renameSync(this.pathOf(temporary), this.pathOf(name)));
    } finally {
      this.remove(temporary);
    }
  }

  read<Result>(name: string, use: (read: Read) => Result): Result {
    const file = this.guarded('read', () => fs.openSync(this.pathOf(name), O_RDONLY | O_NOFOLLOW));
    try {
      return use((into, position) => {
        const bytes = bytesOf(into);
        for (let at = 0; at < bytes.length; ) {
          const length = Math.min(MOST_BYTES, bytes.length - at);
          const count = this.guarded('read', () => fs.readSync(file, bytes, at, length, position + at));
          if (count === 0) throw this.damaged(name);
          at += count;
        }
      });
    } finally {
      fs.closeSync(file);
    }
  }

  /** `room` gives the array for so many. */
  readBytes(name: string, room: (length: number) => Buffer = Buffer.allocUnsafeSlow): Buffer {
    const bytes = room(Math.max(0, this.size(name)));
    this.read(name, (read) => read(bytes, 0));
    return bytes;
  }

  writeJson(name: string, value: unknown): void {
    this.write(name, [Buffer.from(JSON.stringify(value))]);
  }

  readJson<Value>(name: string): Value {
    const text = this.readBytes(name);
    try {
      return JSON.parse(text.toString()) as Value;
    } catch {
      throw this.damaged(name);
    }
  }

  writeArrays(name: string, arrays: readonly Float64Array[]): void {
    const lengths = new Float64Array(MOST_ARRAYS);
    lengths.set(arrays.map(({ length }) => length));
    this.write(name, [lengths, ...arrays]);
  }

  readArrays<Result>(name: string, use: (arrays: Arrays) => Result): Result {
    return this.read(name, (readBytes) => {
      const head = new Float64Array(MOST_ARRAYS);
      readBytes(head, 0);
      const lengths = [...head];
      const before = (array: number): number => lengths.slice(0, array).reduce((a, b) => a + b, MOST_ARRAYS);
      const read: Arrays['read'] = (array, start, into) => {
        readBytes(into, DOUBLE * (before(array) + start));
        return into;
      };
      return use({ lengths, read, whole: (array) => read(array, 0, new Float64Array(lengths[array])) });
    });
  }

  readArray(name: string, array = 0): Float64Array {
    return this.readArrays(name, (arrays) => arrays.whole(array));
  }

  /** A power cut can leave a file with its name but not its length. */
  hasArrays(name: string): boolean {
    const size = this.size(name);
    if (size < DOUBLE * MOST_ARRAYS) return false;
    return size === DOUBLE * this.readArrays(name, ({ lengths }) => lengths.reduce((a, b) => a + b, MOST_ARRAYS));
  }

  damaged(name: string): ScatterfitError {
    const message = `The work file ${join(this.path, name)} is damaged. Run the command again, to start afresh.`;
    return new ScatterfitError('INVALID_MODEL', message);
  }

  guarded<Result>(action: 'read' | 'write', task: () => Result): Result {
    try {
      return task();
    } catch (error) {
      throw fileError(error, action, `in the work folder ${this.path}`);
    }
  }

  private put(name: string, flags: number, parts: readonly ArrayBufferView[]): void {
    this.guarded('write', () => {
      const file = fs.openSync(this.pathOf(name), O_WRONLY | O_CREAT | O_NOFOLLOW | flags);
      try {
        for (const bytes of parts.map(bytesOf)) {
          for (let at = 0; at < bytes.length; )
            at += fs.writeSync(file, bytes, at, Math.min(MOST_BYTES, bytes.length - at));
        }
      } finally {
        fs.closeSync(file);
      }
    });
  }

  private pathOf(name: string): string {
    if (!NAME.test(name))
      throw new ScatterfitError('INVALID_FILE', `${JSON.stringify(name)} is not a work file's name.`);
    return join(this.path, name);
  }
}
