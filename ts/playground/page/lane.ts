import { type Remote, wrap } from 'comlink';
import type { Calls } from '../worker/index.js';

/** A worker whose work can be dropped. A dropped call never settles, so nothing stale reaches the page. */
export class Lane {
  #running: { worker: Worker; calls: Remote<Calls>; failure: Promise<never>; pending: number } | undefined;

  async run<Result>(task: (calls: Remote<Calls>) => Promise<Result>): Promise<Result> {
    if (!this.#running) {
      const worker = new Worker(new URL('../worker/index.ts', import.meta.url), { type: 'module' });
      const failure = new Promise<never>((_, reject) => {
        worker.onerror = () => reject(new Error('A worker stopped. Reload the page, or try a smaller file.'));
      });
      this.#running = { worker, calls: wrap<Calls>(worker), failure, pending: 0 };
    }
    const running = this.#running;
    running.pending++;
    const result = Promise.race([task(running.calls), running.failure]);
    await Promise.allSettled([result]);
    running.pending--;
    return running === this.#running ? result : new Promise(() => {});
  }

  /** Drops the calls under way. An idle worker is kept, with its compiled module. */
  interrupt(): void {
    if (!this.#running?.pending) return;
    this.#running.worker.terminate();
    this.#running = undefined;
  }
}

/** Runs `task` one call at a time. Requests made during a run cause one more run after it. */
export function coalesce(task: () => Promise<void>): () => Promise<void> {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      isRunning = false;
    }
  };
}
