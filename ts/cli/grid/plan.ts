// The cells of the result, and whether they are likely to be the ones that were meant.
import type { FitOptions } from '../../index.js';
import { MAP_PIXELS } from '../../io/picture/options.js';
import { counted, rounded, WARNING } from '../../io/wording.js';
import type { Space } from '../../selection/space.js';
import { describeBox } from '../empty.js';
import { usageError } from '../failure.js';
import { chooseGeometry, type Extent, type Geometry, spans, withArea, withinPoles } from '../geometry.js';
import { boxOfPolygon } from '../mask-file.js';
import type { Terminal } from '../terminal.js';
import type { Format, GridFlags } from './flags.js';

/** Cells along the longest side when no flag says, by dimension. */
const USUAL_COUNTS = [500, 500, 50];
/** A grid this many times as long as the data is probably a mistake. */
const HUGE = 20;

/** The share of what two boxes cover that both cover. */
function overlap(a: Extent, b: Extent): number {
  const volume = (box: Extent): number => spans(box).reduce((product, span) => product * Math.max(0, span), 1);
  const both = volume(a.map(([low, high], axis) => [Math.max(low, b[axis][0]), Math.min(high, b[axis][1])]));
  return both / (volume(a) + volume(b) - both);
}

/** `box` moved by whole turns of the globe to lie nearest to `other`. */
function turnedTo(box: Extent, other: Extent, { coordinates }: Space): Extent {
  if (coordinates !== 'lonlat') return box;
  const turn = 360 * Math.round((other[0][0] + other[0][1] - box[0][0] - box[0][1]) / 720);
  return box.with(0, [box[0][0] + turn, box[0][1] + turn]);
}

function placeDoubt(extent: Extent, data: Extent, space: Space, flags: GridFlags): string | undefined {
  const box = withArea(turnedTo(data, extent, space));
  const given = Array.isArray(flags.extent) ? flags.extent : undefined;
  if (given?.length === 2) {
    const corners = [0, 1].map((axis) => [given[0][axis], given[1][axis]].sort((a, b) => a - b)) as Extent;
    if (overlap(corners, box) > Math.max(0.01, 3 * overlap(given, box))) {
      return `the order of --extent is xmin,xmax,ymin,ymax, not GDAL's, and the data spans ${describeBox(data)}. Did you mean --extent ${corners}?`;
    }
  }
  const remedy = space.like
    ? "Name the data's coordinate system with --from-crs"
    : 'The order of --extent is xmin,xmax,ymin,ymax';
  if (extent.some(([low, high], axis) => high < box[axis][0] || low > box[axis][1])) {
    return `the grid lies outside the data, which spans ${describeBox(data)}. ${remedy}.`;
  }
  const ratio = Math.max(...spans(extent)) / Math.max(...spans(box));
  if (!given || ratio < HUGE) return undefined;
  return `the grid is ${rounded(ratio, 2)} times as long as the data, which spans ${describeBox(data)}. ${remedy}.`;
}

function cellDoubt({ size }: Geometry, data: Extent, space: Space, { cell }: GridFlags): string | undefined {
  const sides = spans(withArea(data));
  if (!cell || sides.some((side, axis) => side > 2 * (cell[axis] ?? cell[0]))) return undefined;
  const unit =
    space.coordinates === 'lonlat'
      ? 'degrees here (--to-crs gives a system in metres)'
      : 'the units of the coordinates';
  const cells = counted(
    size.reduce((product, count) => product * count),
    'cell',
  );
  return `--cell ${cell.join('x')} gives only ${cells} for data that spans ${describeBox(data)}. It is in ${unit}`;
}

/** `data` is the box of the points that have values. */
export function planGrid(
  data: Extent,
  space: Space,
  { scale, mask }: Pick<FitOptions, 'scale' | 'mask'>,
  flags: GridFlags,
  format: Format,
  terminal: Terminal,
): Geometry {
  const { like, dimension, coordinates } = space;
  if (dimension !== 2 && (format !== 'csv' || like)) {
    const what = like ? '--like' : `A .${format} file`;
    throw usageError(
      `${what} needs two coordinates, and the data has ${dimension}. Write CSV, or check --x, --y and --z.`,
    );
  }
  const masked = mask?.polygon && dimension === 2 ? turnedTo(boxOfPolygon(mask.polygon), data, space) : undefined;
  if (flags.extent === 'mask' && !masked) throw usageError('--extent mask needs a polygon. Give one with --mask.');
  const extent = flags.extent === 'mask' ? undefined : flags.extent;
  const box = flags.extent === 'mask' ? (masked as Extent) : data;

  let geometry: Geometry;
  if (like) geometry = { size: [...like.size], extent: like.extent.map(([low, high]) => [low, high]), cell: like.cell };
  else {
    const usualCount = format === 'png' ? MAP_PIXELS / 2 : (USUAL_COUNTS[dimension - 1] ?? 10);
    const chosen = chooseGeometry({ ...flags, extent }, box, usualCount, scale === undefined);
    geometry = coordinates === 'lonlat' ? withinPoles(chosen) : chosen;
  }
  if (extent && String(extent) !== String(geometry.extent)) {
    terminal.print(`the extent is now ${geometry.extent}, to hold a whole number of cells`);
  }
  const doubts = [placeDoubt(geometry.extent, data, space, flags), cellDoubt(geometry, box, space, flags)];
  for (const doubt of doubts) if (doubt) terminal.print(WARNING + doubt);
  const reach = (axis: number): number => 0.01 * spans(geometry.extent)[axis];
  const isLarger = masked?.some(
    ([low, high], axis) =>
      low < geometry.extent[axis][0] - reach(axis) || high > geometry.extent[axis][1] + reach(axis),
  );
  if (isLarger && !flags.extent && !like && overlap(masked as Extent, geometry.extent) > 0) {
    terminal.print("the mask reaches past the grid, which covers the points' box: --extent mask covers the polygon");
  }
  return geometry;
}
