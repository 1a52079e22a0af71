// 'multilevel'. Its coarse patches need only the moments of coarse cells, which add up over the blocks into a summary.
// Each tile is fitted from that and from the rows near it, with ridges that were learned once.
import { allocate } from '../../core.js';
import type { CoreOutline, CoreParts } from '../../generated/core.js';
import { decodeOptions } from '../../option-rules.js';
import type { FitOptions } from '../../options.js';
import type { CheckedSamples } from '../../samples.js';
import { withPlaces } from '../gather.js';
import { asChecked, type Batch } from '../pieces.js';
import { cannotTile } from '../refusal.js';
import { type Engine, type Findings, type Lead, SHARED, type Site } from '../site.js';
import { ambient, place, placeBox, union } from '../space.js';
import { joined, pieces, SORTED, type Store, scratchBatch, sortedName } from '../store.js';
import type { Tile } from '../tiles.js';
import { ALL_ROWS, clumpsOf, rowsOf, spreadPlaces } from './learning.js';
import { mapErrorOf } from './map-error.js';

/** The arrays of `SHARED`, and the first three of a step's own. */
const COMMON = { head: 0, tree: 1, aim: 2, records: 3, customs: 4 } as const;
const CENTRE = 'centre';
/** A leaf of the summary, and so a tile's margin, holds up to this share of a tile's rows, or of them all if that is more. */
const LEAF = { ofTile: 1 / 32, ofAll: 1 / 4096, least: 256 };
/** The texture is judged from this many clumps, each of a bucket and those round it. */
const CLUMPS = 128;
const MOST_WINDOWS = 128;
/** As in the core: a fit with no more misfit passes through the values. */
const INTERPOLATING = 2e-9;
const NONE = new Float64Array(0);

type Use<Result> = (parts: CoreParts, outline: CoreOutline) => Result;

function withOutline<Result>(
  site: Site,
  [head, tree = NONE, aim = NONE, records = NONE]: Float64Array[],
  use: Use<Result>,
): Result {
  return site.withParts((parts) => {
    const outline = parts.outline(head, tree, aim, records);
    try {
      return use(parts, outline);
    } finally {
      outline.free();
    }
  });
}

function withRows<Result>(rows: Batch, use: (checked: CheckedSamples) => Result): Result {
  try {
    return use(asChecked(rows));
  } catch (error) {
    throw withPlaces(error, rows.points);
  }
}

function blockRows({ folder, plan }: Site, block: number): Batch {
  const { points, values } = scratchBatch(plan.blocks[block]);
  return folder.readArrays(sortedName(block), ({ read }) => ({
    points: read(SORTED.points, 0, points),
    values: read(SORTED.values, 0, values),
  }));
}

function arraysOf({ folder }: Site, name: string): Float64Array[] {
  return folder.readArrays(name, ({ whole }) => Object.values(COMMON).map(whole));
}

/** The sum of the unit vectors, as the core rounds them. */
function summarize({ plan: { space } }: Site, { points }: Batch): Float64Array {
  const sums = new Float64Array(3);
  for (let at = 0; space.isSphere && at < points.length; at += 2) {
    const point = place(space, points[at], points[at + 1]);
    for (let axis = 0; axis < 3; axis++) sums[axis] += Math.round(point[axis] * 2 ** 30);
  }
  return sums;
}

function chart(site: Site, block: number): Float64Array[] {
  const [x, y, z] = site.folder.readArray(CENTRE);
  if (site.plan.blocks[block] === 0) return [Float64Array.of(Infinity, Infinity, -Infinity, -Infinity)];
  return [site.withParts((parts) => parts.chartBox(asChecked(blockRows(site, block)), x, y, z))];
}

/** A step that sums a block, for the cells that the file of its own name gives. */
function summing(step: string): Engine['steps'][string] {
  return (site, block) => {
    if (site.plan.blocks[block] === 0) return [];
    const rows = blockRows(site, block);
    return [
      withRows(rows, (checked) =>
        withOutline(site, arraysOf(site, step), (parts, outline) => parts.leaves(outline, checked)),
      ),
    ];
  };
}

/** The box of the rows, the range of their values, and on the sphere the centre of their chart. */
async function placeOf(lead: Lead): Promise<number[]> {
  const { folder, plan } = lead.site;
  if (!plan.space.isSphere) return [...placeBox(plan.space, plan.outline), ...plan.range, 0, 0, 0];
  const sums = plan.blocks.map((_, block) => folder.readArray(sortedName(block), SORTED.summary));
  const total = [0, 1, 2].map((axis) => sums.reduce((sum, own) => sum + (own[axis] ?? 0), 0));
  const centre = total.map((part) => part / Math.hypot(...total));
  folder.writeArrays(CENTRE, [Float64Array.from(centre)]);
  await lead.forEachBlock('chart', 'measuring');
  const box = union(plan.blocks.map((_, block) => folder.readArray(`chart-${block}`)));
  if (box.every(Number.isFinite)) return [...box, ...plan.range, ...centre];
  throw cannotTile("On more than half the globe, 'multilevel'", "Choose 'qshep' or 'rbf'");
}

function meet(store: Store, needs: Float64Array, corners: number, buckets = new Set<number>()): Set<number> {
  for (const need of pieces(needs, corners + 1)) store.near(need.subarray(0, corners), need[corners], buckets);
  return buckets;
}

/** Windows at random rows, as many as a job's rows allow; or none, and all the rows. */
function windowsOf({ site: { plan }, sample }: Lead, store: Store, outline: CoreOutline): [Float64Array, Batch] {
  if (plan.count <= ALL_ROWS) return [NONE, store.load(store.all())];
  const [places, buckets] = [[] as number[], new Set<number>()];
  for (const point of spreadPlaces(plan.space, sample, MOST_WINDOWS)) {
    if (store.count(buckets) > Math.max(ALL_ROWS, 2 * plan.tileRows)) break;
    places.push(...point, ...point);
    meet(store, outline.needs(Float64Array.from([...point, ...point]), true), 2 * point.length, buckets);
  }
  return [Float64Array.from(places), store.load(buckets)];
}

async function prepare(lead: Lead): Promise<Findings> {
  const { site, sample } = lead;
  const { folder, plan } = site;
  const [store, where] = [site.store(), await placeOf(lead)];
  const spread = asChecked(rowsOf(sample));
  const any = asChecked({ points: spread.points.subarray(0, 2), values: new Float64Array(1) });
  // Larger tiles have the room for a larger summary.
  const ofAll = LEAF.ofAll / Math.min(2, plan.wideRows / plan.tileRows);
  const leafRows = Math.max(LEAF.least, LEAF.ofTile * plan.tileRows, ofAll * plan.count);
  const headFor = (count: number): Float64Array => Float64Array.of(count, ...where);
  const latticeOf = (count: number): string =>
    withOutline(site, [headFor(count)], (_, outline) => outline.lattice().join());

  const sum = async (step: string, count: number): Promise<[common: Float64Array[], nodes: number]> => {
    const head = headFor(count);
    const clumps = store.load(clumpsOf(lead, store, CLUMPS));
    const [tree, aim] = withRows(clumps, (checked) =>
      withOutline(site, [head], (parts, outline) => [
        parts.tree(outline, spread, Math.ceil((leafRows * spread.values.length) / plan.count)),
        parts.aim(outline, checked, plan.count <= ALL_ROWS ? checked : spread),
      ]),
    );
    folder.writeArrays(step, [head, tree, aim]);
    await lead.forEachBlock(step, 'summing');
    const leaves = joined(plan.blocks.map((_, block) => folder.readArray(`${step}-${block}`)));
    const branches = withOutline(site, [head, tree, aim, leaves], (parts, outline) => parts.branches(outline, any));
    // The last record is the root's, whose count of nodes follows its number.
    const terms = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;
    return [
      [head, tree, aim, joined([leaves, branches])],
      branches[branches.length - terms(2 * aim[0]) - terms(aim[0]) - 3],
    ];
  };
  // The cells depend on the number of nodes, which is less than that of the rows if many share their places.
  let [common, count] = await sum('sum', plan.count);
  if (latticeOf(count) !== latticeOf(plan.count)) [common, count] = await sum('resum', count);

  // The summary shows where a fit in one piece would judge the texture, and this one does so too if memory allows.
  common[COMMON.aim] = withOutline(site, common, (parts, outline) => {
    const first = common[COMMON.aim];
    const buckets = meet(store, parts.sites(outline, any), 2 * ambient(plan.space));
    if (plan.count <= ALL_ROWS || store.count(buckets) > Math.max(2 * ALL_ROWS, 4 * plan.tileRows)) return first;
    const aim = parts.aim(outline, asChecked(store.load(buckets)), spread);
    return aim[0] === first[0] ? aim : first;
  });
  const learned = withOutline(site, common, (parts, outline) => {
    const [places, rows] = windowsOf(lead, store, outline);
    return parts.customs(outline, asChecked(rows), places);
  });
  folder.writeArrays(SHARED, [...common, learned.subarray(2)]);
  const [[degree, smoothing, , noise], [misfit, freedom]] = [common[COMMON.aim], learned];
  const {
    outside = 'blend',
    tolerance,
    ...given
  } = decodeOptions(JSON.parse(plan.options)) as FitOptions & { tolerance?: number };
  const options = {
    ...given,
    method: 'multilevel',
    degree,
    ...(smoothing >= 0 && { smoothing }),
    outside,
  } as FitOptions & { degree: number };
  // The surface is wrong at the rows by the noise that it took in, or else by what it misses.
  const takenIn = ((noise > 0 ? Math.sqrt((noise * freedom) / count) : misfit) * (plan.range[1] - plan.range[0])) / 2;
  const isDefault = (given.method ?? 'auto') === 'auto';
  return {
    ...(isDefault && { mapError: mapErrorOf(lead, store, options, takenIn) }),
    method: 'multilevel',
    options,
    count,
    merged: plan.count - count,
    interpolates: misfit <= INTERPOLATING,
  };
}

function grid(site: Site, tile: Tile, orders: readonly number[][]): Float64Array[] {
  const [{ plan }, store, common] = [site, site.store(), arraysOf(site, SHARED)];
  const box = Float64Array.from(placeBox(plan.space, tile.box));
  return withOutline(site, common, (parts, outline) => {
    const buckets = meet(store, outline.needs(box, false), 2 * ambient(plan.space));
    // The core wants a row, even where the summary is enough.
    const rows = store.load(buckets.size > 0 ? buckets : store.any(), scratchBatch);
    parts.levels(outline, asChecked(rows), box, common[COMMON.customs]);
    return orders.map((order) => {
      const cells = allocate(tile.size[0] * tile.size[1]);
      parts.grid(...plan.range, tile.ticks, tile.size, Uint8Array.from(order), cells);
      return cells;
    });
  });
}

export const multilevelEngine: Engine = {
  bytesPerRow: 130,
  hasWideMargins: true,
  // Without noise the ridges are tiny, and across a gap they magnify the rounding in which two tiles differ.
  overlaps: (_, { options }) => !(options as { smoothing?: number }).smoothing,
  summarize,
  steps: { chart, sum: summing('sum'), resum: summing('resum') },
  prepare,
  grid,
};
