// One call to the pool, as numbered parts that workers take in turn.
import { ScatterfitError } from '../error.js';
import type { Crew } from './crew.js';
import type { Member } from './member.js';
import type { CallOptions } from './options.js';

export interface Job {
  parts: number;
  /** The most workers to use. */
  lanes?: number;
  /** Whether its workers always finish what they have begun, and so keep their surfaces, when the call fails. */
  sparesWorkers?: boolean;
  /** As `Claim.rate`, for the job's first worker (lane 0) or a further one. */
  rate?(member: Member | undefined, lane: number): number;
  /** Readies a worker. It has no part yet, so a slow start holds nothing up. */
  enter?(member: Member): Promise<unknown>;
  run(member: Member, part: number): Promise<unknown>;
  /** Runs on each worker that entered, once all parts are done. The first to finish it ends the call. */
  conclude?(member: Member): Promise<unknown>;
  /** Runs on each worker that entered, whatever happened. */
  leave?(member: Member): void;
}

/** After a call fails, its workers have this long to finish their parts and so keep their surfaces. */
const GRACE_MILLISECONDS = 500;

/** `count` items as about `wanted` runs of equal length, which stays between `least` and `most`. */
export function divide(count: number, wanted: number, least: number, most: number): [start: number, end: number][] {
  const parts = Math.max(Math.min(wanted, Math.floor(count / least)), Math.ceil(count / Math.max(1, most)), 1);
  const edge = (part: number): number => Math.floor((count * part) / parts);
  return Array.from({ length: parts }, (_, part) => [edge(part), edge(part + 1)]);
}

function aborted(signal: AbortSignal | undefined): ScatterfitError {
  return new ScatterfitError('ABORTED', 'The call was cancelled through its signal.', { cause: signal?.reason });
}

/** Does the job that `plan` makes for a crew of this size. */
export async function perform(crew: Crew, options: CallOptions, plan: (workers: number) => Job): Promise<void> {
  await crew.start();
  if (options.signal?.aborted) throw aborted(options.signal);
  const call = new Call(plan(crew.size), options.onProgress);
  const dismiss = crew.enrol(call);
  const abort = (): void => call.fail(aborted(options.signal));
  options.signal?.addEventListener('abort', abort);
  try {
    await call.start(crew);
  } finally {
    options.signal?.removeEventListener('abort', abort);
    dismiss();
  }
}

function deferred(): { promise: Promise<void>; resolve(): void; reject(error: unknown): void } {
  let settlers = { resolve: (): void => {}, reject: (_: unknown): void => {} };
  const promise = new Promise<void>((resolve, reject) => {
    settlers = { resolve, reject };
  });
  return { promise, ...settlers };
}

class Call {
  readonly #job: Job;
  readonly #onProgress: CallOptions['onProgress'];
  readonly #outcome = deferred();
  /** Resolves when every part is done, or the call has failed. */
  readonly #barrier = deferred();
  readonly #members = new Set<Member>();
  readonly #running = new Set<number>();
  #state: 'running' | 'done' | 'failed' = 'running';
  #next = 0;
  #done = 0;
  /** The lowest part to fail, whose error is the one that a single thread would have met. */
  #fault: { part: number; error: unknown } | undefined;

  constructor(job: Job, onProgress: CallOptions['onProgress']) {
    this.#job = job;
    this.#onProgress = onProgress;
  }

  start(crew: Crew): Promise<void> {
    const { parts, lanes = parts, rate = () => 1 } = this.#job;
    crew.claim(
      Array.from({ length: Math.min(parts, lanes, crew.size) }, (_, lane) => ({
        isWanted: () => this.#hasParts(),
        rate: (member) => rate(member, lane),
        use: (member) => this.#work(member),
        fail: (error) => this.fail(error),
      })),
    );
    return this.#outcome.promise;
  }

  #hasParts(): boolean {
    return this.#state === 'running' && !this.#fault && this.#next < this.#job.parts;
  }

  async #work(member: Member): Promise<void> {
    const { enter, conclude, leave } = this.#job;
    this.#members.add(member);
    try {
      await enter?.(member);
      while (this.#hasParts()) await this.#run(member, this.#next++);
      if (!conclude) return;
      await this.#barrier.promise;
      if (this.#state === 'failed') return;
      await conclude(member);
      this.#succeed();
    } catch (error) {
      this.fail(error);
    } finally {
      this.#members.delete(member);
      leave?.(member);
    }
  }

  async #run(member: Member, part: number): Promise<void> {
    const { parts, run, conclude } = this.#job;
    this.#running.add(part);
    try {
      await run(member, part);
      this.#done++;
    } catch (error) {
      if (!member.isAlive) throw error;
      if (part < (this.#fault?.part ?? parts)) this.#fault = { part, error };
    }
    this.#running.delete(part);
    if (this.#fault) {
      if (Math.min(...this.#running) > this.#fault.part) throw this.#fault.error;
    } else if (this.#done === parts && !conclude) {
      this.#succeed();
    } else if (this.#state === 'running') {
      this.#onProgress?.(this.#done / (conclude ? parts + 1 : parts));
      if (this.#done === parts) this.#barrier.resolve();
    }
  }

  #succeed(): void {
    if (this.#state === 'running') this.#onProgress?.(1);
    if (this.#state === 'running') this.#state = 'done';
    this.#outcome.resolve();
  }

  fail(error: unknown): void {
    if (this.#state !== 'running') return;
    this.#state = 'failed';
    this.#outcome.reject(error);
    this.#barrier.resolve();
    if (this.#job.sparesWorkers) return;
    const stop = (): void => {
      for (const member of this.#members) member.end(aborted(undefined));
    };
    (setTimeout(stop, GRACE_MILLISECONDS) as { unref?(): void }).unref?.();
  }
}
