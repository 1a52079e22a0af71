import { franke, idw, layouts, points } from './interpolation.mjs';
import { lu, neighbors } from './kernels.mjs';
import { derivatives, gridded, methods, reuse } from './operators.mjs';
import { runtimes, scale, startup, workers } from './platform.mjs';

/** In the order of the report. */
export const SUITES = {
  franke,
  points,
  idw,
  layouts,
  runtimes,
  workers,
  scale,
  startup,
  methods,
  reuse,
  gridded,
  derivatives,
  lu,
  neighbors,
};
