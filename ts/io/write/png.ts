import { ScatterfitError } from '../../error.js';
import { checkPictureOptions, type PictureOptions } from '../picture/options.js';
import { type Grids, toRasters } from '../raster.js';
import { counted } from '../wording.js';

/**
 * A map of each grid, with a title, axes and a colour bar. The options are for all of them, or a list with those of each.
 * The drawing code and its font are loaded on first use.
 */
export async function* writePng(
  grids: Grids,
  options: PictureOptions | readonly PictureOptions[] = {},
): AsyncGenerator<Uint8Array> {
  const rasters = toRasters(grids);
  const each: readonly PictureOptions[] = Array.isArray(options)
    ? options
    : rasters.map(() => options as PictureOptions);
  if (each.length !== rasters.length) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `There are ${each.length} sets of options for ${counted(rasters.length, 'grid')}.`,
    );
  }
  each.forEach(checkPictureOptions);
  const { drawMaps } = await import('../picture/map.js');
  yield await drawMaps(rasters, each);
}
