import { ScatterfitError } from '../../error.js';
import { cellSize, eachRow, type GridValues, type Raster, toRaster } from '../raster.js';
import { quote } from '../wording.js';
import { encodeText, tidy } from './text.js';

export interface CsvColumn {
  name: string;
  values: ArrayLike<number>;
  /** Text that stands in place of the number, by row. */
  labels?: ArrayLike<string | undefined>;
}

const ROWS_PER_PIECE = 1024;

/** A spreadsheet would run text that starts with one of = + - @ as a formula; an apostrophe keeps it text. */
function textCell(text: string): string {
  const inert = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function header(names: readonly string[]): string {
  return `${names.map(textCell).join(',')}\n`;
}

/** Columns as CSV, each number with the fewest digits that give it back exactly. The first column sets the length. */
export function writeCsv(columns: readonly CsvColumn[]): AsyncGenerator<Uint8Array> {
  const rowCount = columns[0]?.values.length ?? 0;
  const uneven = columns.find(({ values }) => values.length !== rowCount);
  if (uneven) {
    const message = `The column ${quote(uneven.name)} has ${uneven.values.length} values, but the first has ${rowCount}.`;
    throw new ScatterfitError('LENGTH_MISMATCH', message);
  }
  function* pieces(): Generator<string> {
    yield header(columns.map(({ name }) => name));
    for (let first = 0; first < rowCount; first += ROWS_PER_PIECE) {
      let text = '';
      for (let row = first; row < Math.min(first + ROWS_PER_PIECE, rowCount); row++) {
        for (let index = 0; index < columns.length; index++) {
          const label = columns[index].labels?.[row];
          text += label === undefined ? columns[index].values[row] : textCell(label);
          text += index === columns.length - 1 ? '\n' : ',';
        }
      }
      yield text;
    }
  }
  return encodeText(pieces());
}

/** One line for each cell's centre, in the order of `Surface.grid`. */
export function writeGridCsv(
  grid: GridValues | Raster,
  { names = ['x', 'y', 'value'] }: { names?: readonly string[] } = {},
): AsyncGenerator<Uint8Array> {
  const raster = toRaster(grid);
  const cell = cellSize(raster);
  const centre = (axis: number, index: number): number => tidy(raster.extent[axis][0] + (index + 0.5) * cell[axis]);
  async function* pieces(): AsyncGenerator<string> {
    yield header(names);
    const xs = Array.from({ length: raster.size[0] }, (_, column) => `${centre(0, column)},`);
    for await (const [values, row] of eachRow(raster, 'south')) {
      const y = `${centre(1, row)},`;
      let text = '';
      for (let column = 0; column < xs.length; column++) text += `${xs[column]}${y}${values[column]}\n`;
      yield text;
    }
  }
  return encodeText(pieces());
}
