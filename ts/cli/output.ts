import { randomBytes } from 'node:crypto';
import {
  accessSync,
  type BigIntStats,
  constants,
  createWriteStream,
  fstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, extname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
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

/** Writes beside `path` and renames, so that `path` is at all times the old file or the whole new one. */
async function replaceFile(
  path: string,
  old: BigIntStats | undefined,
  chunks: AsyncIterable<Uint8Array>,
): Promise<void> {
  const temporary = join(dirname(path), `.scatterfit-${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  // Handlers cannot run while this thread computes, so they are not set until there is something to write.
  const iterator = chunks[Symbol.asyncIterator]();
  let next = await iterator.next();
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const file = await open(temporary, 'wx', old && Number(old.mode));
    try {
      // The umask trims the mode that a file is made with. Some file systems and users may not set these.
      if (old)
        await file.chown(Number(old.uid), Number(old.gid)).catch(() => file.chown(-1, Number(old.gid)).catch(() => {}));
      if (old) await file.chmod(Number(old.mode) & 0o777).catch(() => {});
      for (; !next.done; next = await iterator.next()) await file.writeFile(next.value);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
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
      else await replaceFile(old ? realpathSync(path) : path, old, chunks);
      terminal.note(`wrote ${path === undefined ? '' : `${path}: `}${typeof what === 'string' ? what : what()}`);
      return true;
    } catch (error) {
      // The reader has seen enough, as `head` does.
      if (systemCode(error) !== 'EPIPE') throw fileError(error, 'write', path ?? 'standard output');
      return false;
    }
  }
}
