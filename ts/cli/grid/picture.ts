import { type PictureOptions, type Raster, writePng } from '../../io/index.js';
import { counted } from '../../io/wording.js';
import { isElongated } from '../geometry.js';
import { UNCERTAINTY } from '../quantities.js';
import { resultAxes } from '../systems.js';
import type { GridFlags } from './flags.js';
import type { Layer } from './layers.js';
import type { Result } from './result.js';

function panelOptions({ field, quantity }: Layer, { space, source, layers }: Result, flags: GridFlags): PictureOptions {
  const { method, count, options, extent } = field.surface.report;
  const lonlat = space.coordinates === 'lonlat';
  const isValue = quantity.name === field.name;
  const period = quantity.name === 'aspect' ? 360 : isValue ? (options as { period?: number }).period : undefined;
  const own = isValue ? field.name : `${quantity.name} of ${field.name}`;
  // Fields from one column get one name for their colour bars, and so one range.
  const { column = field.name } = field;
  const isOneColumn = layers.every((other) => other.field.column === field.column);
  const measure = isValue ? column : isOneColumn ? quantity.name : `${quantity.name} of ${column}`;
  const barName = quantity.unit ? `${measure} (${quantity.unit})` : measure;
  return {
    ...flags,
    // These are in the terms of the values, not of their errors.
    ...(quantity === UNCERTAINTY && {
      range: undefined,
      levels: undefined,
      interval: undefined,
      shade: false,
      fade: false,
    }),
    title: flags.title === undefined ? own : layers.length > 1 ? `${flags.title}: ${own}` : flags.title,
    subtitle: `${source} · ${counted(count, 'point')} · ${method}`,
    names: [...(lonlat ? ['', ''] : resultAxes(space)), barName],
    lonlat,
    stretch: options.scale !== undefined || isElongated(extent),
    points: field.samples?.points,
    values: isValue ? field.samples?.values : undefined,
    marks: flags.points,
    period,
    palette: quantity === UNCERTAINTY ? 'magma' : (flags.palette ?? (quantity.isSigned ? 'blue-red' : undefined)),
  };
}

/** A map with a panel for each layer. */
export function drawLayers(result: Result, rasters: Raster[], flags: GridFlags): AsyncIterable<Uint8Array> {
  return writePng(
    rasters,
    result.layers.map((layer) => panelOptions(layer, result, flags)),
  );
}
