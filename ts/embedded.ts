import embedded from './generated/module.js';

/**
 * The WebAssembly module, from the text that scripts/embed-module.mjs writes. A character's place in the alphabet is
 * the rank of a byte, but each of the last two characters moves the next one to a further page of ranks.
 */
export function moduleBytes(): Uint8Array<ArrayBuffer> {
  const { size, alphabet, byRank, text } = embedded;
  const single = alphabet.length - 2;
  const places = new Uint8Array(128);
  for (let place = 0; place < alphabet.length; place++) places[alphabet.charCodeAt(place)] = place;
  const bytes = new Uint8Array(size);
  decode(new TextEncoder().encode(text), places, Uint8Array.from(byRank), single, bytes);
  return bytes;
}

function decode(codes: Uint8Array, places: Uint8Array, byRank: Uint8Array, single: number, out: Uint8Array): void {
  for (let from = 0, to = 0; from < codes.length; to++) {
    const place = places[codes[from++]];
    out[to] = byRank[place < single ? place : (place - single + 1) * single + places[codes[from++]]];
  }
}
