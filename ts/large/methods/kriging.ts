// Kriging. The covariance is learned once. A tile is fitted to every row near it and to ever fewer of those farther away,
// so that it sees across any gap, and it overlaps its neighbours, into which it fades.
import { withCore } from '../../core.js';
import type { CoreSurface } from '../../generated/core.js';
import { decodeOptions, encodeOptions } from '../../option-rules.js';
import { decodeReport } from '../../report.js';
import { readSamples } from '../../samples.js';
import { withPlaces } from '../gather.js';
import { ROW } from '../partition.js';
import type { Batch } from '../pieces.js';
import { type Engine, FINDINGS, type Findings, type Lead, SAMPLE, SHARED, type Site } from '../site.js';
import { type Box, diagonal, distanceTo, place, placeBox, union } from '../space.js';
import { joined, type Store } from '../store.js';
import { gridOf, type Tile } from '../tiles.js';
import { clumpsOf } from './learning.js';

/** The rows that each doubling of the distance from a tile adds, at most, as a share of a tile's own. */
const RING_SHARE = 1 / 16;
const LEAST_RING_ROWS = 4096;
/** The covariance is learned from rows spread over all the data, and from whole buckets, which hold close pairs. */
const SPREAD_ROWS = 1 << 15;
const CLUMPS = 32;

const DIFFERS =
  "With so many points for its memory, 'kriging' is fitted tile by tile. That is about as accurate as in one piece, but " +
  "the two can differ by as much as their stated error. To avoid that, raise --memory or choose 'multilevel'.";

class Rows {
  private readonly points: number[] = [];
  private readonly values: number[] = [];

  constructor(private readonly whole: Batch) {}

  add(x: number, y: number, value: number): void {
    this.points.push(x, y);
    this.values.push(value);
  }

  get batch(): Batch {
    return { points: joined([this.whole.points, this.points]), values: joined([this.whole.values, this.values]) };
  }
}

function withFit<Result>(rows: Batch, options: string, use: (surface: CoreSurface) => Result): Result {
  try {
    return withCore((core) => {
      const surface = core.fit(readSamples(rows), options);
      try {
        return use(surface);
      } finally {
        surface.free();
      }
    });
  } catch (error) {
    throw withPlaces(error, rows.points);
  }
}

/** The place of a sampled row may be among the others, and must not then count as a second row there. */
function distinct(options: object): string {
  return encodeOptions({ ...options, duplicates: 'mean' });
}

function learningRows(lead: Lead): Batch {
  const { site, sample } = lead;
  const store = site.store();
  const rows = new Rows(store.load(clumpsOf(lead, store, CLUMPS)));
  const count = sample.length / ROW;
  for (let at = 0; at < sample.length; at += ROW * Math.ceil(count / SPREAD_ROWS))
    rows.add(sample[at], sample[at + 1], sample[at + 2]);
  return rows.batch;
}

async function prepare(lead: Lead): Promise<Findings> {
  const given = decodeOptions(JSON.parse(lead.site.plan.options));
  const { options, interpolates } = withFit(learningRows(lead), distinct(given), (surface) =>
    decodeReport(JSON.parse(surface.report())),
  );
  lead.site.folder.writeArrays(SHARED, []);
  return { options: { ...options, duplicates: given.duplicates } as typeof given, interpolates, warnings: [DIFFERS] };
}

/** Every row within a margin that holds a ring's worth, and then a ring's worth for each doubling of it. */
function rowsAround(site: Site, store: Store, box: Box): Batch {
  const { folder, plan } = site;
  const sample = folder.readArray(SAMPLE);
  const ringRows = Math.max(LEAST_RING_ROWS, RING_SHARE * plan.tileRows);
  const farthest = diagonal(union([box, ...store.blocks]));
  const taken = store.near(box, 0);
  const wanted = store.count(taken) + 2 * ringRows;
  let distance = 1e-9 * farthest;
  for (; distance < farthest && store.count(taken) < wanted; distance *= 1.2) store.near(box, distance, taken);
  const rows = new Rows(store.load(taken));
  const seen = new Set(taken);
  const gaps = Float64Array.from({ length: sample.length / ROW }, (_, row) =>
    distanceTo(box, place(plan.space, sample[ROW * row], sample[ROW * row + 1])),
  );
  for (let isSampled = false; distance < 2 * farthest; distance *= 2) {
    const sampled = [...gaps.keys()].filter((row) => gaps[row] > distance && gaps[row] <= 2 * distance);
    // Far rings hold most of the data, and the sample has enough of that.
    isSampled ||= sampled.length >= ringRows && sample.length < ROW * plan.count;
    if (isSampled) {
      for (let at = 0; at < sampled.length; at += Math.max(1, sampled.length / ringRows)) {
        const row = ROW * sampled[Math.floor(at)];
        // A bucket that was read can reach this far, and its row must not come twice.
        const point = place(plan.space, sample[row], sample[row + 1]);
        const isSeen = [...store.near([...point, ...point], 0)].some((bucket) => seen.has(bucket));
        if (!isSeen) rows.add(sample[row], sample[row + 1], sample[row + 2]);
      }
      continue;
    }
    const ring = [...store.near(box, 2 * distance)].filter((bucket) => !seen.has(bucket));
    const chance = ringRows / store.count(ring);
    for (let first = 0, passed = 0; first < ring.length; first += 256) {
      const { points, values } = store.load(ring.slice(first, first + 256));
      for (let row = 0; row < values.length; row++) {
        if ((passed++ * 0.618_033_988_749_895) % 1 < chance)
          rows.add(points[2 * row], points[2 * row + 1], values[row]);
      }
    }
    for (const bucket of ring) seen.add(bucket);
  }
  return rows.batch;
}

function grid(site: Site, tile: Tile, orders: readonly number[][]): Float64Array[] {
  const { options } = site.folder.readJson<Findings>(FINDINGS);
  const given = decodeOptions(JSON.parse(site.plan.options));
  const rows = rowsAround(site, site.store(), placeBox(site.plan.space, tile.box));
  return withFit(rows, encodeOptions({ ...options, bounds: given.bounds }), (surface) => gridOf(surface, tile, orders));
}

export const krigingEngine: Engine = { bytesPerRow: 400, overlaps: () => true, steps: {}, prepare, grid };
