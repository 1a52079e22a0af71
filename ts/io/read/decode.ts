import { ScatterfitError } from '../../error.js';
import { concatenate } from '../bytes.js';
import { quote } from '../wording.js';

/** UTF-16 is known by its byte-order mark, or by the zero in each ASCII character. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    const message = `${quote(encoding)} is not an encoding. Give --encoding a name such as utf-8, windows-1251 or shift_jis.`;
    throw new ScatterfitError('INVALID_OPTION', message, { cause });
  }
}

async function* decodeAs(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<string> {
  const decoder = decoderFor(encoding);
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** UTF-8 where the bytes allow it, and Windows-1252 where they do not. Digits are the same in both. */
async function* decodeUnmarked(chunks: AsyncIterable<Uint8Array>, notes: string[]): AsyncGenerator<string> {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let legacy: TextDecoder | undefined;
  const decode = (bytes: Uint8Array): string => {
    try {
      return utf8.decode(bytes);
    } catch {
      if (!legacy) notes.push('the text is not UTF-8: read as Windows-1252 (--encoding names another)');
      legacy ??= new TextDecoder('windows-1252');
      // Without `stream`, Node 20 decodes this as Latin-1.
      return legacy.decode(bytes, { stream: true });
    }
  };
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? concatenate([rest, chunk]) : chunk;
    // Hold back a last character that may be incomplete: it starts with 11xxxxxx, at most three bytes from the end.
    const tail = Math.max(0, bytes.length - 3);
    const lead = bytes.subarray(tail).findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? bytes.length : tail + lead;
    yield decode(bytes.subarray(0, end));
    rest = Uint8Array.from(bytes.subarray(end));
  }
  yield decode(rest);
}

/** The text of a file, with every line ending in \n, and without the padding that DOS and fixed-width exports leave. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
  notes: string[],
): AsyncGenerator<string> {
  let endedInReturn = false;
  for await (const text of encoding ? decodeAs(chunks, encoding) : decodeUnmarked(chunks, notes)) {
    if (text === '') continue;
    const start = endedInReturn && text[0] === '\n' ? 1 : 0;
    endedInReturn = text.endsWith('\r');
    const lines = text.includes('\r') ? text.slice(start).replace(/\r\n?/g, '\n') : text.slice(start);
    yield lines.replaceAll('\x1a', ' ').replaceAll('\0', ' ');
  }
}
