import type { Spool } from '../../io/index.js';
import type { Space } from '../../selection/space.js';
import type { Geometry } from '../geometry.js';
import type { Layer } from './layers.js';

/** All that a writer needs. */
export interface Result {
  layers: Layer[];
  geometry: Geometry;
  space: Space;
  /** The name of the input. */
  source: string;
  /** The work folder's, if the result was made through files. */
  spool?: Spool;
}
