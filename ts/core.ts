import { moduleBytes } from './embedded.js';
import { type ErrorCode, ScatterfitError } from './error.js';
import * as core from './generated/core.js';

export type Core = typeof core;

let isLoaded = false;
let suppliedBytes: Uint8Array<ArrayBuffer> | undefined;

const isWorkerd = globalThis.navigator?.userAgent === 'Cloudflare-Workers';

/** For the pool's inline worker, which is built without the embedded module. */
export function supplyModuleBytes(bytes: Uint8Array<ArrayBuffer>): void {
  suppliedBytes = bytes;
}

/** The module is compiled at the first call, so that importing costs nothing and needs no `await`. */
function load(): void {
  try {
    core.initSync({ module: suppliedBytes ?? moduleBytes() });
  } catch (cause) {
    const remedy = isWorkerd
      ? 'workerd compiles WebAssembly only at start-up: import scatterfit at the top of the Worker, not with import(), ' +
        'and set a compatibility_date of 2025-06-01 or later, or the flag allow_eval_during_startup.'
      : 'It needs WebAssembly SIMD, as in Node 20 and current browsers, and under a content security policy, ' +
        "script-src 'wasm-unsafe-eval'.";
    const message = `The WebAssembly core cannot start here (${String(cause)}). ${remedy}`;
    throw new ScatterfitError('UNSUPPORTED', message, { cause });
  }
  isLoaded = true;
  suppliedBytes = undefined;
}

// Inside a request it would be too late.
if (isWorkerd) {
  try {
    load();
  } catch {
    // The first call tries again, and reports the cause.
  }
}

/** Runs a task that calls the core, and turns whatever it throws into a `ScatterfitError`. */
export function withCore<T>(task: (core: Core) => T): T {
  if (!isLoaded) load();
  try {
    return task(core);
  } catch (cause) {
    if (cause instanceof ScatterfitError) throw cause;
    if (typeof cause === 'string') {
      const { code, message, option } = JSON.parse(cause) as {
        code: ErrorCode;
        message: string;
        option: string | null;
      };
      throw new ScatterfitError(code, message, { option });
    }
    const message = `The core failed (${String(cause)}). This is a fault in scatterfit: please report it with the input.`;
    throw new ScatterfitError('INTERNAL', message, { cause });
  }
}

/** An array for results. */
export function allocate(length: number): Float64Array<ArrayBuffer> {
  try {
    return new Float64Array(length);
  } catch (cause) {
    const message = `Out of memory for an array of ${length} numbers. Ask for fewer points or a smaller grid.`;
    throw new ScatterfitError('OUT_OF_MEMORY', message, { cause });
  }
}

export function copy(numbers: Float64Array): Float64Array {
  const result = allocate(numbers.length);
  result.set(numbers);
  return result;
}
