import type { Mesh } from './mesh.js';
import { type Path, Tracer } from './tracer.js';

/** An anticlockwise outer ring, and then its clockwise holes. */
export type Polygon = Path[];

const keyAt = (path: Path, at: number): string => `${path[at]} ${path[at + 1]}`;
const isClosed = (path: Path): boolean => path[0] === path[path.length - 2] && path[1] === path[path.length - 1];

function reversed(path: Path): Path {
  return path.map((_, at) => path[path.length - 2 - at + 2 * (at % 2)]);
}

/** Twice the area, positive if the ring runs anticlockwise. */
function signedArea(ring: Path): number {
  let area = 0;
  for (let at = 2; at + 2 < ring.length; at += 2) {
    area += (ring[at] - ring[0]) * (ring[at + 3] - ring[1]) - (ring[at + 2] - ring[0]) * (ring[at + 1] - ring[1]);
  }
  return area;
}

/** The outline of the data, cut where the levels cross it, for each band. */
function shoresByBand(tracer: Tracer, count: number): Path[][] {
  const pieces = Array.from({ length: count }, (): Path[] => []);
  for (const [from, ...rest] of tracer.shores()) {
    const [to] = rest;
    const step = Math.sign(to.band - from.band);
    let path = [from.x, from.y];
    for (let band = from.band; band !== to.band; band += step) {
      tracer.pushCrossing(path, from, to, Math.min(band, band + step));
      pieces[band].push(path);
      path = path.slice(-2);
    }
    pieces[to.band].push([...path, ...rest.flatMap(({ x, y }) => [x, y])]);
  }
  return pieces;
}

/** Joins open paths into rings. Where two cells meet at a corner a ring may touch itself, and is parted there. */
function ringsOf(lines: readonly Path[], shores: readonly Path[]): Path[] {
  const rings = lines.filter(isClosed);
  const open = new Map([...lines.filter((line) => !isClosed(line)), ...shores].map((path) => [keyAt(path, 0), path]));
  const turning = new Set(shores.filter((shore) => shore.length > 4));
  for (const [start, first] of open) {
    const ring = first.slice(0, 2);
    const corners = new Map<string, number>();
    for (let key = start, path = open.get(key); path; path = open.get(key)) {
      open.delete(key);
      for (let at = 2; at < path.length; at += 2) {
        ring.push(path[at], path[at + 1]);
        if (at !== 2 || !turning.has(path)) continue;
        const earlier = corners.get(keyAt(path, at));
        if (earlier === undefined) corners.set(keyAt(path, at), ring.length);
        else rings.push([path[at], path[at + 1], ...ring.splice(earlier)]);
      }
      key = keyAt(path, path.length - 2);
    }
    rings.push(ring);
  }
  return rings;
}

/**
 * Gives each hole to its outer ring. Along a row of nodes, the rings on either side of a stretch of the band belong to
 * one polygon, and every hole goes round a node.
 */
function polygonsOf(rings: readonly Path[], mesh: Mesh): Polygon[] {
  const rows = new Map(mesh.y.nodes.map((y) => [y, [] as { x: number; ring: number }[]]));
  rings.forEach((path, ring) => {
    for (let at = 0; at + 2 < path.length; at += 2) {
      if (path[at + 1] === path[at + 3]) continue;
      const lower = path[at + 1] < path[at + 3] ? at : at + 2;
      rows.get(path[lower + 1])?.push({ x: path[lower], ring });
    }
  });
  const parents = Uint32Array.from(rings, (_, ring) => ring);
  const root = (ring: number): number => {
    let at = ring;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  };
  for (const crossings of rows.values()) {
    crossings.sort((a, b) => a.x - b.x);
    for (let at = 0; at + 1 < crossings.length; at += 2)
      parents[root(crossings[at + 1].ring)] = root(crossings[at].ring);
  }
  const isOuter = rings.map((ring) => signedArea(ring) > 0);
  const polygons = new Map<number, Polygon>();
  for (const [ring, path] of rings.entries()) if (isOuter[ring]) polygons.set(root(ring), [path]);
  for (const [ring, path] of rings.entries()) if (!isOuter[ring]) polygons.get(root(ring))?.push(path);
  return [...polygons.values()];
}

/** A ring without the vertices in the middle of its level and upright stretches. */
function straightened(ring: Path): Path {
  const isBetween = (at: number): boolean => ring[at] === ring[at - 2] && ring[at] === ring[at + 2];
  return ring.filter((_, at) => !isBetween(at) && !isBetween(at ^ 1));
}

/** The polygons below the first level, between each two, and above the last. They tile the cells that have data. */
export function* bandsOf(mesh: Mesh, levels: readonly number[]): Generator<Polygon[], void> {
  const tracer = new Tracer(mesh, levels, true);
  let below: Path[] = [];
  for (const [band, shores] of shoresByBand(tracer, levels.length + 1).entries()) {
    const above = band < levels.length ? tracer.lines(band) : [];
    const rings = ringsOf([...below, ...above.map(reversed)], shores);
    yield polygonsOf(rings, mesh).map((polygon) => polygon.map(straightened));
    below = above;
  }
}
