import { type GridOptions, type QueryOptions, Surface } from '../index.js';
import type { Pool, PoolSurface } from '../pool/index.js';
import type { CommonFlags } from './flags.js';

export type AnySurface = Surface | PoolSurface;
type OnProgress = (share: number) => void;

/** Rough costs of one point, in cells of a grid. Only their orders of magnitude matter. */
export const COST = {
  cell: 1,
  query: 5,
  uncertainty: 40,
  fit: 40,
  validation: 400,
  globalPair: 1 / 30,
  covariance: 1 / 8,
  fixedDegree: 30,
  automaticDegree: 3000,
} as const;
/** About half a second of work. A smaller job is over before workers have started. */
const LARGE_JOB = 4_000_000;

let pool: Pool | undefined;

/** The pool, if the job is large or --workers asks for it. Idle workers do not keep the process alive. */
export async function poolFor(cost: number, { workers }: CommonFlags): Promise<Pool | undefined> {
  if (workers === 0 || (workers === undefined && cost < LARGE_JOB)) return undefined;
  pool ??= (await import('../pool/index.js')).createPool({ workers });
  return pool;
}

/** The surface, moved to workers if `count` places of this cost make a large job. */
export async function readyFor(
  surface: AnySurface,
  count: number,
  cost: number,
  flags: CommonFlags,
): Promise<AnySurface> {
  if (!(surface instanceof Surface)) return surface;
  const { method, options, count: nodes } = surface.report;
  const { support, fitNeighbors = 0 } = options as { support?: string; fitNeighbors?: number };
  const extra =
    method === 'kriging' ? fitNeighbors * COST.covariance : support === 'global' ? nodes * COST.globalPair : 0;
  const workers = await poolFor(count * (cost + extra), flags);
  return workers ? workers.load(surface.save()) : surface;
}

/** The value, or a derivative, at each point. */
export async function sample(
  surface: AnySurface,
  points: Float64Array,
  order: number[] | undefined,
  onProgress: OnProgress,
  { covariates }: QueryOptions = {},
): Promise<Float64Array> {
  if (surface instanceof Surface)
    return order ? surface.derivative(points, order) : surface.evaluate(points, { covariates });
  return order
    ? surface.derivative(points, order, { onProgress })
    : surface.evaluate(points, { covariates, onProgress });
}

/** `count` steps of a grid's last axis, from step `first`. */
export async function band(
  surface: AnySurface,
  grid: GridOptions & { extent: [number, number][] },
  first: number,
  count: number,
  onProgress: OnProgress,
): Promise<Float64Array> {
  const cells = { ...grid, registration: 'cell' as const };
  if (!(surface instanceof Surface)) return (await surface.band({ ...cells, first, count, onProgress })).values;
  const last = grid.size.length - 1;
  const [[low, high], steps] = [grid.extent[last], grid.size[last]];
  const edge = (step: number): number => (step === steps ? high : low + (high - low) * (step / steps));
  const extent = grid.extent.with(last, [edge(first), edge(first + count)]);
  return surface.grid({ ...cells, size: grid.size.with(last, count), extent }).values;
}
