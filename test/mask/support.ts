import { type FitOptions, fit, type MaskOptions, type Points, type Surface } from 'scatterfit';
import { gridTicks } from '../../ts/grid.js';

/** A surface that is 1 wherever the mask lets it be. */
export function masked(points: number[][], mask: MaskOptions, options?: Partial<FitOptions>): Surface {
  return fit({ points, values: points.map(() => 1) }, { method: 'shepard', mask, ...options });
}

export function inside(surface: Surface, points: Points): boolean[] {
  return Array.from(surface.evaluate(points), (value) => !Number.isNaN(value));
}

export function tuples(flat: ArrayLike<number>, dimension: number, map = (x: number, _axis: number) => x): number[][] {
  return Array.from({ length: flat.length / dimension }, (_, i) =>
    Array.from({ length: dimension }, (_, axis) => map(flat[i * dimension + axis], axis)),
  );
}

/** The nodes of a grid, and which of them have values when they are asked for as a grid. */
export function gridOf(surface: Surface, size: number[], extent: number[][]): { nodes: number[][]; flags: boolean[] } {
  const { values, ...layout } = surface.grid({ size, extent });
  const ticks = Array.from(gridTicks(layout));
  let nodes: number[][] = [[]];
  for (const count of size) nodes = ticks.splice(0, count).flatMap((tick) => nodes.map((node) => [...node, tick]));
  return { nodes, flags: Array.from(values, (value) => !Number.isNaN(value)) };
}

export const LONLAT = { coordinates: 'lonlat' } as const;

export function unitVector([longitude, latitude]: number[]): number[] {
  const [a, b] = [(longitude * Math.PI) / 180, (latitude * Math.PI) / 180];
  return [Math.cos(b) * Math.cos(a), Math.cos(b) * Math.sin(a), Math.sin(b)];
}
