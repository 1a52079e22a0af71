import { transfer } from 'comlink';
import { quantile } from 'd3-array';
import { type FitOptions, fit, type Grid, type Surface } from '../../index.js';
import { colorRange } from '../../io/picture/color-range.js';
import type { Interval } from '../../io/raster.js';
import { counted } from '../../io/wording.js';
import type { Dataset, Extent, Fitted, Layer, Picture, Reading, Style, View } from '../model.js';
import { drawPicture } from './picture.js';

/** The fit on show. */
export let current: { dataset: Dataset; surface: Surface; slopeRange?: Interval };

/** The steepest hundredth of the map shares the last colour, so that one cliff does not flatten the rest. */
const STEEP_QUANTILE = 0.99;

export function fitDataset(dataset: Dataset, options: FitOptions): Fitted {
  const start = performance.now();
  const surface = fit(dataset.samples, options);
  const milliseconds = performance.now() - start;
  current?.surface.dispose();
  current = { dataset, surface };
  const { count, merged, warnings } = surface.report;
  const notes = merged > 0 ? [`${counted(merged, 'row')} merged with another at the same place`] : [];
  return { options: surface.report.options, count, notes: [...notes, ...warnings], milliseconds };
}

export function layerGrid(layer: Layer, size: readonly number[], extent: Extent): Grid {
  const grid = (derivative: number[]): Grid => current.surface.grid({ size, extent, registration: 'cell', derivative });
  if (layer === 'value') return grid([0, 0]);
  const [east, north] = [grid([1, 0]), grid([0, 1])];
  return { ...east, values: east.values.map((dx, at) => Math.hypot(dx, north.values[at])) };
}

/** The ends of the palette. They hold still while one zooms, and for values, while one compares methods. */
export function paletteRange({ layer, palette }: Style): Interval {
  const { dataset } = current;
  if (layer === 'slope') {
    current.slopeRange ??= [0, quantile(layerGrid(layer, [200, 200], dataset.extent).values, STEEP_QUANTILE) || 1];
    return current.slopeRange;
  }
  const [low, high] = dataset.range;
  if (low === high) return [low - (Math.abs(low) || 1), high + (Math.abs(low) || 1)];
  return colorRange(dataset.samples.values, dataset.range, palette === 'blue-red');
}

export function paint(view: View, style: Style): Picture {
  const { values } = layerGrid(style.layer, view.size, view.extent);
  const picture = drawPicture(values, current.dataset, view, style, paletteRange(style));
  return transfer(picture, [picture.bitmap]);
}

export function probe(point: number[]): Reading {
  return { value: current.surface.at(point), gradient: [...current.surface.gradient(point)] };
}
