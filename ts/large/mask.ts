import { allocate, withCore } from '../core.js';
import { readSamples } from '../samples.js';
import type { Batch } from './pieces.js';
import { INDEX, type Site } from './site.js';
import { place, placeBox, type Space } from './space.js';
import type { Tile } from './tiles.js';

/** Points nearer to the horizon of their centre than this cosine are not projected, and are all kept. */
const LEAST_HEIGHT = 0.05;

/** Those of some flat points that can be corners of their hull. On the sphere its edges are great circles. */
export function hullCorners(space: Space, points: Float64Array): Float64Array {
  const cornersOf = (flat: Float64Array): Float64Array => withCore((core) => core.hullVertices(flat));
  if (!space.isSphere || points.length === 0) return cornersOf(points);
  // The gnomonic projection about the first point makes great circles straight.
  const axes = [
    [points[0] + 90, 0],
    [points[0], points[1] + 90],
    [points[0], points[1]],
  ].map(([x, y]) => place(space, x, y));
  const [projected, kept] = [new Float64Array(points.length), [] as number[]];
  for (let at = 0; at < points.length; at += 2) {
    const [a, b, c] = place(space, points[at], points[at + 1]);
    const [east, north, up] = axes.map((axis) => a * axis[0] + b * axis[1] + c * axis[2]);
    if (up > LEAST_HEIGHT) projected.set([east / up, north / up], at);
    else kept.push(points[at], points[at + 1]);
  }
  const corners = cornersOf(projected);
  const [eastings, northings] = [0, 1].map((axis) => new Set(corners.filter((_, at) => at % 2 === axis)));
  for (let at = 0; at < points.length; at += 2) {
    if (eastings.has(projected[at]) && northings.has(projected[at + 1])) kept.push(points[at], points[at + 1]);
  }
  return Float64Array.from(kept);
}

function clip(site: Site, options: string, rows: Batch, { ticks, size }: Tile): Float64Array {
  const cells = allocate(size[0] * size[1]);
  site.withParts((parts) => parts.clip(readSamples(rows), ticks, size, cells), options);
  return cells;
}

/** The box, in the caller's coordinates, of the cells that pass a test. */
function boxWhere({ ticks, size: [columns, rows] }: Tile, passes: (cell: number) => boolean): number[] {
  let [left, bottom, right, top] = [columns, rows, -1, -1];
  for (let cell = 0; cell < columns * rows; cell++) {
    if (!passes(cell)) continue;
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    [left, bottom, right, top] = [Math.min(left, column), Math.min(bottom, row), Math.max(right, column), row];
  }
  return right < 0 ? [] : [ticks[left], ticks[columns + bottom], ticks[right], ticks[columns + top]];
}

function outlineMask(site: Site, tile: Tile): Float64Array | undefined {
  const { folder, plan } = site;
  const { outline, hasHull } = plan.masks;
  if (!outline) return undefined;
  const points = hasHull ? folder.readArray(INDEX, 1) : Float64Array.from(plan.outline);
  return clip(site, outline, { points, values: new Float64Array(points.length / 2) }, tile);
}

/** NaN for each cell outside the hull of some rows or the mask's outline, and 0 for the others. */
export function outsideOf(site: Site, rows: Batch, tile: Tile): Float64Array {
  const masked = outlineMask(site, tile);
  return clip(site, site.plan.masks.hull, rows, tile).map((verdict, cell) => verdict + (masked?.[cell] ?? 0));
}

/** NaN for each cell that the mask hides, and 0 for the others. Undefined without a mask. */
export function maskOf(site: Site, tile: Tile): Float64Array | undefined {
  const { plan } = site;
  const { vicinity, distance } = plan.masks;
  const inside = outlineMask(site, tile);
  if (!vicinity) return inside;

  // The distance may span many tiles. So rows are read a tile's worth at a time, and only while cells are left.
  const [store, seen] = [site.store(), new Set<number>()];
  const near = allocate(tile.size[0] * tile.size[1]).fill(Number.NaN);
  for (const reach of [0, distance]) {
    for (;;) {
      const left = boxWhere(tile, (cell) => near[cell] !== 0 && !Number.isNaN(inside?.[cell]));
      if (left.length === 0) break;
      const batch: number[] = [];
      let rows = 0;
      for (const bucket of store.near(placeBox(plan.space, left), reach)) {
        if (seen.has(bucket) || rows >= plan.tileRows) continue;
        seen.add(bucket);
        batch.push(bucket);
        rows += store.count([bucket]);
      }
      if (batch.length === 0) break;
      clip(site, vicinity, store.load(batch), tile).forEach((verdict, cell) => {
        if (verdict === 0) near[cell] = 0;
      });
    }
  }
  return inside ? near.map((verdict, cell) => verdict + inside[cell]) : near;
}
