import { ScatterfitError } from '../../error.js';
import { cellSize, eachRow, type GridValues, type Raster, toRaster } from '../raster.js';
import { encodeText, tidy } from './text.js';

/** The format has no NaN, and this is the marker that every reader expects. */
const NODATA = -9999;
/** Cells count as square if taking them so moves no edge by more than this share of a cell. */
const SQUARE_TOLERANCE = 1e-6;

export function hasSquareCells(raster: Raster): boolean {
  const [width, height] = cellSize(raster);
  return Math.abs(width - height) * raster.size[1] <= SQUARE_TOLERANCE * height;
}

function formatValue(value: number): string {
  if (value === NODATA) {
    throw new ScatterfitError(
      'UNSUPPORTED',
      `A cell's value is ${NODATA}, which an ASCII grid would show as no data. Write a GeoTIFF, or drop such measurements with --nodata ${NODATA}.`,
    );
  }
  if (!Number.isFinite(value)) return String(NODATA);
  // Readers take a grid without decimal points as 32-bit integers.
  const text = String(value);
  return Number.isInteger(value) && !text.includes('e') ? `${text}.0` : text;
}

/** An ESRI ASCII grid. Cells that are not square get GDAL's `dx` and `dy` in place of `cellsize`. */
export function writeAsciiGrid(grid: GridValues | Raster): AsyncGenerator<Uint8Array> {
  const raster = toRaster(grid);
  const [width, height] = cellSize(raster).map(tidy);
  const header = {
    ncols: raster.size[0],
    nrows: raster.size[1],
    xllcorner: tidy(raster.extent[0][0]),
    yllcorner: tidy(raster.extent[1][0]),
    ...(hasSquareCells(raster) ? { cellsize: width } : { dx: width, dy: height }),
    NODATA_value: NODATA,
  };
  async function* pieces(): AsyncGenerator<string> {
    for (const [key, value] of Object.entries(header)) yield `${key} ${value}\n`;
    for await (const [values] of eachRow(raster, 'north')) yield `${Array.from(values, formatValue).join(' ')}\n`;
  }
  return encodeText(pieces());
}
