/**
 * worker.ts as one script, less the WebAssembly, for places where the worker's file is out of reach. It exists only in
 * the built package: scripts/bundle.mjs writes it over this module.
 */
export const INLINE_WORKER: string = "throw new Error('the inline worker exists only in the built package')";
