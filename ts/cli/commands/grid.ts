import { cellCount, gridTicks } from '../../grid.js';
import { epsgCode } from '../../io/crs/code.js';
import { coordinateSystem } from '../../io/crs/system.js';
import {
  type Raster,
  writeAsciiGrid,
  writeContours,
  writeCsv,
  writeGeoTiff,
  writeGridCsv,
  writePng,
} from '../../io/index.js';
import type { Palette } from '../../io/palettes.js';
import { MAP_PIXELS } from '../../io/picture/options.js';
import { counted } from '../../io/wording.js';
import { hasSquareCells } from '../../io/write/ascii-grid.js';
import { tidy } from '../../io/write/text.js';
import { usageError } from '../failure.js';
import { type Model, openModel } from '../fitting.js';
import { type FitFlags, flagName } from '../flags.js';
import { chooseGeometry, type Geometry, type GeometryFlags, isElongated, spans, withinPoles } from '../geometry.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import { computeQuantity, derivedQuantity, type Quantity, valueQuantity } from '../quantities.js';
import type { Terminal } from '../terminal.js';
import { type AnySurface, band, COST, readyFor } from '../workers.js';

type Format = 'tif' | 'asc' | 'csv' | 'geojson' | 'png';

interface GridFlags extends FitFlags, GeometryFlags {
  format?: Format;
  crs?: string;
  derivative?: string;
  float32?: boolean;
  levels?: number[];
  interval?: number;
  title?: string;
  palette?: Palette;
  range?: [number, number];
  shade?: boolean;
  contours: boolean;
  points: boolean;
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
  crs: ['tif', 'geojson'],
  float32: ['tif'],
  levels: ['geojson', 'png'],
  interval: ['geojson', 'png'],
  title: ['png'],
  palette: ['png'],
  range: ['png'],
  shade: ['png'],
};

/** Cells along the longest side when no flag says, by dimension. */
const USUAL_COUNTS = [500, 500, 50];

function chooseFormat(flags: GridFlags, output: Output, terminal: Terminal): Format {
  const format = flags.format ?? (output.extension === '' ? 'csv' : FORMATS.get(output.extension));
  if (!format) {
    throw usageError(
      `Cannot write .${output.extension} files. Name the file .tif, .asc, .csv, .geojson or .png, or give --format.`,
    );
  }
  if (output.isTerminal && (format === 'tif' || format === 'png'))
    throw usageError(`A .${format} file is not text. Name it with -o.`);
  if (flags.crs !== undefined) epsgCode(flags.crs);
  for (const [name, formats] of Object.entries(APPLIES_TO)) {
    if (name in flags && !formats.includes(format)) {
      terminal.print(`warning: ${flagName(name)} has no effect on .${format}, only on .${formats.join(' and .')}`);
    }
  }
  return format;
}

function planGrid({ surface, space }: Model, flags: GridFlags, format: Format, terminal: Terminal): Geometry {
  const { extent: box, options } = surface.report;
  const usualCount = format === 'png' ? MAP_PIXELS / 2 : (USUAL_COUNTS[space.dimension - 1] ?? 10);
  const chosen = chooseGeometry(flags, box, usualCount, options.scale === undefined);
  const geometry = space.coordinates === 'lonlat' ? withinPoles(chosen) : chosen;
  if (flags.extent && String(flags.extent) !== String(geometry.extent)) {
    terminal.print(`the extent is now ${geometry.extent}, to hold a whole number of cells`);
  }
  const period = (axis: number): boolean => space.coordinates === 'lonlat' && axis === 0;
  if (geometry.extent.some(([low, high], axis) => !period(axis) && (high < box[axis][0] || low > box[axis][1]))) {
    terminal.print(
      `warning: the grid lies outside the data, which spans ${box}. The order of --extent is xmin,xmax,ymin,ymax.`,
    );
  }
  return geometry;
}

/** Computes steps of the grid's last axis: rows, in two dimensions. */
type Bands = Raster['rows'];

function bandsOf(surface: AnySurface, geometry: Geometry, quantity: Quantity, terminal: Terminal): Bands {
  const total = geometry.size[geometry.size.length - 1] * quantity.orders.length;
  let done = 0;
  return (first, count) =>
    computeQuantity(quantity, async (derivative) => {
      const onProgress = (share: number): void => terminal.progress('gridding', (done + share * count) / total);
      const values = await band(surface, { ...geometry, derivative }, first, count, onProgress);
      onProgress(1);
      done += count;
      return values;
    });
}

/** A curve or a volume, as CSV. */
async function* writeLattice(bands: Bands, geometry: Geometry, names: string[]): AsyncGenerator<Uint8Array> {
  const layout = { ...geometry, registration: 'cell' as const };
  const values = await bands(0, geometry.size[geometry.size.length - 1]);
  const ticks = gridTicks(layout).map(tidy);
  let [offset, stride] = [0, 1];
  const coordinates = geometry.size.map((count, axis) => {
    const column = values.map((_, cell) => ticks[offset + (Math.floor(cell / stride) % count)]);
    offset += count;
    stride *= count;
    return { name: names[axis], values: column };
  });
  yield* writeCsv([...coordinates, { name: names[coordinates.length], values }]);
}

function drawPicture(
  raster: Raster,
  model: Model,
  quantity: Quantity,
  flags: GridFlags,
  source: string,
): AsyncIterable<Uint8Array> {
  const { method, count, options } = model.surface.report;
  const lonlat = model.space.coordinates === 'lonlat';
  const barName = quantity.unit ? `${quantity.name} (${quantity.unit})` : quantity.name;
  return writePng(raster, {
    ...flags,
    title: flags.title ?? (flags.derivative ? `${quantity.name} of ${model.valueName}` : model.valueName),
    subtitle: `${source} · ${counted(count, 'point')} · ${method}`,
    names: [...(lonlat ? ['', ''] : axisNames(model)), barName],
    lonlat,
    stretch: options.scale !== undefined || isElongated(model.surface.report.extent),
    points: flags.points ? model.points : undefined,
    palette: flags.palette ?? (quantity.isSigned ? 'blue-red' : 'viridis'),
    // Aspect jumps from 360 to 0, where every contour would pile up.
    contours: flags.contours && flags.derivative !== 'aspect',
  });
}

function axisNames({ space: { axisNames, coordinates, dimension } }: Model): string[] {
  if (axisNames) return axisNames;
  if (coordinates === 'lonlat') return ['longitude', 'latitude'];
  return Array.from({ length: dimension }, (_, axis) => (dimension <= 3 ? 'xyz'[axis] : `x${axis + 1}`));
}

function describeGrid({ size, extent }: Geometry): string {
  const sides = new Set(spans(extent).map((span, axis) => Number((span / size[axis]).toPrecision(6))));
  return `${size.join(' × ')} cells of ${[...sides].join(' × ')}, extent ${extent.flat().map(tidy)}`;
}

export default async function grid(path: string, flags: GridFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.mask]);
  const format = chooseFormat(flags, output, terminal);
  const input = new Input(path, terminal);
  const model = await openModel(input, flags, terminal);
  const { dimension, coordinates } = model.space;
  if (dimension !== 2 && format !== 'csv') {
    throw usageError(
      `A .${format} file needs two coordinates, and the data has ${dimension}. Write CSV, or check --x, --y and --z.`,
    );
  }
  if (
    flags.crs !== undefined &&
    coordinates === 'lonlat' &&
    (await coordinateSystem(flags.crs)).isGeographic === false
  ) {
    terminal.print(
      `warning: the points are in degrees, but ${flags.crs} is projected. --crs labels the result and converts nothing.`,
    );
  }
  const quantity = flags.derivative ? derivedQuantity(flags.derivative, dimension) : valueQuantity(model.valueName);
  const geometry = planGrid(model, flags, format, terminal);
  const { size, extent } = geometry;
  const surface = await readyFor(model.surface, cellCount(size) * quantity.orders.length, COST.cell, flags);
  const rows = bandsOf(surface, geometry, quantity, terminal);
  const raster: Raster = { size: [size[0], size[1]], extent: [extent[0], extent[1]], rows };
  if (format === 'asc' && !hasSquareCells(raster)) {
    terminal.print(
      'warning: the cells are not square, which GDAL and QGIS read but ArcGIS does not. --cell makes them square.',
    );
  }
  const names = [...axisNames(model), quantity.name];
  const writers: Record<Format, () => AsyncIterable<Uint8Array>> = {
    tif: () => writeGeoTiff(raster, flags),
    asc: () => writeAsciiGrid(raster),
    csv: () => (dimension === 2 ? writeGridCsv(raster, { names }) : writeLattice(rows, geometry, names)),
    geojson: () => writeContours(raster, flags),
    png: () => drawPicture(raster, model, quantity, flags, input.shortName),
  };
  await output.write(writers[format](), terminal, describeGrid(geometry));
}
