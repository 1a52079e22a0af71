// The page starts this script three times, so that reading, mapping and validating never wait for each other.
import { expose } from 'comlink';
import { crossValidate } from '../../index.js';
import { download } from './download.js';
import { openTable, selectDataset } from './reading.js';
import { fitDataset, paint, paletteRange, probe, saveModel } from './surface.js';

const calls = { openTable, selectDataset, fitDataset, paint, paletteRange, probe, saveModel, download, crossValidate };

export type Calls = typeof calls;

expose(calls);
