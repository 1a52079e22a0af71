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
  /** One for each point, to colour its mark by. A point whose value is NaN is left out. */
  values?: ArrayLike<number>;
  /** Whether to mark the points. They are by default. */
  marks?: boolean;
  /** Whether to fade the places that are far from the points. They are by default. */
  fade?: boolean;
  /** The values are angles, with this many in a full turn. The palette is then 'cyclic' unless given. */
  period?: number;
  /** One colour for each band between contour levels. */
  filled?: boolean;
  /** Whether to write each contour's level on it. It is by default. */
  labels?: boolean;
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

export function checkPictureOptions({ palette, range, points, values, period }: PictureOptions): void {
  if (values && 2 * values.length !== points?.length) {
    throw new ScatterfitError('LENGTH_MISMATCH', 'A picture needs one of its values for each x, y of its points.');
  }
  if (period !== undefined && !(period > 0 && Number.isFinite(period))) {
    throw new ScatterfitError('INVALID_OPTION', 'The period of a picture must be a number above zero, such as 360.');
  }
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
