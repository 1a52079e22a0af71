// The messages between a pool and its workers.
import type { ErrorCode } from '../error.js';
import type { Tasks } from './tasks.js';

export interface Request {
  task: keyof Tasks;
  inputs: unknown[];
}

/** The first message to the inline worker, which carries no WebAssembly of its own. It gets no reply. */
export interface Greeting {
  moduleBytes: Uint8Array<ArrayBuffer>;
}

export type Reply = { result: unknown } | { code: ErrorCode; message: string; option?: string };
