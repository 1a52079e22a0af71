import { allocate, withCore } from './core.js';
import { disposedSurface } from './error.js';
import type { CoreSurface } from './generated/core.js';
import { checkGrid, checkGridSize, type Grid, type GridOptions, gridTicks } from './grid.js';
import { MAX_BALLAST } from './limits.js';
import { modelHeader, seal } from './model/envelope.js';
import { type TileOptions, tileJobs } from './model/tile.js';
import type { FitOptions } from './options.js';
import {
  covariatesFor,
  forOnePoint,
  GRID_RULES,
  gridPrediction,
  type Interval,
  levelAndOptions,
  type PointOptions,
  type Prediction,
  predict,
  predictGrid,
  QUERY_RULES,
  type QueryOptions,
  splitEnds,
} from './prediction.js';
import { decodeReport, type Report, rowCount } from './report.js';
import { checkOptions, multiIndex } from './rules.js';
import { countPoints, type Points, readPoint, readPoints, readValues, type Values } from './samples.js';
import { type SparseMatrix, takeMatrix } from './sparse.js';

// Node 20.0 to 20.3 and some browsers lack the symbol. This is the stand-in that compilers look for.
(Symbol as { dispose?: symbol }).dispose ??= Symbol.for('Symbol.dispose');

declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** A fitted surface. Its memory is freed when it is collected, or at once by `dispose`. */
export class Surface<Options extends { method?: string } = FitOptions> {
  readonly report: Report<Options>;
  /** The collector cannot see WebAssembly's memory. An untouched buffer of the same size tells it when to run. */
  #held: { core: CoreSurface; ballast: ArrayBuffer } | undefined;
  /** Kept apart from `report`, which the caller may change. */
  readonly #box: Grid['extent'];
  readonly #rows: number;
  readonly #covariates: readonly string[];
  /** The header of the model that it was loaded from. */
  readonly #header: string | undefined;

  /** @internal */
  constructor(core: CoreSurface, saved?: { header: string; report: Report<Options> }) {
    this.report = saved?.report ?? decodeReport(JSON.parse(core.report()));
    this.#header = saved?.header;
    this.#held = { core, ballast: new ArrayBuffer(Math.min(core.memory(), MAX_BALLAST)) };
    this.#box = this.report.extent.map((range) => [...range]);
    this.#rows = rowCount(this.report);
    this.#covariates = [...(this.report.covariates ?? [])];
  }

  /** @internal */
  get core(): CoreSurface {
    if (this.#held) return this.#held.core;
    throw disposedSurface();
  }

  /** The value at one point. */
  at(point: ArrayLike<number> | number, options?: PointOptions): number {
    const { core } = this;
    const coordinates = readPoint(point, this.#box.length);
    if (this.#takesCovariates(options)) return this.#predict(coordinates, forOnePoint(options), 'value')[0];
    return withCore(() => core.at(coordinates));
  }

  /** One value for each point. */
  evaluate(points: Points, options?: QueryOptions): Float64Array {
    if (this.#takesCovariates(options)) return this.#predict(points, options, 'value');
    return this.#compute(points, new Uint8Array(this.#box.length));
  }

  /** At each point, the standard deviation of a new measurement there minus the surface. */
  uncertainty(points: Points, options?: QueryOptions): Float64Array {
    return this.#predict(points, options, 'uncertainty');
  }

  /** At each point, where a new measurement falls with the probability `level`, by default 0.9. */
  interval(points: Points, level?: number, options?: QueryOptions): Interval;
  interval(points: Points, options: QueryOptions): Interval;
  interval(points: Points, level?: number | QueryOptions, options?: QueryOptions): Interval {
    const [probability, given] = levelAndOptions(level, options);
    return splitEnds(this.#predict(points, given, probability));
  }

  /** The root mean square error to expect at a random place inside the data's hull and the mask, gaps included. */
  mapError(): number {
    const { core } = this;
    return withCore(() => core.mapError());
  }

  #takesCovariates(options: PointOptions | undefined): boolean {
    return this.#covariates.length > 0 || options?.covariates !== undefined;
  }

  #predict(points: Points, options: unknown, what: Prediction): Float64Array {
    const { core } = this;
    const dimension = this.#box.length;
    const count = countPoints(points, dimension);
    withCore(() => core.admit(count));
    const { covariates } = checkOptions(options, QUERY_RULES, 'the call');
    return predict(
      core,
      readPoints(points, dimension),
      dimension,
      covariatesFor(this.#covariates, covariates, count),
      what,
    );
  }

  /** `dimension` derivatives for each point. */
  gradient(points: Points): Float64Array {
    return this.#compute(points, undefined);
  }

  /** The derivative with the multi-index `order`, of total order at most 2, at each point. */
  derivative(points: Points, order: readonly number[]): Float64Array {
    return this.#compute(points, Uint8Array.from(multiIndex(this.#box.length, 2)(order, 'order')));
  }

  #compute(points: Points, order: Uint8Array | undefined): Float64Array {
    const { core } = this;
    const dimension = this.#box.length;
    const count = countPoints(points, dimension);
    withCore(() => core.admit(count));
    const coordinates = readPoints(points, dimension);
    const results = allocate(order ? count : count * dimension);
    withCore(() => core.evaluate(coordinates, order, results));
    return results;
  }

  /** Values, one derivative or the uncertainty, on a regular grid. Much faster than `evaluate` at the same points. */
  grid(options: GridOptions): Grid {
    const { core } = this;
    const { layout, order, given } = checkGrid(options, this.#box, GRID_RULES);
    const cells = checkGridSize(layout.size);
    withCore(() => core.admit(cells));
    const what = gridPrediction(this.#covariates, order, given);
    if (what) {
      const covariates = covariatesFor(this.#covariates, given.covariates, cells);
      return { values: predictGrid(core, layout, undefined, covariates, what), ...layout };
    }
    const values = allocate(cells);
    withCore(() => core.grid(gridTicks(layout), Uint32Array.from(layout.size), Uint8Array.from(order), values));
    return { values, ...layout };
  }

  /** The same method on the same points with other values, one for each input row. It reuses the geometry. */
  withValues(values: Values): Surface<Options> {
    const { core } = this;
    const numbers = readValues(values, this.#rows);
    return withCore(() => new Surface(core.withValues(numbers)));
  }

  /**
   * The matrix that takes one value for each input row to the surface at `points`. Rows that were dropped have no
   * entries, and a point where the surface is NaN has one entry, NaN.
   */
  weights(points: Points): SparseMatrix {
    const { core } = this;
    const coordinates = readPoints(points, this.#box.length);
    return withCore(() => takeMatrix(core.weights(coordinates)));
  }

  /** The surface as bytes, which `load` opens in this release and every later one. */
  save(): Uint8Array<ArrayBuffer> {
    const { core } = this;
    const header = this.#header ?? withCore(() => modelHeader(core));
    return seal('model', core.version(false), header, (out) => core.writeModel(out));
  }

  /** A grid cut into jobs for `runTile`. Each is plain bytes with all that it needs, so it can run anywhere. */
  tiles(options: TileOptions): IterableIterator<Uint8Array<ArrayBuffer>> {
    return tileJobs(() => this.core, this.#box, options);
  }

  /** Frees the memory now. Optional, and safe to call twice. */
  dispose(): void {
    const core = this.#held?.core;
    this.#held = undefined;
    withCore(() => core?.free());
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
