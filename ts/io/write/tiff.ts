// The header and directories of a TIFF 6.0 or BigTIFF file. Little-endian, as is every machine that runs WebAssembly.

const FIELD_TYPES = { Uint8Array: 2, Uint16Array: 3, Uint32Array: 4, Float64Array: 12, BigUint64Array: 16 } as const;
export type Field = [tag: number, values: Uint8Array | Uint16Array | Uint32Array | Float64Array | BigUint64Array];

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(`${text}\0`);
}

function aligned(offset: number, unit: number): number {
  return unit * Math.ceil(offset / unit);
}

/** All that goes before the cells: the header, `preamble`, a directory for each image, and the values too long for them. */
export function encodeDirectories(images: readonly Field[][], isBig = false, preamble = ''): Uint8Array {
  const [word, countBytes] = isBig ? [8, 8] : [4, 2];
  const entryBytes = 4 + 2 * word;
  const starts = [aligned(2 * word + preamble.length, 2)];
  for (const fields of images) starts.push(starts[starts.length - 1] + countBytes + entryBytes * fields.length + word);
  let spill = aligned(starts[images.length], 8);
  const after = (end: number, [, { byteLength }]: Field): number =>
    byteLength > word ? aligned(end + byteLength, 8) : end;
  const bytes = new Uint8Array(images.flat().reduce(after, spill));
  const view = new DataView(bytes.buffer);
  const setWord = (at: number, value: number): void =>
    isBig ? view.setBigUint64(at, BigInt(value), true) : view.setUint32(at, value, true);

  bytes.set(isBig ? [0x49, 0x49, 43, 0, 8] : [0x49, 0x49, 42]);
  setWord(word, starts[0]);
  bytes.set(new TextEncoder().encode(preamble), 2 * word);
  images.forEach((fields, image) => {
    view.setUint16(starts[image], fields.length, true);
    let entry = starts[image] + countBytes;
    for (const field of fields.toSorted(([a], [b]) => a - b)) {
      const [tag, values] = field;
      view.setUint16(entry, tag, true);
      view.setUint16(entry + 2, FIELD_TYPES[values[Symbol.toStringTag]], true);
      setWord(entry + 4, values.length);
      if (values.byteLength > word) setWord(entry + 4 + word, spill);
      bytes.set(bytesOf(values), values.byteLength > word ? spill : entry + 4 + word);
      spill = after(spill, field);
      entry += entryBytes;
    }
    if (image + 1 < images.length) setWord(entry, starts[image + 1]);
  });
  return bytes;
}
