// What the page and its workers say to each other.
import type { FitOptions } from '../index.js';
import type { Palette, SampleOptions, TableSamples } from '../io/index.js';
import type { Interval } from '../io/raster.js';
import type { SampleName } from './samples.js';

/** A sample, or a file followed by any others that came with it, as a shapefile's do. */
export type Source = SampleName | File[];
export const FULL_TURN = 360;

export type Extent = [x: Interval, y: Interval];
/** `'unrelated'` axes are in different units, such as time and depth. */
export type Axes = 'cartesian' | 'lonlat' | 'unrelated';
export type Layer = 'value' | 'uncertainty' | 'slope';
/** The error at a random place of the map, or at held-out points. */
export type Measure = 'map' | 'folds';
export type Format = 'tif' | 'asc' | 'csv' | 'geojson' | 'png';

/** Columns by number from 1. */
export interface Choice {
  x?: number;
  y?: number;
  value?: number;
  axes?: Axes;
}

/** Which rows and cells count. */
export type Filter = Pick<SampleOptions, 'where' | 'belowLimit'>;

export interface Dataset {
  samples: TableSamples['samples'];
  choice: Required<Choice>;
  /** Of the x, y and value columns. */
  names: string[];
  extent: Extent;
  range: Interval;
  /** The coordinate system that the file names, or else the usual one for degrees. */
  system?: { crs: string; label: string };
  notes: string[];
}

export interface Fitted {
  options: FitOptions;
  count: number;
  notes: string[];
  milliseconds: number;
}

export interface Style {
  layer: Layer;
  /** Whether the values are shown on a map of the world, in place of the chart. */
  isAtlas: boolean;
  /** Whether the values are directions in degrees. */
  isAngular: boolean;
  palette: Palette;
  points: boolean;
  contours: boolean;
  relief: boolean;
  residuals: boolean;
  coast: boolean;
}

export interface View {
  extent: Extent;
  /** In the screen's own pixels, of which `ratio` make a CSS pixel. */
  size: [width: number, height: number];
  ratio: number;
}

export interface Legend {
  /** The values at the ends of the palette. */
  range: Interval;
  /** Whether the map goes on beyond each of those. */
  isOpen: [below: boolean, above: boolean];
  levels: number[];
}

export interface Picture extends Legend {
  bitmap: ImageBitmap;
}

export interface Reading {
  value: number;
  uncertainty: number;
  gradient: number[];
}

export function layerName({ names, choice }: Dataset, layer: Layer): string {
  const slope = `Slope of ${names[2]}${choice.axes === 'lonlat' ? ', per metre' : ''}`;
  return { value: names[2], uncertainty: `Uncertainty of ${names[2]}`, slope }[layer];
}

/** The map's width over its height. Degrees of longitude are drawn at their length in the middle of the map. */
export function aspectRatio({ extent: [x, y], choice }: Dataset): number {
  if (choice.axes === 'unrelated') return 4 / 3;
  const shrink = choice.axes === 'lonlat' ? Math.cos(((y[0] + y[1]) / 2) * (Math.PI / 180)) : 1;
  return (shrink * (x[1] - x[0])) / (y[1] - y[0]);
}
