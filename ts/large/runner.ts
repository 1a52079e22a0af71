import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { ScatterfitError } from '../error.js';
import { type Job, runJob } from './jobs.js';
import type { Reply } from './thread.js';

/** Jobs that can run in any order. */
export interface Round {
  workDir: string;
  /** A stream is asked for more only as there is a use for them. */
  jobs: Job[] | AsyncGenerator<Job>;
  /** By its file, which alone says that a job is done. */
  isDone(job: Job): boolean;
  onDone(job: Job): void;
  /** Throws if the run is to stop. */
  checkAborted(): void;
}

/** Where jobs run: here, or on a queue. */
export interface Runner {
  /** `room` is how many jobs fit in this machine's memory at once. */
  run(round: Round, room: number): Promise<void>;
  /** Whether they would run on this thread. */
  isHere(room: number): boolean;
  close(): Promise<void>;
}

/** Runs one job at a time. It is started when it is needed, and again after it has died. */
export class JobThread {
  private worker?: Worker;

  run(workDir: string, job: Job): Promise<boolean> {
    this.worker ??= new Worker(new URL('./thread.js', import.meta.url));
    const { worker } = this;
    return new Promise((resolve, reject) => {
      const settle = (reply: Reply): void => {
        worker.off('message', settle).off('error', fail).off('exit', fail);
        if ('isNew' in reply) resolve(reply.isNew);
        else reject(new ScatterfitError(reply.code, reply.message));
      };
      const fail = (cause: unknown): void => {
        this.worker = undefined;
        settle({
          code: 'WORKER_FAILED',
          message: `A worker stopped in a job (${cause}). Lower --memory or --workers.`,
        });
      };
      worker.on('message', settle).on('error', fail).on('exit', fail);
      worker.postMessage({ workDir, job });
    });
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}

/** With 0 workers, jobs run on this thread. `most` applies where no count is given. */
export function localRunner(workers: number | undefined, most: number): Runner {
  const threads: JobThread[] = [];
  const countFor = (room: number): number => workers ?? (Math.min(most, room) > 1 ? Math.min(most, room) : 0);
  return {
    isHere: (room) => countFor(room) === 0,
    async run({ workDir, jobs, onDone, checkAborted }, room) {
      const [count, waiting] = [countFor(room), Array.isArray(jobs) ? jobs.values() : jobs];
      let hasEnded = false;
      const work = async (lane: number): Promise<void> => {
        threads[lane] ??= new JobThread();
        try {
          while (!hasEnded) {
            const { done, value: job } = await waiting.next();
            if (done) return;
            checkAborted();
            if (count > 0) await threads[lane].run(workDir, job);
            else await setImmediate(await runJob(workDir, job));
            onDone(job);
          }
        } finally {
          hasEnded = true;
        }
      };
      const lanes = await Promise.allSettled(Array.from({ length: Math.max(1, count) }, (_, lane) => work(lane)));
      for (const lane of lanes) if (lane.status === 'rejected') throw lane.reason;
    },
    async close() {
      await Promise.all(threads.map((thread) => thread.close()));
    },
  };
}
