import { allocate } from '../core.js';
import { Derivatives } from '../differentiate/derivatives.js';
import { type DerivativeArrays, type DifferentiateOptions, prepareDerivatives } from '../differentiate/job.js';
import { type GridFit, type GridSamples, prepareGridFit } from '../fit-grid.js';
import type { GridFitOptions } from '../fit-grid-options.js';
import { type Bytes, readBytes } from '../model/envelope.js';
import { encodeOptions } from '../option-rules.js';
import type { FitOptions } from '../options.js';
import { checkOptions } from '../rules.js';
import { readSamples, type Samples } from '../samples.js';
import { type CrossValidation, type CrossValidationOptions, prepareValidation, summarise } from '../validate.js';
import { divide, perform } from './call.js';
import { Crew } from './crew.js';
import type { Member } from './member.js';
import { CALL_RULES, type CallOptions, POOL_RULES, type PoolOptions, takeCallOptions } from './options.js';
import { copiesOf, Resident } from './resident.js';
import { share, sharedBytes, shareSamples } from './shared.js';
import { PoolSurface } from './surface.js';

/** A part of `differentiate` has at least this many points: with an automatic degree, and with a fixed one. */
const LEAST_POINTS = { automatic: 100, fixed: 5000 };
/** With an automatic degree, a point takes about as long as sorting this many samples, which each part does again. */
const SAMPLES_IN_A_POINT = 500;

// As for Symbol.dispose, this is the stand-in that compilers look for.
(Symbol as { asyncDispose?: symbol }).asyncDispose ??= Symbol.for('Symbol.asyncDispose');

declare global {
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
}

function concatenate(parts: Float64Array[]): Float64Array {
  const whole = allocate(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/**
 * The calls of scatterfit as promises, on workers, with bit-identical results. Each copies its arguments at once, and
 * takes `signal` and `onProgress` among its options or in a last argument.
 */
export class Pool {
  readonly #crew: Crew;

  /** @internal */
  constructor(crew: Crew) {
    this.#crew = crew;
  }

  async fit(samples: Samples, options?: FitOptions & CallOptions, more?: CallOptions): Promise<PoolSurface> {
    const [rest, call] = takeCallOptions(options, more);
    const source = {
      kind: 'scattered',
      options: encodeOptions(rest),
      samples: shareSamples(readSamples(samples)),
    } as const;
    return PoolSurface.create(new Resident(this.#crew, { source }), call);
  }

  async fitGrid(
    samples: GridSamples,
    options?: GridFitOptions & CallOptions,
    more?: CallOptions,
  ): Promise<PoolSurface<GridFitOptions>> {
    const [rest, call] = takeCallOptions(options, more);
    const [axes, values, orders, derivatives, encoded] = prepareGridFit(samples, rest);
    const table: GridFit = [axes.map(share), share(values), orders, derivatives.map(share), encoded];
    return PoolSurface.create(new Resident(this.#crew, { source: { kind: 'gridded', table } }), call);
  }

  async load<Options extends FitOptions | GridFitOptions = FitOptions | GridFitOptions>(
    model: Bytes,
    options?: CallOptions,
  ): Promise<PoolSurface<Options>> {
    const [given, call] = [readBytes(model, 'model'), checkOptions(options, CALL_RULES, 'the call')];
    const bytes = sharedBytes(given.length);
    bytes.set(given);
    return PoolSurface.create(new Resident(this.#crew, { source: { kind: 'saved', bytes } }), call);
  }

  /** What the result computes on demand, such as `stability`, it computes on the caller's thread. */
  async differentiate(
    samples: Samples,
    options: DifferentiateOptions & CallOptions,
    more?: CallOptions,
  ): Promise<Derivatives> {
    const [rest, call] = takeCallOptions(options, more);
    const job = prepareDerivatives(samples, rest);
    const points = share(job.points);
    const sent = { ...job, points, values: share(job.values), at: job.at === job.points ? points : share(job.at) };
    const [count, rows] = [job.at.length / job.dimension, job.values.length];
    const results: DerivativeArrays[] = [];
    await perform(this.#crew, call, (workers) => {
      const lanes = Math.min(workers, copiesOf(rows));
      const runs =
        job.options.degree === undefined
          ? divide(count, 16 * lanes, Math.max(LEAST_POINTS.automatic, (10 * rows) / SAMPLES_IN_A_POINT), count)
          : divide(count, lanes, LEAST_POINTS.fixed, count);
      const run = async (member: Member, part: number): Promise<void> => {
        results[part] = await member.ask('differentiate', sent, ...runs[part]);
      };
      return { parts: runs.length, lanes, run };
    });
    const joined = (name: keyof DerivativeArrays): Float64Array => concatenate(results.map((part) => part[name]));
    return new Derivatives(job, {
      values: joined('values'),
      estimates: joined('estimates'),
      choices: joined('choices'),
    });
  }

  async crossValidate(
    samples: Samples,
    options?: FitOptions,
    validation?: CrossValidationOptions & CallOptions,
    more?: CallOptions,
  ): Promise<CrossValidation> {
    const [rest, call] = takeCallOptions(validation, more);
    const prepared = prepareValidation(samples, options, rest);
    const job = { ...prepared, samples: shareSamples(prepared.samples) };
    const residuals = allocate(job.samples.values.length).fill(Number.NaN);
    await perform(this.#crew, call, (workers) => {
      const lanes = Math.min(workers, copiesOf(residuals.length));
      // Leaving out one row at a time is a single fit with local corrections.
      const isOneFit = job.folds === 'leave-one-out' && job.blockSize === undefined;
      const parts = isOneFit ? 1 : Math.min(typeof job.folds === 'number' ? job.folds : Infinity, Math.max(10, lanes));
      const run = async (member: Member, part: number): Promise<void> => {
        (await member.ask('validate', job, part, parts)).forEach((residual, row) => {
          if (!Number.isNaN(residual)) residuals[row] = residual;
        });
      };
      return { parts, lanes, run };
    });
    return summarise(residuals);
  }

  /** Ends the workers. Calls under way, and later ones, reject with the code `DISPOSED`. Safe to call twice. */
  close(): Promise<void> {
    return this.#crew.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * Makes a pool of workers. They start when first needed, and never keep a process alive while they are idle.
 *
 * @example
 * const pool = createPool();
 * const surface = await pool.fit(samples, { method: 'qshep' });
 * const { values } = await surface.grid({ size: [1000, 1000] });
 * await pool.close();
 */
export function createPool(options?: PoolOptions): Pool {
  return new Pool(new Crew(checkOptions(options, POOL_RULES, 'createPool')));
}
