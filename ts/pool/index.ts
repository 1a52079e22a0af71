export type { CallOptions, NodeWorker, PoolOptions, WebWorker } from './options.js';
export { createPool, type Pool } from './pool.js';
export type { Band, PoolSurface } from './surface.js';
