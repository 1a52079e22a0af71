import { ScatterfitError } from '../error.js';

/** The largest files that are read and written. Each is checked before the memory is asked for. */
export const LIMITS = {
  rows: 50_000_000,
  /** As in a spreadsheet. */
  columns: 16_384,
  /** Rows times columns, each held as a double: 2 GB. */
  cells: 250_000_000,
  /** In a workbook, with the empty ones before a row's last: a few bytes of XML can name a distant cell. */
  workbookCells: 50_000_000,
  /** Characters in one row of a text table. */
  rowLength: 1 << 20,
  /** JSON and workbooks are parsed from one string, and V8's strings end at 512 MiB. */
  documentBytes: 256 << 20,
  /** A gzip file's content, which is read as a stream. */
  unpackedBytes: 2 ** 31,
  /** Past `smallArchiveBytes`, how many times its packed size a file may be. Tables reach about 10, and deflate 1,032. */
  packingRatio: 100,
  smallArchiveBytes: 32 << 20,
  /** One tile or strip of a GeoTIFF that is read, unpacked. */
  blockBytes: 256 << 20,
  /** The offsets of a TIFF file have 32 bits. */
  tiffBytes: 4090 * 2 ** 20,
  /** As TIFF counts them. */
  bands: 65_535,
  /** Different texts in a column that rows are chosen or grouped by. */
  texts: 65_535,
  /** Maps in one picture. */
  panels: 36,
  /** As many doubles as the 32-bit offsets of a TIFF file reach. */
  rasterCells: 500_000_000,
  /** In a cloud-optimised GeoTIFF, which may be a BigTIFF. */
  cogCells: 100_000_000_000,
  /** Contours and pictures need the whole grid in memory. */
  wholeRasterCells: 64_000_000,
  contourLevels: 1000,
} as const;

export function limitExceeded(what: string, limit: number, unit: string, remedy: string): ScatterfitError {
  const amount = unit === 'bytes' ? `${Math.round(limit / 2 ** 20)} MiB` : `${limit.toLocaleString('en-US')} ${unit}`;
  return new ScatterfitError('LIMIT_EXCEEDED', `${what} is past the limit of ${amount}. ${remedy}`);
}
