import { cellSize, type Raster } from '../raster.js';
import { tidy } from '../write/text.js';

/** The places of a mesh's nodes along one axis. */
export interface Axis {
  nodes: number[];
  /** Between each node and the next, where the one's cell ends and the other's begins. */
  borders: number[];
}

/** Values at the crossings of lines that need not be evenly spaced. NaN where there is no data. */
export interface Mesh {
  x: Axis;
  y: Axis;
  values: Float64Array;
}

/** A column or row of the raster's cells. */
interface Strip {
  index: number;
  low: number;
  centre: number;
  high: number;
}

/** A node has the value of the strip that it is in, moved this `share` of the way to that of a neighbour. */
interface Source {
  index: number;
  neighbour: number;
  share: number;
}

type Line = Axis & { sources: Source[] };

/** Places closer than this share of a cell count as one, so that no square of the mesh is a sliver. */
const SNAP = 1e-3;

function stripsOf([low, high]: readonly number[], count: number, width: number): Strip[] {
  return Array.from({ length: count }, (_, index) => ({
    index,
    low: low + index * width,
    centre: low + (index + 0.5) * width,
    high: index === count - 1 ? high : low + (index + 1) * width,
  }));
}

/**
 * Nodes at the centres of adjoining strips, as far as they lie within `from` to `to`. There is one more at each end that
 * cuts the strips and, with `toEdges`, at each end where they stop.
 */
function lineOf(strips: readonly Strip[], from: number, to: number, toEdges: boolean): Line | undefined {
  const snap = SNAP * (strips[0].high - strips[0].low);
  const inside = strips.filter(({ low, high }) => high > from + snap && low < to - snap);
  if (inside.length === 0) return undefined;
  const line: Line = { nodes: [], borders: [], sources: [] };
  let previous: Strip | undefined;
  const add = (strip: Strip, place: number): void => {
    const side = place === strip.centre ? undefined : strips[strips.indexOf(strip) + Math.sign(place - strip.centre)];
    const share = side ? (place - strip.centre) / (side.centre - strip.centre) : 0;
    if (previous)
      line.borders.push(previous === strip ? (line.nodes[line.nodes.length - 1] + place) / 2 : tidy(strip.low));
    line.nodes.push(tidy(place));
    line.sources.push({ index: strip.index, neighbour: (side ?? strip).index, share });
    previous = strip;
  };
  const [first, last] = [inside[0], inside[inside.length - 1]];
  const [start, end] = [Math.max(from, first.low), Math.min(to, last.high)];
  const hasStart = toEdges || strips[0].centre < start + snap;
  const hasEnd = toEdges || strips[strips.length - 1].centre > end - snap;
  if (hasStart) add(first, start);
  for (const strip of inside) if (strip.centre > start + snap && strip.centre < end - snap) add(strip, strip.centre);
  if (hasEnd) add(last, end);
  return line;
}

/** The strips as they lie on a map from −180° to 180°, in runs that adjoin. A second turn of the globe is left out. */
function runsOnGlobe(strips: readonly Strip[]): Strip[][] {
  const [{ low: west, high }] = strips;
  const snap = SNAP * (high - west);
  const once = strips
    .filter(({ low }) => low < west + 360 - 4 * snap)
    .map((strip) => {
      const end = west + 360;
      return strip.high > end + snap ? { ...strip, centre: (strip.low + end) / 2, high: end } : strip;
    });
  const turns = Math.floor((west + 180) / 360);
  const runs = [turns + 1, turns, turns - 1].map((turn) =>
    once.map(({ index, low, centre, high }) => ({
      index,
      low: low - 360 * turn,
      centre: centre - 360 * turn,
      high: high - 360 * turn,
    })),
  );
  return once[once.length - 1].high > west + 360 - 4 * snap ? [runs.flat()] : runs;
}

function blend(own: number, other: number, share: number): number {
  if (!Number.isFinite(own)) return Number.NaN;
  return share === 0 || !Number.isFinite(other) ? own : own + share * (other - own);
}

/**
 * The meshes to contour a raster on. There is one, unless `lonlat` cuts it at the antimeridian. Nodes are at the cells'
 * centres, and with `toEdges` along the raster's edge too.
 */
export function meshesOf(
  raster: Omit<Raster, 'rows'>,
  values: Float64Array,
  lonlat: boolean,
  toEdges: boolean,
): Mesh[] {
  const cell = cellSize(raster);
  const [columns, rows] = [0, 1].map((axis) => stripsOf(raster.extent[axis], raster.size[axis], cell[axis]));
  const [east, north] = lonlat ? [180, 90] : [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  const y = lineOf(rows, -north, north, toEdges);
  return (lonlat ? runsOnGlobe(columns) : [columns]).flatMap((run) => {
    const x = lineOf(run, -east, east, toEdges);
    if (!x || !y) return [];
    const nodeValues = new Float64Array(x.nodes.length * y.nodes.length);
    const inRow = (row: number, { index, neighbour, share }: Source): number =>
      blend(values[row * columns.length + index], values[row * columns.length + neighbour], share);
    let node = 0;
    for (const { index, neighbour, share } of y.sources) {
      for (const source of x.sources) {
        nodeValues[node++] = share
          ? blend(inRow(index, source), inRow(neighbour, source), share)
          : inRow(index, source);
      }
    }
    return [{ x, y, values: nodeValues }];
  });
}
