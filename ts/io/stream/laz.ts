import { ScatterfitError } from '../../error.js';
import type { RandomAccess } from '../bytes.js';
import { limitExceeded } from '../limits.js';
import { damagedLas, type LasHeader } from './las-header.js';

/** laz-perf wants the packed file in its own memory, which ends at 2 GB. */
const MOST_BYTES = 1900 << 20;
const COPY_BYTES = 1 << 22;
const RECORDS_AT_A_TIME = 1 << 12;
const FATAL_EVENTS = ['uncaughtException', 'unhandledRejection'];

interface LazPerf {
  HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  LASZip: new () => { open(pointer: number, bytes: number): void; getPoint(pointer: number): void };
}

async function start(): Promise<LazPerf> {
  try {
    const { createLazPerf } = (await import('laz-perf')).default as unknown as {
      createLazPerf(options: object): Promise<LazPerf>;
    };
    // In Node it would also take over the whole process's handling of uncaught errors.
    const host = globalThis.process as NodeJS.EventEmitter | undefined;
    const before = FATAL_EVENTS.map((event) => host?.listeners?.(event) ?? []);
    const started = createLazPerf({ printErr: () => {} });
    FATAL_EVENTS.forEach((event, index) => {
      for (const listener of host?.listeners?.(event) ?? []) {
        if (!before[index].includes(listener)) host?.off(event, listener as () => void);
      }
    });
    return await started;
  } catch (cause) {
    const message =
      'LAZ files need laz-perf.wasm, which did not load here. Serve it beside the script, or give a LAS file.';
    throw new ScatterfitError('UNSUPPORTED', message, { cause });
  }
}

/** The point records of a LAZ file, as a LAS file would hold them. */
export async function* unpackLaz(file: RandomAccess, { count, recordBytes }: LasHeader): AsyncGenerator<Uint8Array> {
  if (file.size > MOST_BYTES)
    throw limitExceeded('The LAZ file', MOST_BYTES, 'bytes', 'Split it, or unpack it to LAS.');
  const laz = await start();
  const [packed, records] = [laz._malloc(file.size), laz._malloc(RECORDS_AT_A_TIME * recordBytes)];
  for (let at = 0; at < file.size; at += COPY_BYTES) {
    laz.HEAPU8.set(
      new Uint8Array(await file.slice(at, Math.min(file.size, at + COPY_BYTES)).arrayBuffer()),
      packed + at,
    );
  }
  const reader = new laz.LASZip();
  for (let done = 0; done < count; done += RECORDS_AT_A_TIME) {
    const length = Math.min(RECORDS_AT_A_TIME, count - done) * recordBytes;
    try {
      if (done === 0) reader.open(packed, file.size);
      for (let at = 0; at < length; at += recordBytes) reader.getPoint(records + at);
    } catch (cause) {
      throw damagedLas('its points cannot be unpacked', cause);
    }
    yield laz.HEAPU8.slice(records, records + length);
  }
}
