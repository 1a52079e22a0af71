// The data's points on a map.
import type { Raster } from '../raster.js';
import { type Box, type Canvas, type Color, isDark, type Point } from './canvas.js';
import { INK, share } from './legend.js';
import type { PictureOptions } from './options.js';

export interface Mark {
  /** Pixels from the map's top left. */
  place: Point;
  value?: number;
}

const WHITE: Color = [255, 255, 255];
/** More points than this would hide the surface. */
const MOST_POINTS = 20_000;

/** The points that have values, as flat pixels from the map's top left, and the index of each. */
export function pixelsOf(
  { width, height }: Box,
  extent: Raster['extent'],
  { points = [], values, lonlat }: PictureOptions,
): [pixels: Float64Array, indices: Uint32Array] {
  const indices = Uint32Array.from({ length: points.length / 2 }, (_, point) => point).filter(
    (point) => !Number.isNaN(values?.[point]),
  );
  const pixels = new Float64Array(2 * indices.length);
  for (const [at, point] of indices.entries()) {
    const turns = lonlat ? Math.round((points[2 * point] - (extent[0][0] + extent[0][1]) / 2) / 360) : 0;
    pixels[2 * at] = width * share(points[2 * point] - 360 * turns, extent[0]);
    pixels[2 * at + 1] = height * (1 - share(points[2 * point + 1], extent[1]));
  }
  return [pixels, indices];
}

/** Those on the map, or none if they are too many. */
export function marksOf(
  box: Box,
  pixels: Float64Array,
  indices: Uint32Array,
  values: PictureOptions['values'],
): Mark[] {
  const marks: Mark[] = [];
  for (let at = 0; at < indices.length; at++) {
    const [x, y] = [pixels[2 * at], pixels[2 * at + 1]];
    if (x >= 0 && x <= box.width && y >= 0 && y <= box.height)
      marks.push({ place: [x, y], value: values?.[indices[at]] });
    if (marks.length > MOST_POINTS) return [];
  }
  return marks;
}

/** Marks shrink with the room that each has. One with a value shows it, and stands out where the surface differs. */
export function drawMarks(canvas: Canvas, box: Box, marks: readonly Mark[], colorOf: (value: number) => Color): void {
  const hasValues = marks[0]?.value !== undefined;
  const room = Math.sqrt((box.width * box.height) / marks.length);
  const radius = hasValues ? Math.min(6.5, Math.max(1.1, room / 12)) : Math.min(4, Math.max(0.9, room / 18));
  const hasRim = radius >= 1.5;
  const places = marks.map(({ place: [x, y] }): Point => [box.left + x, box.top + y]);
  const contrasts = places.map(([x, y], index) => {
    const { value } = marks[index];
    return isDark(value === undefined ? canvas.colorAt(Math.floor(x), Math.floor(y)) : colorOf(value)) ? WHITE : INK;
  });
  for (const [index, place] of places.entries()) {
    if (hasRim) canvas.disc(place, radius + Math.min(1.3, radius / 3), hasValues ? contrasts[index] : INK, 0.75);
    else canvas.disc(place, radius + (hasValues ? 0.4 : 0), contrasts[index], hasValues ? 0.35 : 0.5);
  }
  for (const [index, { value }] of marks.entries()) {
    if (value !== undefined || hasRim) canvas.disc(places[index], radius, value === undefined ? WHITE : colorOf(value));
  }
}
