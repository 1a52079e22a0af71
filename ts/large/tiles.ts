// The grid as tiles: how it is cut, and how its rows are put together again.
import { allocate, withCore } from '../core.js';
import type { CoreSurface } from '../generated/core.js';
import { type GridLayout, type GridPart, gridTicks } from '../grid.js';
import type { Folder } from './folder.js';
import { ROW } from './partition.js';

/** What the jobs of the last step compute. */
export interface Tiling {
  layout: GridLayout;
  /** The multi-index of each derivative that is wanted. */
  orders: number[][];
  parts: GridPart[];
  overlaps: boolean;
}

/** How far a tile that overlaps reaches into its neighbours, as a share of its side. */
const OVERLAP = 1 / 16;

export const TILING = 'tiles.json';

export function tileName(tile: number): string {
  return `tile-${tile}`;
}

/** Cuts a grid until each part has at most `mostCells` cells, and at most `mostSampled` rows of the sample. */
export function cutTiles(
  layout: GridLayout,
  sample: Float64Array,
  mostSampled: number,
  mostCells: number,
  { stretch, isSphere }: { stretch: number; isSphere: boolean },
): GridPart[] {
  const { size, extent } = layout;
  const sides = extent.map(([low, high], axis) => (high - low) / size[axis]);
  const cells = [0, 1].map((axis) =>
    new Float64Array(sample.length / ROW).map((_, row) => {
      const offset = sample[ROW * row + axis] - extent[axis][0];
      return Math.floor((isSphere && axis === 0 ? offset - 360 * Math.floor(offset / 360) : offset) / sides[axis]);
    }),
  );
  const cut = (part: GridPart, rows: Uint32Array): GridPart[] => {
    const [columns, lines] = part.size;
    const shares = Math.ceil(rows.length / mostSampled);
    if (columns * lines === 1 || (shares <= 1 && columns * lines <= mostCells)) return [part];
    const axis = Number(columns === 1 || (lines > 1 && lines * sides[1] * stretch > columns * sides[0]));
    const [start, count] = [part.start[axis], part.size[axis]];
    const sorted = shares > 1 ? new Float64Array(rows).map((row) => cells[axis][row]).sort() : undefined;
    const wanted = sorted ? sorted[Math.floor((sorted.length * (shares >> 1)) / shares)] - start : count >> 1;
    const below = Math.max(1, Math.min(count - 1, wanted));
    return [0, 1].flatMap((side) =>
      cut(
        {
          start: part.start.with(axis, start + side * below),
          size: part.size.with(axis, side ? count - below : below),
        },
        rows.filter((row) => Number(cells[axis][row] >= start + below) === side),
      ),
    );
  };
  const isInside = (row: number): boolean =>
    cells[0][row] >= 0 && cells[0][row] < size[0] && cells[1][row] >= 0 && cells[1][row] < size[1];
  return cut({ start: [0, 0], size }, new Uint32Array(cells[0].length).map((_, row) => row).filter(isInside));
}

/** A part that overlaps its neighbours. */
export function widened({ start, size }: GridPart, layout: GridLayout): GridPart {
  const more = size.map((count) => Math.ceil(count * OVERLAP));
  const first = start.map((cell, axis) => Math.max(0, cell - more[axis]));
  return {
    start: first,
    size: first.map((cell, axis) => Math.min(layout.size[axis], start[axis] + size[axis] + more[axis]) - cell),
  };
}

/** For each cell along a part, a weight that falls smoothly to 0 just past its ends. */
function fade(count: number): Float64Array {
  return new Float64Array(count).map((_, cell) => {
    const depth = Math.min(1, Math.min(cell + 0.5, count - cell - 0.5) / (2 * OVERLAP * count));
    return depth ** 3 * (10 + depth * (6 * depth - 15));
  });
}

/** The cells of one job. */
export interface Tile {
  ticks: Float64Array;
  size: Uint32Array;
  /** Of their centres, in the caller's coordinates. */
  box: number[];
}

export function tileOf(layout: GridLayout, part: GridPart): Tile {
  const [ticks, [columns]] = [gridTicks(layout, part), part.size];
  const box = [ticks[0], ticks[columns], ticks[columns - 1], ticks[ticks.length - 1]];
  return { ticks, size: Uint32Array.from(part.size), box };
}

/** A surface's cells in a tile, for each multi-index. */
export function gridOf(surface: CoreSurface, { ticks, size }: Tile, orders: readonly number[][]): Float64Array[] {
  return orders.map((order) => {
    const cells = allocate(size[0] * size[1]);
    withCore(() => surface.grid(ticks, size, Uint8Array.from(order), cells));
    return cells;
  });
}

/** `count` rows of the whole grid from row `first`, for the order with this index. */
export function readRows(
  folder: Folder,
  { layout, parts, overlaps }: Tiling,
  order: number,
  first: number,
  count: number,
): Float64Array {
  const [columns] = layout.size;
  const band = new Float64Array(columns * count);
  const weights = new Float64Array(overlaps ? band.length : 0);
  parts.forEach(({ start: [left, bottom], size: [width, height] }, tile) => {
    const [from, to] = [Math.max(first, bottom), Math.min(first + count, bottom + height)];
    if (from >= to) return;
    const [across, along, line] = [fade(width), fade(height), new Float64Array(width)];
    folder.readArrays(tileName(tile), (file) => {
      for (let row = from; row < to; row++) {
        const at = (row - first) * columns + left;
        file.read(order, (row - bottom) * width, overlaps ? line : band.subarray(at, at + width));
        // A running mean, which is exact where the tiles agree.
        for (let column = 0; overlaps && column < width; column++) {
          const weight = across[column] * along[row - bottom];
          weights[at + column] += weight;
          band[at + column] += (line[column] - band[at + column]) * (weight / weights[at + column]);
        }
      }
    });
  });
  return band;
}
