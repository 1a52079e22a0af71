// The default's `mapError`, by the steps of the core's multilevel/held_out.rs. No job holds all the rows, so the fits that
// leave some out are to a stand-in: every row round some places of the map, and a sample of the rest.
import { fit } from '../../fit.js';
import { boxOf, spread } from '../../io/check/measure.js';
import type { FitOptions } from '../../options.js';
import { outsideOf } from '../mask.js';
import type { Batch } from '../pieces.js';
import type { Lead } from '../site.js';
import { place, type Space } from '../space.js';
import { joined, type Store } from '../store.js';
import { tileOf } from '../tiles.js';
import { addClump, rowsOf } from './learning.js';

const PLACES = 96;
/** They are taken from a lattice with this side. */
const SIDE = 256;
const SAMPLED = 1 << 15;
/** As in the core: the fits, how many times their radii the balls of one are apart, and what counts as gaps. */
const MOST_FITS = 3;
const APART = 1.5;
const GAPS = 2.2;

/** The rows that are as near to a row as a place of the map is, for which that row is the nearest. */
interface Ball {
  from: number[];
  /** In the caller's coordinates, and in the frame. */
  middle: number[];
  centre: number[];
  radius: number;
}

/** Three numbers for each point. */
function inFrame(space: Space, points: Float64Array): Float64Array {
  const placed = new Float64Array(1.5 * points.length);
  for (let row = 0; 2 * row < points.length; row++) {
    const point = place(space, points[2 * row], points[2 * row + 1]);
    for (let axis = 0; axis < point.length; axis++) placed[3 * row + axis] = point[axis];
  }
  return placed;
}

function squaredDistance(placed: Float64Array, row: number, x: number, y: number, z: number): number {
  return (placed[3 * row] - x) ** 2 + (placed[3 * row + 1] - y) ** 2 + (placed[3 * row + 2] - z) ** 2;
}

/** The nearest row that is farther than `beyond`. `onNearer` is told of those that are not. */
function nearest(
  placed: Float64Array,
  [x, y, z = 0]: number[],
  beyond = -1,
  onNearer?: (row: number) => void,
): [row: number, distance: number] {
  const limit = beyond * Math.abs(beyond);
  let best = -1;
  let least = Infinity;
  for (let row = 0; 3 * row < placed.length; row++) {
    const squared = squaredDistance(placed, row, x, y, z);
    if (squared >= least) continue;
    if (squared <= limit) onNearer?.(row);
    else [best, least] = [row, squared];
  }
  return [best, Math.sqrt(least)];
}

/** For places within the hull and the mask, from the widest. */
function ballsOf({ site }: Lead, store: Store, sampled: Batch): Ball[] {
  const { space, masks } = site.plan;
  const size = [SIDE, SIDE];
  const extent = boxOf({ points: sampled.points, dimension: 2 });
  const tile = tileOf({ size, extent, registration: 'cell' }, { start: [0, 0], size });
  const outside = outsideOf(site, sampled, tile);
  const inside = [...outside.keys()].filter((cell) => outside[cell] === 0);
  const [placed, balls] = [inFrame(space, sampled.points), [] as Ball[]];
  for (const at of spread(inside.length, PLACES)) {
    const from = [tile.ticks[inside[at] % SIDE], tile.ticks[SIDE + Math.floor(inside[at] / SIDE)]];
    const point = place(space, from[0], from[1]);
    const { points } = store.load(store.near([...point, ...point], nearest(placed, point)[1]));
    const [row, radius] = nearest(inFrame(space, points), point);
    if (row < 0 || (masks.vicinity && radius > masks.distance)) continue;
    const middle = [points[2 * row], points[2 * row + 1]];
    balls.push({ from, middle, centre: place(space, middle[0], middle[1]), radius });
  }
  return balls.sort((a, b) => b.radius - a.radius);
}

function valuesAt(rows: Batch, options: object, points: number[][]): Float64Array {
  const surface = fit(rows, { ...options, duplicates: 'mean', outside: 'blend', bounds: undefined } as FitOptions);
  try {
    return surface.evaluate(points);
  } finally {
    surface.dispose();
  }
}

function rootMeanSquare(numbers: readonly number[]): number {
  return Math.hypot(...numbers) / Math.sqrt(numbers.length);
}

/** `options` are those of the whole fit, and `takenIn` is its error at the rows themselves. */
export function mapErrorOf(lead: Lead, store: Store, options: { degree: number }, takenIn: number): number | undefined {
  const sampled = rowsOf(lead.sample, SAMPLED);
  const balls = ballsOf(lead, store, sampled);
  if (balls.length === 0) return undefined;
  const buckets = new Set<number>();
  for (const { centre } of balls) addClump(store, centre, buckets);
  const clumps = store.load(buckets);
  const rows = { points: joined([clumps.points, sampled.points]), values: joined([clumps.values, sampled.values]) };
  const placed = inFrame(lead.site.plan.space, rows.points);
  const whole = valuesAt(rows, options, [...balls.map(({ middle }) => middle), ...balls.map(({ from }) => from)]);

  const shifts = new Map<Ball, number>();
  for (let round = 0; round < MOST_FITS && 4 * shifts.size <= 3 * balls.length; round++) {
    const [chosen, values] = [new Map<Ball, number>(), rows.values.slice()];
    for (const ball of balls.filter((one) => !shifts.has(one))) {
      const apart = ({ centre }: Ball): number => Math.hypot(...centre.map((x, axis) => x - ball.centre[axis]));
      if ([...chosen].some(([other, clearance]) => apart(other) < APART * (ball.radius + clearance))) continue;
      const absent: number[] = [];
      const [, clearance] = nearest(placed, ball.centre, ball.radius, (row) => absent.push(row));
      if (clearance === Infinity) continue;
      for (const row of absent) values[row] = Number.NaN;
      chosen.set(ball, clearance);
    }
    if (chosen.size === 0 || values.every(Number.isNaN)) break;
    const without = valuesAt(
      { ...rows, values },
      options,
      [...chosen.keys()].map(({ middle }) => middle),
    );
    [...chosen].forEach(([ball, clearance], at) => {
      shifts.set(ball, ((whole[balls.indexOf(ball)] - without[at]) * ball.radius) / clearance);
    });
  }
  // Each place is like the ball that was tried whose radius is nearest to its own.
  const like = ({ radius }: Ball): number =>
    [...shifts].sort(([a], [b]) => Math.abs(a.radius - radius) - Math.abs(b.radius - radius))[0]?.[1] ?? 0;
  const shift = rootMeanSquare(balls.map((ball) => shifts.get(ball) ?? like(ball)));

  const some = spread(balls.length, PLACES / 4).map((at) => nearest(placed, balls[at].centre, 0)[1]);
  const spacing = some.reduce((sum, distance) => sum + distance) / some.length;
  if (!(rootMeanSquare(balls.map(({ radius }) => radius)) > GAPS * spacing)) return Math.hypot(shift, takenIn);
  const other = valuesAt(
    rows,
    { ...options, degree: Math.abs(options.degree - 2) },
    balls.map(({ from }) => from),
  );
  const across = Math.SQRT1_2 * rootMeanSquare(balls.map((_, at) => other[at] - whole[balls.length + at]));
  return Math.hypot(shift, takenIn, across);
}
