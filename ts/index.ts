export * from './differentiate/index.js';
export { type ErrorCode, ScatterfitError } from './error.js';
export { fit } from './fit.js';
export * from './fit-grid.js';
export type { Grid, GridOptions } from './grid.js';
export type * from './options.js';
export type { Report } from './report.js';
export type { Points, Samples, Values } from './samples.js';
export { Surface } from './surface.js';
