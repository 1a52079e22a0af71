// Arrays that one job after another uses. New ones would cost more in page faults and collections than the work on them.

const spares: WeakRef<ArrayBuffer>[] = [];
/** So that a block with a few more rows than the last needs no new array. */
const HEADROOM = 1.25;

/** Who holds each: a job reads `rows`, finds their `boxes`, and writes `sorted`. */
const SLOTS = { rows: 0, boxes: 1, sorted: 2 } as const;

function buffer(slot: number, bytes: number): ArrayBuffer {
  let spare = spares[slot]?.deref();
  if (!spare || spare.byteLength < bytes) {
    spare = new ArrayBuffer(Math.ceil(HEADROOM * bytes));
    spares[slot] = new WeakRef(spare);
  }
  return spare;
}

/** It has old contents, and is valid until the next call for its slot. */
export function scratchRows(slot: 'rows' | 'sorted', length: number): Float64Array {
  return new Float64Array(buffer(SLOTS[slot], 8 * length), 0, length);
}

/** In the slot `sorted`. */
export function scratchBytes(length: number): Buffer {
  return Buffer.from(buffer(SLOTS.sorted, length), 0, length);
}

export function scratchBoxes(length: number): Uint32Array {
  return new Uint32Array(buffer(SLOTS.boxes, 4 * length), 0, length);
}
