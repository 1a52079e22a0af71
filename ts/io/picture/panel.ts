// What is inside a map's frame.
import { bisectRight } from 'd3-array';
import { contourLevels } from '../contour/levels.js';
import { colorScale } from '../palettes.js';
import { FLAT, type Interval, isFlat, type Raster, valueRange, wholeRaster } from '../raster.js';
import type { Box, Canvas, Color } from './canvas.js';
import { colorRange } from './color-range.js';
import { drawLabels, labelGaps, placeLabels } from './contour-labels.js';
import { paintFade, remoteness } from './fade.js';
import { type Field, paintContours, paintRelief, paintValues, resample } from './field.js';
import { share } from './legend.js';
import { drawMarks, type Mark, marksOf, pixelsOf } from './marks.js';
import type { PictureOptions } from './options.js';

/** One grid at the size of its map. */
export interface Panel {
  options: PictureOptions;
  extent: Raster['extent'];
  field: Field;
  isStretched: boolean;
  /** The lowest and highest cell. */
  values: Interval;
  /** The ends of the colour bar. */
  range: Interval;
  marks: Mark[];
  remote?: Float64Array;
}

const NO_DATA: Color = [244, 245, 247];
/** A map longer than this many times its width is stretched to be readable. */
const MOST_ELONGATION = 8;
/** Among more marks than this, labels cannot keep clear of them. */
const AVOIDED_MARKS = 1500;

/** The map's size, with a degree of longitude shortened as it is at the middle latitude. */
function mapSize(
  [[west, east], [south, north]]: Raster['extent'],
  { lonlat, stretch }: PictureOptions,
  pixels: number,
) {
  const shortening = lonlat ? Math.cos((((south + north) / 2) * Math.PI) / 180) : 1;
  const trueRatio = ((east - west) * shortening) / (north - south);
  const isStretched = !!stretch || !(trueRatio <= MOST_ELONGATION && trueRatio >= 1 / MOST_ELONGATION);
  const ratio = isStretched ? 4 / 3 : trueRatio;
  const box: Box = {
    left: 0,
    top: 0,
    width: Math.round(pixels * Math.min(1, ratio)),
    height: Math.round(pixels / Math.max(1, ratio)),
  };
  return { box, isStretched };
}

/** Angles are blended as directions, so that no seam of other colours runs between 359 and 1. */
function resampleAngles(grid: Float64Array, size: Raster['size'], box: Box, period: number): Field {
  const turn = (2 * Math.PI) / period;
  const [sines, cosines] = [Math.sin, Math.cos].map(
    (part) =>
      resample(
        grid.map((angle) => part(turn * angle)),
        size,
        box,
      ).values,
  );
  return { box, values: sines.map((sine, pixel) => (Math.atan2(sine, cosines[pixel]) / turn + period) % period) };
}

/** `pixels` is the length of the map's longer side. */
export async function panelOf(raster: Raster, options: PictureOptions, pixels: number): Promise<Panel> {
  const { period, palette } = options;
  const grid = await wholeRaster(raster, 'a picture');
  const values = valueRange(grid) ?? [0, 0];
  const padding = Math.abs(values[0]) / 10 || 1;
  const usual = (): Interval =>
    isFlat(values) ? [values[0] - padding, values[0] + padding] : colorRange(grid, values, palette === 'blue-red');
  const { box, isStretched } = mapSize(raster.extent, options, pixels);
  const field = period ? resampleAngles(grid, raster.size, box, period) : resample(grid, raster.size, box);
  const [places, indices] = pixelsOf(box, raster.extent, options);
  return {
    options,
    extent: raster.extent,
    field,
    isStretched,
    values,
    range: options.range ?? (period ? [0, period] : usual()),
    marks: options.marks === false ? [] : marksOf(box, places, indices, options.values),
    remote: options.fade === false ? undefined : remoteness(places, field),
  };
}

function levelsOf({ options, values, range }: Panel): number[] {
  const isChosen = options.levels || options.interval !== undefined;
  return contourLevels(
    ...(isChosen ? ([Math.min(values[0], range[0]), Math.max(values[1], range[1])] as const) : range),
    options,
  );
}

/** The colour for a share of the colour bar: with `filled`, that of the middle of its band. */
export function colorsOf(panel: Panel): (share: number) => Color {
  const { options, range } = panel;
  const smooth = colorScale(options.palette ?? (options.period ? 'cyclic' : 'viridis'));
  if (!options.filled) return options.period && !options.range ? (at) => smooth(at - Math.floor(at)) : smooth;
  const steps = levelsOf(panel)
    .map((level) => share(level, range))
    .filter((step) => step > 0 && step < 1);
  const colors = [...steps, 1].map((step, band) => smooth((step + (steps[band - 1] ?? 0)) / 2));
  return (at) => colors[bisectRight(steps, at)];
}

export function paintPanel(canvas: Canvas, panel: Panel, box: Box): void {
  const { options, values, range, marks, remote } = panel;
  const field = { ...panel.field, box };
  const color = colorsOf(panel);
  const colorOf = (value: number): Color => color(share(value, range));
  canvas.rectangle(box, NO_DATA);
  paintValues(canvas, field, range, color);
  // An angle jumps from its period to 0, where every contour would pile up.
  const hasRelief = !isFlat(values) && !options.period;
  if (options.shade && hasRelief) paintRelief(canvas, field);
  if (remote) paintFade(canvas, field, remote);
  const levels =
    hasRelief && options.contours !== false
      ? levelsOf(panel).filter((level) => level > values[0] && level < values[1])
      : [];
  const avoided = marks.length > AVOIDED_MARKS ? [] : marks.map(({ place }) => place);
  const labels = options.labels === false ? [] : placeLabels(field, levels, avoided);
  // Just below each level, so that rounding error on a plateau at that level draws nothing.
  const nudge = FLAT * Math.max(-values[0], values[1]);
  if (levels.length > 0)
    paintContours(
      canvas,
      field,
      levels.map((level) => level - nudge),
      colorOf,
      { gaps: labelGaps(field, labels), remote },
    );
  drawLabels(canvas, field, labels);
  drawMarks(canvas, box, marks, colorOf);
}
