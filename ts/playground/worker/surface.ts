import { transfer } from 'comlink';
import { quantile } from 'd3-array';
import { type FitOptions, fit, type Surface } from '../../index.js';
import { colorRange } from '../../io/picture/color-range.js';
import { resample, slopeAt } from '../../io/picture/field.js';
import type { Interval } from '../../io/raster.js';
import { counted } from '../../io/wording.js';
import {
  type Dataset,
  type Extent,
  type Fitted,
  FULL_TURN,
  type Layer,
  type Picture,
  type Reading,
  type Style,
  type View,
} from '../model.js';
import type { Disc } from '../residuals.js';
import { drawOverlay } from './overlay.js';
import { drawPicture } from './picture.js';

/** The fit on show. */
export let current: { dataset: Dataset; surface: Surface; ranges: Partial<Record<Layer, Interval>> };

/** The top hundredth of the slopes or errors shares the last colour, so that one cliff does not flatten the rest. */
const TOP_QUANTILE = 0.99;
/** The uncertainty is dear, so it is computed at about this many places and filled in between them. */
const UNCERTAINTY_CELLS = 30_000;
/** On the sphere of the Earth's mean radius. */
const METRES_PER_DEGREE = 111_195.08;

export function fitDataset(dataset: Dataset, options: FitOptions): Fitted {
  const start = performance.now();
  const surface = fit(dataset.samples, options);
  const milliseconds = performance.now() - start;
  current?.surface.dispose();
  current = { dataset, surface, ranges: {} };
  const { count, merged, warnings } = surface.report;
  const notes = merged > 0 ? [`${counted(merged, 'row')} merged with another at the same place`] : [];
  return { options: surface.report.options, count, notes: [...notes, ...warnings], milliseconds };
}

/** A layer at each pixel, from the top left. Slopes are differences between pixels: as good to the eye, and far faster. */
function screenGrid(layer: Layer, [width, height]: readonly number[], [x, y]: Extent): Float64Array {
  const [box, cells] = [{ left: 0, top: 0, width, height }, { extent: [x, y], registration: 'cell' } as const];
  if (layer === 'uncertainty') {
    const coarsening = Math.max(1, Math.sqrt((width * height) / UNCERTAINTY_CELLS));
    const size = [width, height].map((length) => Math.ceil(length / coarsening));
    return resample(current.surface.grid({ ...cells, size, quantity: layer }).values, size, box).values;
  }
  const grid = current.surface.grid({ ...cells, size: [width, height] }).values;
  const values = new Float64Array(grid.length);
  for (let row = 0; row < height; row++)
    values.set(grid.subarray(row * width, (row + 1) * width), (height - 1 - row) * width);
  if (layer === 'value') return values;
  const field = { values, box };
  const [cellWidth, cellHeight] = [(x[1] - x[0]) / width, (y[1] - y[0]) / height];
  const inDegrees = current.dataset.choice.axes === 'lonlat';
  return values.map((value, at) => {
    const row = Math.floor(at / width);
    const [across, up] = slopeAt(field, at % width, row);
    const shrink = inDegrees ? Math.cos((y[1] - (row + 0.5) * cellHeight) * (Math.PI / 180)) : 1;
    const slope = Math.hypot(across / (cellWidth * shrink), up / cellHeight) / (inDegrees ? METRES_PER_DEGREE : 1);
    return Number.isNaN(value) ? value : slope;
  });
}

/** The ends of the palette. They hold still while one zooms, and for values, while one compares methods. */
export function paletteRange({ layer, palette, isAngular }: Style): Interval {
  const { dataset, ranges } = current;
  if (layer !== 'value') {
    const side = layer === 'slope' ? 200 : 60;
    ranges[layer] ??= [0, quantile(screenGrid(layer, [side, side], dataset.extent), TOP_QUANTILE) || 1];
    return ranges[layer];
  }
  if (isAngular) return [0, FULL_TURN];
  const [low, high] = dataset.range;
  if (low === high) return [low - (Math.abs(low) || 1), high + (Math.abs(low) || 1)];
  return colorRange(dataset.samples.values, dataset.range, palette === 'blue-red');
}

export async function paint(view: View, style: Style, discs: readonly Disc[]): Promise<Picture> {
  const { dataset } = current;
  const values = screenGrid(style.layer, view.size, view.extent);
  const [image, legend] = drawPicture(values, dataset, view, style, paletteRange(style));
  const screen = new OffscreenCanvas(...view.size);
  const context = screen.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.putImageData(image, 0, 0);
  await drawOverlay(context, dataset, view, style, discs);
  const bitmap = screen.transferToImageBitmap();
  return transfer({ ...legend, bitmap }, [bitmap]);
}

export function saveModel(): Uint8Array {
  const bytes = current.surface.save();
  return transfer(bytes, [bytes.buffer]);
}

export function probe(point: number[]): Reading {
  const { surface } = current;
  return {
    value: surface.at(point),
    uncertainty: surface.uncertainty(point)[0],
    gradient: [...surface.gradient(point)],
  };
}
