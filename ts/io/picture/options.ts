import { ScatterfitError } from '../../error.js';
import { PALETTES, type Palette } from '../palettes.js';
import type { Interval } from '../raster.js';
import type { ContourOptions } from '../write/contours.js';

export interface PictureOptions extends Pick<ContourOptions, 'levels' | 'interval'> {
  title?: string;
  subtitle?: string;
  /** For the x axis, the y axis and the colour bar. */
  names?: readonly string[];
  /** The axes are longitude and latitude. */
  lonlat?: boolean;
  /** The axes are in different units, so the map need not keep its proportions. */
  stretch?: boolean;
  /** Flat x, y of the points to mark. */
  points?: ArrayLike<number>;
  /** 'viridis' unless given. 'blue-red' is centred on zero if the values have both signs. */
  palette?: Palette;
  /** The values at the ends of the colour bar. */
  range?: Interval;
  /** Whether to draw contour lines. They are by default. */
  contours?: boolean;
  /** Whether to shade the surface as relief. */
  shade?: boolean;
}

/** The longer side of the map, in pixels. A finer grid adds nothing to a picture. */
export const MAP_PIXELS = 1200;

export function checkPictureOptions({ palette, range }: PictureOptions): void {
  if (palette !== undefined && !PALETTES.includes(palette)) {
    throw new ScatterfitError('INVALID_OPTION', `There is no palette "${palette}". Use one of ${PALETTES.join(', ')}.`);
  }
  if (range && !(range[1] > range[0] && Number.isFinite(range[1] - range[0]))) {
    throw new ScatterfitError(
      'INVALID_OPTION',
      'The range of the colour bar must be two finite numbers, the lower first.',
    );
  }
}
