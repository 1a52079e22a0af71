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
import { CENSUS, countBlocks, dealtName, turn, writeCuts } from './deal.js';
import type { Folder } from './folder.js';
import { type InputFile, Intake, type Intaken } from './intake.js';
import { isHopeless, type Job, outputName, thisVersion } from './jobs.js';
import { hullCorners } from './mask.js';
import { engineFor } from './methods/index.js';
import { depthFor, Partition, ROW } from './partition.js';
import type { Recipe } from './picker.js';
import { type Census, drawSample } from './pieces.js';
import { frameOf, makePlan } from './plan.js';
import type { Round, Runner } from './runner.js';
import { type Engine, FINDINGS, type Findings, INDEX, PLAN, type Plan, SAMPLE, SHARED, Site } from './site.js';
import { placeBox, union } from './space.js';
import { joined, pieces, SORTED, sortedName } from './store.js';
import { cutTiles, readRows, TILING, type Tiling, widened } from './tiles.js';

export interface Source {
  /** Changes whenever the rows could. */
  identity: unknown;
  /** Whether the rows can be had only once, as from a pipe. */
  isFleeting: boolean;
  files: InputFile[];
  recipe: Recipe;
  /** Throws if the identity is out of date. */
  checkUnchanged(): void;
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

export class TiledRun {
  readonly folder: Folder;
  private readonly claimed: Claim;
  private readonly engine: Engine;
  private readonly budget: Budget;
  private site?: Site;
  private input?: Intaken;

  constructor(
    private readonly source: Source,
    private readonly options: RunOptions,
  ) {
    const { fit, memory, workDir, ownsWorkDir, purpose, identity } = options;
    this.engine = engineFor(fit);
    this.budget = new Budget(memory, this.engine.bytesPerRow);
    const sizes = [this.budget.tileRows, this.budget.wideRows(Infinity), this.budget.tileCells];
    const all = [thisVersion(), source.identity, identity, fit, `${fit.bounds}`, sizes];
    this.claimed = claim(workDir, ownsWorkDir, purpose, all);
    this.folder = this.claimed.folder;
    if (this.claimed.hasDiscarded)
      options.onNote('the input or the options have changed since the last attempt: starting afresh');
  }

  /** The first step: reads the rows, and gives their box and the range of their values. */
  async read(): Promise<Omit<Intaken, 'census'> & { extent: Report['extent']; range: Census['range'] }> {
    this.input = await this.intaken();
    const { census, about, notes } = this.input;
    const { extent } = frameOf(census, { ...this.options.fit, coordinates: about.coordinates });
    return { about, notes, extent, range: census.range };
  }

  /** The second: sorts them, and learns what the tiles share. */
  async fit(mask: FitOptions['mask']): Promise<Report> {
    const { folder, engine, budget } = this;
    const { census, about } = this.input as Intaken;
    const options = { ...this.options.fit, mask, coordinates: about.coordinates };
    const { plan: outline, report } = makePlan(census, options, 'radii' in engine.steps, budget);
    const sample = folder.readArray(SAMPLE);
    const [west, east] = report.extent[0];
    const seam = outline.space.isSphere && east - west < 360 ? (west + east) / 2 - 180 : undefined;
    turn(sample, seam);
    const { onProgress } = this.options;
    if (folder.size(PLAN) <= 0) {
      writeCuts(folder, Partition.of(sample, depthFor(census.count, budget.tileRows), outline.stretch), seam);
      await this.runStep(
        'deal',
        census.pieces.length,
        (share) => onProgress('sorting', share / 2),
        (piece) => census.pieces[piece],
      );
      folder.writeJson(PLAN, { ...outline, blocks: countBlocks(folder, census.pieces.length) });
    }
    const site = new Site(folder, folder.readJson<Plan>(PLAN));
    this.site = site;
    const blocks = site.plan.blocks.length;
    await this.runStep('sort', blocks, (share) => onProgress('sorting', (1 + share) / 2));
    for (const piece of census.pieces.keys()) folder.discard(dealtName(piece));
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
    const mostSampled = (this.tileRows * sample.length) / ROW / count;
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
    // While the input is read, a fault of a file is in the input, or is a full disk.
    const mayPass = this.input
      ? !isHopeless(failure)
      : /ABORTED|WORKER_FAILED/.test((failure as ScatterfitError)?.code);
    const keep = failure !== undefined && mayPass && !this.source.isFleeting;
    this.claimed.release(keep);
    return keep;
  }

  private get tileRows(): number {
    const { tileRows, wideRows } = (this.site as Site).plan;
    return this.engine.hasWideMargins ? wideRows : tileRows;
  }

  private async intaken(): Promise<Intaken> {
    const { folder, source } = this;
    if (folder.size(CENSUS) > 0 && folder.hasArrays(SAMPLE)) {
      const earlier = folder.readJson<Intaken>(CENSUS);
      if (this.hasEveryRow(earlier.census)) {
        this.options.onNote('resuming an earlier attempt');
        return earlier;
      }
    }
    const isKept = (name: string): boolean => /^(?:owner\.json|read-\d+)$/.test(name);
    for (const name of folder.names()) if (!isKept(name)) folder.remove(name);
    if (folder.names().length > 1) this.options.onNote('resuming an earlier attempt');
    const jobFor = (index: number): Job => this.jobFor('read', index);
    async function* jobs(indices: AsyncIterable<number>): AsyncGenerator<Job> {
      for await (const index of indices) yield jobFor(index);
    }
    const intaken = await new Intake(folder, source.recipe, this.budget.tileRows, {
      areHere: this.options.runner.isHere(this.budget.jobs()),
      run: (indices, onDone) => this.runJobs('read', jobs(indices), ({ index }) => onDone(index)),
      checkAborted: () => this.checkAborted(),
    }).read(source.files);
    source.checkUnchanged();
    folder.writeArrays(SAMPLE, [joined(drawSample(folder, intaken.census))]);
    folder.writeJson(CENSUS, intaken);
    return intaken;
  }

  /** In one form or another, which a power cut can undo. */
  private hasEveryRow({ pieces }: Census): boolean {
    const { folder } = this;
    const isDealt = (piece: number): boolean => folder.hasArrays(dealtName(piece));
    if (folder.size(PLAN) <= 0) return pieces.every((name, piece) => isDealt(piece) || folder.hasArrays(name));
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
    const { folder } = this;
    let done = 0;
    const onDone = (job: Job): void => {
      if (spent) folder.discard(spent(job.index));
      onProgress(++done / count);
    };
    const jobs: Job[] = [];
    for (let index = 0; index < count; index++) {
      const job = this.jobFor(step, index);
      if (folder.hasArrays(outputName(job))) onDone(job);
      else jobs.push(job);
    }
    if (step === 'tile' && done > 0) this.options.onNote(`${done} of ${counted(count, 'tile')} were finished already`);
    if (jobs.length > 0) await this.runJobs(step, jobs, onDone);
  }

  private jobFor(step: string, index: number): Job {
    return { version: thisVersion(), run: this.claimed.name, step, index };
  }

  private async runJobs(step: string, jobs: Round['jobs'], onDone: Round['onDone']): Promise<void> {
    const { folder } = this;
    const isDone = (job: Job): boolean => folder.hasArrays(outputName(job));
    const checkAborted = (): void => this.checkAborted();
    await this.options.runner.run(
      { workDir: dirname(folder.path), jobs, isDone, onDone, checkAborted },
      this.budget.jobs(step === 'tile' ? this.tileRows : undefined),
    );
  }

  private checkAborted(): void {
    const { signal } = this.options;
    if (signal?.aborted) throw new ScatterfitError('ABORTED', 'The work was aborted.', { cause: signal.reason });
  }
}
