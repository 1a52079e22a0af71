// Shrinks the WebAssembly module, and writes it as text that ts/embedded.ts reads.
import binaryen from 'binaryen';

/** A panic only traps, since nothing prints its message. */
const PANICS = /^core(\[\w+\])?::(panicking::|.*::(\w+_fail|\w+_failed|panic_\w+)\b)/;

/** Turns each panic into a bare trap, so that the optimiser drops its arguments and texts from every bounds check. */
export function optimise(bytes, { keepNames = false } = {}) {
  const {
    SIMD128,
    BulkMemory,
    BulkMemoryOpt,
    NontrappingFPToInt,
    SignExt,
    ReferenceTypes,
    Multivalue,
    MutableGlobals,
  } = binaryen.Features;
  const features =
    SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | ReferenceTypes | Multivalue | MutableGlobals;
  const module = binaryen.readBinary(bytes, features);
  module.setFeatures(features);
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const func = module.getFunctionByIndex(index);
    const name = binaryen.Function.getName(func).replace(/\\([0-9a-f]{2})/g, (_, hex) =>
      Buffer.from(hex, 'hex').toString(),
    );
    if (PANICS.test(name)) binaryen.Function.setBody(func, module.unreachable());
  }
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(1);
  binaryen.setDebugInfo(keepNames);
  // The engine allocates registers for one function at a time, and does it best on small ones.
  binaryen.setOneCallerInlineMaxSize(20);
  module.optimize();
  if (!module.validate()) throw new Error('The optimised module is not valid.');
  return module.emitBinary();
}

/**
 * Base64 hides the repeats that compression needs, and so costs a third more to download. Here the commonest bytes take
 * one character each and the others two. No character needs an escape in a string or a page.
 */
export function asSource(bytes) {
  const printable = Array.from({ length: 94 }, (_, k) => String.fromCharCode(33 + k));
  const alphabet = printable.filter((character) => !'\'"`\\<$'.includes(character)).join('');
  const counts = new Array(256).fill(0);
  for (const byte of bytes) counts[byte]++;
  const byRank = [...counts.keys()].sort((a, b) => counts[b] - counts[a] || a - b);
  const single = alphabet.length - 2;
  const codes = [];
  byRank.forEach((byte, rank) => {
    codes[byte] = (rank < single ? '' : alphabet[single + Math.floor(rank / single) - 1]) + alphabet[rank % single];
  });
  const text = Array.from(bytes, (byte) => codes[byte]).join('');
  return `export default { size: ${bytes.length}, alphabet: '${alphabet}', byRank: [${byRank}], text: '${text}' };\n`;
}
