// Picks the same columns out of each batch of a long table, and sums up what was said of them.
import { ScatterfitError } from '../../error.js';
import type { Column, Table } from '../read/types.js';
import { withColumns } from './join.js';

/** The columns, by number, that the first batch was found to have. */
export interface Pinned {
  x?: number;
  y?: number;
  value?: number;
}

interface Selected {
  axes: Column[];
  fields: { value: Column }[];
}

const COUNT = /^((?:warning: )?(?:.*, )??(?:skipped )?)(\d[\d,]*)( \p{L}+?)s?\b/u;

function kindOf(note: string): string {
  return note.replace(/"[^"]*"|[-+\d.,e]*\d[-+\d.,e]*/g, '').replace(/s\b/g, '');
}

/** The first note of each kind. Where one starts by counting rows, the later counts are added to it. */
export class Notes {
  private readonly byKind = new Map<string, string>();

  add(note: string): void {
    const [kind, more] = [kindOf(note), COUNT.exec(note)?.[2]];
    const first = this.byKind.get(kind);
    const summed = (_: string, start: string, count: string, noun: string): string => {
      const total = [count, more as string].reduce((sum, part) => sum + Number(part.replaceAll(',', '')), 0);
      return `${start}${total.toLocaleString('en-US')}${noun}s`;
    };
    this.byKind.set(kind, first === undefined ? note : more === undefined ? first : first.replace(COUNT, summed));
  }

  get list(): string[] {
    return [...this.byKind.values()];
  }
}

/** The names of the first batch's columns and, once a batch has had data, those that were picked and the note on that. */
export interface Choice {
  names: string[];
  pinned?: Pinned;
  summary?: string;
}

export class Selection<Picked extends Selected> {
  rows = 0;
  readonly doubts = new Notes();
  /** Why the first batch without data had none. */
  emptiness?: string;

  /** The first of the notes that `select` gives counts the rows, and then names the columns. */
  constructor(
    private readonly select: (table: Table, pinned: Pinned) => Promise<[Picked, notes: string[]]>,
    public choice?: Choice,
  ) {}

  /** Undefined for a batch without data. */
  async from(given: Table): Promise<Picked | undefined> {
    this.rows += given.rowCount;
    let [picked, notes]: [Picked?, string[]?] = [];
    try {
      if (given.rowCount > 0) {
        this.choice ??= { names: given.columns.map(({ name }) => name) };
        const { names, pinned = {}, summary } = this.choice;
        const table = withColumns(given, names);
        [picked, notes] = await this.select(table, pinned);
        const [x, y, value] = [picked.axes[0], picked.axes[1], picked.fields[0].value].map(
          (column) => table.columns.indexOf(column) + 1,
        );
        this.choice = { names, pinned: { x, y, value }, summary: summary ?? notes[0].replace(/^[^;]*/, '') };
      }
    } catch (error) {
      if (!(error instanceof ScatterfitError && error.code === 'NO_DATA')) throw error;
      this.emptiness ??= error.message;
      if (!/--where/.test(error.message))
        this.doubts.add(
          `skipped ${given.rowCount.toLocaleString('en-US')} rows in stretches that have no data (first at ${given.place(0)})`,
        );
    }
    for (const note of notes?.slice(1) ?? given.notes) this.doubts.add(note);
    return picked;
  }
}
