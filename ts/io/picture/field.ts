import { bilinear, type Interval } from '../raster.js';
import { type Box, type Canvas, type Color, isDark } from './canvas.js';

/** The surface at each pixel of the map, from the top left. */
export interface Field {
  values: Float64Array;
  box: Box;
}

const CONTOUR_WIDTH = 1.3;
const DARK_LINE = { color: [12, 16, 28] as Color, opacity: 0.42 };
const FADED_LINE = { ...DARK_LINE, opacity: 0.28 };
const LIGHT_LINE = { color: [255, 255, 255] as Color, opacity: 0.3 };

/** Contours closer than this many pixels fade out, so that a cliff does not turn black. */
const CROWDED_CONTOURS = 5;
/** How far relief lightens or darkens a colour. */
const SHADE_STRENGTH = 0.42;

/** Bilinear between the centres of the cells that have data. A pixel in a cell without data has none. */
export function resample(grid: Float64Array, [columns, rows]: readonly number[], box: Box): Field {
  const { width, height } = box;
  const values = new Float64Array(width * height);
  const clamp = (position: number, count: number): number => Math.min(count - 1, Math.max(0, position - 0.5));
  for (let y = 0; y < height; y++) {
    const v = clamp((1 - (y + 0.5) / height) * rows, rows);
    for (let x = 0; x < width; x++) {
      const u = clamp(((x + 0.5) / width) * columns, columns);
      values[y * width + x] = bilinear(grid, columns, u, v);
    }
  }
  return { values, box };
}

/** The change for each pixel rightwards and downwards: central where both neighbours have data. */
export function slopeAt({ values, box: { width, height } }: Field, x: number, y: number): [number, number] {
  const at = y * width + x;
  const along = (hasBefore: boolean, hasAfter: boolean, step: number): number => {
    const before = hasBefore ? values[at] - values[at - step] : Number.NaN;
    const after = hasAfter ? values[at + step] - values[at] : Number.NaN;
    return Number.isNaN(before + after) ? before || after || 0 : (before + after) / 2;
  };
  return [along(x > 0, x < width - 1, 1), along(y > 0, y < height - 1, width)];
}

function forEachPixel({ values, box }: Field, visit: (x: number, y: number, value: number) => void): void {
  for (let y = 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++) {
      const value = values[y * box.width + x];
      if (!Number.isNaN(value)) visit(x, y, value);
    }
  }
}

export function paintValues(
  canvas: Canvas,
  field: Field,
  [low, high]: Interval,
  color: (share: number) => Color,
): void {
  const { left, top } = field.box;
  forEachPixel(field, (x, y, value) => canvas.blend(left + x, top + y, color((value - low) / (high - low))));
}

/** Light from the north-west, with heights scaled to the mean slope so that any unit gives the same relief. */
export function paintRelief(canvas: Canvas, field: Field): void {
  let total = 0;
  let count = 0;
  forEachPixel(field, (x, y) => {
    total += Math.hypot(...slopeAt(field, x, y));
    count++;
  });
  const unit = (2 * total) / count;
  forEachPixel(field, (x, y) => {
    const [right, down] = slopeAt(field, x, y);
    const light = (SHADE_STRENGTH * Math.SQRT1_2 * (right + down)) / Math.hypot(right, down, unit);
    canvas.blend(
      field.box.left + x,
      field.box.top + y,
      light > 0 ? [255, 255, 255] : [0, 0, 0],
      light > 0 ? 0.7 * light : -light,
    );
  });
}

/** A pixel's distance from the contour at `level` is |f − level| / |∇f|, which gives smooth lines of even width. */
export function paintContours(
  canvas: Canvas,
  field: Field,
  levels: readonly number[],
  colorAt: (level: number) => Color,
  { gaps, remote }: { gaps?: Uint8Array; remote?: Float64Array } = {},
): void {
  const lines = levels.map((level) => (isDark(colorAt(level)) ? LIGHT_LINE : DARK_LINE));
  let index = 0;
  forEachPixel(field, (x, y, value) => {
    while (index > 0 && Math.abs(levels[index - 1] - value) < Math.abs(levels[index] - value)) index--;
    while (Math.abs(levels[index + 1] - value) < Math.abs(levels[index] - value)) index++;
    const [right, down] = slopeAt(field, x, y);
    const steepness = Math.sqrt(right * right + down * down);
    const coverage = Math.min(1, (CONTOUR_WIDTH + 1) / 2 - Math.abs(value - levels[index]) / steepness);
    if (!(coverage > 0) || gaps?.[y * field.box.width + x]) return;
    const spacing =
      Math.abs((levels[index + 1] ?? levels[index - 1] ?? Number.POSITIVE_INFINITY) - levels[index]) / steepness;
    const { color, opacity } = (remote?.[y * field.box.width + x] ?? 0) > 0.3 ? FADED_LINE : lines[index];
    canvas.blend(
      field.box.left + x,
      field.box.top + y,
      color,
      opacity * coverage * Math.min(1, spacing / CROWDED_CONTOURS),
    );
  });
}
