import { accessSync, constants, createReadStream, openAsBlob, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { READ_BYTES, randomAccess, sidecarPath } from '../disk/files.js';
import { isModel } from '../index.js';
import { chunksOf, concatenate, peek } from '../io/bytes.js';
import { type GeoTiff, openGeoTiff, type ReadOptions } from '../io/index.js';
import { estimateRows } from '../io/stream/estimate.js';
import { printable, WARNING } from '../io/wording.js';
import type { InputFile } from '../large/intake.js';
import { fileError, reworded, usageError } from './failure.js';
import type { DataFlags } from './flags.js';
import type { Terminal } from './terminal.js';

const HEAD_BYTES = 1 << 17;
/** A pipe that is longer than this is taken not to fit in memory. */
const MOST_AHEAD = 1 << 29;

/** A file, or standard input, that can be read once. Errors and notes about it carry its name. */
export class Input {
  readonly name: string;
  private chunks: AsyncGenerator<Uint8Array>;

  constructor(
    readonly path: string,
    readonly terminal: Terminal,
    name?: string,
  ) {
    this.name = name ?? (path === '-' ? 'standard input' : printable(path, path.length));
    if (path === '-' && process.stdin.isTTY)
      throw usageError('Nothing is piped to standard input. Name a file in place of -.');
    this.chunks = chunksOf(this.stream());
  }

  get shortName(): string {
    return basename(this.name);
  }

  /** The file with the same name and another extension, as a shapefile has. */
  readonly sidecar = (extension: string): AsyncGenerator<Uint8Array> | undefined => {
    const path = sidecarPath(this.path, extension);
    return path === undefined ? undefined : new Input(path, this.terminal).chunks;
  };

  async isModel(): Promise<boolean> {
    const [head, whole] = await peek(this.chunks, 16);
    this.chunks = whole;
    return /\.sfit$/i.test(this.path) || isModel(concatenate(head));
  }

  /** The options for reading it. */
  options(flags: DataFlags): ReadOptions {
    const named = [flags.value, flags.z, flags.by, flags.where].flat().join(' ');
    const file = this.path === '-' ? undefined : randomAccess(this.path, this.name);
    // The flag `labels` is about contours.
    return {
      ...flags,
      labels: false,
      sidecar: this.sidecar,
      file,
      classes: flags.class,
      attributes: named.split(/\W+/),
    };
  }

  /** Roughly how many rows it has. A pipe is read ahead until it ends, or shows more than `most`. */
  async estimateRows(most: number): Promise<number> {
    const file = this.path === '-' ? undefined : randomAccess(this.path, this.name);
    const ahead = async (length: number): Promise<Uint8Array[]> => {
      const [head, whole] = await peek(this.chunks, length);
      this.chunks = whole;
      return head;
    };
    const head = concatenate(await ahead(HEAD_BYTES));
    const estimate = (size: number): Promise<number> => this.read(() => estimateRows(head, size, file));
    if (file || head.length < HEAD_BYTES) return estimate(file?.size ?? head.length);
    const length = Math.min(MOST_AHEAD, (1.01 * most * head.length) / (await estimate(head.length)));
    const size = (await ahead(length)).reduce((sum, chunk) => sum + chunk.length, 0);
    return size >= length ? Infinity : estimate(size);
  }

  /** Runs `use` on the content. */
  async read<Result>(use: (chunks: AsyncGenerator<Uint8Array>) => Promise<Result>): Promise<Result> {
    try {
      return await use(this.chunks);
    } catch (error) {
      throw this.blamed(error);
    }
  }

  /** As a run through files takes it. Its name goes into every note if it is one `ofSeveral`. */
  asFile(flags: DataFlags, ofSeveral: boolean): InputFile {
    const [name, options] = [ofSeveral ? this.name : undefined, this.options(flags)];
    const onProgress = (share: number): void => this.terminal.progress(`reading ${this.shortName}`, share);
    return {
      name,
      chunks: this.chunks,
      options,
      path: options.file && this.path,
      onProgress,
      blame: (error) => this.blamed(error),
    };
  }

  /** The error with its name, unless that has it. */
  blamed(error: unknown): unknown {
    const named = `${this.name}: `;
    return reworded(error, (message) =>
      message.startsWith('Cannot read') || message.startsWith(named) ? message : named + message,
    );
  }

  /** The first note says what was read; the others are about what was skipped or assumed. */
  tell([summary, ...doubts]: readonly string[]): void {
    this.terminal.note(`${this.name}: ${summary}`);
    for (const doubt of doubts) {
      const level = doubt.startsWith(WARNING) ? WARNING : '';
      this.terminal.print(`${level}${this.name}: ${doubt.slice(level.length)}`);
    }
  }

  private async *stream(): AsyncGenerator<Uint8Array> {
    try {
      const size = this.path === '-' ? 0 : statSync(this.path).size;
      let done = 0;
      for await (const chunk of this.path === '-'
        ? process.stdin
        : createReadStream(this.path, { highWaterMark: READ_BYTES })) {
        done += chunk.length;
        if (size > 0) this.terminal.progress(`reading ${this.shortName}`, done / size);
        yield chunk;
      }
    } catch (error) {
      throw fileError(error, 'read', this.name);
    }
  }
}

/** Stands for several inputs in notes. */
export function together([first, ...others]: readonly Input[]): Input {
  return others.length === 0 ? first : new Input(first.path, first.terminal, `${first.name} and ${others.length} more`);
}

/** Opens a GeoTIFF, of which only the parts that are needed are read. Errors about it carry its name. */
export async function openRaster(path: string): Promise<GeoTiff> {
  const name = printable(path, path.length);
  try {
    accessSync(path, constants.R_OK);
    // `openAsBlob` takes only a plain file, and gives no reason when it fails.
    return await openGeoTiff(statSync(path).isFile() ? await openAsBlob(path) : await readFile(path));
  } catch (error) {
    throw fileError(
      reworded(error, (message) => `${name}: ${message}`),
      'read',
      name,
    );
  }
}
