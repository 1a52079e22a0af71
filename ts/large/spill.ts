// The pass over the input, which leaves its rows as files of numbers, a census and a sample.
import { ScatterfitError } from '../error.js';
import { rangeAlong } from '../io/check/measure.js';
import { MAX_MAGNITUDE } from '../limits.js';
import type { Folder } from './folder.js';
import { ROW } from './partition.js';

export const ROW_BYTES = 8 * ROW;
/** The sample holds from half of this to all of it, or of one row in `SAMPLE_SHARE` if that is more. */
const SAMPLE_ROWS = 1 << 17;
const SAMPLE_SHARE = 1 << 12;
const WRITE_ROWS = 1 << 15;

export interface Batch {
  /** Flat x, y. */
  points: Float64Array;
  /** NaN leaves a row out. */
  values: Float64Array;
}

export interface Census {
  count: number;
  dropped: number;
  /** The rows of each file. */
  pieces: number[];
  range: [number, number];
  /** Flat points with the same box as the rows, and on the sphere the same wide gaps in longitude. */
  outline: number[];
}

export function pieceName(piece: number): string {
  return `rows-${piece}`;
}

/** Keeps each row with the same chance, which halves whenever there are too many. */
class Sampler {
  private rows = new Float64Array(ROW * SAMPLE_ROWS);
  private length = 0;
  private chance = 1;
  private state = 1;
  /** Rows to pass over before the next that is kept. */
  private wait = 0;
  private seen = 0;

  add(rows: Float64Array): void {
    const count = rows.length / ROW;
    let row = this.wait;
    for (; row < count; row += 1 + Math.floor(Math.log(this.random()) / Math.log1p(-this.chance))) {
      if (this.length === this.rows.length) {
        const isThinned = this.makeRoom();
        if (isThinned && this.random() < 0.5) continue;
      }
      for (let at = 0; at < ROW; at++) this.rows[this.length++] = rows[ROW * row + at];
    }
    this.wait = row - count;
    this.seen += count;
  }

  get sample(): Float64Array {
    return this.rows.subarray(0, this.length);
  }

  private makeRoom(): boolean {
    const { rows } = this;
    if (this.seen > (SAMPLE_SHARE * rows.length) / ROW) {
      this.rows = new Float64Array(2 * rows.length);
      this.rows.set(rows);
      return false;
    }
    [this.length, this.chance] = [0, this.chance / 2];
    for (let at = 0; at < rows.length; at += ROW) {
      if (this.random() < 0.5) continue;
      for (let part = 0; part < ROW; part++) rows[this.length++] = rows[at + part];
    }
    return true;
  }

  /** Park and Miller's generator, in (0, 1). */
  private random(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }
}

/** The least and the greatest x, y and value, and longitude within each degree from −360 to 360. */
class Extremes {
  readonly low = new Float64Array(ROW).fill(Infinity);
  readonly high = new Float64Array(ROW).fill(-Infinity);
  private readonly west = new Float64Array(721).fill(Infinity);
  private readonly east = new Float64Array(721).fill(-Infinity);

  add(rows: Float64Array, isLonlat: boolean): void {
    for (let part = 0; part < ROW; part++) {
      const [low, high] = rangeAlong(rows, part, ROW);
      this.low[part] = Math.min(this.low[part], low);
      this.high[part] = Math.max(this.high[part], high);
    }
    for (let at = 0; isLonlat && at < rows.length; at += ROW) {
      const degree = Math.max(0, Math.min(720, Math.floor(rows[at]) + 360));
      if (rows[at] < this.west[degree]) this.west[degree] = rows[at];
      if (rows[at] > this.east[degree]) this.east[degree] = rows[at];
    }
  }

  get outline(): number[] {
    const { low, high } = this;
    const longitudes = [...this.west, ...this.east].filter(Number.isFinite);
    return [low[0], low[1], high[0], high[1], ...longitudes.flatMap((longitude) => [longitude, low[1]])];
  }
}

/** Returns how many numbers it wrote. */
function interleave({ points, values }: Batch, first: number, end: number, rows: Float64Array): number {
  let length = 0;
  for (let row = first; row < end; row++) {
    if (Number.isNaN(values[row])) continue;
    const x = points[2 * row];
    const y = points[2 * row + 1];
    const value = values[row];
    if (!(Math.abs(x) <= MAX_MAGNITUDE && Math.abs(y) <= MAX_MAGNITUDE && Math.abs(value) <= MAX_MAGNITUDE)) {
      const message = `The row ${x}, ${y}, ${value} has a number that is not below ${MAX_MAGNITUDE} in size. Correct or remove it.`;
      throw new ScatterfitError('INVALID_DATA', message);
    }
    rows[length++] = x;
    rows[length++] = y;
    rows[length++] = value;
  }
  return length;
}

/** A file takes rows until it has `pieceRows`. */
export async function spill(
  folder: Folder,
  batches: AsyncIterable<Batch>,
  pieceRows: number,
  isLonlat: () => boolean,
): Promise<{ census: Census; sample: Float64Array }> {
  const [sampler, extremes, buffer] = [new Sampler(), new Extremes(), new Float64Array(ROW * WRITE_ROWS)];
  const pieces: number[] = [];
  let [count, given] = [0, 0];
  for await (const batch of batches) {
    for (let first = 0; first < batch.values.length; first += WRITE_ROWS) {
      const rows = buffer.subarray(
        0,
        interleave(batch, first, Math.min(batch.values.length, first + WRITE_ROWS), buffer),
      );
      if ((pieces.at(-1) ?? pieceRows) >= pieceRows) pieces.push(0);
      folder.append(pieceName(pieces.length - 1), rows);
      pieces[pieces.length - 1] += rows.length / ROW;
      sampler.add(rows);
      extremes.add(rows, isLonlat());
      count += rows.length / ROW;
    }
    given += batch.values.length;
  }
  if (count === 0)
    throw new ScatterfitError('NO_DATA', 'No point has a value. Check the choice of columns, and nodata.');
  const range: Census['range'] = [extremes.low[2], extremes.high[2]];
  return {
    census: { count, dropped: given - count, pieces, range, outline: extremes.outline },
    sample: sampler.sample,
  };
}
