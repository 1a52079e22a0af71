import { nearPairs, quantile, spread } from '../check/measure.js';
import type { Canvas, Color } from './canvas.js';
import { type Field, resample } from './field.js';

/** Distances are found on squares of this many pixels. */
const STEP = 4;
/** In typical distances from a place to the data. Among random points, 1 place in 75 is past the first. */
const [START, FULL] = [2.5, 5];
/** The typical distance is taken as at most this share of the map, unless the points are further apart themselves. */
const WIDEST = 0.02;
const LEAST_PIXELS = 5;
const VEIL: Color = [244, 245, 247];
const OPACITY = 0.72;

/** One pass of Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions", along a line of squares. */
function sweep(squares: Float64Array, first: number, stride: number, count: number): void {
  const parabolas: { at: number; height: number; from: number }[] = [];
  for (let at = 0; at < count; at++) {
    const height = squares[first + at * stride];
    if (height === Number.POSITIVE_INFINITY) continue;
    let from = Number.NEGATIVE_INFINITY;
    for (let last = parabolas.at(-1); last; last = parabolas.at(-1)) {
      from = (height + at ** 2 - last.height - last.at ** 2) / (2 * (at - last.at));
      if (from > last.from) break;
      parabolas.pop();
    }
    parabolas.push({ at, height, from });
  }
  for (let at = 0, next = 0; at < count && parabolas.length > 0; at++) {
    while (parabolas[next + 1]?.from < at) next++;
    squares[first + at * stride] = (at - parabolas[next].at) ** 2 + parabolas[next].height;
  }
}

/** Each pixel's distance from the nearest mark. A mark beyond the edge counts from there. */
function distancesTo(marks: Float64Array, { box }: Field): Float64Array {
  const [columns, rows] = [box.width, box.height].map((length) => Math.ceil(length / STEP));
  const squares = new Float64Array(columns * rows).fill(Number.POSITIVE_INFINITY);
  for (let at = 0; at < marks.length; at += 2) {
    const [u, v] = [(marks[at] / box.width) * columns - 0.5, (1 - marks[at + 1] / box.height) * rows - 0.5];
    const [column, row] = [
      Math.min(columns - 1, Math.max(0, Math.round(u))),
      Math.min(rows - 1, Math.max(0, Math.round(v))),
    ];
    squares[row * columns + column] = Math.min(squares[row * columns + column], (u - column) ** 2 + (v - row) ** 2);
  }
  for (let column = 0; column < columns; column++) sweep(squares, column, columns, rows);
  for (let row = 0; row < rows; row++) sweep(squares, row * columns, 1, columns);
  return resample(
    squares.map((square) => STEP * Math.sqrt(square)),
    [columns, rows],
    box,
  ).values;
}

/** For each pixel, from 0 near the data to 1 far from it. Undefined if next to none is far. `marks` are flat pixels. */
export function remoteness(marks: Float64Array, field: Field): Float64Array | undefined {
  if (marks.length === 0) return undefined;
  const distances = distancesTo(marks, field);
  const drawn = spread(distances.length, 5000).filter((pixel) => !Number.isNaN(field.values[pixel]));
  const pairs = nearPairs({ points: marks, dimension: 2, lonlat: false }, spread(marks.length / 2, 5000));
  const gaps = pairs.map(([a, b]) => Math.hypot(marks[2 * a] - marks[2 * b], marks[2 * a + 1] - marks[2 * b + 1]));
  const widest = Math.max(WIDEST * Math.max(field.box.width, field.box.height), quantile(gaps, 0.5) || 0);
  const typical = Math.max(
    LEAST_PIXELS,
    Math.min(
      widest,
      quantile(
        drawn.map((pixel) => distances[pixel]),
        0.5,
      ),
    ),
  );
  const far = drawn.filter((pixel) => distances[pixel] > ((START + FULL) / 2) * typical);
  if (far.length <= drawn.length / 200) return undefined;
  return distances.map((distance) => {
    const share = Math.min(1, Math.max(0, (distance / typical - START) / (FULL - START)));
    return share * share * (3 - 2 * share);
  });
}

export function paintFade(canvas: Canvas, { box }: Field, remote: Float64Array): void {
  for (let pixel = 0; pixel < remote.length; pixel++) {
    canvas.blend(
      box.left + (pixel % box.width),
      box.top + Math.floor(pixel / box.width),
      VEIL,
      OPACITY * remote[pixel],
    );
  }
}
