import { once } from 'node:events';
import { WARNING } from '../../io/wording.js';
import { startWorker } from '../../queue/worker.js';
import type { Terminal } from '../terminal.js';

interface WorkerFlags {
  queue: string;
  workDir: string;
  workers?: number;
  lockTime?: number;
}

/** Runs until it is told to stop. Told once, it finishes the jobs in hand; told twice, it ends at once. */
export default async function worker(
  { queue, workDir, workers, lockTime }: WorkerFlags,
  terminal: Terminal,
): Promise<void> {
  const onNote = (text: string, isWarning: boolean): void =>
    isWarning ? terminal.print(WARNING + text) : terminal.note(text);
  const running = await startWorker({ queue, workDir, workers: workers || 1, lockTime, onNote });
  const listening = new AbortController();
  await Promise.any(['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: listening.signal })));
  listening.abort();
  terminal.note('stopping');
  await running.close();
}
