import { ScatterfitError } from '../error.js';
import type { Platform } from './platform.js';
import type { Reply } from './protocol.js';
import type { Tasks } from './tasks.js';
import type { Thread } from './thread.js';

function describeDeath(cause: unknown): ScatterfitError {
  const text = cause instanceof Error ? cause.message : String(cause);
  if (/memory|allocation failed/i.test(text)) {
    const message = `A worker ran out of memory (${text}). Use fewer points, a lower degree or fewer workers.`;
    return new ScatterfitError('OUT_OF_MEMORY', message, { cause });
  }
  const message =
    `A worker failed: ${text}. The next call starts a new one. If none ever starts, check that the page's content ` +
    "security policy allows it, or give createPool a createWorker that starts 'scatterfit/pool/worker'.";
  return new ScatterfitError('WORKER_FAILED', message, { cause });
}

/** One worker, as the pool sees it. */
export class Member {
  isLeased = false;
  /** Why it has ended. */
  #failure: ScatterfitError | undefined;
  readonly #thread: Thread;
  readonly #onEnd: (ending: Promise<unknown>) => void;
  /** Replies come in the order of the requests. */
  readonly #pending: { resolve(result: never): void; reject(error: ScatterfitError): void }[] = [];

  constructor(platform: Platform, onEnd: (ending: Promise<unknown>) => void) {
    this.#onEnd = onEnd;
    try {
      this.#thread = platform.spawn({
        onReply: (reply) => this.#hear(reply),
        onDeath: (cause) => this.end(describeDeath(cause)),
      });
    } catch (cause) {
      throw describeDeath(cause);
    }
  }

  get isAlive(): boolean {
    return this.#failure === undefined;
  }

  keepAlive(isKept: boolean): void {
    this.#thread.keepAlive(isKept);
  }

  ask<Task extends keyof Tasks>(task: Task, ...inputs: Parameters<Tasks[Task]>): Promise<ReturnType<Tasks[Task]>> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      try {
        this.#thread.post({ task, inputs });
        this.#pending.push({ resolve, reject });
      } catch (cause) {
        reject(describeDeath(cause));
      }
    });
  }

  #hear(reply: Reply): void {
    const request = this.#pending.shift();
    if ('result' in reply) return void request?.resolve(reply.result as never);
    const error = new ScatterfitError(reply.code, reply.message, { option: reply.option });
    request?.reject(error);
    // After a fault in the core, nothing in its memory can be trusted.
    if (reply.code === 'INTERNAL') this.end(error);
  }

  /** Stops the thread wherever it is, and rejects what it was asked. */
  end(failure: ScatterfitError): void {
    if (this.#failure) return;
    this.#failure = failure;
    for (const request of this.#pending.splice(0)) request.reject(failure);
    this.#onEnd(this.#thread.end());
  }
}
