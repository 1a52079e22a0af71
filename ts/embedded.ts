import embedded from './generated/module.js';

/** The state in which all that follows the module's code is read. The first state is 0. */
const PLAIN = 1;
const PAGES = 4;

/**
 * The WebAssembly module, from the text that scripts/module-text.mjs writes. The state names the stream that has the next
 * byte, and that byte gives the next state. A character's place in the alphabet is the rank of a byte in its stream, but
 * each of the last three characters moves the next one to a further page of ranks.
 */
export function moduleBytes(): Uint8Array<ArrayBuffer> {
  const { size, codeEnd, starts } = embedded;
  const [codes, cursors, steps] = [readText(), new Int32Array(starts), tabulate()];
  const bytes = new Uint8Array(size);
  decode(codes, cursors, steps, stepTo(0, 0), bytes.subarray(0, codeEnd));
  decode(codes, cursors, steps, stepTo(PLAIN, 0), bytes.subarray(codeEnd));
  return bytes;
}

/** The characters of all the streams, with the opcodes' shorthands written out. */
function readText(): Uint8Array {
  const { opcodes, phrases, text, starts } = embedded;
  const [encoder, codes] = [new TextEncoder(), new Uint8Array(starts[1] + text.length + 4)];
  const [spellings, lengths] = [new Uint8Array(4 * 128), new Uint8Array(128)];
  for (let code = 0; code < 128; code++) {
    const character = String.fromCharCode(code);
    lengths[code] = encoder.encodeInto(phrases[character] ?? character, spellings.subarray(4 * code)).written;
  }
  expand(encoder.encode(opcodes), new DataView(spellings.buffer), lengths, new DataView(codes.buffer));
  encoder.encodeInto(text, codes.subarray(starts[1]));
  return codes;
}

function expand(short: Uint8Array, spellings: DataView, lengths: Uint8Array, out: DataView): void {
  for (let from = 0, to = 0; from < short.length; to += lengths[short[from++]]) {
    out.setInt32(to, spellings.getInt32(4 * short[from], true), true);
  }
}

/** A step has a byte in bits 0 to 7, in bit 8 whether to keep it, the next stream in 9 to 11, and from 12 its row of steps. */
function stepTo(state: number, page: number): number {
  return (((PAGES * state + page) * 128) << 12) | (embedded.streamOf[state] << 9);
}

/** The step for each state, page and character, so that decoding has no branch. */
function tabulate(): Int32Array {
  const { alphabet, streamOf, moves } = embedded;
  const byRank = atob(embedded.byRank);
  const [single, steps] = [alphabet.length - PAGES + 1, new Int32Array(streamOf.length * PAGES * 128)];
  const arrivals = streamOf.map((_, state) => stepTo(state, 0) | 256);
  for (let state = 0; state < streamOf.length; state++) {
    const [row, ranks] = [state * PAGES * 128, PAGES * single * streamOf[state]];
    for (let rank = 0; rank < PAGES * single; rank++) {
      const byte = byRank.charCodeAt(ranks + rank);
      const place = row + 128 * Math.floor(rank / single) + alphabet.charCodeAt(rank % single);
      steps[place] = arrivals[moves.charCodeAt(256 * state + byte) - 97] | byte;
    }
    for (let page = 1; page < PAGES; page++) steps[row + alphabet.charCodeAt(single + page - 1)] = stepTo(state, page);
  }
  return steps;
}

function decode(codes: Uint8Array, cursors: Int32Array, steps: Int32Array, first: number, out: Uint8Array): void {
  for (let to = 0, step = first; to < out.length; to += (step >> 8) & 1) {
    step = steps[(step >> 12) | codes[cursors[(step >> 9) & 7]++]];
    out[to] = step;
  }
}
