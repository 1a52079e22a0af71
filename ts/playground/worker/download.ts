import type { Grid } from '../../index.js';
import { toBytes, writeAsciiGrid, writeContours, writeGeoTiff, writeGridCsv, writePng } from '../../io/index.js';
import { type Dataset, type Extent, type Format, FULL_TURN, type Layer, layerName, type Style } from '../model.js';
import { current, paletteRange } from './surface.js';

export interface Order {
  format: Format;
  /** Along the longer side. */
  cells: number;
  crs?: string;
  title: string;
  style: Style;
}

/** Square cells centred on the data's box, wherever the axes share a unit. */
function layOut({ extent, choice }: Dataset, cells: number): { size: number[]; extent: Extent } {
  if (choice.axes === 'unrelated') return { size: [cells, cells], extent };
  const lengths = extent.map(([low, high]) => high - low);
  const longest = Math.max(...lengths);
  const size = lengths.map((length) => Math.max(1, Math.round(cells * (length / longest))));
  const [x, y] = extent.map(([low, high], axis): [number, number] => {
    const margin = ((size[axis] / cells) * longest - lengths[axis]) / 2;
    return [low - margin, high + margin];
  });
  return { size, extent: [x, y] };
}

function layerGrid(layer: Layer, size: readonly number[], extent: Extent): Grid {
  const cells = { size, extent, registration: 'cell' } as const;
  if (layer !== 'slope') return current.surface.grid({ ...cells, quantity: layer });
  const grid = (derivative: number[]): Grid => current.surface.grid({ ...cells, derivative });
  const [east, north] = [grid([1, 0]), grid([0, 1])];
  return { ...east, values: east.values.map((dx, at) => Math.hypot(dx, north.values[at])) };
}

export async function download({ format, cells, crs, title, style }: Order): Promise<Blob> {
  const { dataset } = current;
  const { size, extent } = layOut(dataset, cells);
  const grid = layerGrid(style.layer, size, extent);
  const names = [...dataset.names.slice(0, 2), layerName(dataset, style.layer)];
  const writers = {
    tif: () => writeGeoTiff(grid, { crs }),
    asc: () => writeAsciiGrid(grid),
    csv: () => writeGridCsv(grid, { names }),
    geojson: () => writeContours(grid, { crs }),
    png: () =>
      writePng(grid, {
        title,
        names,
        lonlat: dataset.choice.axes === 'lonlat',
        stretch: dataset.choice.axes === 'unrelated',
        points: style.points ? dataset.samples.points : undefined,
        period: style.isAngular && style.layer === 'value' ? FULL_TURN : undefined,
        palette: style.palette,
        range: paletteRange(style),
        contours: style.contours,
        shade: style.relief,
      }),
  };
  return new Blob([(await toBytes(writers[format]())) as Uint8Array<ArrayBuffer>]);
}
