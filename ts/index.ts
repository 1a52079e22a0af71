export type { Covariance, CovarianceStructure } from './covariance.js';
export * from './differentiate/index.js';
export { type ErrorCode, ScatterfitError } from './error.js';
export { fit } from './fit.js';
export { fitGrid, type GridSamples } from './fit-grid.js';
export type {
  GridBernoulliOptions,
  GridFitOptions,
  MultiquadricLidstoneOptions,
  MultiquadricOptions,
  PerAxis,
} from './fit-grid-options.js';
export type { Grid, GridOptions } from './grid.js';
export type { MaskOptions, MaskPolygon } from './mask.js';
export { isModel } from './model/envelope.js';
export { load } from './model/load.js';
export { runTile, type Tile, type TileOptions } from './model/tile.js';
export type * from './options.js';
export type { Interval, PointOptions, QueryOptions } from './prediction.js';
export type { Report, Trial } from './report.js';
export type { Points, Samples, Values } from './samples.js';
export type { SparseMatrix } from './sparse.js';
export { Surface } from './surface.js';
export { type CrossValidation, type CrossValidationOptions, crossValidate } from './validate.js';
