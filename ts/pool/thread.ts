// Node's threads and the browser's workers behind one face.
import type { NodeWorker, WebWorker } from './options.js';
import type { Greeting, Reply, Request } from './protocol.js';

export interface Thread {
  post(message: Greeting | Request): void;
  /** Whether it keeps the process from exiting. */
  keepAlive(isKept: boolean): void;
  end(): Promise<unknown>;
}

export interface Listeners {
  onReply(reply: Reply): void;
  onDeath(cause: unknown): void;
}

export function attach(worker: NodeWorker | WebWorker, { onReply, onDeath }: Listeners): Thread {
  if (typeof worker?.postMessage !== 'function' || typeof worker.terminate !== 'function') {
    throw new Error('createWorker must return a new Worker');
  }
  const thread: Thread = {
    post: (message) => worker.postMessage(message),
    keepAlive() {},
    end: async () => worker.terminate(),
  };
  if ('on' in worker) {
    worker.on('message', onReply);
    worker.on('error', onDeath);
    worker.on('messageerror', onDeath);
    worker.on('exit', (code: number) => onDeath(`it exited with code ${code}`));
    return { ...thread, keepAlive: (isKept) => (isKept ? worker.ref() : worker.unref()) };
  }
  worker.addEventListener('message', (event: MessageEvent) => onReply(event.data));
  worker.addEventListener('messageerror', () => onDeath('its reply could not be read'));
  worker.addEventListener('error', (event: ErrorEvent) => {
    event.preventDefault();
    onDeath(event.message || 'its script could not be loaded');
  });
  return thread;
}
