import { ScatterfitError } from '../error.js';
import { LIMITS, limitExceeded } from './limits.js';

export type Interval = readonly [low: number, high: number];

/** A two-dimensional result of `Surface.grid`. */
export interface GridValues {
  values: ArrayLike<number>;
  size: readonly number[];
  extent: readonly (readonly number[])[];
  /** 'node' unless given. */
  registration?: 'node' | 'cell';
}

/** A grid whose rows are computed when a writer asks for them, so that it is never in memory as a whole. */
export interface Raster {
  size: readonly [columns: number, rows: number];
  /** The outer edges of the cells. */
  extent: readonly [x: Interval, y: Interval];
  /** The cells' width and height, where they must be exactly those of another raster. */
  cell?: readonly [width: number, height: number];
  /** `count` rows from row `first`, in the order of `Surface.grid`: x fastest, and both axes ascending. */
  rows(first: number, count: number): Float64Array | Promise<Float64Array>;
}

/** A band of 32 MB: large enough that its set-up costs nothing, and that workers can share it. */
export const BAND_CELLS = 1 << 22;

function invalid(message: string): ScatterfitError {
  return new ScatterfitError('INVALID_OPTION', message);
}

function fromValues({ values, size: [columns, rows], extent, registration }: GridValues): Raster {
  if (values?.length !== columns * rows) {
    const message = `A grid of ${columns} by ${rows} needs ${columns * rows} values, not ${values?.length}.`;
    throw new ScatterfitError('LENGTH_MISMATCH', message);
  }
  // A node stands for the cell around it.
  const edges = ([low, high]: readonly number[], count: number): Interval => {
    const margin = registration === 'cell' || count === 1 ? 0 : (high - low) / (count - 1) / 2;
    return [low - margin, high + margin];
  };
  const doubles = values instanceof Float64Array ? values : Float64Array.from(values, (value) => value ?? Number.NaN);
  return {
    size: [columns, rows],
    extent: [edges(extent[0], columns), edges(extent[1], rows)],
    rows: (first, count) => doubles.subarray(first * columns, (first + count) * columns),
  };
}

export function toRaster(grid: GridValues | Raster, mostCells: number = LIMITS.rasterCells): Raster {
  if (grid?.size?.length !== 2 || grid.extent?.length !== 2) {
    throw new ScatterfitError(
      'INVALID_DIMENSION',
      'A raster needs a size and an extent with two axes, as a 2-D grid has.',
    );
  }
  if (!grid.size.every((count) => Number.isInteger(count) && count > 0)) {
    throw invalid(`A raster's size must be two positive whole numbers, not ${grid.size.join(' and ')}.`);
  }
  if (grid.size[0] * grid.size[1] > mostCells) {
    throw limitExceeded(
      `A grid of ${grid.size.join(' by ')}`,
      mostCells,
      'cells',
      'Use larger cells or a smaller extent.',
    );
  }
  const raster = 'rows' in grid ? grid : fromValues(grid);
  if (!raster.extent.every(([low, high]) => high > low && Number.isFinite(high - low))) {
    throw invalid("A raster's extent must be finite, and have a width and a height.");
  }
  return raster;
}

/** One grid, or several with the same cells. */
export type Grids = GridValues | Raster | readonly (GridValues | Raster)[];

export function toRasters(grids: Grids, mostCells?: number): Raster[] {
  const rasters = [grids].flat().map((grid) => toRaster(grid, mostCells));
  if (rasters.length === 0) throw invalid('The list of grids is empty. Give at least one.');
  if (new Set(rasters.map(({ size, extent }) => `${size} ${extent}`)).size > 1) {
    throw invalid('The grids of one file must have the same size and extent.');
  }
  return rasters;
}

export function cellSize({ size, extent, cell }: Omit<Raster, 'rows'>): [width: number, height: number] {
  if (cell) return [...cell];
  return [(extent[0][1] - extent[0][0]) / size[0], (extent[1][1] - extent[1][0]) / size[1]];
}

/** The raster's rows, each with its index, computed a band at a time. */
export async function* eachRow(raster: Raster, from: 'north' | 'south'): AsyncGenerator<[Float64Array, number]> {
  const [columns, rows] = raster.size;
  const height = Math.max(1, Math.floor(BAND_CELLS / columns));
  for (let done = 0; done < rows; done += height) {
    const count = Math.min(height, rows - done);
    const first = from === 'south' ? done : rows - done - count;
    const band = await raster.rows(first, count);
    for (let step = 0; step < count; step++) {
      const row = from === 'south' ? step : count - 1 - step;
      yield [band.subarray(row * columns, (row + 1) * columns), first + row];
    }
  }
}

export async function wholeRaster(raster: Raster, purpose: string): Promise<Float64Array> {
  const [columns, rows] = raster.size;
  if (columns * rows > LIMITS.wholeRasterCells) {
    throw limitExceeded(
      `A grid of ${columns} by ${rows} for ${purpose}`,
      LIMITS.wholeRasterCells,
      'cells',
      'Use larger cells.',
    );
  }
  const values = new Float64Array(columns * rows);
  for await (const [row, index] of eachRow(raster, 'south')) values.set(row, index * columns);
  return values;
}

/** The lowest and highest finite value, if there is one. */
export function valueRange(values: Float64Array): Interval | undefined {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

/**
 * The value at column `u` and row `v`, counted from the first cell's centre: bilinear between the centres of the cells
 * that have data, and NaN in a cell that has none.
 */
export function bilinear(cells: Float64Array, columns: number, u: number, v: number): number {
  const nearest = cells[Math.round(v) * columns + Math.round(u)];
  let sum = 0;
  let total = 0;
  for (let row = Math.floor(v); row <= Math.ceil(v); row++) {
    for (let column = Math.floor(u); column <= Math.ceil(u); column++) {
      const value = cells[row * columns + column];
      if (!Number.isFinite(value)) continue;
      const weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
      sum += weight * (value - nearest);
      total += weight;
    }
  }
  return Number.isFinite(nearest) ? nearest + sum / total : Number.NaN;
}

/** Flat x, y of the centres of `count` rows of cells from row `first`, in the order of `Surface.grid`. */
export function cellCentres(cells: Omit<Raster, 'rows'>, first = 0, count = cells.size[1] - first): Float64Array {
  const [[columns], [[west], [south]], [width, height]] = [cells.size, cells.extent, cellSize(cells)];
  const centres = new Float64Array(2 * columns * count);
  for (let cell = 0; cell < columns * count; cell++) {
    centres[2 * cell] = west + ((cell % columns) + 0.5) * width;
    centres[2 * cell + 1] = south + (first + Math.floor(cell / columns) + 0.5) * height;
  }
  return centres;
}

/** A range this small, relative to the values, is rounding error on a constant. */
export const FLAT = 1e-12;

export function isFlat([low, high]: Interval): boolean {
  return high - low <= FLAT * Math.abs(low);
}
