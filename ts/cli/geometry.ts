import type { Raster } from '../io/raster.js';
import { tidy } from '../io/write/text.js';
import { usageError } from './failure.js';

export type Extent = [low: number, high: number][];

export interface GeometryFlags {
  size?: number[];
  cell?: number[];
  extent?: Extent;
}

/** `extent` is the outer edges of the cells. */
export interface Geometry {
  size: number[];
  extent: Extent;
  /** The cells' width and height, where they must be exactly those of another raster. */
  cell?: readonly [number, number];
}

/** Axes whose lengths differ more than this are taken to be in different units. */
const MOST_ELONGATION = 100;
/** A side that is within this share of a cell of a whole number of cells is that number. */
const CELL_TOLERANCE = 1e-6;

/** The largest of 1, 2, 2.5 and 5 times a power of ten that is at most `length`. */
function roundLength(length: number): number {
  const exponent = Math.floor(Math.log10(length));
  const candidates = [10, 5, 2.5, 2, 1].map((digits) => Number(`${digits}e${exponent}`));
  return candidates.find((candidate) => candidate <= length * (1 + CELL_TOLERANCE)) ?? length;
}

export function cellsOf({ size, extent, cell }: Geometry): Omit<Raster, 'rows'> {
  return { size: [size[0], size[1]], extent: [extent[0], extent[1]], cell };
}

export function spans(extent: Extent): number[] {
  return extent.map(([low, high]) => high - low);
}

export function isElongated(extent: Extent): boolean {
  return Math.max(...spans(extent)) > MOST_ELONGATION * Math.min(...spans(extent));
}

/** Points on one line, or at one place, get a tenth of the longest side, or a unit, across. */
export function withArea(box: Extent): Extent {
  const margin = Math.max(...spans(box)) / 20 || 0.5;
  return box.map(([low, high]) => (high > low ? [low, high] : [low - margin, high + margin]));
}

function checkAxes({ size, cell, extent }: GeometryFlags, dimension: number): void {
  const has = `The data has ${dimension} coordinate${dimension === 1 ? '' : 's'}`;
  if (extent && extent.length !== dimension) throw usageError(`${has}, so --extent needs ${2 * dimension} numbers.`);
  for (const [flag, list] of Object.entries({ size, cell })) {
    if (list && list.length !== 1 && list.length !== dimension) {
      throw usageError(`${has}, so --${flag} needs one number, or one for each.`);
    }
  }
}

/**
 * The grid that the flags ask for. Without --extent it covers `box`, the data's. Without --size or --cell, its longest
 * side has `usualCount` cells, or up to twice that to make them a round length.
 */
export function chooseGeometry(flags: GeometryFlags, box: Extent, usualCount: number, hasOneUnit: boolean): Geometry {
  checkAxes(flags, box.length);
  const extent = flags.extent ?? withArea(box);
  const sides = spans(extent);
  const longest = Math.max(...sides);
  if (flags.size?.length === box.length) return { size: flags.size, extent };

  const usualCells = (): number[] =>
    sides.map((side) => roundLength((hasOneUnit && !isElongated(extent) ? longest : side) / usualCount));
  const given = flags.cell ?? (flags.size && [longest / flags.size[0]]);
  const cells = given ? sides.map((_, axis) => given[axis] ?? given[0]) : usualCells();
  if (flags.extent && !flags.cell) {
    return { size: sides.map((side, axis) => Math.max(1, Math.round(side / cells[axis]))), extent };
  }

  // Edges on multiples of the cell, so that grids of different data line up; or from the lower edges that were given.
  const isAligned = !flags.extent && !flags.size;
  const lows = extent.map(([low], axis) =>
    isAligned ? tidy(Math.floor(low / cells[axis] + CELL_TOLERANCE) * cells[axis]) : low,
  );
  const size = extent.map(([, high], axis) =>
    Math.max(1, Math.ceil((high - lows[axis]) / cells[axis] - CELL_TOLERANCE)),
  );
  return {
    size,
    extent: extent.map(([, high], axis) => {
      const edge = tidy(lows[axis] + size[axis] * cells[axis]);
      return [lows[axis], flags.extent && Math.abs(edge - high) <= CELL_TOLERANCE * cells[axis] ? high : edge];
    }),
  };
}

/** Drops the rows whose centres lie past a pole. */
export function withinPoles({ size: [columns, rows], extent: [x, [south, north]] }: Geometry): Geometry {
  const height = (north - south) / rows;
  const [below, above] = [-90 - south, north - 90].map((excess) => Math.max(0, Math.ceil(excess / height - 0.5)));
  if (below + above >= rows)
    throw usageError('The grid lies past a pole. Keep the latitudes of --extent within -90 and 90.');
  return { size: [columns, rows - below - above], extent: [x, [south + below * height, north - above * height]] };
}
