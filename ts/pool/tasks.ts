// What a worker can be asked to do. Every argument has been checked on the pool's side.
import { allocate, withCore } from '../core.js';
import { computeDerivatives } from '../differentiate/job.js';
import type { GridFit } from '../fit-grid.js';
import type { CoreDraft } from '../generated/core.js';
import { cellCount, type GridLayout, type GridPart, gridTicks } from '../grid.js';
import { load } from '../model/load.js';
import { type Prediction, predict, predictGrid } from '../prediction.js';
import type { CheckedSamples } from '../samples.js';
import { Surface } from '../surface.js';
import { computeResiduals } from '../validate.js';
import { type RasterRequest, type RasterResult, sampleRaster } from './raster.js';
import { counted, sharedBytes } from './shared.js';

export type Source =
  | { kind: 'scattered'; samples: CheckedSamples; options: string }
  | { kind: 'gridded'; table: GridFit }
  | { kind: 'saved'; bytes: Uint8Array };

/** All that a worker needs to make a surface, and always the same one. */
export interface Recipe {
  source: Source;
  /** New values for the source's surface. The surface numbered `like` is on the same points, if the worker has it. */
  change?: { values: Float64Array; like: number };
}

type AnySurface = Surface<{ method?: string }>;

const surfaces = new Map<number, AnySurface>();
const drafts = new Map<number, CoreDraft>();

const surface = (id: number): AnySurface => surfaces.get(id) as AnySurface;

function fromSource(source: Source): AnySurface {
  if (source.kind === 'saved') return load(source.bytes);
  return withCore(
    (core) =>
      new Surface(source.kind === 'gridded' ? core.fitGrid(...source.table) : core.fit(source.samples, source.options)),
  );
}

function fromRecipe({ source, change }: Recipe): AnySurface {
  if (!change) return fromSource(source);
  if (surfaces.has(change.like)) return surface(change.like).withValues(change.values);
  const original = fromSource(source);
  try {
    return original.withValues(change.values);
  } finally {
    original.dispose();
  }
}

function keep(id: number, made: AnySurface): AnySurface['report'] {
  surfaces.set(id, made);
  return made.report;
}

export const TASKS = {
  make: (id: number, recipe: Recipe) => keep(id, fromRecipe(recipe)),

  /** A fit in three steps, of which the second is shared out. */
  draft(id: number, samples: CheckedSamples, options: string): void {
    drafts.set(
      id,
      withCore((core) => new core.CoreDraft(samples, options)),
    );
  },
  build: (id: number, part: number, parts: number): Uint8Array =>
    withCore(() => {
      const draft = drafts.get(id) as CoreDraft;
      const run = sharedBytes(draft.build(part, parts));
      draft.write(run);
      return run;
    }),
  join: (id: number, runs: Uint8Array[]) =>
    withCore(() => {
      const draft = drafts.get(id) as CoreDraft;
      for (const run of runs) draft.append(counted(run));
      drafts.delete(id);
      return keep(id, new Surface(draft.finish()));
    }),

  free(id: number): void {
    drafts.get(id)?.free();
    drafts.delete(id);
    surfaces.get(id)?.dispose();
    surfaces.delete(id);
  },

  /** `total` is the size of the whole call, to which the limit on work applies. */
  evaluate(id: number, total: number, points: Float64Array, order: number[] | undefined): Float64Array {
    withCore(() => surface(id).core.admit(total));
    return order ? surface(id).derivative(points, order) : surface(id).gradient(points);
  },
  grid: (id: number, total: number, layout: GridLayout, part: GridPart, order: number[]): Float64Array =>
    withCore(() => {
      const { core } = surface(id);
      core.admit(total);
      const values = allocate(cellCount(part.size));
      core.grid(gridTicks(layout, part), Uint32Array.from(part.size), Uint8Array.from(order), values);
      return values;
    }),
  predict(id: number, total: number, points: Float64Array, covariates: Float64Array, what: Prediction): Float64Array {
    withCore(() => surface(id).core.admit(total));
    return predict(surface(id).core, points, surface(id).report.dimension, covariates, what);
  },
  predictGrid(
    id: number,
    total: number,
    layout: GridLayout,
    part: GridPart,
    covariates: Float64Array,
    what: Prediction,
  ): Float64Array {
    withCore(() => surface(id).core.admit(total));
    return predictGrid(surface(id).core, layout, part, covariates, what);
  },
  raster: (id: number, request: RasterRequest): RasterResult => sampleRaster(surface(id), request),
  weights: (id: number, points: Float64Array) => surface(id).weights(points),
  mapError: (id: number) => surface(id).mapError(),
  save: (id: number) => surface(id).save(),

  differentiate: computeDerivatives,
  validate: computeResiduals,
};

export type Tasks = typeof TASKS;
