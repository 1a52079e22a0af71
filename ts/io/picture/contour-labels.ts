import { bisectCenter } from 'd3-array';
import { type Canvas, type Color, isDark, type Point } from './canvas.js';
import { type Field, slopeAt } from './field.js';
import { CAP_HEIGHT, drawText, textWidth } from './lettering.js';

/** A level's value, lying along its contour. Positions are pixels from the map's top left. */
export interface ContourLabel {
  level: number;
  text: string;
  centre: Point;
  /** Clockwise from level, in radians. */
  angle: number;
  /** Half its length, with the gap that the line leaves. */
  reach: number;
}

const SIZE = 17;
const HALF_HEIGHT = 8;
const PADDING = 4;
/** Places are tried this many pixels apart. */
const STRIDE = 9;
/** How far the line may bend away within a label, and how close the next line may come, in pixels. */
const [MOST_BEND, LEAST_ROOM] = [3.5, 11];
const APART = { sameLevel: 380, any: 95 };
const DARK: Color = [20, 24, 34];
const LIGHT: Color = [255, 255, 255];

function covers({ centre, angle, reach }: ContourLabel, x: number, y: number, margin = 0): boolean {
  const [right, down] = [x - centre[0], y - centre[1]];
  if (Math.abs(right) > reach + HALF_HEIGHT + margin) return false;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (
    Math.abs(right * cos + down * sin) < reach + margin && Math.abs(down * cos - right * sin) < HALF_HEIGHT + margin
  );
}

function written(level: number): string {
  const size = Math.abs(level);
  const short = Number(level.toPrecision(10));
  return (
    size >= 1e8 || (size > 0 && size < 1e-4) ? short.toExponential().replace('e+', 'e') : String(short)
  ).replaceAll('-', '−');
}

/** The label on the contour nearest to a pixel, if it is near and has room there, and how poor the place is. */
function candidateAt(
  field: Field,
  levels: readonly number[],
  x: number,
  y: number,
): [ContourLabel, flaw: number] | undefined {
  const { values, box } = field;
  const at = (u: number, v: number): number =>
    u >= 0 && v >= 0 && u < box.width && v < box.height
      ? values[Math.floor(v) * box.width + Math.floor(u)]
      : Number.NaN;
  const index = bisectCenter(levels, at(x, y));
  const level = levels[index];
  const [right, down] = slopeAt(field, x, y);
  const steepness = Math.hypot(right, down);
  const away = (level - at(x, y)) / steepness;
  const room = Math.min(level - (levels[index - 1] ?? -Infinity), (levels[index + 1] ?? Infinity) - level) / steepness;
  if (!(Math.abs(away) <= STRIDE / 2 && room >= LEAST_ROOM)) return undefined;

  const [across, along] = [
    [right / steepness, down / steepness],
    [-down / steepness, right / steepness],
  ];
  const centre: Point = [x + 0.5 + away * across[0], y + 0.5 + away * across[1]];
  const text = written(level);
  const reach = textWidth(text, SIZE) / 2 + PADDING;
  const beside = (length: number, height: number): number =>
    at(centre[0] + length * along[0] + height * across[0], centre[1] + length * along[1] + height * across[1]);
  const bend = Math.max(...[-1, -0.5, 0.5, 1].map((share) => Math.abs(beside(share * reach, 0) - level) / steepness));
  const corners = [-1, 1].flatMap((end) =>
    [-1, 1].map((side) => beside(end * (reach + 10), side * (HALF_HEIGHT + 10))),
  );
  if (!(bend <= MOST_BEND) || corners.some(Number.isNaN)) return undefined;
  const angle = Math.atan(along[1] / along[0]);
  return [{ level, text, centre, angle, reach }, bend + Math.abs(angle) + (2 * LEAST_ROOM) / room];
}

/** Puts labels where contours are straight, level and apart, and clear of the `marks`. */
export function placeLabels(field: Field, levels: readonly number[], marks: readonly Point[]): ContourLabel[] {
  const candidates: [ContourLabel, number][] = [];
  for (let y = 0; y < field.box.height && levels.length > 0; y += STRIDE) {
    for (let x = 0; x < field.box.width; x += STRIDE) {
      const found = candidateAt(field, levels, x, y);
      if (found) candidates.push(found);
    }
  }
  candidates.sort(([, a], [, b]) => a - b);
  const placed: ContourLabel[] = [];
  // Every level gets its first label before any gets a second.
  for (const sameLevel of [Number.POSITIVE_INFINITY, APART.sameLevel]) {
    for (const [label] of candidates) {
      const isCrowded = placed.some(
        ({ level, centre }) =>
          Math.hypot(centre[0] - label.centre[0], centre[1] - label.centre[1]) <
          (level === label.level ? sameLevel : APART.any),
      );
      if (!isCrowded && !marks.some(([x, y]) => covers(label, x, y, 6))) placed.push(label);
    }
  }
  return placed;
}

/** 1 for each pixel under a label, where the lines leave a gap. */
export function labelGaps({ box: { width, height } }: Field, labels: readonly ContourLabel[]): Uint8Array {
  const gaps = new Uint8Array(width * height);
  for (const label of labels) {
    const [[left, right], [top, bottom]] = [width, height].map((length, axis) =>
      [-1, 1].map((side) =>
        Math.min(length, Math.max(0, Math.round(label.centre[axis] + side * (label.reach + HALF_HEIGHT)))),
      ),
    );
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) if (covers(label, x + 0.5, y + 0.5)) gaps[y * width + x] = 1;
  }
  return gaps;
}

export function drawLabels(canvas: Canvas, { box }: Field, labels: readonly ContourLabel[]): void {
  const drop = (CAP_HEIGHT * SIZE) / 2;
  for (const { text, centre, angle } of labels) {
    const [x, y] = [box.left + centre[0], box.top + centre[1]];
    const color = isDark(canvas.colorAt(Math.floor(x), Math.floor(y)), 0.47) ? LIGHT : DARK;
    drawText(canvas, text, [x - drop * Math.sin(angle), y + drop * Math.cos(angle)], {
      size: SIZE,
      color,
      anchor: 0.5,
      angle,
    });
  }
}
