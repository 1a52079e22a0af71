import { ScatterfitError } from '../../error.js';
import { type MaskPolygon, mask } from '../../mask.js';
import type { ByteSource } from '../bytes.js';
import { printable } from '../wording.js';
import { parseJson } from './json-text.js';
import { readText } from './table.js';
import type { ReadOptions } from './types.js';

/** A GeoJSON file, checked to be good for the option `mask.polygon`. */
export async function readPolygons(
  source: ByteSource,
  _options: Pick<ReadOptions, 'sidecar'> = {},
): Promise<MaskPolygon> {
  const polygon = parseJson(await readText(source));
  try {
    mask({ polygon }, 'mask');
  } catch (cause) {
    if (!(cause instanceof ScatterfitError && cause.code === 'INVALID_OPTION')) throw cause;
    const message = cause.message.replace(/^mask\.polygon\.(?=\w)/, '').replace(/^mask\.polygon/, 'The content');
    throw new ScatterfitError('INVALID_FILE', printable(message, message.length), { cause });
  }
  return polygon as MaskPolygon;
}
