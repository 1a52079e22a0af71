// The options of a pool and of its calls. The types name nothing of Node's or of the DOM's workers, so that they compile
// in a project that has only one of the two.
import { checkOptions, integer, isList, type Rule, refuse } from '../rules.js';

/** What the pool uses of a browser's `Worker`. */
export interface WebWorker {
  postMessage(message: unknown): void;
  terminate(): unknown;
  addEventListener(type: string, listener: unknown): void;
}

/** What the pool uses of the `Worker` of node:worker_threads. */
export interface NodeWorker {
  postMessage(message: unknown): void;
  terminate(): unknown;
  on(type: string, listener: unknown): unknown;
  ref(): void;
  unref(): void;
}

export interface PoolOptions {
  /** The most workers to run. The default is one for each core, up to 8. */
  workers?: number;
  /** Starts a worker that runs `scatterfit/pool/worker`. By default the pool starts its own. */
  createWorker?: () => NodeWorker | WebWorker;
}

export interface CallOptions {
  /** Cancels the call, which then rejects with the code `ABORTED`. */
  signal?: AbortSignal;
  /** Called with the share of the work that is done. It rises, and the last is 1. */
  onProgress?: (fraction: number) => void;
}

const MAX_WORKERS = 256;

export function callback<Signature>(value: unknown, name: string): Signature {
  return typeof value === 'function' ? (value as Signature) : refuse(name, 'a function', value);
}

const signal: Rule<AbortSignal> = (value, name) =>
  typeof (value as AbortSignal | null)?.addEventListener === 'function' && 'aborted' in (value as object)
    ? (value as AbortSignal)
    : refuse(name, 'an AbortSignal, such as controller.signal', value);

export const POOL_RULES = { workers: integer(1, MAX_WORKERS), createWorker: callback<PoolOptions['createWorker']> };
export const CALL_RULES = { signal, onProgress: callback<CallOptions['onProgress']> };

/** Takes `signal` and `onProgress` out of a call's options, and adds those that it was given apart. */
export function takeCallOptions(options: unknown, apart?: unknown): [rest: unknown, call: CallOptions] {
  const later = checkOptions(apart, CALL_RULES, 'the call');
  if (typeof options !== 'object' || options === null || isList(options)) return [options, later];
  const { signal, onProgress, ...rest } = options as CallOptions;
  return [rest, { ...checkOptions({ signal, onProgress }, CALL_RULES, 'the call'), ...later }];
}
