import { ScatterfitError } from '../../error.js';
import type { ByteSource } from '../bytes.js';
import { readTable } from '../read/table.js';
import type { ReadOptions, Table } from '../read/types.js';

/** The reader hands a table over and, unless it is the last, waits to be told to go on. */
interface Offer {
  table: Table;
  go?(): void;
  stop?(reason: unknown): void;
}

/**
 * As `readTable`, for a file of any length: a table for about every `rows` rows of text, LAS or LAZ, and for each row
 * group of Parquet. The last may have no rows, and has the notes on the whole file. Other formats come as one table.
 */
export async function* readBatches(
  source: ByteSource,
  options: ReadOptions = {},
  rows = 1 << 17,
): AsyncGenerator<Table> {
  let asked: { resolve(offer: Offer): void; reject(error: unknown): void };
  const ask = (): Promise<Offer> =>
    new Promise((resolve, reject) => {
      asked = { resolve, reject };
    });
  let offered = ask();
  const take = (table: Table): Promise<void> => new Promise((go, stop) => asked.resolve({ table, go, stop }));
  const reading = readTable(source, { ...options, batches: { rows, take } }).then(
    (table) => asked.resolve({ table }),
    (error) => asked.reject(error),
  );
  let offer: Offer | undefined;
  try {
    for (;;) {
      offer = await offered;
      yield offer.table;
      if (!offer.go) return;
      offered = ask();
      offer.go();
    }
  } finally {
    offer?.stop?.(new ScatterfitError('ABORTED', 'No more rows were asked for.'));
    await reading;
  }
}
