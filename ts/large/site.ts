// What the coordinator and the jobs of a run both see.
import { withCore } from '../core.js';
import { CoreParts } from '../generated/core.js';
import type { Report } from '../report.js';
import type { Folder } from './folder.js';
import type { Batch, Census } from './pieces.js';
import { ambient, type Space } from './space.js';
import { pieces, type Reaches, Store } from './store.js';
import type { Tile } from './tiles.js';

export const PLAN = 'plan.json';
/** Two arrays: the blocks' boxes in the frame, and the corners of the data's hull. */
export const INDEX = 'index';
/** Rows taken at random, as flat x, y, value. */
export const SAMPLE = 'sample';
export const FINDINGS = 'findings.json';
/** What a method's jobs share, in arrays of its own. */
export const SHARED = 'shared';

/** All that is known once the input has been read. Options are JSON for the core. */
export interface Plan extends Census {
  /** Without the mask. */
  options: string;
  /** Options with only the hull and the polygons, with only the distance, and with just a hull. */
  masks: { hull: string; outline?: string; hasHull: boolean; vicinity?: string; distance: number };
  space: Space;
  /** The length of a unit of y, in units of x. */
  stretch: number;
  /** The rows that a job should hold, its margin aside. */
  tileRows: number;
  /** Those of a tile's own job, if its method has wide margins. */
  wideRows: number;
  /** The rows of each block. */
  blocks: number[];
}

export class Site {
  constructor(
    readonly folder: Folder,
    readonly plan: Plan,
  ) {}

  store(reaches?: Reaches): Store {
    const { folder, plan } = this;
    return new Store(folder, plan.space, pieces(folder.readArray(INDEX), 2 * ambient(plan.space)), reaches);
  }

  withParts<Result>(use: (parts: CoreParts) => Result, options = this.plan.options): Result {
    return withParts(options, this.plan.outline, use);
  }
}

export function withParts<Result>(
  options: string,
  outline: readonly number[],
  use: (parts: CoreParts) => Result,
): Result {
  return withCore(() => {
    const parts = new CoreParts(options, Float64Array.from(outline));
    try {
      return use(parts);
    } finally {
      parts.free();
    }
  });
}

/** The coordinator's side of a run. */
export interface Lead {
  site: Site;
  /** Flat x, y, value of rows taken at random. */
  sample: Float64Array;
  /** Runs a step's job on each block. Each leaves the file `step`-`block`. */
  forEachBlock(step: string, label: string): Promise<void>;
}

/** What a method adds to the report. */
export type Findings = Partial<Report>;

/** How a method works in tiles. */
export interface Engine {
  /** Roughly what each row costs while a job holds it. */
  bytesPerRow: number;
  /** Whether it reads the corners of the hull in `INDEX`, as a mask may too. */
  needsHull?: boolean;
  /** Whether a tile's margin grows with the number of all rows, so that larger tiles pay. */
  hasWideMargins?: boolean;
  /** Whether neighbouring tiles differ a little, and so must overlap and fade into each other. */
  overlaps?(site: Site, findings: Findings): boolean;
  /** Arrays to keep with a sorted block, after its own. */
  summarize?(site: Site, rows: Batch): Float64Array;
  /** Jobs on one block. */
  steps: Record<string, (site: Site, block: number) => Float64Array[]>;
  /** Writes `SHARED`. */
  prepare(lead: Lead): Promise<Findings>;
  /** The cells of a tile, for each multi-index. */
  grid(site: Site, tile: Tile, orders: readonly number[][]): Float64Array[];
}
