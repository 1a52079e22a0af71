import type { Report } from '../report.js';
import { type Job, perform } from './call.js';
import type { Crew } from './crew.js';
import type { Member } from './member.js';
import type { CallOptions } from './options.js';
import { counted } from './shared.js';
import type { Recipe } from './tasks.js';

/** Workers together hold copies of a surface for at most this many rows: about 3 GB in 2-D. */
const MAX_COPIED_ROWS = 20_000_000;
/** A part of a fit has at least this many rows, which is some milliseconds of work. */
const LEAST_ROWS = 2000;
/** Parts of a fit for each worker. Small parts even out the load, and show progress. */
const PARTS_EACH = 16;

type AnyReport = Report<{ method?: string }>;

let lastId = 0;

/** A surface that lives in workers. One that lacks it, such as the successor of a dead one, makes it from its recipe. */
export class Resident {
  readonly id = ++lastId;
  readonly crew: Crew;
  readonly recipe: Recipe;
  readonly #holders = new Set<Member>();
  #copies = 1;
  /** The surface's owner, its calls, and the workers that are still busy with them. At 0 it is freed. */
  #users = 1;

  constructor(crew: Crew, recipe: Recipe) {
    this.crew = crew;
    this.recipe = recipe;
  }

  /** Makes it for the first time. `like` is a surface whose workers can do that the fastest. */
  async create(options: CallOptions, like?: Resident): Promise<AnyReport> {
    let report: AnyReport | undefined;
    const make = (asking: (member: Member) => Promise<AnyReport>) => async (member: Member) => {
      report = await this.#adopt(member, asking(member));
    };
    try {
      await this.#perform(options, (workers): Job => {
        const { source, change } = this.recipe;
        const rows = source.kind === 'scattered' && !change ? source.samples.values.length : 0;
        const lanes = Math.min(workers, copiesOf(rows));
        const parts = Math.min(lanes * PARTS_EACH, Math.floor(rows / LEAST_ROWS));
        // One worker has no one to share with, and does it in parts only to show progress.
        if (source.kind !== 'scattered' || parts < 2 || (lanes === 1 && !options.onProgress)) {
          const rate = (member?: Member): number => (like ? like.#rate(member, 0) : 1);
          return { parts: 1, rate, run: make((member) => member.ask('make', this.id, this.recipe)) };
        }
        const runs: Uint8Array[] = [];
        return {
          parts,
          lanes,
          enter: (member) => member.ask('draft', this.id, source.samples, source.options),
          run: async (member, part) => {
            runs[part] = counted(await member.ask('build', this.id, part, parts));
          },
          conclude: make((member) => member.ask('join', this.id, runs)),
        };
      });
    } catch (error) {
      this.release();
      throw error;
    }
    const { count, dropped, merged } = report as AnyReport;
    this.#copies = copiesOf(count + dropped + merged);
    return report as AnyReport;
  }

  /** Does a job whose parts read the surface. */
  use(options: CallOptions, plan: (workers: number) => Pick<Job, 'parts' | 'run'>): Promise<void> {
    return this.#perform(options, (workers) => ({
      ...plan(workers),
      rate: (member, lane) => this.#rate(member, lane),
      enter: (member) => this.#supply(member),
    }));
  }

  /**
   * Does one of many small jobs, on whichever worker is free. If this surface came from `original.withValues`, a worker
   * that lacks both keeps that one too, so that later values cost it no new fit.
   */
  useAnyWorker(options: CallOptions, run: Job['run'], original: Resident): Promise<void> {
    return this.#perform(options, () => ({
      parts: 1,
      run,
      sparesWorkers: true,
      rate: (member) => this.#rate(member, 1),
      enter: async (member) => {
        if (!this.#holders.has(member) && original.#users > 0) await original.#supply(member);
        await this.#supply(member);
      },
    }));
  }

  async #supply(member: Member): Promise<void> {
    if (!this.#holders.has(member)) await this.#adopt(member, member.ask('make', this.id, this.recipe));
  }

  async #perform(options: CallOptions, plan: (workers: number) => Job): Promise<void> {
    this.#users++;
    try {
      await perform(this.crew, options, (workers) => {
        const job = plan(workers);
        const enter = async (member: Member): Promise<unknown> => {
          this.#users++;
          return job.enter?.(member);
        };
        const leave = (member: Member): void => {
          if (!this.#holders.has(member)) this.#free(member);
          this.release();
        };
        return { ...job, enter, leave };
      });
    } finally {
      this.release();
    }
  }

  /** A job's first worker waits for a copy that exists. Others may make more, while memory allows. */
  #rate(member: Member | undefined, lane: number): number {
    for (const holder of this.#holders) if (!holder.isAlive) this.#holders.delete(holder);
    if (member && this.#holders.has(member)) return 2;
    return Number(this.#holders.size < (lane === 0 ? 1 : this.#copies));
  }

  async #adopt(member: Member, making: Promise<AnyReport>): Promise<AnyReport> {
    this.#holders.add(member);
    try {
      return await making;
    } catch (error) {
      this.#holders.delete(member);
      throw error;
    }
  }

  /** A worker that has ended has freed it too. */
  #free(member: Member): void {
    this.#holders.delete(member);
    member.ask('free', this.id).catch(() => {});
  }

  release(): void {
    if (--this.#users === 0) for (const member of this.#holders) this.#free(member);
  }
}

/** How many workers may each hold this many rows. */
export function copiesOf(rows: number): number {
  return Math.max(1, Math.floor(MAX_COPIED_ROWS / rows));
}
