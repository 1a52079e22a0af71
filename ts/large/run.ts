// One grid made through files. Every step leaves files that say that it is done, so a run that is started again goes
// on from where the last one stopped.
import { dirname } from 'node:path';
import { ScatterfitError } from '../error.js';
import type { GridLayout } from '../grid.js';
import { counted } from '../io/wording.js';
import type { FitOptions } from '../options.js';
import type { Report } from '../report.js';
import { Budget } from './budget.js';
import { type Claim, claim } from './claim.js';
import { countBlocks, dealtName, turn, writeCuts } from './deal.js';
import type { Folder } from './folder.js';
import { isHopeless, type Job, outputName, thisVersion } from './jobs.js';
import { hullCorners } from './mask.js';
import { engineFor } from './methods/index.js';
import { depthFor, Partition, ROW } from './partition.js';
import { frameOf, makePlan } from './plan.js';
import type { Runner } from './runner.js';
import { type Engine, FINDINGS, type Findings, INDEX, PLAN, type Plan, SAMPLE, SHARED, Site } from './site.js';
import { placeBox, union } from './space.js';
import { type Batch, type Census, pieceName, ROW_BYTES, spill } from './spill.js';
import { joined, pieces, SORTED, sortedName } from './store.js';
import { cutTiles, readRows, TILING, type Tiling, widened } from './tiles.js';

const CENSUS = 'census.json';

/** What reading the input showed. It is kept as JSON, so that the input need not be read again. */
export interface About {
  coordinates: 'cartesian' | 'lonlat';
}

export interface Source<Known extends About> {
  /** Changes whenever the rows could. */
  identity: unknown;
  /** Whether the rows can be had only once, as from a pipe. */
  isFleeting: boolean;
  batches(): AsyncIterable<Batch>;
  /** From the first batch on. After the last it is complete. */
  about(): Known;
}

export interface RunOptions {
  fit: FitOptions;
  memory: number;
  workDir: string;
  /** Whether the work folder is the run's own, to be removed with it. */
  ownsWorkDir: boolean;
  /** What the result is for, and all else that it depends on beside the source and `fit`. */
  purpose: unknown;
  identity: unknown;
  runner: Runner;
  signal?: AbortSignal;
  onProgress(label: string, share?: number): void;
  onNote(text: string): void;
}

export class TiledRun<Known extends About> {
  readonly folder: Folder;
  private readonly claimed: Claim;
  private readonly engine: Engine;
  private readonly budget: Budget;
  private site?: Site;
  private input?: { census: Census; about: Known };
  private isWorthKeeping = false;

  constructor(
    private readonly source: Source<Known>,
    private readonly options: RunOptions,
  ) {
    const { fit, memory, workDir, ownsWorkDir, purpose, identity } = options;
    this.engine = engineFor(fit);
    this.budget = new Budget(memory, this.engine.bytesPerRow);
    const sizes = [this.budget.tileRows, this.budget.tileCells];
    const all = [thisVersion(), source.identity, identity, fit, `${fit.bounds}`, sizes];
    this.claimed = claim(workDir, ownsWorkDir, purpose, all);
    this.folder = this.claimed.folder;
    if (this.claimed.hasDiscarded)
      options.onNote('the input or the options have changed since the last attempt: starting afresh');
  }

  /** The first step: reads the rows, and gives their box and the range of their values. */
  async read(): Promise<{ about: Known; extent: Report['extent']; range: Census['range'] }> {
    this.input = await this.spilled();
    this.isWorthKeeping = !this.source.isFleeting;
    const { census, about } = this.input;
    const { extent } = frameOf(census, { ...this.options.fit, coordinates: about.coordinates });
    return { about, extent, range: census.range };
  }

  /** The second: sorts them, and learns what the tiles share. */
  async fit(mask: FitOptions['mask']): Promise<Report> {
    const { folder, engine, budget } = this;
    const { census, about } = this.input as { census: Census; about: Known };
    const options = { ...this.options.fit, mask, coordinates: about.coordinates };
    const { plan: outline, report } = makePlan(census, options, 'radii' in engine.steps, budget.tileRows);
    const sample = folder.readArray(SAMPLE);
    const [west, east] = report.extent[0];
    const seam = outline.space.isSphere && east - west < 360 ? (west + east) / 2 - 180 : undefined;
    turn(sample, seam);
    const { onProgress } = this.options;
    if (folder.size(PLAN) <= 0) {
      writeCuts(folder, Partition.of(sample, depthFor(census.count, budget.tileRows), outline.stretch), seam);
      await this.runStep('deal', census.pieces.length, (share) => onProgress('sorting', share / 2), pieceName);
      folder.writeJson(PLAN, { ...outline, blocks: countBlocks(folder, census.pieces.length) });
    }
    const site = new Site(folder, folder.readJson<Plan>(PLAN));
    this.site = site;
    const blocks = site.plan.blocks.length;
    await this.runStep('sort', blocks, (share) => onProgress('sorting', (1 + share) / 2));
    for (const piece of census.pieces.keys()) folder.remove(dealtName(piece));
    if (!folder.hasArrays(INDEX)) this.index(site);
    if (folder.size(FINDINGS) <= 0 || !folder.hasArrays(SHARED)) {
      const forEachBlock = (step: string, label: string): Promise<void> =>
        this.runStep(step, blocks, (share) => onProgress(label, share));
      folder.writeJson(FINDINGS, await engine.prepare({ site, sample, forEachBlock }));
    }
    const findings = folder.readJson<Findings>(FINDINGS);
    return {
      ...report,
      ...findings,
      options: {
        ...report.options,
        ...findings.options,
        ...(options.bounds && { bounds: options.bounds }),
      } as FitOptions,
    };
  }

  /** The third: computes every tile, and returns what reads rows of the grid for each multi-index. */
  async grid(layout: GridLayout, orders: number[][]): Promise<((first: number, count: number) => Float64Array)[]> {
    const { folder, budget } = this;
    const { count, stretch, space } = (this.site as Site).plan;
    const sample = folder.readArray(SAMPLE);
    const mostSampled = (budget.tileRows * sample.length) / ROW / count;
    const cut = cutTiles(layout, sample, mostSampled, budget.tileCells, { stretch, isSphere: space.isSphere });
    const overlaps = this.engine.overlaps?.(this.site as Site, folder.readJson<Findings>(FINDINGS)) ?? false;
    const parts = overlaps ? cut.map((part) => widened(part, layout)) : cut;
    const tiling: Tiling = { layout, orders, parts, overlaps };
    if (folder.size(TILING) <= 0 || JSON.stringify(folder.readJson(TILING)) !== JSON.stringify(tiling)) {
      for (const name of folder.names().filter((file) => file.startsWith('tile-'))) folder.remove(name);
      folder.writeJson(TILING, tiling);
    }
    this.options.onNote(`working through files in ${folder.path}: ${counted(parts.length, 'tile')}`);
    await this.runStep('tile', parts.length, (share) => this.options.onProgress('gridding', share));
    return orders.map((_, order) => (first, rows) => readRows(folder, tiling, order, first, rows));
  }

  /** Returns whether the work is kept for another attempt, which it is only after a `failure` that may pass. */
  close(failure?: unknown): boolean {
    const keep = failure !== undefined && this.isWorthKeeping && !isHopeless(failure);
    this.claimed.release(keep);
    return keep;
  }

  private async spilled(): Promise<{ census: Census; about: Known }> {
    const { folder, source } = this;
    if (folder.size(CENSUS) > 0 && folder.hasArrays(SAMPLE)) {
      const earlier = folder.readJson<{ census: Census; about: Known }>(CENSUS);
      if (this.hasEveryRow(earlier.census)) {
        this.options.onNote('resuming an earlier attempt');
        return earlier;
      }
    }
    for (const name of folder.names().filter((file) => file !== 'owner.json')) folder.remove(name);
    const checkAborted = (): void => this.checkAborted();
    async function* batches(): AsyncGenerator<Batch> {
      for await (const batch of source.batches()) {
        checkAborted();
        yield batch;
      }
    }
    const isLonlat = (): boolean => source.about().coordinates === 'lonlat';
    const { census, sample } = await spill(folder, batches(), this.budget.tileRows, isLonlat);
    folder.writeArrays(SAMPLE, [sample]);
    folder.writeJson(CENSUS, { census, about: source.about() });
    return { census, about: source.about() };
  }

  /** In one form or another, which a power cut can undo. */
  private hasEveryRow({ pieces }: Census): boolean {
    const { folder } = this;
    const isDealt = (piece: number): boolean => folder.hasArrays(dealtName(piece));
    if (folder.size(PLAN) <= 0)
      return pieces.every((rows, piece) => isDealt(piece) || folder.size(pieceName(piece)) === rows * ROW_BYTES);
    const isSorted = (block: number): boolean => folder.hasArrays(sortedName(block));
    return [...folder.readJson<Plan>(PLAN).blocks.keys()].every(isSorted) || [...pieces.keys()].every(isDealt);
  }

  private index({ folder, plan }: Site): void {
    const each = (array: number): Float64Array[] =>
      plan.blocks.map((_, block) => folder.readArray(sortedName(block), array));
    const boxes = each(SORTED.boxes).flatMap((own) => union(pieces(own, 4).map((box) => placeBox(plan.space, box))));
    const corners = joined(each(SORTED.hull));
    folder.writeArrays(INDEX, [Float64Array.from(boxes), hullCorners(plan.space, corners)]);
  }

  /** `spent` names the file that a job's output replaces. */
  private async runStep(
    step: string,
    count: number,
    onProgress: (share: number) => void,
    spent?: (index: number) => string,
  ): Promise<void> {
    const { folder, claimed } = this;
    const isDone = (job: Job): boolean => folder.hasArrays(outputName(job));
    let done = 0;
    const onDone = (job: Job): void => {
      if (spent) folder.remove(spent(job.index));
      onProgress(++done / count);
    };
    const jobs: Job[] = [];
    for (let index = 0; index < count; index++) {
      const job = { version: thisVersion(), run: claimed.name, step, index };
      if (isDone(job)) onDone(job);
      else jobs.push(job);
    }
    if (step === 'tile' && done > 0) this.options.onNote(`${done} of ${counted(count, 'tile')} were finished already`);
    if (jobs.length === 0) return;
    const checkAborted = (): void => this.checkAborted();
    await this.options.runner.run(
      { workDir: dirname(folder.path), jobs, isDone, onDone, checkAborted },
      this.budget.jobs,
    );
  }

  private checkAborted(): void {
    const { signal } = this.options;
    if (signal?.aborted) throw new ScatterfitError('ABORTED', 'The work was aborted.', { cause: signal.reason });
  }
}
