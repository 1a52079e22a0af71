import { ScatterfitError } from '../../error.js';
import { BAND_CELLS, type Grids, type Interval, type Raster, toRasters } from '../raster.js';
import { quote } from '../wording.js';
import { encodeText, tidy } from './text.js';

export interface CsvColumn {
  name: string;
  values: ArrayLike<number>;
  /** Text that stands in place of the number, by row. */
  labels?: ArrayLike<string | undefined>;
}

const ROWS_PER_PIECE = 1024;
const PIECE_LENGTH = 1 << 16;
/** A spreadsheet takes this for a number, sign and all. */
const SIGNED_NUMBER = /^ *[+-](?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)? *$/i;

/** A spreadsheet would run text that starts with one of = + - @ as a formula; an apostrophe keeps it text. */
function textCell(text: string): string {
  const inert = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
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

/** A grid with any number of axes, and any number of values in a cell. */
export interface Lattice {
  size: readonly number[];
  /** The outer edges of the cells. */
  extent: readonly Interval[];
  /** Each computes `count` steps of the last axis from step `first`. */
  fields: readonly Raster['rows'][];
}

/** One line for each cell's centre, in the order of `Surface.grid`. It holds a few steps of the last axis at a time. */
export function writeLatticeCsv(
  { size, extent, fields }: Lattice,
  names: readonly string[],
): AsyncGenerator<Uint8Array> {
  const centre = (axis: number, index: number): string => {
    const [low, high] = extent[axis];
    return `${tidy(low + (index + 0.5) * ((high - low) / size[axis]))},`;
  };
  const last = size.length - 1;
  const slice = size.slice(0, last).reduce((product, count) => product * count, 1);
  const height = Math.max(1, Math.floor(BAND_CELLS / slice / fields.length));
  async function* pieces(): AsyncGenerator<string> {
    yield header(names);
    const inner = size.slice(0, last).map((count, axis) => Array.from({ length: count }, (_, at) => centre(axis, at)));
    const [xs = [''], ...middle] = inner;
    for (let first = 0; first < size[last]; first += height) {
      const count = Math.min(height, size[last] - first);
      const bands: Float64Array[] = [];
      for (const rows of fields) bands.push(await rows(first, count));
      let text = '';
      for (let line = 0, cell = 0; cell < count * slice; line++) {
        let [others, rest] = ['', line];
        for (const centres of middle) {
          others += centres[rest % centres.length];
          rest = Math.floor(rest / centres.length);
        }
        others += centre(last, first + rest);
        for (const x of xs) {
          text += `${x}${others}${bands[0][cell]}`;
          for (let field = 1; field < bands.length; field++) text += `,${bands[field][cell]}`;
          text += '\n';
          cell++;
          if (text.length < PIECE_LENGTH) continue;
          yield text;
          text = '';
        }
      }
      yield text;
    }
  }
  return encodeText(pieces());
}

/** One line for each cell's centre, with a column for each grid. */
export function writeGridCsv(grids: Grids, { names }: { names?: readonly string[] } = {}): AsyncGenerator<Uint8Array> {
  const rasters = toRasters(grids);
  const usual = rasters.map((_, index) => (rasters.length > 1 ? `value${index + 1}` : 'value'));
  const fields = rasters.map((raster) => raster.rows.bind(raster));
  return writeLatticeCsv({ size: rasters[0].size, extent: rasters[0].extent, fields }, names ?? ['x', 'y', ...usual]);
}
