// What models and tile jobs have in common: a preamble, a JSON header, a binary body and a checksum.
// docs/model-format.md is the specification.
import { withCore } from '../core.js';
import { crc32 } from '../crc32.js';
import { ScatterfitError } from '../error.js';
import type { CoreSurface } from '../generated/core.js';
import { describe } from '../rules.js';

/** As in PNG, the first byte and the line end show up a transfer as text. */
const SIGNATURE = [0x89, 0x53, 0x46, 0x49, 0x54, 0x0d, 0x0a, 0x1a];
const LATEST_VERSION = 2;
const CONTENTS = { model: 1, 'tile job': 2 };
const OFFSETS = { version: 8, content: 12, headerLength: 16, bodyLength: 20, header: 24 };
const CHECKSUM_LENGTH = 4;
const MAX_LENGTH = 2 ** 32 - 1;

type Content = keyof typeof CONTENTS;
export type Bytes = ArrayBufferView | ArrayBufferLike;

function asBytes(bytes: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const isBuffer = /ArrayBuffer]$/.test(Object.prototype.toString.call(bytes));
  return isBuffer ? new Uint8Array(bytes as ArrayBuffer) : undefined;
}

export function readBytes(given: unknown, content: Content): Uint8Array {
  const bytes = asBytes(given);
  if (bytes) return bytes;
  const message = `A ${content} is a Uint8Array or an ArrayBuffer, not ${describe(given)}. Read a file as bytes first.`;
  throw new ScatterfitError('INVALID_MODEL', message);
}

/** Whether bytes begin as a saved model does. The first eight are enough. */
export function isModel(bytes: Bytes): boolean {
  const start = asBytes(bytes);
  return SIGNATURE.every((byte, at) => start?.[at] === byte);
}

/** The core's JSON goes in as it is: parsing and printing it would lose the sign of a zero. */
export function modelHeader(core: CoreSurface): string {
  const requested = core.requested();
  if (requested === undefined) return `{"kind":"gridded","report":${core.report()}}`;
  return `{"kind":"scattered","report":${core.report()},"asked":${requested}}`;
}

/** `writeBody` returns the body's length, and writes it if it is given an array. */
export function seal(
  content: Content,
  version: number,
  header: string,
  writeBody: (out?: Uint8Array) => number,
): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(header);
  const bodyLength = withCore(() => writeBody());
  const end = OFFSETS.header + text.length + bodyLength;
  if (end + CHECKSUM_LENGTH > MAX_LENGTH) {
    throw new ScatterfitError('LIMIT_EXCEEDED', `This ${content} would be past the limit of 4 GB. Fit fewer points.`);
  }
  let bytes: Uint8Array<ArrayBuffer>;
  try {
    bytes = new Uint8Array(end + CHECKSUM_LENGTH);
  } catch (cause) {
    const message = `Out of memory for a ${content} of ${Math.ceil(end / 1e6)} MB. Use fewer points or a lower degree.`;
    throw new ScatterfitError('OUT_OF_MEMORY', message, { cause });
  }
  const view = new DataView(bytes.buffer);
  bytes.set(SIGNATURE);
  view.setUint32(OFFSETS.version, version, true);
  view.setUint32(OFFSETS.content, CONTENTS[content], true);
  view.setUint32(OFFSETS.headerLength, text.length, true);
  view.setUint32(OFFSETS.bodyLength, bodyLength, true);
  bytes.set(text, OFFSETS.header);
  withCore(() => writeBody(bytes.subarray(end - bodyLength, end)));
  view.setUint32(end, crc32(bytes.subarray(0, end)), true);
  return bytes;
}

function refuse(message: string, cause?: unknown): never {
  throw new ScatterfitError('INVALID_MODEL', message, { cause });
}

/** Refuses the contents unless `holds`. For use inside `open`. */
export function insist(holds: unknown, part: string): asserts holds {
  if (!holds) refuse(`it has invalid ${part}`);
}

/** Checks the envelope and calls `read` on what is in it. Whatever `read` finds wrong is an `INVALID_MODEL`. */
export function open<T>(
  given: unknown,
  content: Content,
  read: (header: string, body: Uint8Array, version: number) => T,
): T {
  const bytes = readBytes(given, content);
  const remedy = `Copy it again, or make the ${content} again.`;
  if (!isModel(bytes)) {
    const maker = content === 'model' ? 'save() or scatterfit fit' : 'tiles()';
    refuse(`These ${bytes.length} bytes do not begin as a ${content} does. Give the bytes from ${maker}, unchanged.`);
  }
  if (bytes.length < OFFSETS.header) refuse(`The ${content} is cut short, at ${bytes.length} bytes. ${remedy}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const field = (offset: number): number => view.getUint32(offset, true);
  if (field(OFFSETS.version) > LATEST_VERSION) {
    refuse(
      `The ${content} has format version ${field(OFFSETS.version)}, and this release reads up to ${LATEST_VERSION}. It is ` +
        'from a newer release: update scatterfit.',
    );
  }
  const start = OFFSETS.header + field(OFFSETS.headerLength);
  const end = start + field(OFFSETS.bodyLength);
  if (bytes.length !== end + CHECKSUM_LENGTH) {
    const fault = bytes.length < end + CHECKSUM_LENGTH ? 'is cut short' : 'runs on past its end';
    refuse(`The ${content} ${fault}: it has ${bytes.length} bytes, and says ${end + CHECKSUM_LENGTH}. ${remedy}`);
  }
  if (crc32(bytes.subarray(0, end)) !== field(end)) {
    refuse(`The ${content} is damaged: its checksum does not match. ${remedy}`);
  }
  const other = content === 'model' ? 'tile job' : 'model';
  if (field(OFFSETS.content) === CONTENTS[other]) {
    refuse(`These bytes are a ${other}, not a ${content}. Give them to ${other === 'model' ? 'load' : 'runTile'}.`);
  }
  try {
    insist(field(OFFSETS.version) > 0 && field(OFFSETS.content) === CONTENTS[content], 'first bytes');
    // A copy, because browsers do not decode shared memory.
    const header = new TextDecoder('utf-8', { fatal: true }).decode(bytes.slice(OFFSETS.header, start));
    return read(header, bytes.subarray(start, end), field(OFFSETS.version));
  } catch (cause) {
    if (cause instanceof ScatterfitError && ['OUT_OF_MEMORY', 'UNSUPPORTED', 'INTERNAL'].includes(cause.code)) {
      throw cause;
    }
    const fault = cause instanceof ScatterfitError ? cause.message.replace(/\.$/, '') : 'it has an invalid header';
    refuse(
      `The ${content} cannot be opened: ${fault}. It was altered, or is from a newer release. Update scatterfit, or ` +
        `make the ${content} again.`,
      cause,
    );
  }
}
