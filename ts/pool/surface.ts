import { allocate, copy } from '../core.js';
import { disposedSurface } from '../error.js';
import { cellCount, checkGrid, checkGridSize, type Grid, type GridLayout, type GridOptions } from '../grid.js';
import { MAX_BALLAST } from '../limits.js';
import type { FitOptions } from '../options.js';
import {
  covariatesFor,
  forOnePoint,
  GRID_RULES,
  gridPrediction,
  type Interval,
  levelAndOptions,
  type PointOptions,
  type Prediction,
  QUERY_RULES,
  type QueryOptions,
  splitEnds,
} from '../prediction.js';
import type { Report } from '../report.js';
import { type Checked, checkOptions, integer, multiIndex } from '../rules.js';
import { type Points, readPoint, readPoints, readValues, type Values } from '../samples.js';
import type { SparseMatrix } from '../sparse.js';
import { divide } from './call.js';
import type { Member } from './member.js';
import { CALL_RULES, type CallOptions } from './options.js';
import type { RasterRequest, RasterResult } from './raster.js';
import { Resident } from './resident.js';
import { share } from './shared.js';

/** `count` steps of a grid's last axis from step `first`: rows in 2-D. */
export interface Band {
  /** In the order of `grid`. */
  values: Float64Array;
  first: number;
  count: number;
}

/** The least and most cells or points in a part: a few milliseconds of work, and 8 MB of results. */
const PART = { least: 2 ** 14, most: 2 ** 20 };
/** With global weights each point costs as much as the whole data, so far fewer make a part. */
const LEAST_GLOBAL = 64;
const PARTS_EACH = 8;
/** 32 MB, which is enough for every worker to have several parts. */
const BAND_CELLS = 2 ** 22;

/** Roughly what a few workers hold for each row of a surface. */
const BYTES_IN_A_ROW = 500;

const BAND_RULES = { ...CALL_RULES, ...GRID_RULES };

const forgotten = new FinalizationRegistry<Resident>((resident) => resident.release());

/** A surface on a pool's workers. Its results are bit-identical to those of `Surface`. */
export class PoolSurface<Options extends { method?: string } = FitOptions> {
  readonly report: Report<Options>;
  /** The collector cannot see the workers' memory. As in `Surface`, an untouched buffer stands for it. */
  #held: { resident: Resident; ballast: ArrayBuffer } | undefined;
  /** Kept apart from `report`, which the caller may change. */
  readonly #facts: { box: Grid['extent']; rows: number; isGlobal: boolean; covariates: readonly string[] };

  private constructor(resident: Resident, report: Report<Options>) {
    this.report = report;
    this.#facts = {
      box: structuredClone(report.extent),
      rows: report.count + report.dropped + report.merged,
      isGlobal: (report.options as { support?: string }).support === 'global',
      covariates: [...(report.covariates ?? [])],
    };
    this.#held = { resident, ballast: new ArrayBuffer(Math.min(BYTES_IN_A_ROW * this.#facts.rows, MAX_BALLAST)) };
    forgotten.register(this, resident, this);
  }

  /** @internal */
  static async create<Options extends { method?: string }>(
    resident: Resident,
    call: CallOptions,
    like?: Resident,
  ): Promise<PoolSurface<Options>> {
    return new PoolSurface(resident, (await resident.create(call, like)) as Report<Options>);
  }

  get #resident(): Resident {
    if (this.#held) return this.#held.resident;
    throw disposedSurface();
  }

  get #least(): number {
    return this.#facts.isGlobal ? LEAST_GLOBAL : PART.least;
  }

  async at(point: ArrayLike<number> | number, options?: PointOptions & CallOptions): Promise<number> {
    return (
      await this.evaluate(readPoint(point, this.#facts.box.length), forOnePoint(options) ?? (options as CallOptions))
    )[0];
  }

  evaluate(points: Points, options?: QueryOptions & CallOptions): Promise<Float64Array> {
    const isPlain = this.#facts.covariates.length === 0 && options?.covariates === undefined;
    return this.#compute(points, isPlain ? new Array(this.#facts.box.length).fill(0) : 'value', options);
  }

  uncertainty(points: Points, options?: QueryOptions & CallOptions): Promise<Float64Array> {
    return this.#compute(points, 'uncertainty', options);
  }

  interval(points: Points, level?: number, options?: QueryOptions & CallOptions): Promise<Interval>;
  interval(points: Points, options: QueryOptions & CallOptions): Promise<Interval>;
  async interval(points: Points, level?: unknown, options?: unknown): Promise<Interval> {
    return splitEnds(await this.#compute(points, ...levelAndOptions(level, options)));
  }

  gradient(points: Points, options?: CallOptions): Promise<Float64Array> {
    return this.#compute(points, undefined, options);
  }

  async derivative(points: Points, order: readonly number[], options?: CallOptions): Promise<Float64Array> {
    return this.#compute(points, multiIndex(this.#facts.box.length, 2)(order, 'order'), options);
  }

  /** `what` is a derivative's multi-index, a prediction, or nothing for the gradient. */
  async #compute(points: Points, what: number[] | Prediction | undefined, options: unknown): Promise<Float64Array> {
    const [resident, dimension] = [this.#resident, this.#facts.box.length];
    const { covariates, ...call } = checkOptions(options, { ...CALL_RULES, ...QUERY_RULES }, 'the call');
    const flat = copy(readPoints(points, dimension));
    const [count, width] = [flat.length / dimension, typeof what === 'number' ? 2 : what ? 1 : dimension];
    const isDerivative = what === undefined || Array.isArray(what);
    const names = this.#facts.covariates;
    const given = isDerivative ? allocate(0) : covariatesFor(names, covariates, count);
    const results = allocate(count * width);
    await resident.use(call, (workers) => {
      // Points that are near each other share their search, which parts would thin out.
      const runs = divide(count, workers * (this.#facts.isGlobal ? PARTS_EACH : 1), this.#least, PART.most);
      const run = async (member: Member, part: number): Promise<void> => {
        const [start, end] = runs[part];
        const own = flat.slice(start * dimension, end * dimension);
        const answer = isDerivative
          ? member.ask('evaluate', resident.id, count, own, what)
          : member.ask('predict', resident.id, count, own, given.slice(start * names.length, end * names.length), what);
        results.set(await answer, start * width);
      };
      return { parts: runs.length, run };
    });
    return results;
  }

  async grid(options: GridOptions & CallOptions): Promise<Grid> {
    const { layout, order, given } = checkGrid(options, this.#facts.box, BAND_RULES);
    const { values } = await this.#band(layout, order, 0, layout.size[order.length - 1], given);
    return { values, ...layout };
  }

  /** Some rows of a grid that may be far too large to hold. Its `covariates` are those of these rows. */
  async band(options: GridOptions & CallOptions & Pick<Band, 'first' | 'count'>): Promise<Band> {
    const rules = { ...BAND_RULES, first: integer(0), count: integer(1) };
    const { layout, order, given } = checkGrid(options, this.#facts.box, rules, 'band');
    const steps = layout.size[order.length - 1];
    const first = integer(0, steps - 1)(given.first, 'first');
    return this.#band(layout, order, first, integer(1, steps - first)(given.count, 'count'), given);
  }

  /** A grid in ascending bands of `count` rows, by default about 32 MB. The next is computed while one is used. */
  async *bands(options: GridOptions & CallOptions & { count?: number }): AsyncGenerator<Band, void> {
    const { layout, order, given } = checkGrid(options, this.#facts.box, { ...BAND_RULES, count: integer(1) }, 'bands');
    const steps = layout.size[order.length - 1];
    const height = given.count ?? Math.max(1, Math.floor((BAND_CELLS * steps) / cellCount(layout.size)));
    const names = this.#facts.covariates;
    const whole =
      given.covariates === undefined ? undefined : covariatesFor(names, given.covariates, cellCount(layout.size));
    const stop = new AbortController();
    const abort = (): void => stop.abort(given.signal?.reason);
    const start = (first: number): Promise<Band> => {
      const count = Math.min(height, steps - first);
      const onProgress = (fraction: number): void => given.onProgress?.((first + fraction * count) / steps);
      const band = this.#band(layout, order, first, count, { ...given, signal: stop.signal, onProgress }, whole);
      // A band that fails while the last is being used is heard of when its turn comes, or never.
      band.catch(() => {});
      return band;
    };
    if (given.signal?.aborted) abort();
    given.signal?.addEventListener('abort', abort);
    try {
      let next = start(0);
      for (let first = height; first < steps; first += height) {
        const band = await next;
        next = start(first);
        yield band;
      }
      yield await next;
    } finally {
      given.signal?.removeEventListener('abort', abort);
      stop.abort();
    }
  }

  /** `whole` has the covariates of the whole grid, where the call's are not just the band's. */
  async #band(
    layout: GridLayout,
    order: number[],
    first: number,
    count: number,
    call: Checked<typeof BAND_RULES>,
    whole?: Float64Array,
  ): Promise<Band> {
    const [resident, across] = [this.#resident, layout.size.slice(0, -1)];
    const values = allocate(checkGridSize([...across, count]));
    const [slice, names] = [values.length / count, this.#facts.covariates];
    const [what, width] = [gridPrediction(names, order, call), slice * names.length];
    const covariates =
      whole?.subarray(first * width) ?? covariatesFor(what ? names : [], call.covariates, values.length);
    await resident.use(call, (workers) => {
      const runs = divide(count, workers * PARTS_EACH, Math.ceil(this.#least / slice), PART.most / slice);
      const run = async (member: Member, index: number): Promise<void> => {
        const [start, end] = runs[index];
        const part = { start: [...across.map(() => 0), first + start], size: [...across, end - start] };
        const answer = what
          ? member.ask(
              'predictGrid',
              resident.id,
              values.length,
              layout,
              part,
              covariates.slice(start * width, end * width),
              what,
            )
          : member.ask('grid', resident.id, values.length, layout, part, order);
        values.set(await answer, start * slice);
      };
      return { parts: runs.length, run };
    });
    return { values, first, count };
  }

  /** @internal A map's tile. `original` is the surface whose `withValues` made this one, or else itself. */
  async raster(
    request: RasterRequest,
    signal: AbortSignal | undefined,
    original: PoolSurface<Options>,
  ): Promise<RasterResult> {
    const resident = this.#resident;
    let result: RasterResult | undefined;
    const run = async (member: Member): Promise<void> => {
      result = await member.ask('raster', resident.id, request);
    };
    await resident.useAnyWorker({ signal }, run, original.#held?.resident ?? resident);
    return result as RasterResult;
  }

  async withValues(values: Values, options?: CallOptions): Promise<PoolSurface<Options>> {
    const like = this.#resident;
    const change = { values: share(readValues(values, this.#facts.rows)), like: like.id };
    const resident = new Resident(like.crew, { source: like.recipe.source, change });
    return PoolSurface.create(resident, checkOptions(options, CALL_RULES, 'the call'), like);
  }

  async weights(points: Points, options?: CallOptions): Promise<SparseMatrix> {
    const flat = copy(readPoints(points, this.#facts.box.length));
    return this.#onOneWorker(options, (member, id) => member.ask('weights', id, flat));
  }

  mapError(options?: CallOptions): Promise<number> {
    return this.#onOneWorker(options, (member, id) => member.ask('mapError', id));
  }

  save(options?: CallOptions): Promise<Uint8Array<ArrayBuffer>> {
    return this.#onOneWorker(options, (member, id) => member.ask('save', id));
  }

  async #onOneWorker<T>(options: unknown, task: (member: Member, id: number) => Promise<T>): Promise<T> {
    const resident = this.#resident;
    let result: T | undefined;
    const run = async (member: Member): Promise<void> => {
      result = await task(member, resident.id);
    };
    await resident.use(checkOptions(options, CALL_RULES, 'the call'), () => ({ parts: 1, run }));
    return result as T;
  }

  /** Frees the workers' memory once the calls under way have ended. Optional, and safe to call twice. */
  dispose(): void {
    forgotten.unregister(this);
    this.#held?.resident.release();
    this.#held = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
