// A map's axes and its colour bar.
import type { Interval } from '../raster.js';
import type { Box, Canvas, Color, Point } from './canvas.js';
import { CAP_HEIGHT, drawText, textWidth } from './lettering.js';
import type { Tick } from './ticks.js';

export const INK: Color = [24, 28, 36];
export const MUTED: Color = [92, 99, 112];
export const NAME = { size: 24, color: INK, anchor: 0.5 };
export const LABEL = { size: 21, color: MUTED };
export const MARGIN = 48;
export const GAP = 10;
export const TICK_LENGTH = 8;
export const BAR = { gap: 40, width: 26, leastHeight: 200, mostHeight: 720, arrow: 22, tickSpacing: 80 };
const LINE = 2;

export function widest(ticks: readonly Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label, LABEL.size)));
}

export function share(value: number, [low, high]: Interval): number {
  return (value - low) / (high - low);
}

/** Ticks down one side of a box, and the axis's name beyond them. */
export function drawSideAxis(
  canvas: Canvas,
  box: Box,
  side: 'left' | 'right',
  interval: Interval,
  ticks: Tick[],
  name: string,
): void {
  const outward = side === 'left' ? -1 : 1;
  const edge = side === 'left' ? box.left : box.left + box.width;
  for (const { value, label } of ticks) {
    const y = box.top + (1 - share(value, interval)) * box.height;
    canvas.rectangle(
      { left: Math.min(edge, edge + outward * TICK_LENGTH), top: y - LINE / 2, width: TICK_LENGTH, height: LINE },
      MUTED,
    );
    const position: Point = [edge + outward * (TICK_LENGTH + GAP), y + (CAP_HEIGHT * LABEL.size) / 2];
    drawText(canvas, label, position, { ...LABEL, anchor: Number(side === 'left') });
  }
  const offset = TICK_LENGTH + widest(ticks) + 3 * GAP + (side === 'right' ? CAP_HEIGHT * NAME.size : 0);
  drawText(canvas, name, [edge + outward * offset, box.top + box.height / 2], {
    ...NAME,
    angle: -Math.PI / 2,
    maxWidth: box.height + 2 * MARGIN,
  });
}

export function drawBottomAxis(canvas: Canvas, box: Box, interval: Interval, ticks: Tick[], name: string): void {
  const bottom = box.top + box.height;
  const baseline = bottom + TICK_LENGTH + GAP + CAP_HEIGHT * LABEL.size;
  for (const { value, label } of ticks) {
    const x = box.left + share(value, interval) * box.width;
    canvas.rectangle({ left: x - LINE / 2, top: bottom, width: LINE, height: TICK_LENGTH }, MUTED);
    drawText(canvas, label, [x, baseline], { ...LABEL, anchor: 0.5 });
  }
  const position: Point = [box.left + box.width / 2, baseline + 2 * GAP + CAP_HEIGHT * NAME.size];
  drawText(canvas, name, position, { ...NAME, maxWidth: box.width + 2 * MARGIN });
}

/** An arrow at an end says that values go on beyond it. */
export function drawColorBar(
  canvas: Canvas,
  bar: Box,
  color: (share: number) => Color,
  range: Interval,
  values: Interval,
): void {
  const { left, top, width, height } = bar;
  for (let y = 0; y < height; y++)
    canvas.rectangle({ left, top: top + y, width, height: 1 }, color(1 - (y + 0.5) / height));
  const arrow = (base: number, tip: number): Point[][] => [
    [
      [left, base],
      [left + width, base],
      [left + width / 2, tip],
    ],
  ];
  if (values[1] > range[1]) canvas.fill(arrow(top, top - BAR.arrow), color(1));
  if (values[0] < range[0]) canvas.fill(arrow(top + height, top + height + BAR.arrow), color(0));
}
