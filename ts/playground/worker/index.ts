// The page starts this script once for each kind of work, so that none waits for another.
import { expose } from 'comlink';
import { download } from './download.js';
import { openTable, selectDataset } from './reading.js';
import { fitDataset, paint, paletteRange, probe, saveModel } from './surface.js';
import { errorOf, residualsOf } from './validation.js';

const calls = {
  openTable,
  selectDataset,
  fitDataset,
  paint,
  paletteRange,
  probe,
  saveModel,
  download,
  errorOf,
  residualsOf,
};

export type Calls = typeof calls;

expose(calls);
