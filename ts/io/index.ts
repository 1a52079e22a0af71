/** Tables in, rasters and pictures out. Bytes and streams only, so that it runs in Node, a page and a worker alike. */
export { type ByteSource, toBytes } from './bytes.js';
export type { Crs } from './crs/code.js';
export { reproject } from './crs/reproject.js';
export { coordinateSystem, type System } from './crs/system.js';
export type { Reprojected } from './crs/types.js';
export { type GeoTiff, openGeoTiff } from './geotiff/open.js';
export { colorScale, PALETTES, type Palette } from './palettes.js';
export type { PictureOptions } from './picture/options.js';
export type { GridValues, Raster } from './raster.js';
export type { ColumnChoice } from './read/choose.js';
export { type PointOptions, selectPoints, type TablePoints } from './read/points.js';
export { readPolygons } from './read/polygon.js';
export {
  type FieldOptions,
  type SampleOptions,
  selectFields,
  selectSamples,
  type TableField,
  type TableFields,
  type TableSamples,
} from './read/samples.js';
export { readTable } from './read/table.js';
export type { Column, ReadOptions, Table } from './read/types.js';
export { readBatches } from './stream/batches.js';
export { type CogOptions, type Spool, writeCog } from './stream/cog.js';
export { writeAsciiGrid } from './write/ascii-grid.js';
export {
  type BandCollection,
  type ContourCollection,
  type ContourFileOptions,
  type ContourOptions,
  contourBands,
  contourLines,
  writeContours,
} from './write/contours.js';
export { type CsvColumn, writeCsv, writeGridCsv } from './write/csv.js';
export { type GeoTiffOptions, writeGeoTiff } from './write/geotiff.js';
export { writePng } from './write/png.js';
