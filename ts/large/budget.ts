// How a budget of memory is spent.
import { totalmem } from 'node:os';
import { ScatterfitError } from '../error.js';
import { describe } from '../rules.js';

const MB = 1e6;
const UNITS: Record<string, number> = { k: 1, m: 2, g: 3, t: 4 };
/** What Node, the module and the readers' buffers take before any row is held. */
const OVERHEAD = 120 * MB;
/** The core's memory ends at 4 GiB, and a fit in one piece has its table beside that. */
const MOST_BY_DEFAULT = 4000 * MB;
/** Larger tiles gain nothing where their margins are a few per cent already, and they leave the processor's cache. */
const MOST_TILE_ROWS = 1 << 19;
/** Where margins are wide, tiles are larger as long as there are so many, and so many jobs fit at once. */
const WIDE = { tiles: 64, jobs: 8, mostRows: 1 << 22 };
const LEAST_TILE_ROWS = 1 << 12;
const MOST_TILE_CELLS = 1 << 21;
const LEAST_TILE_CELLS = 1 << 14;

/** Of text such as 300MB or 1.5GiB, and otherwise NaN. */
export function bytesIn(text: string): number {
  const [, amount, unit, binary] = /^\s*(\d{1,20}\.?\d*|\.\d+)\s*(?:([kmgt])(i)?b?|b)\s*$/i.exec(text) ?? [];
  return Number(amount) * (binary ? 1024 : 1000) ** (UNITS[unit?.toLowerCase()] ?? 0);
}

export function parseMemory(given: number | string): number {
  const bytes = typeof given === 'number' ? given : bytesIn(String(given));
  if (bytes > 0 && Number.isFinite(bytes)) return bytes;
  const message = `memory must be an amount with its unit, such as 500MB or 2GB, but is ${describe(given)}.`;
  throw new ScatterfitError('INVALID_OPTION', message, { option: 'memory' });
}

/** Half of what the machine, or its container, has. */
export function defaultMemory(): number {
  return Math.min(MOST_BY_DEFAULT, Math.min(totalmem(), process.constrainedMemory?.() || Infinity) / 2);
}

export class Budget {
  private readonly spare: number;

  constructor(
    memory: number,
    private readonly bytesPerRow: number,
  ) {
    this.spare = Math.max(memory - OVERHEAD, memory / 4);
  }

  /** The most rows that are fitted in one piece. */
  get wholeRows(): number {
    return this.spare / this.bytesPerRow;
  }

  /** Half of the memory is left for margins, cells, and arrays that have yet to be collected. */
  get tileRows(): number {
    return Math.max(LEAST_TILE_ROWS, Math.min(MOST_TILE_ROWS, Math.floor(this.wholeRows / 2)));
  }

  /** For the tiles of a method with wide margins, among so many rows. */
  wideRows(count: number): number {
    const most = Math.min(WIDE.mostRows, count / WIDE.tiles, this.wholeRows / (2 * WIDE.jobs));
    return Math.max(this.tileRows, Math.floor(most));
  }

  get tileCells(): number {
    return Math.max(LEAST_TILE_CELLS, Math.min(MOST_TILE_CELLS, Math.floor(this.spare / 256)));
  }

  /** How many jobs of so many rows fit at once. */
  jobs(rows = this.tileRows): number {
    return Math.max(1, Math.floor(this.wholeRows / (2 * rows)));
  }
}
