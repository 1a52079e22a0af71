import { LIMITS, limitExceeded } from '../limits.js';
import type { Interval, Raster } from '../raster.js';
import { type Box, Canvas } from './canvas.js';
import {
  BAR,
  drawBottomAxis,
  drawColorBar,
  drawSideAxis,
  GAP,
  INK,
  LABEL,
  MARGIN,
  MUTED,
  NAME,
  TICK_LENGTH,
  widest,
} from './legend.js';
import { CAP_HEIGHT, drawText, textWidth } from './lettering.js';
import { MAP_PIXELS, type PictureOptions } from './options.js';
import { colorsOf, type Panel, paintPanel, panelOf } from './panel.js';
import { encodePng } from './png.js';
import { fittingTicks, roundTicks, type Tick } from './ticks.js';

const TITLE = { size: 38, color: INK };
const SUBTITLE = { size: 23, color: MUTED };

function barTicksOf({ options: { period }, range }: Panel, count: number): Tick[] {
  if (range[0] !== 0 || range[1] !== period || period % 4 !== 0) return roundTicks(range, count);
  return [0, 1, 2, 3, 4].map((quarter) => ({ value: (quarter * period) / 4, label: String((quarter * period) / 4) }));
}

/** A map with a title, axes and a colour bar. */
function drawMap(panel: Panel): Canvas {
  const { options, extent, range, values, isStretched, remote } = panel;
  const { title, lonlat, names = lonlat ? [] : ['x', 'y'] } = options;
  const [xName = '', yName = '', valueName = ''] = names;
  const { width, height } = panel.field.box;
  const subtitle = [
    options.subtitle,
    remote && 'faded: far from the data',
    isStretched && !options.stretch && 'axes not to one scale',
  ]
    .filter(Boolean)
    .join(' · ');
  const barHeight = Math.min(BAR.mostHeight, Math.max(BAR.leastHeight, height - 2 * BAR.arrow));
  const bodyHeight = Math.max(height, barHeight);
  const xTicks = fittingTicks(
    extent[0],
    width,
    (label) => textWidth(label, LABEL.size) + 4 * GAP,
    lonlat ? 'longitude' : 'number',
  );
  const yTicks = fittingTicks(extent[1], height, () => 3 * LABEL.size, lonlat ? 'latitude' : 'number');
  const barTicks = barTicksOf(panel, Math.round(barHeight / BAR.tickSpacing));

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
    Math.max(width, height),
    Math.ceil(Math.max(textWidth(title ?? '', TITLE.size), textWidth(subtitle, SUBTITLE.size))),
  );
  const canvas = new Canvas(
    Math.max(bar.left + bar.width + beside(barTicks, valueName), map.left + headingWidth + MARGIN),
    bodyTop + bodyHeight + TICK_LENGTH + GAP + LABEL.size + (xName ? GAP + NAME.size : 0) + MARGIN,
  );

  paintPanel(canvas, panel, map);
  canvas.frame(map, MUTED, 1);
  drawColorBar(canvas, bar, colorsOf(panel), range, values);
  drawBottomAxis(canvas, map, extent[0], xTicks, xName);
  drawSideAxis(canvas, map, 'left', extent[1], yTicks, yName);
  drawSideAxis(canvas, bar, 'right', range, barTicks, valueName);
  const maxWidth = canvas.width - map.left - MARGIN;
  // A long heading shrinks before it is cut.
  const fitting = (text: string, most: number, least: number): number =>
    Math.max(least, Math.min(most, Math.floor(maxWidth / textWidth(text, 1))));
  const size = fitting(title ?? '', TITLE.size, SUBTITLE.size);
  drawText(canvas, title ?? '', [map.left, titleBaseline], { ...TITLE, size, maxWidth });
  drawText(canvas, subtitle, [map.left, subtitleBaseline], {
    ...SUBTITLE,
    size: fitting(subtitle, SUBTITLE.size, 16),
    maxWidth,
  });
  return canvas;
}

/** The maps in rows, about as wide in all as high. */
function sideBySide(maps: readonly Canvas[]): Canvas {
  const [width, height] = [Math.max(...maps.map((map) => map.width)), Math.max(...maps.map((map) => map.height))];
  const rows = Math.max(1, Math.min(maps.length, Math.round(Math.sqrt((0.7 * maps.length * width) / height))));
  const columns = Math.ceil(maps.length / rows);
  const sheet = new Canvas(columns * width, Math.ceil(maps.length / columns) * height);
  for (const [index, map] of maps.entries())
    sheet.paste(map, (index % columns) * width, Math.floor(index / columns) * height);
  return sheet;
}

/** A map of each raster, as one PNG file. Maps whose colour bars have the same name share its range. */
export async function drawMaps(rasters: readonly Raster[], options: readonly PictureOptions[]): Promise<Uint8Array> {
  const { length } = rasters;
  if (length > LIMITS.panels)
    throw limitExceeded('The picture', LIMITS.panels, 'maps', 'Write a GeoTIFF, or fewer fields.');
  const pixels = Math.round(MAP_PIXELS * Math.max(0.4, length ** -0.3));
  const panels: Panel[] = [];
  for (const [index, raster] of rasters.entries()) panels.push(await panelOf(raster, options[index], pixels));
  const barName = (panel: Panel): string | undefined => panel.options.names?.[2];
  const maps = panels.map((panel) => {
    const alike = panels.filter((other) => other === panel || (barName(panel) && barName(other) === barName(panel)));
    const range: Interval = [
      Math.min(...alike.map((own) => own.range[0])),
      Math.max(...alike.map((own) => own.range[1])),
    ];
    return drawMap({ ...panel, range });
  });
  return encodePng(length === 1 ? maps[0] : sideBySide(maps));
}
