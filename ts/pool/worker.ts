// The entry point of each worker. It answers requests one at a time, in order.
import { type ErrorCode, ScatterfitError } from '../error.js';
import { listen } from './platform.js';
import { TASKS, type Tasks } from './tasks.js';

export interface Request {
  task: keyof Tasks;
  inputs: unknown[];
}

export type Reply = { result: unknown } | { code: ErrorCode; message: string };

/** The buffers of a result that is an array or a record of arrays. They are handed over without a copy. */
function buffersOf(result: unknown): ArrayBuffer[] {
  const views = ArrayBuffer.isView(result) ? [result] : Object.values(result ?? {}).filter(ArrayBuffer.isView);
  return views.map((view) => view.buffer).filter((buffer) => buffer instanceof ArrayBuffer);
}

listen<Request>(({ task, inputs }, port) => {
  try {
    const result = (TASKS[task] as (...inputs: unknown[]) => unknown)(...inputs);
    port.post({ result } satisfies Reply, buffersOf(result));
  } catch (error) {
    if (!(error instanceof ScatterfitError)) throw error;
    port.post({ code: error.code, message: error.message } satisfies Reply);
  }
});
