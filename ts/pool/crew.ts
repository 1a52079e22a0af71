import { ScatterfitError } from '../error.js';
import { Member } from './member.js';
import type { PoolOptions } from './options.js';
import { loadPlatform, type Platform } from './platform.js';

/** Each worker sorts the nodes and holds the surface for itself, so more than this adds memory and little speed. */
const MOST_BY_DEFAULT = 8;
/** A claim may pass this many that wait for a busy worker. Looking farther would make long queues quadratic. */
const MOST_OVERTAKEN = 32;

/** A request for a worker to oneself. */
export interface Claim {
  /** False once its call has no work left to hand out. */
  isWanted(): boolean;
  /** 0 if this worker, or with none a new one, will not do. Otherwise higher is better. */
  rate(member?: Member): number;
  /** Has the worker until the promise settles. */
  use(member: Member): Promise<void>;
  fail(error: unknown): void;
}

/** The workers of a pool. They start when first needed, and serve claims in the order made. */
export class Crew {
  readonly #members = new Set<Member>();
  readonly #endings = new Set<Promise<unknown>>();
  /** The calls under way, which `close` fails. */
  readonly #calls = new Set<Pick<Claim, 'fail'>>();
  readonly #options: PoolOptions;
  readonly #claims = new Set<Claim>();
  #platform: Platform | undefined;
  #closed: ScatterfitError | undefined;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** The most workers that it runs. Known once `start` has been awaited. */
  get size(): number {
    return this.#options.workers ?? Math.min(this.#platform?.cores ?? 1, MOST_BY_DEFAULT);
  }

  async start(): Promise<void> {
    this.#platform ??= await loadPlatform(this.#options.createWorker);
  }

  /** Notes a call until the returned function is called. Only calls keep the process alive. */
  enrol(call: Pick<Claim, 'fail'>): () => void {
    if (this.#closed) throw this.#closed;
    this.#calls.add(call);
    for (const member of this.#members) member.keepAlive(true);
    return () => {
      this.#calls.delete(call);
      for (const member of this.#members) member.keepAlive(this.#calls.size > 0);
    };
  }

  claim(claims: Claim[]): void {
    for (const claim of claims) this.#claims.add(claim);
    this.#dispatch();
  }

  #dispatch(): void {
    let waiting = 0;
    for (const claim of this.#claims) {
      try {
        if (!claim.isWanted() || this.#serve(claim)) this.#claims.delete(claim);
        else if (++waiting === MOST_OVERTAKEN) return;
      } catch (error) {
        this.#claims.delete(claim);
        claim.fail(error);
      }
    }
  }

  #serve(claim: Claim): boolean {
    const idle = [...this.#members].filter((member) => !member.isLeased && claim.rate(member) > 0);
    const member = idle.sort((a, b) => claim.rate(b) - claim.rate(a))[0] ?? this.#hire(claim);
    if (!member) return false;
    member.isLeased = true;
    claim.use(member).then(() => {
      member.isLeased = false;
      this.#dispatch();
    });
    return true;
  }

  #hire(claim: Claim): Member | undefined {
    if (!this.#platform || this.#members.size >= this.size || claim.rate() === 0) return undefined;
    const member: Member = new Member(this.#platform, (ending) => {
      this.#members.delete(member);
      this.#endings.add(ending);
      ending.then(() => this.#endings.delete(ending));
      queueMicrotask(() => this.#dispatch());
    });
    this.#members.add(member);
    return member;
  }

  async close(): Promise<void> {
    this.#closed ??= new ScatterfitError('DISPOSED', 'This pool has been closed. Close it later, or create another.');
    for (const call of this.#calls) call.fail(this.#closed);
    for (const member of this.#members) member.end(this.#closed);
    await Promise.all(this.#endings);
  }
}
