// From the rows as they were read to the rows of each block of the plane. A job puts one piece in the order of the blocks,
// and a block's rows are then a run in each piece.
import type { Folder } from './folder.js';
import { Partition, ROW } from './partition.js';
import { type Census, PIECE } from './pieces.js';
import { scratchBoxes, scratchRows } from './scratch.js';

export const CENSUS = 'census.json';
/** The blocks' cuts, and then the seam if there is one. */
const CUTS = 'cuts';
/** The arrays of a dealt piece. */
const DEALT = { starts: 0, rows: 1 } as const;

export function dealtName(piece: number): string {
  return `deal-${piece}`;
}

/** Brings longitudes into the 360° east of `seam`, so that no box of neighbours goes the long way round. */
export function turn(rows: Float64Array, seam: number | undefined): void {
  if (seam !== undefined)
    for (let at = 0; at < rows.length; at += ROW) rows[at] -= 360 * Math.floor((rows[at] - seam) / 360);
}

export function writeCuts(folder: Folder, { axes, cuts }: Partition, seam: number | undefined): void {
  folder.writeArrays(CUTS, [Float64Array.from(axes), cuts, Float64Array.from(seam === undefined ? [] : [seam])]);
}

/** The job on one piece. It keeps the order of the rows within each block. */
export function deal(folder: Folder, piece: number): Float64Array[] {
  const [axes, cuts, [seam]] = folder.readArrays(CUTS, ({ whole }) => [0, 1, 2].map(whole));
  const name = String(folder.readJson<{ census: Census }>(CENSUS).census.pieces[piece]);
  const rows = folder.readArrays(name, ({ lengths, read }) =>
    read(PIECE.rows, 0, scratchRows('rows', lengths[PIECE.rows])),
  );
  const [count, sorted] = [rows.length / ROW, scratchRows('sorted', rows.length)];
  turn(rows, seam);
  const blocks = scratchBoxes(count);
  const starts = new Partition(Uint8Array.from(axes), cuts).locate(rows, blocks);
  arrange(rows, blocks, starts.slice(), sorted);
  return [Float64Array.from(starts), sorted];
}

function arrange(rows: Float64Array, blocks: Uint32Array, next: Uint32Array, sorted: Float64Array): void {
  for (let from = 0, row = 0; from < rows.length; from += ROW, row++) {
    const to = ROW * next[blocks[row]]++;
    sorted[to] = rows[from];
    sorted[to + 1] = rows[from + 1];
    sorted[to + 2] = rows[from + 2];
  }
}

/** The rows of each block, once every piece has been dealt. */
export function countBlocks(folder: Folder, pieces: number): number[] {
  const counts: number[] = [];
  for (let piece = 0; piece < pieces; piece++) {
    const starts = folder.readArray(dealtName(piece), DEALT.starts);
    for (let block = 0; block + 1 < starts.length; block++)
      counts[block] = (counts[block] ?? 0) + starts[block + 1] - starts[block];
  }
  return counts;
}

/** A block's `count` rows, in the order in which they were read. */
export function collect(folder: Folder, pieces: number, block: number, count: number): Float64Array {
  const rows = scratchRows('rows', ROW * count);
  for (let piece = 0, filled = 0; piece < pieces; piece++) {
    folder.readArrays(dealtName(piece), ({ read }) => {
      const [first, end] = read(DEALT.starts, block, new Float64Array(2));
      filled += read(DEALT.rows, ROW * first, rows.subarray(filled, filled + ROW * (end - first))).length;
    });
  }
  return rows;
}
