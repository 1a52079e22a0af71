export type { CallOptions } from './call.js';
export { createPool, type Pool, type PoolOptions } from './pool.js';
export type { Band, PoolSurface } from './surface.js';
