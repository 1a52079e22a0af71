// A job names a step and a number. All that it needs is in its run's folder, and it leaves one file there, so it can be
// run anywhere, and any number of times.
import { lstatSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ScatterfitError } from '../error.js';
import { printable } from '../io/wording.js';
import { decodeOptions } from '../option-rules.js';
import { RUN_NAME } from './claim.js';
import { collect, deal } from './deal.js';
import { Folder } from './folder.js';
import { hullCorners, maskOf } from './mask.js';
import { engineFor } from './methods/index.js';
import { type Engine, PLAN, type Plan, Site } from './site.js';
import { SORTED, sortBlock } from './store.js';
import { TILING, type Tiling, tileOf } from './tiles.js';

export interface Job {
  version: string;
  /** The name of the run's folder, within the work folder. */
  run: string;
  step: string;
  index: number;
}

let version: string | undefined;

/** The release, and the sources of its core. Tiles from two of them could differ. */
export function thisVersion(): string {
  const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');
  version ??= `${JSON.parse(read('../../package.json')).version}+${read('../generated/source-hash.txt').slice(0, 8)}`;
  return version;
}

export function outputName({ step, index }: Pick<Job, 'step' | 'index'>): string {
  return `${step}-${index}`;
}

/** Whether another attempt would fail alike, as it would not after a fault of the disk or of a worker. */
export function isHopeless(error: unknown): boolean {
  const codes = /^(?:INVALID_(?!FILE)|NO_DATA|DUPLICATE_POINTS|INSUFFICIENT_DATA|DEGENERATE_GEOMETRY|UNSUPPORTED)/;
  return error instanceof ScatterfitError && codes.test(error.code);
}

function refuse(reason: string): ScatterfitError {
  return new ScatterfitError('INVALID_DATA', `A worker refused a job, because ${reason}.`);
}

function folderOf(workDir: string, job: Job): Folder {
  if (job?.version !== thisVersion()) {
    const message = `A worker of scatterfit ${thisVersion()} refused a job from version ${printable(String(job?.version))}. Install the same version on every machine.`;
    throw new ScatterfitError('WORKER_FAILED', message);
  }
  const { run, step, index } = job;
  if (typeof run !== 'string' || !RUN_NAME.test(run)) throw refuse('it does not name a run in the work folder');
  if (typeof step !== 'string' || !/^[a-z]+$/.test(step) || !Number.isSafeInteger(index) || index < 0) {
    throw refuse('it does not name a step and a number');
  }
  const folder = new Folder(join(resolve(workDir), run));
  if (!folder.guarded('read', () => lstatSync(folder.path, { throwIfNoEntry: false }))?.isDirectory()) {
    const message = `A worker found no folder ${run} in ${resolve(workDir)}. Give every worker the command's --work-dir, on a disk that they share.`;
    throw new ScatterfitError('WORKER_FAILED', message);
  }
  return folder;
}

function sort(site: Site, engine: Engine, block: number): Float64Array[] {
  const { folder, plan } = site;
  const arrays = sortBlock(collect(folder, plan.pieces.length, block, plan.blocks[block]), plan.stretch);
  const [points, values] = [arrays[SORTED.points], arrays[SORTED.values]];
  const none = new Float64Array(0);
  arrays[SORTED.hull] = plan.masks.hasHull || engine.needsHull ? hullCorners(plan.space, points) : none;
  arrays[SORTED.summary] = (values.length > 0 && engine.summarize?.(site, { points, values })) || none;
  return arrays;
}

function gridTile(site: Site, engine: Engine, index: number): Float64Array[] {
  const { layout, orders, parts } = site.folder.readJson<Tiling>(TILING);
  if (index >= parts.length) throw refuse(`its run has no tile ${index}`);
  const tile = tileOf(layout, parts[index]);
  const mask = maskOf(site, tile);
  if (mask?.every(Number.isNaN)) return orders.map(() => mask);
  const fields = engine.grid(site, tile, orders);
  mask?.forEach((verdict, cell) => {
    if (verdict !== 0) for (const field of fields) field[cell] = Number.NaN;
  });
  return fields;
}

/** Returns false if the job had been done already. */
export async function runJob(workDir: string, job: Job): Promise<boolean> {
  const folder = folderOf(workDir, job);
  const [name, { step, index }] = [outputName(job), job];
  if (folder.hasArrays(name)) return false;
  const compute = (): Float64Array[] => {
    if (step === 'deal') return deal(folder, index);
    const site = new Site(folder, folder.readJson<Plan>(PLAN));
    const engine = engineFor(decodeOptions(JSON.parse(site.plan.options)));
    if (step === 'tile') return gridTile(site, engine, index);
    if (index >= site.plan.blocks.length) throw refuse(`its run has no block ${index}`);
    if (step === 'sort') return sort(site, engine, index);
    if (!Object.hasOwn(engine.steps, step)) throw refuse(`its run has no step ${step}`);
    return engine.steps[step](site, index);
  };
  try {
    // Not a moment may pass before the others' arrays are written, since the next job uses them again.
    folder.writeArrays(
      name,
      step === 'read' ? await (await import('./passage.js')).readSliceIn(folder, index) : compute(),
    );
  } catch (error) {
    // A second delivery can lose its input to the tidying that follows the first.
    if (!folder.hasArrays(name)) throw error;
  }
  return true;
}
