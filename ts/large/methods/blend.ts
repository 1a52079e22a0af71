// The local Shepard methods. One step finds how far each patch reaches, a second makes the level of the pyramid that
// fills wide gaps, and then each tile is fitted to just the rows that can affect it.
import { allocate, withCore } from '../../core.js';
import type { Folder } from '../folder.js';
import { gather } from '../gather.js';
import { ROW } from '../partition.js';
import { type Engine, type Findings, INDEX, type Lead, type Plan, SHARED, type Site } from '../site.js';
import { ambient, type Box, distanceTo, place, placeBox, union } from '../space.js';
import { joined, pieces, type Store } from '../store.js';
import type { Tile } from '../tiles.js';
import { fitsInJob, orWhole } from './whole.js';

/** The arrays of the step `radii`: the radii in ascending order, each bucket's greatest, the nodes' box, and each row's. */
const RADII = { sorted: 0, reaches: 1, box: 2, ofRows: 3 } as const;
/** `summary` is the nodes' box and the median radius. */
const COMMON = { summary: 0, level: 1, reaches: 2, cells: 3 } as const;
/** `SHARED` without the cells. */
const PYRAMID = 'pyramid';
/** Buckets that every job holds. */
const ALWAYS = 'always';
/** First margins, in diagonals of the buckets and in radii of the patches. Too little costs only another attempt. */
const FIRST_BUCKETS = 0.4;
const FIRST_RADII = 6;

const OTHER_ROWS =
  'In tiles, gaps are filled from other points than in one piece: as well, but not with the same values. For those, raise --memory.';

function optionsOf(
  plan: Plan,
): Partial<Record<'method' | 'outside' | 'kernel', string> & Record<'degree' | 'smoothing', number>> {
  return JSON.parse(plan.options);
}

/**
 * As the core's `Filling::Cubics`, in which one row stands for each cell of the pyramid. A fit in one piece settles ties
 * for that by the order of its tree, which no job knows.
 */
function fillsFromChosenRows(plan: Plan): boolean {
  const { method, outside, kernel, degree = method === 'cshep' ? 3 : 0, smoothing } = optionsOf(plan);
  return outside === 'blend' && !smoothing && (kernel ? kernel === 'cubic' || kernel === 'quintic' : degree > 2);
}

function region(box: Box, margin: number): Float64Array {
  return Float64Array.from([...Array.from(box), margin]);
}

/** The buckets of the two rows that are farthest apart. In 'lshep', half of that distance is the most that a patch reaches. */
function endsOfDiameter(site: Site): Set<number> {
  const corners = pieces(site.folder.readArray(INDEX, 1), 2).map(([x, y]) => place(site.plan.space, x, y));
  let [most, ends] = [0, [] as number[][]];
  corners.forEach((one, at) => {
    for (let other = 0; other < at; other++) {
      let squared = 0;
      for (let axis = 0; axis < one.length; axis++) squared += (one[axis] - corners[other][axis]) ** 2;
      if (squared > most) [most, ends] = [squared, [one, corners[other]]];
    }
  });
  const store = site.store();
  return new Set(ends.flatMap((end) => [...store.near([...end, ...end], 0)]));
}

function always({ folder }: Site): number[] {
  return [...folder.readArray(ALWAYS)];
}

function radii(site: Site, block: number): Float64Array[] {
  const [store, count, corners] = [site.store(), site.plan.blocks[block], 2 * ambient(site.plan.space)];
  const box = store.blocks[block];
  if (count === 0) return [new Float64Array(0), new Float64Array(1), Float64Array.from(box)];
  const found = site.withParts((parts) =>
    gather(store, box, FIRST_BUCKETS * store.grain(block), always(site), (rows, buckets, margin) => {
      const first = store.before(buckets, block);
      return [withCore(() => parts.radii(rows, first, first + count, region(box, margin))), parts.needs()];
    }),
  );
  const starts = store.starts(block);
  const reaches = starts.slice(1).map((end, bucket) => {
    return found.subarray(starts[bucket], end).reduce((most, radius) => Math.max(most, radius || 0), 0);
  });
  const sorted = found.slice(0, count).sort();
  const nodes = sorted.findLastIndex((radius) => !Number.isNaN(radius)) + 1;
  const nodeBox = found.slice(count).map((end, at) => (nodes > 0 ? end : 2 * at < corners ? Infinity : -Infinity));
  return [sorted.subarray(0, nodes), reaches, nodeBox, found.subarray(0, count)];
}

/** The element of this rank among sorted lists on disk, by bisecting them all at once. */
function select(folder: Folder, names: readonly string[], lengths: readonly number[], rank: number): number {
  const spans = lengths.map((length) => [0, length]);
  const one = new Float64Array(1);
  for (;;) {
    const widths = spans.map(([low, high]) => high - low);
    const widest = widths.indexOf(widths.reduce((a, b) => Math.max(a, b)));
    const middle = spans[widest][0] + (widths[widest] >> 1);
    const [pivot] = folder.readArrays(names[widest], ({ read }) => read(RADII.sorted, middle, one));
    const edges = spans.map((span, list) => {
      if (widths[list] === 0) return span;
      return folder.readArrays(names[list], ({ read }) =>
        [false, true].map((orEqual) => {
          let [low, high] = span;
          while (low < high) {
            const at = (low + high) >>> 1;
            const [radius] = read(RADII.sorted, at, one);
            if (radius < pivot || (orEqual && radius === pivot)) low = at + 1;
            else high = at;
          }
          return low;
        }),
      );
    });
    const [below, upTo] = [0, 1].map((side) => edges.reduce((sum, edge) => sum + edge[side], 0));
    if (rank >= below && rank < upTo) return pivot;
    spans.forEach((span, list) => {
      if (rank < below) span[1] = edges[list][0];
      else span[0] = edges[list][1];
    });
  }
}

/** The finest level with few enough cells for every job to hold, as far as the sample can count them. */
function sharedLevel({ site: { plan }, sample }: Lead, low: readonly number[], widest: number, median: number): number {
  const most = Math.min(sample.length / ROW, plan.tileRows) / 2;
  for (let level = 0; ; level++) {
    const side = Math.max(median, widest * 2 ** -40) * 2 ** level;
    const cells = new Set<string>();
    for (let at = 0; at < sample.length && cells.size <= most; at += ROW) {
      cells.add(
        `${place(plan.space, sample[at], sample[at + 1]).map((x, axis) => Math.floor((x - low[axis]) / side))}`,
      );
    }
    if (cells.size <= most || side >= widest) return level;
  }
}

function cells(site: Site, block: number): Float64Array[] {
  const [store, count] = [site.store(), site.plan.blocks[block]];
  if (count === 0) return [];
  const [summary, [level]] = [COMMON.summary, COMMON.level].map((array) => site.folder.readArray(PYRAMID, array));
  const box = store.blocks[block];
  const diagonals = (site.plan.space.isSphere ? 3 : 1.5) * 1.001;
  return site.withParts((parts) =>
    gather(store, box, diagonals * summary[box.length] * 2 ** level, [], (rows, buckets, margin) => {
      const first = store.before(buckets, block);
      return [
        [withCore(() => parts.cells(rows, first, first + count, region(box, margin), summary, level))],
        parts.needs(),
      ];
    }),
  );
}

async function prepare(lead: Lead, needsHull: boolean): Promise<Findings> {
  const { folder, plan } = lead.site;
  folder.writeArrays(ALWAYS, [Float64Array.from(needsHull ? endsOfDiameter(lead.site) : [])]);
  await lead.forEachBlock('radii', 'measuring');
  const names = plan.blocks.map((_, block) => `radii-${block}`);
  const lengths = names.map((name) => folder.readArrays(name, (file) => file.lengths[RADII.sorted]));
  const count = lengths.reduce((a, b) => a + b);
  const box = union(names.map((name) => folder.readArray(name, RADII.box)));
  const low = box.slice(0, box.length / 2);
  const median = select(folder, names, lengths, Math.floor(count / 2));
  const level = sharedLevel(lead, low, Math.max(...low.map((end, axis) => box[low.length + axis] - end)), median);
  const reaches = Float64Array.from(names, (name) =>
    folder.readArray(name, RADII.reaches).reduce((a, b) => Math.max(a, b)),
  );
  const common = [region(box, median), Float64Array.of(level), reaches];
  let shared: Float64Array = new Float64Array(0);
  if (optionsOf(plan).outside !== 'nan') {
    folder.writeArrays(PYRAMID, common);
    await lead.forEachBlock('cells', 'coarsening');
    shared = joined(plan.blocks.map((_, block) => folder.readArray(`cells-${block}`)));
  }
  folder.writeArrays(SHARED, [...common, shared]);
  return { count, merged: plan.count - count, warnings: fillsFromChosenRows(plan) ? [OTHER_ROWS] : [] };
}

/**
 * The buckets under every patch that reaches a box from beyond its margin. The core cannot ask for these: where distances
 * are tied, as all are from far away, a patch that lacks some of its rows can come out too small to be noticed.
 */
function underPatches({ folder, plan }: Site, store: Store, box: Box, margin: number): Set<number> {
  const buckets = new Set<number>();
  for (const bucket of store.near(box, 0, new Set(), true)) {
    if (2 * store.reach(bucket) <= margin) continue;
    const [{ block, first, count }, { points }] = [store.span(bucket), store.load([bucket])];
    const radii = folder.readArrays(`radii-${block}`, ({ read }) => read(RADII.ofRows, first, new Float64Array(count)));
    radii.forEach((radius, row) => {
      if (!(2 * radius > margin)) return;
      const centre = place(plan.space, points[2 * row], points[2 * row + 1]);
      const gap = distanceTo(box, centre);
      if (gap <= radius && gap + radius > margin) store.near([...centre, ...centre], radius, buckets);
    });
  }
  return buckets;
}

function grid(site: Site, tile: Tile, orders: readonly number[][]): Float64Array[] {
  const { folder, plan } = site;
  const [summary, [level], ofBlocks, shared] = Object.values(COMMON).map((array) => folder.readArray(SHARED, array));
  const store = site.store({ ofBlocks, ofBuckets: (block) => folder.readArray(`radii-${block}`, RADII.reaches) });
  const box = placeBox(plan.space, tile.box);
  const fields = orders.map(() => allocate(tile.size[0] * tile.size[1]));
  const least = FIRST_RADII * summary[box.length];
  return site.withParts((parts) =>
    gather(store, box, least, [...always(site), ...underPatches(site, store, box, least)], (rows, _, margin) =>
      withCore(() => {
        parts.blend(rows, region(box, margin), summary, level, shared);
        for (const [at, order] of orders.entries()) {
          parts.grid(...plan.range, tile.ticks, tile.size, Uint8Array.from(order), fields[at]);
        }
        return [fields, parts.needs()];
      }),
    ),
  );
}

/** `needsHull` is for a method whose patches depend on the diameter of the data. */
export function blendEngine(bytesPerRow: number, needsHull = false): Engine {
  const steps = { radii, cells };
  const engine: Engine = { bytesPerRow, needsHull, steps, prepare: (lead) => prepare(lead, needsHull), grid };
  return orWhole(engine, (plan) => fillsFromChosenRows(plan) && fitsInJob(plan));
}
