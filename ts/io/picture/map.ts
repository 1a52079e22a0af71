import { contourLevels } from '../contour/levels.js';
import { colorScale } from '../palettes.js';
import { type Interval, type Raster, valueRange, wholeRaster } from '../raster.js';
import { type Box, Canvas, type Color, isDark, type Point } from './canvas.js';
import { colorRange, FLAT } from './color-range.js';
import { paintContours, paintRelief, paintValues, resample } from './field.js';
import { CAP_HEIGHT, drawText, textWidth } from './lettering.js';
import { MAP_PIXELS, type PictureOptions } from './options.js';
import { encodePng } from './png.js';
import { fittingTicks, roundTicks, type Tick } from './ticks.js';

const INK: Color = [24, 28, 36];
const MUTED: Color = [92, 99, 112];
const WHITE: Color = [255, 255, 255];
const NO_DATA: Color = [244, 245, 247];
const TITLE = { size: 38, color: INK };
const SUBTITLE = { size: 23, color: MUTED };
const NAME = { size: 24, color: INK, anchor: 0.5 };
const LABEL = { size: 21, color: MUTED };
const MARGIN = 48;
const GAP = 10;
const TICK_LENGTH = 8;
const LINE = 2;

const BAR = { gap: 40, width: 26, leastHeight: 200, mostHeight: 720, arrow: 22, tickSpacing: 80 };
/** A map longer than this many times its width is stretched to be readable. */
const MOST_ELONGATION = 8;
/** More points than this would hide the surface. */
const MOST_POINTS = 20_000;

/** The map's size in pixels, with a degree of longitude shortened as it is at the middle latitude. */
function mapSize([[west, east], [south, north]]: Raster['extent'], { lonlat, stretch }: PictureOptions) {
  const shortening = lonlat ? Math.cos((((south + north) / 2) * Math.PI) / 180) : 1;
  const trueRatio = ((east - west) * shortening) / (north - south);
  const isStretched = stretch || !(trueRatio <= MOST_ELONGATION && trueRatio >= 1 / MOST_ELONGATION);
  const ratio = isStretched ? 4 / 3 : trueRatio;
  return {
    width: Math.round(MAP_PIXELS * Math.min(1, ratio)),
    height: Math.round(MAP_PIXELS / Math.max(1, ratio)),
    isStretched,
  };
}

function widest(ticks: readonly Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label, LABEL.size)));
}

function share(value: number, [low, high]: Interval): number {
  return (value - low) / (high - low);
}

/** Ticks down one side of a box, and the axis's name beyond them. */
function drawSideAxis(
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
    upright: true,
    maxWidth: box.height + 2 * MARGIN,
  });
}

function drawBottomAxis(canvas: Canvas, box: Box, interval: Interval, ticks: Tick[], name: string): void {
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
function drawColorBar(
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

function drawPoints(canvas: Canvas, box: Box, extent: Raster['extent'], { points = [], lonlat }: PictureOptions): void {
  const marks: Point[] = [];
  for (let at = 0; at < points.length && marks.length <= MOST_POINTS; at += 2) {
    const turns = lonlat ? Math.floor((points[at] - extent[0][0]) / 360) : 0;
    const [u, v] = [share(points[at] - 360 * turns, extent[0]), share(points[at + 1], extent[1])];
    if (u >= 0 && u <= 1 && v >= 0 && v <= 1) marks.push([box.left + u * box.width, box.top + (1 - v) * box.height]);
  }
  if (marks.length > MOST_POINTS) return;
  // Marks shrink with the room that each has, and lose their rim when they are too small for one.
  const radius = Math.min(4, Math.max(0.9, Math.sqrt((box.width * box.height) / marks.length) / 18));
  const hasRim = radius >= 1.5;
  const colors = marks.map(([x, y]) => (hasRim || isDark(canvas.colorAt(Math.floor(x), Math.floor(y))) ? WHITE : INK));
  if (hasRim) for (const mark of marks) canvas.disc(mark, radius + 1.2, INK, 0.7);
  for (const [index, mark] of marks.entries()) canvas.disc(mark, radius, colors[index], hasRim ? 1 : 0.5);
}

/** A map with a title, axes and a colour bar, as a PNG file. */
export async function drawMap(raster: Raster, options: PictureOptions): Promise<Uint8Array> {
  const { title, lonlat, palette = 'viridis', names = lonlat ? [] : ['x', 'y'] } = options;
  const [xName = '', yName = '', valueName = ''] = names;
  const grid = await wholeRaster(raster, 'a picture');
  const values = valueRange(grid) ?? [0, 0];
  const isFlat = values[1] - values[0] <= FLAT * Math.abs(values[0]);
  const padding = Math.abs(values[0]) / 10 || 1;
  const range =
    options.range ??
    (isFlat ? [values[0] - padding, values[0] + padding] : colorRange(grid, values, palette === 'blue-red'));

  const { width, height, isStretched } = mapSize(raster.extent, options);
  const subtitle = [options.subtitle, isStretched && !options.stretch && 'axes not to one scale']
    .filter(Boolean)
    .join(' · ');
  const barHeight = Math.min(BAR.mostHeight, Math.max(BAR.leastHeight, height - 2 * BAR.arrow));
  const bodyHeight = Math.max(height, barHeight);
  const xTicks = fittingTicks(
    raster.extent[0],
    width,
    (label) => textWidth(label, LABEL.size) + 4 * GAP,
    lonlat ? 'longitude' : 'number',
  );
  const yTicks = fittingTicks(raster.extent[1], height, () => 3 * LABEL.size, lonlat ? 'latitude' : 'number');
  const barTicks = roundTicks(range, Math.round(barHeight / BAR.tickSpacing));

  const beside = (ticks: Tick[], name: string): number =>
    Math.ceil(TICK_LENGTH + GAP + widest(ticks) + (name ? 2 * GAP + NAME.size : 0) + MARGIN);
  const titleBaseline = MARGIN + (title ? CAP_HEIGHT * TITLE.size : 0);
  const subtitleBaseline = titleBaseline + (subtitle ? 1.7 * SUBTITLE.size : 0);
  const bodyTop = Math.round(subtitleBaseline + (title || subtitle ? 3.2 * GAP : 0));
  const map: Box = { left: beside(yTicks, yName), top: bodyTop + Math.round((bodyHeight - height) / 2), width, height };
  const bar: Box = {
    left: map.left + width + BAR.gap,
    top: bodyTop + Math.round((bodyHeight - barHeight) / 2),
    width: BAR.width,
    height: barHeight,
  };
  const headingWidth = Math.min(
    MAP_PIXELS,
    Math.ceil(Math.max(textWidth(title ?? '', TITLE.size), textWidth(subtitle, SUBTITLE.size))),
  );
  const canvas = new Canvas(
    Math.max(bar.left + bar.width + beside(barTicks, valueName), map.left + headingWidth + MARGIN),
    bodyTop + bodyHeight + TICK_LENGTH + GAP + LABEL.size + (xName ? GAP + NAME.size : 0) + MARGIN,
  );

  const color = colorScale(palette);
  const field = resample(grid, raster.size, map);
  canvas.rectangle(map, NO_DATA);
  paintValues(canvas, field, range, color);
  if (options.shade && !isFlat) paintRelief(canvas, field);
  if (options.contours !== false && !isFlat) {
    const isChosen = options.levels || options.interval !== undefined;
    const levels = contourLevels(...(isChosen ? values : range), options).filter(
      (level) => level > values[0] && level < values[1],
    );
    // Just below each level, so that rounding error on a plateau at that level draws nothing.
    const nudge = FLAT * Math.max(-values[0], values[1]);
    paintContours(
      canvas,
      field,
      levels.map((level) => level - nudge),
      (level) => color(share(level, range)),
    );
  }
  canvas.frame(map, MUTED, 1);
  drawPoints(canvas, map, raster.extent, options);
  drawColorBar(canvas, bar, color, range, values);

  drawBottomAxis(canvas, map, raster.extent[0], xTicks, xName);
  drawSideAxis(canvas, map, 'left', raster.extent[1], yTicks, yName);
  drawSideAxis(canvas, bar, 'right', range, barTicks, valueName);
  const maxWidth = canvas.width - map.left - MARGIN;
  // A long title shrinks, as far as the subtitle's size, before it is cut.
  const size = Math.max(SUBTITLE.size, Math.min(TITLE.size, Math.floor(maxWidth / textWidth(title ?? '', 1))));
  drawText(canvas, title ?? '', [map.left, titleBaseline], { ...TITLE, size, maxWidth });
  drawText(canvas, subtitle, [map.left, subtitleBaseline], { ...SUBTITLE, maxWidth });
  return encodePng(canvas);
}
