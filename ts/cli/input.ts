import { accessSync, constants, createReadStream, existsSync, openAsBlob, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { isModel } from '../index.js';
import { chunksOf, concatenate, peek } from '../io/bytes.js';
import { type GeoTiff, openGeoTiff } from '../io/index.js';
import { printable, WARNING } from '../io/wording.js';
import { fileError, reworded, usageError } from './failure.js';
import type { Terminal } from './terminal.js';

/** A file, or standard input, that can be read once. Errors and notes about it carry its name. */
export class Input {
  readonly name: string;
  private chunks: AsyncGenerator<Uint8Array>;

  constructor(
    readonly path: string,
    private readonly terminal: Terminal,
  ) {
    this.name = path === '-' ? 'standard input' : printable(path, path.length);
    if (path === '-' && process.stdin.isTTY)
      throw usageError('Nothing is piped to standard input. Name a file in place of -.');
    this.chunks = chunksOf(this.stream());
  }

  get shortName(): string {
    return basename(this.name);
  }

  /** The file with the same name and another extension, as a shapefile has. */
  readonly sidecar = (extension: string): AsyncGenerator<Uint8Array> | undefined => {
    const stem = this.path.replace(/\.shp$/i, '');
    const path = [extension, extension.toUpperCase()].map((own) => `${stem}.${own}`).find(existsSync);
    return path === undefined ? undefined : new Input(path, this.terminal).chunks;
  };

  async isModel(): Promise<boolean> {
    const [head, whole] = await peek(this.chunks, 16);
    this.chunks = whole;
    return /\.sfit$/i.test(this.path) || isModel(concatenate(head));
  }

  /** Runs `use` on the content. */
  async read<Result>(use: (chunks: AsyncGenerator<Uint8Array>) => Promise<Result>): Promise<Result> {
    try {
      return await use(this.chunks);
    } catch (error) {
      throw reworded(error, (message) => (message.startsWith('Cannot read') ? message : `${this.name}: ${message}`));
    }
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
      for await (const chunk of this.path === '-' ? process.stdin : createReadStream(this.path)) {
        done += chunk.length;
        if (size > 0) this.terminal.progress(`reading ${this.shortName}`, done / size);
        yield chunk;
      }
    } catch (error) {
      throw fileError(error, 'read', this.name);
    }
  }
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
