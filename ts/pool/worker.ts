// The entry point of each worker. It answers requests one at a time, in order.
import { supplyModuleBytes } from '../core.js';
import { ScatterfitError } from '../error.js';
import type { Greeting, Reply, Request } from './protocol.js';
import { importNode, isNode } from './runtime.js';
import { TASKS } from './tasks.js';

type Post = (reply: Reply, transfer: ArrayBuffer[]) => void;

/** The buffers of a result that is an array or a record of arrays. They are handed over without a copy. */
function buffersOf(result: unknown): ArrayBuffer[] {
  const views = ArrayBuffer.isView(result) ? [result] : Object.values(result ?? {}).filter(ArrayBuffer.isView);
  return views.map((view) => view.buffer).filter((buffer) => buffer instanceof ArrayBuffer);
}

function answer(message: Greeting | Request, post: Post): void {
  try {
    if ('moduleBytes' in message) {
      supplyModuleBytes(message.moduleBytes);
    } else {
      const result = (TASKS[message.task] as (...inputs: unknown[]) => unknown)(...message.inputs);
      post({ result }, buffersOf(result));
    }
  } catch (error) {
    if (!(error instanceof ScatterfitError)) throw error;
    post({ code: error.code, message: error.message, option: error.option }, []);
  }
}

if (isNode()) {
  importNode('worker_threads').then(({ parentPort }) =>
    parentPort?.on('message', (message) => answer(message, (...reply) => parentPort.postMessage(...reply))),
  );
} else {
  self.onmessage = ({ data }) => answer(data, (reply, transfer) => self.postMessage(reply, { transfer }));
  // Thrown here, it reaches the pool, which would otherwise wait for ever.
  self.onmessageerror = () => {
    throw new Error('a message to it could not be read, probably for want of memory');
  };
}
