import {
  accessSync,
  type BigIntStats,
  constants,
  createWriteStream,
  fstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { replaceFile } from '../disk/replace.js';
import { fileError, systemCode, usageError } from './failure.js';
import type { Terminal } from './terminal.js';

const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR] = [0, 1, 2];
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** With exact inode numbers, which on some file systems differ only past the 53 bits of a double. */
function statOf(path: string | number): BigIntStats | undefined {
  try {
    return typeof path === 'number' ? fstatSync(path, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The open file that a path such as /dev/stdout or /dev/fd/3 stands for, directly or through links. */
function descriptorOf(path: string): number | undefined {
  let next = resolve(path);
  for (let links = 0; links < 8; links++) {
    const [, name, number] =
      /^\/dev\/std(out|err)$|^\/(?:dev|proc\/(?:self|thread-self))\/fd\/(\d+)$/.exec(
        next.replace(`/proc/${process.pid}/`, '/proc/self/'),
      ) ?? [];
    if (name || number) return name ? (name === 'out' ? STANDARD_OUTPUT : STANDARD_ERROR) : Number(number);
    try {
      next = resolve(dirname(next), readlinkSync(next));
    } catch {
      break;
    }
  }
  return undefined;
}

/** Where a result goes: a file, or standard output. Made first, so that a bad path is found before any work. */
export class Output {
  readonly path?: string;
  private readonly old?: BigIntStats;
  /** Written to as it was opened, so that >> appends. */
  private readonly descriptor?: number;

  constructor(path: string | undefined, inputs: readonly (string | undefined)[]) {
    if (path === undefined || path === '-') return;
    if (path === '') throw usageError('-o needs the name of a file.');
    this.descriptor = descriptorOf(path);
    if (this.descriptor === STANDARD_OUTPUT) return;
    this.path = path;
    const old = statOf(path);
    this.old = old;
    if (old?.isDirectory()) throw usageError(`${path} is a folder. Give -o the name of a file.`);
    const isSame = (input?: BigIntStats): boolean => !!old?.isFile() && input?.dev === old.dev && input.ino === old.ino;
    if (inputs.some((input) => input !== undefined && isSame(statOf(input === '-' ? STANDARD_INPUT : input)))) {
      throw usageError(`${path} is also an input, and would be overwritten. Give -o another name.`);
    }
    try {
      accessSync(old ? path : dirname(path), constants.W_OK);
    } catch (error) {
      throw fileError(error, 'write', path);
    }
  }

  /** In lower case, without the dot. */
  get extension(): string {
    return extname(this.path ?? '')
      .slice(1)
      .toLowerCase();
  }

  /** The path, unless it is that of a pipe or a device. */
  get plainPath(): string | undefined {
    return this.descriptor === undefined && this.old?.isFile() !== false ? this.path : undefined;
  }

  get isTerminal(): boolean {
    return this.path === undefined && process.stdout.isTTY === true;
  }

  /** For commands that write one format: a name must not promise another. */
  refuseOtherFormats(own: string): void {
    if (
      this.extension !== own &&
      /^(?:csv|tsv|tiff?|asc|png|jpe?g|svg|pdf|(?:geo)?json|xlsx?|sfit|nc)$/.test(this.extension)
    ) {
      throw usageError(`This command cannot write .${this.extension}. Give -o a name that ends in .${own}.`);
    }
  }

  /** `what` ends the note "wrote out.tif: …". Gives false if the reader stopped early. */
  async write(chunks: AsyncIterable<Uint8Array>, terminal: Terminal, what: string | (() => string)): Promise<boolean> {
    const { path, old, descriptor } = this;
    try {
      if (path === undefined) {
        // Rows on the screen would run into the progress bar.
        const cleared = async function* (): AsyncGenerator<Uint8Array> {
          for await (const chunk of chunks) {
            if (process.stdout.isTTY) terminal.clear();
            yield chunk;
          }
        };
        await pipeline(cleared, process.stdout, { end: false });
      } else if (descriptor === STANDARD_ERROR) await pipeline(chunks, process.stderr, { end: false });
      else if (descriptor !== undefined)
        await pipeline(chunks, createWriteStream('', { fd: descriptor, autoClose: false }));
      // A pipe or a device, such as /dev/null, must not be replaced.
      else if (old && !old.isFile()) await pipeline(chunks, createWriteStream(path));
      else await replaceFile(old ? realpathSync(path) : path, old, chunks, SIGNALS);
      terminal.note(`wrote ${path === undefined ? '' : `${path}: `}${typeof what === 'string' ? what : what()}`);
      return true;
    } catch (error) {
      // The reader has seen enough, as `head` does.
      if (systemCode(error) !== 'EPIPE') throw fileError(error, 'write', path ?? 'standard output');
      return false;
    }
  }
}
