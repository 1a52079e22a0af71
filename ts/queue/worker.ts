import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ScatterfitError } from '../error.js';
import { printable } from '../io/wording.js';
import { Folder } from '../large/folder.js';
import { isHopeless, type Job, outputName } from '../large/jobs.js';
import { JobThread } from '../large/runner.js';
import { checkOptions, integer, positive } from '../rules.js';
import { connect, QUEUE_NAME } from './connection.js';
import { callback, text } from './rules.js';

export interface WorkerOptions {
  /** Such as `redis://host:6379`. */
  queue: string;
  /** The folder that the grid's `workDir` is, as this machine names it. */
  workDir: string;
  /** Jobs to run at once, each on a thread. The default is 1. */
  workers?: number;
  /** A job whose worker has been silent for this many seconds goes to another. The default is 10. */
  lockTime?: number;
  /** Is told of each job, and of trouble with Redis. */
  onNote?(text: string, isWarning: boolean): void;
}

export interface QueueWorker {
  /** Finishes the jobs in hand, and takes no more. */
  close(): Promise<void>;
}

/** A job that has lost this many workers is itself the likely cause. */
const MOST_LOST_WORKERS = 3;

/** Runs the jobs of any grid that is put on this queue, until it is closed. */
export async function startWorker(options: WorkerOptions): Promise<QueueWorker> {
  const rules = { queue: text, workDir: text, workers: integer(1, 1024), lockTime: positive, onNote: callback };
  const { workers = 1, lockTime = 10, ...given } = checkOptions(options, rules, 'startWorker');
  const workDir = resolve(text(given.workDir, 'workDir'));
  const note = options.onNote ?? (() => {});
  const { bull, redis, address, reason } = await connect(text(given.queue, 'queue'), { maxRetriesPerRequest: null });
  try {
    new Folder(workDir).guarded('write', () => mkdirSync(workDir, { recursive: true }));
  } catch (error) {
    redis.disconnect();
    throw error;
  }
  // Jobs run on threads, so that this one is free to renew their locks.
  const idle: JobThread[] = [];
  const work = async (entry: import('bullmq').Job<Job>): Promise<void> => {
    const thread = idle.pop() ?? new JobThread();
    const [name, started] = [printable(outputName(entry.data ?? {})), Date.now()];
    try {
      note(`started ${name}`, false);
      const isNew = await thread.run(workDir, entry.data);
      note(
        isNew ? `finished ${name} in ${((Date.now() - started) / 1000).toFixed(1)} s` : `${name} was finished already`,
        false,
      );
    } catch (error) {
      const { code, message } = error as ScatterfitError;
      note(`${name} failed: ${message}`, true);
      throw new (isHopeless(error) ? bull.UnrecoverableError : Error)(`${code}: ${message}`);
    } finally {
      idle.push(thread);
    }
    // If Redis has lost the job, its file still counts.
    await entry.updateProgress(100).catch(() => {});
  };
  const lockDuration = Math.ceil(1000 * lockTime);
  const worker = new bull.Worker<Job>(QUEUE_NAME, work, {
    connection: redis,
    concurrency: workers,
    lockDuration,
    stalledInterval: Math.ceil(lockDuration / 2),
    maxStalledCount: MOST_LOST_WORKERS,
    runRetryDelay: 1000,
  });
  let last = '';
  worker.on('error', (error) => {
    const isLost = redis.status !== 'ready' || /ECONN|EPIPE/.test(reason(error));
    const warning = isLost ? `cannot reach Redis at ${address}: trying again` : reason(error);
    if (warning !== last) note(warning, true);
    last = warning;
  });
  redis.on('ready', () => {
    last = '';
  });
  await worker.waitUntilReady();
  note(`waiting for jobs from ${address}, in ${workDir}`, false);
  return {
    async close() {
      await worker.close(redis.status !== 'ready');
      redis.disconnect();
      await Promise.all(idle.map((thread) => thread.close()));
    },
  };
}
