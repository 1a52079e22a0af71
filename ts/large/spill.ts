// The two streaming passes: from the input to one file of numbers, and from that to a file for each block of the plane.
import { ScatterfitError } from '../error.js';
import { rangeAlong } from '../io/check/measure.js';
import { MAX_MAGNITUDE } from '../limits.js';
import type { Folder } from './folder.js';
import { type Partition, ROW } from './partition.js';

export const SPILL = 'rows';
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
  range: [number, number];
  /** Flat points with the same box as the rows, and on the sphere the same wide gaps in longitude. */
  outline: number[];
}

export function blockName(block: number): string {
  return `rows-${block}`;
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

export async function spill(
  folder: Folder,
  batches: AsyncIterable<Batch>,
  isLonlat: () => boolean,
): Promise<{ census: Census; sample: Float64Array }> {
  const [sampler, extremes, buffer] = [new Sampler(), new Extremes(), new Float64Array(ROW * WRITE_ROWS)];
  let [count, given] = [0, 0];
  for await (const batch of batches) {
    for (let first = 0; first < batch.values.length; first += WRITE_ROWS) {
      const rows = buffer.subarray(
        0,
        interleave(batch, first, Math.min(batch.values.length, first + WRITE_ROWS), buffer),
      );
      folder.append(SPILL, rows);
      sampler.add(rows);
      extremes.add(rows, isLonlat());
      count += rows.length / ROW;
    }
    given += batch.values.length;
  }
  if (count === 0)
    throw new ScatterfitError('NO_DATA', 'No point has a value. Check the choice of columns, and nodata.');
  const range: Census['range'] = [extremes.low[2], extremes.high[2]];
  return { census: { count, dropped: given - count, range, outline: extremes.outline }, sample: sampler.sample };
}

/** Brings longitudes into the 360° east of `seam`, so that no box of neighbours goes the long way round. */
export function turn(rows: Float64Array, seam: number | undefined): void {
  if (seam !== undefined)
    for (let at = 0; at < rows.length; at += ROW) rows[at] -= 360 * Math.floor((rows[at] - seam) / 360);
}

/** Keeps the order of the rows within each block, and returns how many each has. It holds `runRows` at a time. */
export async function scatter(
  folder: Folder,
  count: number,
  partition: Partition,
  seam: number | undefined,
  runRows: number,
  onProgress: (share: number) => Promise<void>,
): Promise<number[]> {
  const size = Math.min(count, runRows);
  const [buffer, sorted, blocks] = [new Float64Array(ROW * size), new Float64Array(ROW * size), new Uint32Array(size)];
  const counts = new Array<number>(partition.count).fill(0);
  for (let first = 0; first < count; first += size) {
    const rows = buffer.subarray(0, ROW * Math.min(size, count - first));
    folder.read(SPILL, (read) => read(rows, first * ROW_BYTES));
    turn(rows, seam);
    const starts = partition.locate(rows, blocks);
    arrange(rows, blocks, starts.slice(), sorted);
    counts.forEach((_, block) => {
      counts[block] += starts[block + 1] - starts[block];
      const own = sorted.subarray(ROW * starts[block], ROW * starts[block + 1]);
      if (own.length > 0 || first === 0) folder.append(blockName(block), own);
    });
    await onProgress(Math.min(1, (first + size) / count));
  }
  return counts;
}

function arrange(rows: Float64Array, blocks: Uint32Array, next: Uint32Array, sorted: Float64Array): void {
  for (let from = 0, row = 0; from < rows.length; from += ROW, row++) {
    const to = ROW * next[blocks[row]]++;
    sorted[to] = rows[from];
    sorted[to + 1] = rows[from + 1];
    sorted[to + 2] = rows[from + 2];
  }
}
