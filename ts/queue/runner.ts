// Hands jobs to BullMQ, which deals them out, locks them and retries them. A job is done when its file is there, so
// whatever Redis forgets is simply queued again.
import { type ErrorCode, ScatterfitError } from '../error.js';
import { type Job, outputName } from '../large/jobs.js';
import type { Round, Runner } from '../large/runner.js';
import { connect, QUEUE_NAME } from './connection.js';

const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  removeOnComplete: true,
  removeOnFail: { age: 3600 },
} as const;
const LOOK_MS = 500;
/** Events say what is finished. In case some were lost, the files are checked this often, and when the queue is idle. */
const RECOUNT_MS = 30_000;
/** A wait longer than this is mentioned. */
const MENTION_MS = 1500;
const BULK = 1000;
/** Of a stream of jobs, this many are kept on the queue. Each has its input on the disk until it is done. */
const MOST_AHEAD = 256;

function idOf(job: Job): string {
  return `${job.run}-${outputName(job)}`;
}

function entryOf(job: Job): { name: string; data: Job; opts: typeof JOB_OPTIONS & { jobId: string } } {
  return { name: job.step, data: job, opts: { ...JOB_OPTIONS, jobId: idOf(job) } };
}

/** A worker's reason starts with the code of its error. */
function failure(job: Job, reason: string): ScatterfitError {
  const [, code, message] = /^([A-Z_]+): (.*)/s.exec(reason) ?? [];
  if (code) return new ScatterfitError(code as ErrorCode, message);
  return new ScatterfitError(
    'WORKER_FAILED',
    `The job ${outputName(job)} failed on the queue (${reason}). Check the workers' memory and logs.`,
  );
}

/** In seconds. */
const USUAL_PATIENCE = 60;

/** `patience` is how many seconds to go on without Redis, or without any worker. */
export async function queueRunner(
  url: string,
  warn: (text: string) => void,
  patience = USUAL_PATIENCE,
): Promise<Runner> {
  const { bull, redis, address, reason } = await connect(url, {
    enableOfflineQueue: false,
    commandTimeout: 10_000,
    maxRetriesPerRequest: 0,
  });
  const queue = new bull.Queue<Job>(QUEUE_NAME, { connection: redis });
  const listener = redis.duplicate({ enableOfflineQueue: true, commandTimeout: undefined, maxRetriesPerRequest: null });
  const events = new bull.QueueEvents(QUEUE_NAME, { connection: listener });
  for (const emitter of [queue, events, listener] as NodeJS.EventEmitter[]) emitter.on('error', () => {});

  async function run({ workDir, jobs, isDone, onDone, checkAborted }: Round): Promise<void> {
    const pending = new Map(Array.isArray(jobs) ? jobs.map((job) => [idOf(job), job]) : []);
    let stream = Array.isArray(jobs) ? undefined : jobs;
    const finished: string[] = [];
    let wake = (): void => {};
    const onProgress = ({ jobId }: { jobId: string }): void => {
      finished.push(jobId);
      wake();
    };
    const settle = (ids: Iterable<string>): void => {
      for (const id of ids) {
        const job = pending.get(id);
        if (job && isDone(job) && pending.delete(id)) onDone(job);
      }
    };
    let [isFirst, recounted] = [true, 0];

    /** Returns what is being waited for, if not for jobs. */
    const look = async (): Promise<string | undefined> => {
      for (const failed of await queue.getFailed()) {
        const job = failed && pending.get(failed.id ?? '');
        if (job && !isFirst && !isDone(job)) throw failure(job, failed.failedReason);
        if (job) await failed.remove();
      }
      const counts = await queue.getJobCounts('waiting', 'active', 'delayed');
      if (isFirst || Date.now() - recounted > RECOUNT_MS || Object.values(counts).every((count) => count === 0)) {
        settle([...pending.keys()]);
        // BullMQ ignores a job whose id it has already.
        const list = [...pending.values()].map(entryOf);
        for (let at = 0; at < list.length; at += BULK) await queue.addBulk(list.slice(at, at + BULK));
        [isFirst, recounted] = [false, Date.now()];
      }
      if (pending.size === 0 || (await queue.getWorkersCount()) > 0) return undefined;
      return `The queue at ${address} has no workers. Start some with: scatterfit worker --queue ${address} --work-dir ${workDir}`;
    };

    /** It replaces a job that failed in an earlier attempt. If Redis is away, `look` says so, and queues it later. */
    const offer = async (job: Job): Promise<void> => {
      pending.set(idOf(job), job);
      await queue
        .remove(idOf(job))
        .then(() => queue.addBulk([entryOf(job)]))
        .catch(() => {});
    };

    events.on('progress', onProgress);
    try {
      let [looked, alive, obstacle, mentioned] = [0, Date.now(), undefined as string | undefined, ''];
      while (stream || pending.size > 0) {
        checkAborted();
        if (stream && pending.size < MOST_AHEAD) {
          const { done, value: job } = await stream.next();
          if (done) stream = undefined;
          else await offer(job);
        }
        const before = pending.size;
        settle(finished.splice(0));
        if (Date.now() - looked >= LOOK_MS) {
          obstacle = await look().catch((error) => {
            if (error instanceof ScatterfitError) throw error;
            return `Cannot reach Redis at ${address} (${redis.status === 'ready' ? reason(error) : 'the connection was lost'}). Start it again.`;
          });
          looked = Date.now();
        }
        if (!obstacle || pending.size < before) alive = Date.now();
        else if (Date.now() - alive > 1000 * patience) throw new ScatterfitError('WORKER_FAILED', obstacle);
        else if (Date.now() - alive > MENTION_MS && obstacle !== mentioned) {
          warn(`waiting up to ${patience} s: ${obstacle}`);
          mentioned = obstacle;
        }
        if (pending.size === 0 || finished.length > 0 || (stream && pending.size < MOST_AHEAD)) continue;
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, LOOK_MS);
          wake = () => resolve(clearTimeout(timer));
        });
      }
    } catch (error) {
      await Promise.allSettled([...pending.keys()].map((id) => queue.remove(id)));
      throw error;
    } finally {
      events.off('progress', onProgress);
    }
  }

  return {
    run,
    isHere: () => false,
    async close() {
      await Promise.allSettled([events.close(), queue.close()]);
      listener.disconnect();
      redis.disconnect();
    },
  };
}
