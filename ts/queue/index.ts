/** Grids of files that are larger than memory, on this machine's threads or on a BullMQ queue. For Node only. */
export { type GridFilesOptions, type GridFilesResult, gridFiles } from './grid.js';
export { type QueueWorker, startWorker, type WorkerOptions } from './worker.js';
