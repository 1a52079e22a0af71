import { ScatterfitError } from '../../error.js';
import { type MaskPolygon, mask } from '../../mask.js';
import { type ByteSource, chunksOf } from '../bytes.js';
import { printable } from '../wording.js';
import { parseJson } from './json-text.js';
import { type Content, openContent, readText } from './source.js';
import type { ReadOptions } from './types.js';

async function asGeoJson(content: Content): Promise<unknown> {
  if (content.kind === 'stream') return parseJson(await readText(content.chunks));
  if (content.kind === 'workbook')
    throw new ScatterfitError('INVALID_FILE', 'This is a workbook. Give GeoJSON or a shapefile.');
  const { features, crs } = await (await import('./shapefile.js')).readShapefile(content);
  return {
    type: 'FeatureCollection',
    ...(crs && { crs: { type: 'name', properties: { name: crs } } }),
    features: features.map(({ geometry }) => ({ type: 'Feature', geometry, properties: {} })),
  };
}

/** A GeoJSON file or a shapefile, checked to be good for the option `mask.polygon`. A `crs` member gives its system. */
export async function readPolygons(
  source: ByteSource,
  options: Pick<ReadOptions, 'sidecar'> = {},
): Promise<MaskPolygon> {
  const polygon = await asGeoJson(await openContent(chunksOf(source), options, []));
  try {
    mask({ polygon }, 'mask');
  } catch (cause) {
    if (!(cause instanceof ScatterfitError && cause.code === 'INVALID_OPTION')) throw cause;
    const message = cause.message.replace(/^mask\.polygon\.(?=\w)/, '').replace(/^mask\.polygon/, 'The content');
    throw new ScatterfitError('INVALID_FILE', printable(message, message.length), { cause });
  }
  return polygon as MaskPolygon;
}
