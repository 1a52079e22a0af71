// The rows as they were read, in files of numbers. Each has its own extremes and sample, from which those of all follow.
import { ScatterfitError } from '../error.js';
import { withRoom } from '../io/read/column.js';
import { MAX_MAGNITUDE } from '../limits.js';
import type { CheckedSamples } from '../samples.js';
import type { Folder } from './folder.js';
import { ROW } from './partition.js';

/** The arrays of a piece. Only one that a job has read has an `outcome`. */
export const PIECE = { rows: 0, thinned: 1, extremes: 2, outcome: 3 } as const;
/** The sample holds about this many rows, or one in `SAMPLE_SHARE` if that is more. */
const SAMPLE_ROWS = 100_000;
const SAMPLE_SHARE = 1 << 12;
/** A piece keeps one of this many rows apart, so that a sample of many need not read them all. */
const THINNING = 32;
/** From −360 to 360. */
const DEGREES = 721;

export interface Batch {
  /** Flat x, y. */
  points: Float64Array;
  /** NaN leaves a row out. */
  values: Float64Array;
}

/** For the core. Every number was checked as it went into its piece. */
export function asChecked({ points, values }: Batch): CheckedSamples {
  return { dimension: 2, points, values, derivatives: [], sigma: undefined, covariates: [], warnings: [] };
}

export interface Census {
  count: number;
  dropped: number;
  /** The names of the files, in the order of their rows. */
  pieces: string[];
  range: [number, number];
  /** Flat points with the same box as the rows, and on the sphere the same wide gaps in longitude. */
  outline: number[];
}

/** Keeps each row with the same chance. */
function thinned(rows: Float64Array, chance: number, seed: number): Float64Array {
  if (chance >= 1) return rows;
  const kept: number[] = [];
  // Park and Miller's generator, from a seed that is scattered first.
  let state = 1 + ((Math.imul(seed + 1, 0x9e37_79b1) >>> 0) % 2_147_483_646);
  const passed = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor(Math.log(state / 2_147_483_647) / Math.log1p(-chance));
  };
  for (let at = ROW * passed(); at < rows.length; at += ROW * (1 + passed()))
    kept.push(rows[at], rows[at + 1], rows[at + 2]);
  return new Float64Array(kept);
}

/** Pairs of the least and the greatest: of x, y and the value, and then of the longitude within each degree. */
function noExtremes(): Float64Array {
  return new Float64Array(2 * (ROW + DEGREES)).map((_, at) => (at % 2 ? -Infinity : Infinity));
}

function widen(extremes: Float64Array, pair: number, number: number): void {
  if (number < extremes[2 * pair]) extremes[2 * pair] = number;
  if (number > extremes[2 * pair + 1]) extremes[2 * pair + 1] = number;
}

/** Collects the rows of one piece. */
export class Piece {
  /** The rows that it was given, with a value or not. */
  given = 0;
  private length = 0;
  private readonly extremes = noExtremes();

  /** `rows` is where it starts to collect them. */
  constructor(private rows: Float64Array) {}

  add({ points, values }: Batch, isLonlat: boolean): void {
    this.rows = withRoom(this.rows, this.length + ROW * values.length - 1);
    const { rows, extremes } = this;
    let { length } = this;
    let west = extremes[0];
    let east = extremes[1];
    let south = extremes[2];
    let north = extremes[3];
    let low = extremes[4];
    let high = extremes[5];
    for (let row = 0; row < values.length; row++) {
      const x = points[2 * row];
      const y = points[2 * row + 1];
      const value = values[row];
      if (Number.isNaN(value)) continue;
      if (!(Math.abs(x) <= MAX_MAGNITUDE && Math.abs(y) <= MAX_MAGNITUDE && Math.abs(value) <= MAX_MAGNITUDE)) {
        const message = `The row ${x}, ${y}, ${value} has a number that is not below ${MAX_MAGNITUDE} in size. Correct or remove it.`;
        throw new ScatterfitError('INVALID_DATA', message);
      }
      rows[length++] = x;
      rows[length++] = y;
      rows[length++] = value;
      if (x < west) west = x;
      if (x > east) east = x;
      if (y < south) south = y;
      if (y > north) north = y;
      if (value < low) low = value;
      if (value > high) high = value;
      if (isLonlat) widen(extremes, ROW + Math.max(0, Math.min(DEGREES - 1, Math.floor(x) + 360)), x);
    }
    extremes.set([west, east, south, north, low, high]);
    this.length = length;
    this.given += values.length;
  }

  /** `seed` differs from piece to piece. */
  arrays(seed: number): Float64Array[] {
    const rows = this.rows.subarray(0, this.length);
    return [rows, thinned(rows, 1 / THINNING, seed), this.extremes];
  }
}

/** `given` is the number of rows that the pieces were given. */
export function takeCensus(folder: Folder, pieces: string[], given: number): Census {
  const extremes = noExtremes();
  let count = 0;
  for (const name of pieces) {
    folder.readArrays(name, ({ lengths, whole }) => {
      count += lengths[PIECE.rows] / ROW;
      for (const [at, end] of whole(PIECE.extremes).entries()) if (Number.isFinite(end)) widen(extremes, at >> 1, end);
    });
  }
  if (count === 0)
    throw new ScatterfitError('NO_DATA', 'No point has a value. Check the choice of columns, and nodata.');
  const [west, east, south, north, low, high, ...longitudes] = extremes;
  const outline = [west, south, east, north, ...longitudes.filter(Number.isFinite).flatMap((x) => [x, south])];
  return { count, dropped: given - count, pieces, range: [low, high], outline };
}

/** Rows at random, in parts. */
export function drawSample(folder: Folder, { count, pieces }: Census): Float64Array[] {
  const chance = Math.max(SAMPLE_ROWS / count, 1 / SAMPLE_SHARE);
  const [array, share] = chance * THINNING <= 1 ? [PIECE.thinned, chance * THINNING] : [PIECE.rows, chance];
  return pieces.map((name, at) => thinned(folder.readArray(name, array), share, -2 - at));
}
