import { ticks } from 'd3-array';
import { colorScale } from '../../io/index.js';
import { Canvas, type Color, isDark } from '../../io/picture/canvas.js';
import { FLAT } from '../../io/picture/color-range.js';
import { paintContours, paintRelief, paintValues } from '../../io/picture/field.js';
import { type Interval, valueRange } from '../../io/raster.js';
import type { Dataset, Legend, Style, View } from '../model.js';

const CONTOUR_COUNT = 12;
/** With fewer CSS pixels than this between them, points are specks and not rings. */
const RING_SPACING = 20;
const LIGHT: Color = [255, 255, 255];
const DARK: Color = [16, 20, 28];

function drawPoints(canvas: Canvas, { samples: { points, values } }: Dataset, { extent: [x, y], ratio }: View): void {
  const visible: [number, number][] = [];
  for (let i = 0; i < values.length; i++) {
    const [u, v] = [(points[2 * i] - x[0]) / (x[1] - x[0]), (y[1] - points[2 * i + 1]) / (y[1] - y[0])];
    if (u >= 0 && u <= 1 && v >= 0 && v <= 1 && !Number.isNaN(values[i])) {
      visible.push([u * canvas.width, v * canvas.height]);
    }
  }
  const spacing = Math.sqrt((canvas.width * canvas.height) / visible.length) / ratio;
  const radius = ratio * Math.min(2.2, 0.4 + spacing / 28);
  const onDark = visible.map(([left, top]) => isDark(canvas.colorAt(Math.floor(left), Math.floor(top))));
  visible.forEach((place, index) => {
    if (spacing > RING_SPACING) {
      canvas.disc(place, radius + 0.9 * ratio, LIGHT, 0.85);
      canvas.disc(place, radius, DARK, 0.9);
    } else canvas.disc(place, radius, onDark[index] ? LIGHT : DARK, Math.min(0.6, spacing / 16));
  });
}

/** Draws a value for each pixel, from the top left, with the painters of the PNG writer. Gaps are transparent. */
export function drawPicture(
  values: Float64Array,
  dataset: Dataset,
  view: View,
  style: Style,
  range: Interval,
): [ImageData, Legend] {
  const [width, height] = view.size;
  const field = { values, box: { left: 0, top: 0, width, height } };
  const [low, high] = valueRange(values) ?? range;
  const shown = [Math.max(low, range[0]), Math.min(high, range[1])];
  // A flat surface varies by rounding alone, and would show that as relief and contours.
  const isFlat = !(shown[1] - shown[0] > FLAT * Math.max(...range.map(Math.abs)));
  const levels = style.contours && !isFlat ? ticks(shown[0], shown[1], CONTOUR_COUNT) : [];

  const canvas = new Canvas(width, height);
  const color = colorScale(style.palette);
  paintValues(canvas, field, range, color);
  if (style.relief && !isFlat) paintRelief(canvas, field);
  if (levels.length > 0)
    paintContours(canvas, field, levels, (level) => color((level - range[0]) / (range[1] - range[0])));
  if (style.points) drawPoints(canvas, dataset, view);

  const image = new ImageData(width, height);
  for (let at = 0; at < values.length; at++) {
    for (let channel = 0; channel < 3; channel++) image.data[4 * at + channel] = canvas.pixels[3 * at + channel];
    // A point on the edge of a gap stays whole.
    const isBlank = Number.isNaN(values[at]) && canvas.pixels[3 * at] === 255;
    image.data[4 * at + 3] = isBlank ? 0 : 255;
  }
  return [image, { range, isOpen: [low < range[0], high > range[1]], levels }];
}
