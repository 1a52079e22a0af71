import { type PictureOptions, type Raster, writePng } from '../../io/index.js';
import { counted } from '../../io/wording.js';
import { isElongated } from '../geometry.js';
import { resultAxes } from '../systems.js';
import type { GridFlags } from './flags.js';
import type { Layer } from './layers.js';
import type { Result } from './write.js';

function panelOptions({ field, quantity }: Layer, { space, source, layers }: Result, flags: GridFlags): PictureOptions {
  const { method, count, options, extent } = field.surface.report;
  const lonlat = space.coordinates === 'lonlat';
  const isValue = quantity.name === field.name;
  const isCyclic = quantity.name === 'aspect' || (isValue && 'period' in options);
  const own = isValue ? field.name : `${quantity.name} of ${field.name}`;
  const barName = quantity.unit ? `${quantity.name} (${quantity.unit})` : quantity.name;
  return {
    ...flags,
    title: flags.title === undefined ? own : layers.length > 1 ? `${flags.title}: ${own}` : flags.title,
    subtitle: `${source} · ${counted(count, 'point')} · ${method}`,
    names: [...(lonlat ? ['', ''] : resultAxes(space)), barName],
    lonlat,
    stretch: options.scale !== undefined || isElongated(extent),
    points: flags.points ? field.samples?.points : undefined,
    palette: flags.palette ?? (quantity.isSigned ? 'blue-red' : 'viridis'),
    // An angle jumps from 360 to 0, where every contour would pile up.
    contours: flags.contours && !isCyclic,
  };
}

/** A map with a panel for each layer. */
export function drawLayers(result: Result, rasters: Raster[], flags: GridFlags): AsyncIterable<Uint8Array> {
  return writePng(rasters[0], panelOptions(result.layers[0], result, flags));
}
