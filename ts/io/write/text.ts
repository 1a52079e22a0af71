const CHUNK_LENGTH = 1 << 16;

/** Pieces of text as UTF-8, gathered into chunks that are worth a write each. */
export async function* encodeText(pieces: AsyncIterable<string> | Iterable<string>): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  for await (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_LENGTH) continue;
    yield encoder.encode(text);
    text = '';
  }
  if (text) yield encoder.encode(text);
}

/** A computed coordinate without the noise in its last digits: 0.15, not 0.15000000000000002. */
export function tidy(coordinate: number): number {
  const short = Number(coordinate.toPrecision(14));
  return Math.abs(short - coordinate) <= 4 * Number.EPSILON * Math.abs(coordinate) ? short : coordinate;
}
