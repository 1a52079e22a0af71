import { checkPictureOptions, type PictureOptions } from '../picture/options.js';
import { type GridValues, type Raster, toRaster } from '../raster.js';

/** A map of the grid with a title, axes and a colour bar. The drawing code and its font are loaded on first use. */
export async function* writePng(grid: GridValues | Raster, options: PictureOptions = {}): AsyncGenerator<Uint8Array> {
  const raster = toRaster(grid);
  checkPictureOptions(options);
  const { drawMap } = await import('../picture/map.js');
  yield await drawMap(raster, options);
}
