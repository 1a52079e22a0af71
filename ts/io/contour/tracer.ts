import { bisectRight } from 'd3-array';
import { withRoom } from '../read/column.js';
import type { Mesh } from './mesh.js';

// Marching squares, in time proportional to the mesh and the lines. The d3-contour package takes time that grows with
// the square of the number of rings, and its polygons overlap.

export interface Vertex {
  x: number;
  y: number;
  value: number;
  /** How many levels are at or below the value. */
  band: number;
}

/** Flat x, y. A closed line ends where it starts. */
export type Path = number[];

/** A triangle, anticlockwise, with a number for the side that starts at each corner. */
type Triangle = [corners: Vertex[], sides: number[]];

/** A side of the area that has data, which lies to its left. */
export type Shore = Vertex[];

const NO_DATA = 0xffff;
/** Rays from the middle of a square: to each corner, and to each side. */
const RAYS = 8;

/**
 * Traces lines with the higher ground to their left. For filled contours, the squares beside a gap are traced as far as
 * the edges of the cells that have data, and no line comes through a node or meets another.
 */
export class Tracer {
  private readonly columns: number;
  private readonly bands: Uint16Array;
  /** For each level, the squares that it may cross. */
  private readonly crossed: { squares: Uint32Array; count: number }[];
  /** The squares that have some corners without data, each with its number among them. */
  private readonly partial = new Map<number, number>();
  /** By the number of an edge, the segment that starts on it, from 1. */
  private readonly starting: Uint32Array;
  /** The least share of an edge between two vertices on it. */
  private readonly clearance: number;

  constructor(
    private readonly mesh: Mesh,
    private readonly levels: readonly number[],
    private readonly isFilled: boolean,
  ) {
    const { x, y, values } = mesh;
    this.columns = x.nodes.length;
    this.bands = new Uint16Array(values.length);
    for (let node = 0; node < values.length; node++) {
      this.bands[node] = Number.isNaN(values[node]) ? NO_DATA : bisectRight(levels, values[node]);
    }
    this.crossed = levels.map(() => ({ squares: new Uint32Array(0), count: 0 }));
    for (let row = 0; row + 1 < y.nodes.length; row++) {
      for (let column = 0; column + 1 < this.columns; column++) this.classify(row * this.columns + column);
    }
    this.starting = new Uint32Array(2 * values.length + RAYS * this.partial.size);
    const rounding = [x.nodes, y.nodes].flatMap((nodes) =>
      nodes
        .slice(1)
        .map((node, k) => (Number.EPSILON * Math.max(Math.abs(node), Math.abs(nodes[k]))) / (node - nodes[k])),
    );
    const needed = 1024 * rounding.reduce((a, b) => Math.max(a, b), 1e-12);
    this.clearance = isFilled ? Math.min(needed, 0.25 / (levels.length + 1)) : 0;
  }

  private classify(square: number): void {
    const { bands, columns } = this;
    let lowest = NO_DATA;
    let highest = 0;
    let count = 0;
    for (let corner = 0; corner < 4; corner++) {
      const band = bands[square + (corner & 1) + (corner >> 1) * columns];
      if (band === NO_DATA) continue;
      if (band < lowest) lowest = band;
      if (band > highest) highest = band;
      count++;
    }
    if (count > 0 && count < 4) this.partial.set(square, this.partial.size);
    for (let level = lowest; level < highest; level++) {
      const list = this.crossed[level];
      list.squares = withRoom(list.squares, list.count);
      list.squares[list.count++] = square;
    }
  }

  private node(index: number): Vertex {
    const { x, y, values } = this.mesh;
    const row = Math.floor(index / this.columns);
    return { x: x.nodes[index - row * this.columns], y: y.nodes[row], value: values[index], band: this.bands[index] };
  }

  /** Anticlockwise from the south-west. */
  private cornersOf(square: number): Vertex[] {
    return [
      this.node(square),
      this.node(square + 1),
      this.node(square + this.columns + 1),
      this.node(square + this.columns),
    ];
  }

  /** Each node numbers the edges that run east and north from it. */
  private sidesOf(square: number): number[] {
    return [2 * square, 2 * square + 3, 2 * (square + this.columns), 2 * square + 1];
  }

  /** The middle of a square, where its four cells meet, and the places where each two of them meet on its sides. */
  private bordersOf(square: number, corners: readonly Vertex[]): { middle: Vertex; onSides: Vertex[] } {
    const [x, y] = [this.mesh.x.borders[square % this.columns], this.mesh.y.borders[Math.floor(square / this.columns)]];
    const known = corners.filter(({ band }) => band !== NO_DATA).map(({ value }) => value);
    const mean = known.reduce((sum, value) => sum + value / known.length, 0);
    const value = Math.min(Math.max(...known), Math.max(Math.min(...known), mean));
    const onSides = corners.map((corner, side) => ({
      ...(corner.band === NO_DATA ? corners[(side + 1) % 4] : corner),
      ...(side % 2 ? { x: corner.x, y } : { x, y: corner.y }),
    }));
    return { middle: { x, y, value, band: bisectRight(this.levels, value) }, onSides };
  }

  /** The part of a square that has data, as a fan of triangles about its middle. A corner that is alone is level. */
  private trianglesOf(square: number, corners: readonly Vertex[]): Triangle[] {
    const has = (corner: number): boolean => corners[corner % 4].band !== NO_DATA;
    if (![0, 1, 2, 3].some((side) => has(side) && has(side + 1))) return [];
    const { middle, onSides } = this.bordersOf(square, corners);
    const rays = 2 * this.bands.length + RAYS * (this.partial.get(square) ?? 0);
    return this.sidesOf(square).flatMap((edge, side): Triangle[] => {
      if (!has(side) && !has(side + 1)) return [];
      const end = (corner: number): [Vertex, number] =>
        has(corner) ? [corners[corner], rays + corner] : [onSides[side], rays + 4 + side];
      const [[from, fromRay], [to, toRay]] = [end(side), end((side + 1) % 4)];
      return [
        [
          [from, to, middle],
          [edge, toRay, fromRay],
        ],
      ];
    });
  }

  /** Adds the place where a level crosses an edge. It is the same whichever way round the edge is given. */
  pushCrossing(path: Path, a: Vertex, b: Vertex, level: number): void {
    const low = a.band < b.band ? a : b;
    const high = low === a ? b : a;
    const exact = (this.levels[level] - low.value) / (high.value - low.value);
    const share = exact + this.clearance * (level - low.band + 1 - exact * (high.band - low.band + 1));
    if (share === 1) path.push(high.x, high.y);
    else path.push(low.x + share * (high.x - low.x), low.y + share * (high.y - low.y));
  }

  /** The lines of one level, by its index. */
  lines(level: number): Path[] {
    const { starting } = this;
    /** For each segment: the edges that it starts and ends on, and then its two ends. */
    const [edges, ends]: number[][] = [[], []];
    const cut = (corners: readonly Vertex[], sides: readonly number[], joinsHighs: boolean): void => {
      const count = corners.length;
      for (let side = 0; side < count; side++) {
        if (!(corners[side].band > level && corners[(side + 1) % count].band <= level)) continue;
        let exit = side;
        do exit = (exit + (joinsHighs ? 1 : count - 1)) % count;
        while (!(corners[exit].band <= level && corners[(exit + 1) % count].band > level));
        if (sides[side] < 0 || sides[exit] < 0) continue;
        starting[sides[side]] = edges.push(sides[side], sides[exit]) / 2;
        this.pushCrossing(ends, corners[side], corners[(side + 1) % count], level);
        this.pushCrossing(ends, corners[exit], corners[(exit + 1) % count], level);
      }
    };
    const { squares, count } = this.crossed[level];
    for (const square of squares.subarray(0, count)) {
      const [corners, sides] = [this.cornersOf(square), this.sidesOf(square)];
      const mean = (corners[0].value + corners[1].value + corners[2].value + corners[3].value) / 4;
      // At a saddle, the mean decides whether the high corners or the low ones are joined.
      if (!Number.isNaN(mean)) cut(corners, sides, mean >= this.levels[level]);
      else if (this.isFilled) for (const triangle of this.trianglesOf(square, corners)) cut(...triangle, true);
      else if (corners.filter(({ band }) => band === NO_DATA).length === 1) {
        const gap = corners.findIndex(({ band }) => band === NO_DATA);
        const kept = [1, 2, 3].map((step) => (gap + step) % 4);
        cut(
          kept.map((corner) => corners[corner]),
          [sides[kept[0]], sides[kept[1]], -1],
          true,
        );
      }
    }
    return this.join(edges, ends);
  }

  /** Strings segments together: first the lines that have a start, and then the rings. */
  private join(edges: readonly number[], ends: readonly number[]): Path[] {
    const { starting } = this;
    const count = edges.length / 2;
    const isFollower = new Uint8Array(count + 1);
    for (let segment = 0; segment < count; segment++) isFollower[starting[edges[2 * segment + 1]]] = 1;
    const paths: Path[] = [];
    for (const wanted of [0, 1]) {
      for (let first = 0; first < count; first++) {
        if (isFollower[first + 1] !== wanted || starting[edges[2 * first]] === 0) continue;
        const path = [ends[4 * first], ends[4 * first + 1]];
        for (let segment = first; segment >= 0; segment = starting[edges[2 * segment + 1]] - 1) {
          starting[edges[2 * segment]] = 0;
          const [x, y] = [ends[4 * segment + 2], ends[4 * segment + 3]];
          if (x !== path[path.length - 2] || y !== path[path.length - 1]) path.push(x, y);
        }
        if (path.length > 2) paths.push(path);
      }
    }
    return paths;
  }

  /** The outline of the area that has data, in pieces. Those of more than two vertices are level. */
  *shores(): Generator<Shore> {
    const [columns, rows] = [this.columns, this.mesh.y.nodes.length];
    const rims = [
      { count: columns - 1, first: 0, step: 1 },
      { count: rows - 1, first: columns - 2, step: columns },
      { count: columns - 1, first: (rows - 2) * columns, step: 1 },
      { count: rows - 1, first: 0, step: columns },
    ];
    for (const [side, { count, first, step }] of rims.entries()) {
      for (let square = first; square < first + count * step; square += step) {
        const corners = this.cornersOf(square);
        const pair = [corners[side], corners[(side + 1) % 4]];
        if (pair.every(({ band }) => band === NO_DATA)) continue;
        yield pair.map((corner) => (corner.band === NO_DATA ? this.bordersOf(square, corners).onSides[side] : corner));
      }
    }
    for (const square of this.partial.keys()) {
      const corners = this.cornersOf(square);
      const has = (corner: number): boolean => corners[corner % 4].band !== NO_DATA;
      const { middle, onSides } = this.bordersOf(square, corners);
      for (let side = 0; side < 4; side++) {
        if (has(side) === has(side + 1)) continue;
        const isAlone = has(side) ? !has(side + 3) : !has(side + 2);
        // In one piece, because two corners that are alone share the middle.
        if (isAlone && has(side))
          yield [onSides[side], { ...onSides[side], x: middle.x, y: middle.y }, onSides[(side + 3) % 4]];
        else if (!isAlone) yield has(side) ? [onSides[side], middle] : [middle, onSides[side]];
      }
    }
  }
}
