// Shrinks the WebAssembly module.
import binaryen from 'binaryen';
import { readNumber, sectionsOf } from './module-text.mjs';

/** A panic only traps, since nothing prints its message. */
const PANICS = /^core(\[\w+\])?::(panicking::|.*::(\w+_fail|\w+_failed|panic_\w+)\b)/;

const DATA_SECTION = 11;

/**
 * Zeroes the source positions that only a panic would print. Each is four numbers among the constants: the address and
 * length of a file's path, a line and a column.
 */
function withoutPositions(linked) {
  const bytes = Buffer.from(linked);
  const section = [...sectionsOf(bytes)].find(({ id }) => id === DATA_SECTION);
  // The first segment is the constants. After the count it has a kind, `i32.const`, its address, `end` and its length.
  const [address, afterAddress] = readNumber(bytes, section.start + 3);
  const [length, start] = readNumber(bytes, afterAddress + 1);
  const [constants, spans] = [bytes.subarray(start, start + length), []];
  for (let place = 0; place + 16 <= length; place += 4) {
    const [pointer, size, line, column] = [0, 4, 8, 12].map((offset) => constants.readUInt32LE(place + offset));
    const from = pointer - address;
    if (from < 0 || size > 256 || line === 0 || line > 1e5 || column === 0 || column > 1e3) continue;
    if (!/^[ -~]+\.rs\0$/.test(constants.toString('latin1', from, from + size + 1))) continue;
    spans.push([place, place + 16], [from, from + size]);
  }
  for (const span of spans) constants.fill(0, ...span);
  return bytes;
}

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
  const module = binaryen.readBinary(withoutPositions(bytes), features);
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
  binaryen.setGenerateStackIR(true);
  binaryen.setOptimizeStackIR(true);
  binaryen.setDebugInfo(keepNames);
  // The engine allocates registers for one function at a time, and does it best on small ones.
  binaryen.setOneCallerInlineMaxSize(20);
  // The first kilobyte is the far end of the stack, so a small constant in an address may become the access's offset.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  // The copies of one generic function then stand together, within reach of compression.
  module.runPasses(['reorder-functions-by-name']);
  if (!module.validate()) throw new Error('The optimised module is not valid.');
  return module.emitBinary();
}
