import type { Palette } from '../../io/palettes.js';
import { WARNING } from '../../io/wording.js';
import { usageError } from '../failure.js';
import { type FitFlags, flagName } from '../flags.js';
import type { Extent, GeometryFlags } from '../geometry.js';
import type { Output } from '../output.js';
import type { Terminal } from '../terminal.js';

export type Format = 'tif' | 'asc' | 'csv' | 'geojson' | 'png';

export interface GridFlags extends FitFlags, Omit<GeometryFlags, 'extent'> {
  extent?: Extent | 'mask';
  format?: Format;
  derivative?: string;
  float32?: boolean;
  cog?: boolean;
  memory?: number;
  workDir?: string;
  queue?: string;
  queueWait?: number;
  levels?: number[];
  interval?: number;
  filled?: boolean;
  title?: string;
  palette?: Palette;
  range?: [number, number];
  shade?: boolean;
  contours: boolean;
  labels: boolean;
  points: boolean;
  fade: boolean;
}

const FORMATS = new Map<string, Format>([
  ['tif', 'tif'],
  ['tiff', 'tif'],
  ['asc', 'asc'],
  ['csv', 'csv'],
  ['geojson', 'geojson'],
  ['json', 'geojson'],
  ['png', 'png'],
]);

/** The formats that each of these flags has an effect on. */
const APPLIES_TO: Partial<Record<keyof GridFlags, Format[]>> = {
  float32: ['tif'],
  cog: ['tif'],
  levels: ['geojson', 'png'],
  interval: ['geojson', 'png'],
  filled: ['geojson', 'png'],
  title: ['png'],
  palette: ['png'],
  range: ['png'],
  shade: ['png'],
};

export function chooseFormat(flags: GridFlags, output: Output, terminal: Terminal): Format {
  const format = flags.format ?? (output.extension === '' ? 'csv' : FORMATS.get(output.extension));
  if (!format) {
    throw usageError(
      `Cannot write .${output.extension} files. Name the file .tif, .asc, .csv, .geojson or .png, or give --format.`,
    );
  }
  if (output.isTerminal && (format === 'tif' || format === 'png'))
    throw usageError(`A .${format} file is not text. Name it with -o.`);
  for (const [name, formats] of Object.entries(APPLIES_TO)) {
    if (name in flags && !formats.includes(format)) {
      terminal.print(`${WARNING}${flagName(name)} has no effect on .${format}, only on .${formats.join(' and .')}`);
    }
  }
  return format;
}
