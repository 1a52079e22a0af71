// Made-up surveys on the unit square, whose layouts each try another part of the tiling.
import { readFileSync } from 'node:fs';
import { fromArrayBuffer } from 'geotiff';
import { seededRandom } from 'scatterfit/testing';

type Layout = (random: () => number, row: number) => [x: number, y: number];

export const LAYOUTS = {
  even: (random) => [random(), random()],
  /** A hole several tiles wide, with a few lone points in it. */
  hole: (random) => {
    for (;;) {
      const [x, y] = [random(), random()];
      if (Math.hypot(x - 0.45, y - 0.5) > 0.35 || random() < 5e-4) return [x, y];
    }
  },
  tracks: (random) => {
    const along = random();
    return [along, (Math.floor(12 * random()) + 0.3 * along) / 12];
  },
  /** Many rows at each place, and ties in every distance. */
  lattice: (random) => [Math.floor(90 * random()) / 90, Math.floor(90 * random()) / 90],
  /** Dense clusters, and one row from a receiver without a fix. */
  clusters: (random, row) => {
    const [cluster, angle, radius] = [Math.floor(5 * random()), 7 * random(), 0.1 * random() ** 2];
    if (row === 99) return [-500, -4000];
    return [((0.37 * cluster) % 1) + radius * Math.cos(angle), ((0.61 * cluster) % 1) + radius * Math.sin(angle)];
  },
  /** Two rows that are farther from the others than half of the whole is wide. */
  outpost: (random, row) => (row === 7 ? [0.99, 0.9] : row === 99 ? [1, 0.9] : [0.6 * random(), 0.5 * random()]),
} satisfies Record<string, Layout>;

export const terrain = (x: number, y: number) => Math.sin(5 * x) * Math.cos(4 * y) + 0.3 * Math.sin(21 * x + 13 * y);

/** `noise` is a standard deviation. `place` gives the coordinates that are written. */
export function survey(layout: Layout, count: number, noise = 0.01, place = (x: number, y: number) => [x, y]) {
  const random = seededRandom(3);
  const [points, values] = [new Float64Array(2 * count), new Float64Array(count)];
  for (let row = 0; row < count; row++) {
    const [x, y] = layout(random, row);
    points.set(place(x, y), 2 * row);
    values[row] = terrain(x, y) + noise * Math.sqrt(12) * (random() - 0.5);
  }
  const lines = Array.from(values, (value, row) => `${points[2 * row]},${points[2 * row + 1]},${value}\n`);
  return { points, values, lines, csv: `x,y,z\n${lines.join('')}` };
}

/** In the order of `Surface.grid`. */
export async function cellsOf(path: string): Promise<Float64Array> {
  const image = await (await fromArrayBuffer(new Uint8Array(readFileSync(path)).buffer)).getImage();
  const [[cells], columns] = [(await image.readRasters()) as Float64Array[], image.getWidth()];
  return cells.map((_, at) => cells[cells.length - columns * (1 + Math.floor(at / columns)) + (at % columns)]);
}

/** The largest difference as a share of the range. It is NaN unless both have their gaps in the same cells. */
export function disagreement(cells: Float64Array, expected: Float64Array): number {
  const known = expected.filter(Number.isFinite).sort();
  const apart = (value: number, at: number) => (Object.is(value, cells[at]) ? 0 : Math.abs(value - cells[at]));
  return (
    expected.reduce((most, value, at) => Math.max(most, apart(value, at)), 0) / (known[known.length - 1] - known[0])
  );
}
