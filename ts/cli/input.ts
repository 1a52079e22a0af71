import { createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isModel } from '../index.js';
import { chunksOf, concatenate, peek } from '../io/bytes.js';
import { readTable, selectSamples, type Table, type TableSamples } from '../io/index.js';
import { printable } from '../io/wording.js';
import { fileError, reworded, usageError } from './failure.js';
import type { TableFlags } from './flags.js';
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
    for (const doubt of doubts) this.terminal.print(`${this.name}: ${doubt}`);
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

export interface Data extends TableSamples {
  table: Table;
}

export async function readData(input: Input, flags: TableFlags): Promise<Data> {
  if (await input.isModel()) {
    throw usageError(`${input.name} is a model, which only grid and eval take. Give the table of points.`);
  }
  return input.read(async (chunks) => {
    const table = await readTable(chunks, flags);
    const selected = selectSamples(table, { ...flags, derivatives: flags.derivativeColumns });
    input.tell(selected.notes);
    return { ...selected, table };
  });
}
