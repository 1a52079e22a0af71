import type { MaskPolygon } from '../index.js';
import { boxOf } from '../io/check/measure.js';
import { readPolygons, type System } from '../io/index.js';
import { crsMember } from '../io/read/features.js';
import { mask } from '../mask.js';
import { converted, type Space } from '../selection/space.js';
import type { Extent } from './geometry.js';
import { Input } from './input.js';
import { foreignSystem, namedSystem, systemOf } from './systems.js';
import type { Terminal } from './terminal.js';

/** Each polygon is a list of rings, and each ring is flat x, y. */
type Polygons = number[][][];

/** An edge that is straight in one system is bent in another, so none is longer than this share of the polygons' box. */
const LONGEST_EDGE = 1 / 500;

function flatten(polygon: MaskPolygon): Polygons {
  return (mask({ polygon }, 'mask') as { polygon: Polygons }).polygon;
}

export function boxOfPolygon(polygon: MaskPolygon): Extent {
  return boxOf({ points: Float64Array.from(flatten(polygon).flat(2)), dimension: 2 });
}

function withShortEdges(ring: readonly number[], longest: number): number[] {
  const dense: number[] = [];
  for (let at = 0; at < ring.length; at += 2) {
    const [x, y] = [ring[at], ring[at + 1]];
    const [across, up] = [ring[(at + 2) % ring.length] - x, ring[(at + 3) % ring.length] - y];
    const steps = Math.ceil(Math.hypot(across, up) / longest) || 1;
    for (let step = 0; step < steps; step++) dense.push(x + (across * step) / steps, y + (up * step) / steps);
  }
  return dense;
}

async function convertPolygon(polygon: MaskPolygon, from: System, to: System, input: Input): Promise<MaskPolygon> {
  const longest = LONGEST_EDGE * Math.max(...boxOfPolygon(polygon).map(([low, high]) => high - low));
  const dense = flatten(polygon).map((rings) => rings.map((ring) => withShortEdges(ring, longest)));
  const { points, notes } = await converted(Float64Array.from(dense.flat(2)), 2, from, to);
  input.tell([`converted from ${from.name} to ${to.name}`, ...notes]);
  let next = 0;
  const take = (ring: readonly number[]): number[][] => {
    const vertices = Array.from({ length: ring.length / 2 }, () => [points[next++], points[next++]]);
    const found = vertices.filter(([x]) => !Number.isNaN(x));
    // A ring that crosses the antimeridian carries on past it.
    for (let at = 1; to.isGeographic && at < found.length; at++)
      found[at][0] -= 360 * Math.round((found[at][0] - found[at - 1][0]) / 360);
    return found;
  };
  const coordinates = dense.map((rings) => rings.map(take).filter(({ length }) => length >= 3));
  return { type: 'MultiPolygon', coordinates };
}

/** Reads the file of --mask. The function returned gives its polygons in the coordinates of the data. */
export async function openMask(path: string, terminal: Terminal): Promise<(space: Space) => Promise<MaskPolygon>> {
  const input = new Input(path, terminal);
  const polygon = await input.read((chunks) => readPolygons(chunks, { sidecar: input.sidecar }));
  return async (space) => {
    const system = await systemOf(space);
    if (!system || space.dimension !== 2) return polygon;
    const own = await namedSystem(crsMember(polygon), input.name);
    const from = await foreignSystem(Float64Array.from(flatten(polygon).flat(2)), own, space);
    return from ? convertPolygon(polygon, from, system, input) : polygon;
  };
}
