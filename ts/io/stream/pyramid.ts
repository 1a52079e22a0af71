// A raster and its overviews as compressed square blocks, made in one pass over its rows.

export const BLOCK = 256;
/** Blocks that are being compressed at once. */
const AT_ONCE = 8;

export interface Encoding {
  bands: number;
  Samples: Float32ArrayConstructor | Float64ArrayConstructor;
  /** Whether an overview's cell is the mean of the four under it that have data, or the first of them. */
  isAveraged: boolean;
  deflate(bytes: Uint8Array): Uint8Array | Promise<Uint8Array>;
  keep(level: number, block: Uint8Array): void;
}

/** Adobe's TIFF Technical Note 3: each row's bytes in planes, from the most significant, and then their differences. */
function predict(block: Uint32Array, sampleWords: number, bands: number): Uint8Array {
  const out = new Uint8Array(block.byteLength);
  const [cellWords, plane] = [bands * sampleWords, BLOCK * bands];
  for (let row = 0; row < block.length; row += BLOCK * cellWords) {
    for (let band = 0; band < bands; band++) {
      // Four planes at a time. Each goes on from the last cell of the one before.
      for (let word = sampleWords - 1, last = 0; word >= 0; word--) {
        let from = row + band * sampleWords + word;
        let to = 4 * (row + (sampleWords - 1 - word) * plane) + band;
        const end = block[from + (BLOCK - 1) * cellWords] | 0;
        let before = (last << 24) | (end >>> 8);
        for (let cell = 0; cell < BLOCK; cell++, from += cellWords, to += bands) {
          const own = block[from] | 0;
          out[to] = (own >> 24) - (before >> 24);
          out[to + plane] = (own >> 16) - (before >> 16);
          out[to + 2 * plane] = (own >> 8) - (before >> 8);
          out[to + 3 * plane] = own - before;
          before = own;
        }
        last = end;
      }
    }
  }
  return out;
}

export class Level {
  /** The bytes of each block, from the north-west. */
  readonly lengths: number[] = [];
  readonly coarser?: Level;
  /** One row of blocks, with the bands of a cell side by side. */
  private readonly strip: Float32Array | Float64Array;
  private block?: Float32Array | Float64Array;
  private done = 0;

  constructor(
    readonly size: readonly [columns: number, rows: number],
    private readonly encoding: Encoding,
    private readonly depth = 0,
  ) {
    this.strip = new encoding.Samples(Math.min(BLOCK, size[1]) * size[0] * encoding.bands);
    if (Math.max(...size) > BLOCK)
      this.coarser = new Level([Math.ceil(size[0] / 2), Math.ceil(size[1] / 2)], encoding, depth + 1);
  }

  /** Where the next row is to be written. */
  get row(): Float32Array | Float64Array {
    return this.rowAt(this.done);
  }

  /** Takes the row that has been written. */
  async advance(): Promise<void> {
    const isLast = ++this.done === this.size[1];
    if (this.coarser && (this.done % 2 === 0 || isLast)) {
      this.halve(this.coarser.row);
      await this.coarser.advance();
    }
    if (this.done % BLOCK !== 0 && !isLast) return;
    for (let first = 0; first < this.size[0]; first += AT_ONCE * BLOCK) {
      const count = Math.min(AT_ONCE, Math.ceil((this.size[0] - first) / BLOCK));
      const blocks = Array.from({ length: count }, (_, at) => this.encode(first + at * BLOCK));
      for (const block of await Promise.all(blocks)) {
        this.lengths.push(block.length);
        this.encoding.keep(this.depth, block);
      }
    }
  }

  private rowAt(row: number): Float32Array | Float64Array {
    const length = this.size[0] * this.encoding.bands;
    return this.strip.subarray((row % BLOCK) * length, ((row % BLOCK) + 1) * length);
  }

  /** An odd last row or column stands for two. */
  private halve(out: Float32Array | Float64Array): void {
    const { bands, isAveraged } = this.encoding;
    const [upper, lower] = [this.rowAt((this.done - 1) & ~1), this.rowAt(this.done - 1)];
    for (let to = 0; to < out.length; to++) {
      const left = 2 * to - (to % bands);
      const right = left + bands < upper.length ? left + bands : left;
      out[to] = isAveraged ? (upper[left] + upper[right] + lower[left] + lower[right]) / 4 : upper[left];
      if (!Number.isNaN(out[to])) continue;
      let [sum, count] = [0, 0];
      for (let corner = 0; corner < 4 && (isAveraged || count === 0); corner++) {
        const value = (corner < 2 ? upper : lower)[corner % 2 ? right : left];
        if (Number.isNaN(value)) continue;
        sum += value;
        count++;
      }
      out[to] = sum / count;
    }
  }

  private encode(column: number): Uint8Array | Promise<Uint8Array> {
    const { bands, Samples, deflate } = this.encoding;
    this.block ??= new Samples(BLOCK * BLOCK * bands);
    const block = this.block.fill(Number.NaN);
    for (let row = 0; row <= (this.done - 1) % BLOCK; row++) {
      block.set(this.rowAt(row).subarray(column * bands, (column + BLOCK) * bands), row * BLOCK * bands);
    }
    return deflate(predict(new Uint32Array(block.buffer), Samples.BYTES_PER_ELEMENT / 4, bands));
  }
}
