// The entry of a thread that runs jobs.
import { parentPort } from 'node:worker_threads';
import { type ErrorCode, ScatterfitError } from '../error.js';
import { type Job, runJob } from './jobs.js';

export type Reply = { isNew: boolean } | { code: ErrorCode; message: string };

parentPort?.on('message', async ({ workDir, job }: { workDir: string; job: Job }) => {
  let reply: Reply;
  try {
    reply = { isNew: await runJob(workDir, job) };
  } catch (error) {
    const isOurs = error instanceof ScatterfitError;
    reply = isOurs
      ? { code: error.code, message: error.message }
      : { code: 'WORKER_FAILED', message: `A job failed (${error}).` };
  }
  parentPort?.postMessage(reply);
});
