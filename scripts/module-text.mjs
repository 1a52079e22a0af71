// Writes the WebAssembly module as the text that ts/embedded.ts reads, in a form that compresses well.
//
// Opcodes, locals, constants and offsets each repeat far more than their mixture does, so each kind of byte goes to a
// stream of its own. A state machine that follows the instructions tells the kinds apart. The reader gets its table and
// makes the same moves, so nothing is lost where it misreads an instruction, and it soon falls into step again.

const CODE_SECTION = 10;
/** The reader has room for eight. */
const STREAMS = ['opcode', 'local', 'constant', 'offset', 'callee', 'label', 'wide', 'plain'];

/** The state after an opcode. */
function operandOf(code) {
  if (code >= 0x02 && code <= 0x04) return 'one more';
  if (code >= 0x0c && code <= 0x0e) return 'label';
  if (code >= 0x20 && code <= 0x22) return 'local';
  if (code >= 0x28 && code <= 0x3e) return 'alignment';
  const others = {
    16: 'callee',
    35: 'one more',
    36: 'one more',
    65: 'constant',
    66: 'wide',
    67: 4,
    68: 8,
    252: 'one more',
    253: 'simd',
  };
  return others[code] ?? 'opcode';
}

function simdOperandOf(code) {
  if (code <= 0x0b || (code >= 0x54 && code <= 0x5d)) return 'alignment';
  if (code <= 0x0d) return 16;
  return code >= 0x80 || (code >= 0x15 && code <= 0x22) ? 'one more' : 'opcode';
}

/** Each state's name, its stream, and the state that follows a byte. A number counts the bytes left of a literal. */
const STATES = [
  ['opcode', 'opcode', operandOf],
  ['plain', 'plain', () => 'plain'],
  ['simd', 'opcode', simdOperandOf],
  ['one more', 'opcode', () => 'opcode'],
  ['alignment', 'opcode', () => 'offset'],
  ...STREAMS.slice(1, -1).map((name) => [name, name, (byte) => (byte < 0x80 ? 'opcode' : name)]),
  ...Array.from({ length: 16 }, (_, k) => [k + 1, 'wide', () => k || 'opcode']),
];
const numberOf = (name) => STATES.findIndex(([other]) => other === name);
const BYTES = [...new Array(256).keys()];

/** An unsigned LEB128 number, and the place after it. */
export function readNumber(bytes, place) {
  if (bytes[place] < 0x80) return [bytes[place], place + 1];
  const [rest, end] = readNumber(bytes, place + 1);
  return [bytes[place] - 0x80 + 0x80 * rest, end];
}

/** The sections of a module: each one's id, and where its contents start and end. */
export function* sectionsOf(bytes) {
  for (let place = 8; place < bytes.length; ) {
    const [length, start] = readNumber(bytes, place + 1);
    yield { id: bytes[place], start, end: start + length };
    place = start + length;
  }
}

// No character needs an escape in a string or a page.
const ALPHABET = Array.from({ length: 94 }, (_, k) => String.fromCharCode(33 + k))
  .filter((character) => !'\'"`\\<$'.includes(character))
  .join('');

/** Each page of ranks but the first is led by one of the last characters. Before them come the opcodes' shorthands. */
const PAGES = 4;
const SINGLE = ALPHABET.length - PAGES + 1;
const SHORTHANDS = ALPHABET.slice(SINGLE - 16, SINGLE);
const LONGEST_PHRASE = 4;

/**
 * Base64 hides the repeats that compression needs, and so costs a third more to download. Here a stream's commonest bytes
 * take one character each, and the others two.
 */
function spell(stream, number) {
  const counts = new Array(256).fill(0);
  for (const byte of stream) counts[byte]++;
  const sorted = BYTES.toSorted((a, b) => counts[b] - counts[a] || a - b);
  const width = STREAMS[number] === 'opcode' ? SINGLE - SHORTHANDS.length : SINGLE;
  const at = (rank) =>
    rank % SINGLE < width ? sorted[Math.floor(rank / SINGLE) * width + (rank % SINGLE)] : undefined;
  const byRank = Array.from({ length: PAGES * SINGLE }, (_, rank) => at(rank) ?? -1);
  const codes = BYTES.map((byte) => byRank.indexOf(byte)).map(
    (rank) => (rank < SINGLE ? '' : ALPHABET[SINGLE + Math.floor(rank / SINGLE) - 1]) + ALPHABET[rank % SINGLE],
  );
  return { byRank: byRank.map((byte) => Math.max(byte, 0)), text: stream.map((byte) => codes[byte]).join('') };
}

/** Replaces the commonest pair of characters by a shorthand, again and again. Compression then sees farther back. */
function abbreviate(opcodes) {
  const phrases = {};
  const expanded = (pair) => Array.from(pair, (character) => phrases[character] ?? character).join('');
  for (const shorthand of SHORTHANDS) {
    const counts = new Int32Array(128 * 128);
    for (let k = 1; k < opcodes.length; k++) counts[128 * opcodes.charCodeAt(k - 1) + opcodes.charCodeAt(k)]++;
    const [pair] = [...counts.keys()]
      .sort((a, b) => counts[b] - counts[a])
      .map((code) => String.fromCharCode(code >> 7, code & 127))
      .filter((two) => expanded(two).length <= LONGEST_PHRASE);
    phrases[shorthand] = expanded(pair);
    opcodes = opcodes.split(pair).join(shorthand);
  }
  return { opcodes, phrases };
}

export function asSource(bytes) {
  const streamOf = STATES.map(([, stream]) => STREAMS.indexOf(stream));
  const moves = STATES.flatMap(([, , next]) => BYTES.map((byte) => numberOf(next(byte))));
  const codeEnd = [...sectionsOf(bytes)].find(({ id }) => id === CODE_SECTION).end;
  const streams = STREAMS.map(() => []);
  for (let place = 0, state = 0; place < bytes.length; place++) {
    if (place === codeEnd) state = numberOf('plain');
    streams[streamOf[state]].push(bytes[place]);
    state = moves[256 * state + bytes[place]];
  }
  const spelt = streams.map(spell);
  const fields = {
    size: bytes.length,
    codeEnd,
    alphabet: ALPHABET,
    streamOf,
    moves: String.fromCharCode(...moves.map((state) => 'a'.charCodeAt(0) + state)),
    byRank: Buffer.from(spelt.flatMap(({ byRank }) => byRank)).toString('base64'),
    starts: spelt.map((_, k) => spelt.slice(0, k).reduce((sum, { text }) => sum + text.length, 0)),
    ...abbreviate(spelt[0].text),
    text: spelt
      .slice(1)
      .map(({ text }) => text)
      .join(''),
  };
  return `export default ${JSON.stringify(fields)};\n`;
}

export const DECLARATION = `declare const embedded: {
  size: number;
  codeEnd: number;
  alphabet: string;
  streamOf: number[];
  /** For each state and byte, the next state as a letter from a. */
  moves: string;
  /** In base64, since a bundler may give each number of an array a line. */
  byRank: string;
  starts: number[];
  /** The first stream, in which some characters stand for phrases. The text has the others. */
  opcodes: string;
  phrases: Record<string, string>;
  text: string;
};
export default embedded;
`;
