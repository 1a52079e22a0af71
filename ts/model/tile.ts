import { allocate, withCore } from '../core.js';
import { ScatterfitError } from '../error.js';
import { encodeGridOptions } from '../fit-grid-options.js';
import type { CoreSurface } from '../generated/core.js';
import {
  cellCount,
  checkGrid,
  type Grid,
  type GridLayout,
  type GridOptions,
  type GridPart,
  gridTicks,
} from '../grid.js';
import { decodeOptions, encodeOptions } from '../option-rules.js';
import { gridPrediction, predictGrid, QUANTITY_RULES } from '../prediction.js';
import { integer, listOf } from '../rules.js';
import { checkDimension } from '../samples.js';
import { type Bytes, insist, open, seal } from './envelope.js';

export interface TileOptions extends Omit<GridOptions, 'covariates'> {
  /** The cells of a tile along each axis. The default makes about 262,144 in all: 512 × 512 in 2-D. */
  tileSize?: readonly number[];
}

/** A box of a grid's cells, with x fastest. */
export interface Tile extends GridPart {
  values: Float64Array;
}

const DEFAULT_CELLS = 2 ** 18;
/** 128 MB of results, which is all that a job can make its runner allocate beyond its own size. */
const MAX_CELLS = 2 ** 24;

/** Checks the options at once, and makes each job when it is asked for. `core` throws if the surface is gone. */
export function tileJobs(
  core: () => CoreSurface,
  box: Grid['extent'],
  options: unknown,
): Generator<Uint8Array<ArrayBuffer>> {
  const rule = listOf(integer(1), `a count for each of the ${box.length} axes`, box.length);
  const { layout, order, given } = checkGrid(options, box, { tileSize: rule, ...QUANTITY_RULES }, 'tiles');
  const side = Math.floor(DEFAULT_CELLS ** (1 / box.length) + 1e-9);
  const sides = layout.size.map((count, axis) => Math.min(count, given.tileSize?.[axis] ?? side));
  if (cellCount(sides) > MAX_CELLS) {
    const message = `A tile of ${sides.join(' × ')} is past the limit of ${MAX_CELLS} cells. Lower tileSize.`;
    throw new ScatterfitError('LIMIT_EXCEEDED', message);
  }
  const [surface, isUncertainty] = [core(), gridPrediction([], order, given) !== undefined];
  const source = withCore(() => {
    surface.admit(cellCount(sides));
    const asked = surface.requested();
    if (asked !== undefined && !isUncertainty) return { kind: 'scattered' };
    const { options } = JSON.parse(surface.report()) as { options: unknown };
    if (!isUncertainty) return { kind: 'gridded', options };
    // Refuses a surface that has no uncertainty, or that needs covariates.
    surface.predict(
      Float64Array.from(box, ([low]) => low),
      allocate(0),
      true,
      undefined,
      allocate(1),
    );
    return { kind: 'uncertainty', options, asked: JSON.parse(asked as string) as unknown };
  });
  return (function* () {
    for (const part of parts(layout, sides)) {
      const header = JSON.stringify({ ...source, grid: { ...layout, derivative: order }, ...part });
      const [ticks, size] = [gridTicks(layout, part), Uint32Array.from(part.size)];
      // The uncertainty rests on all the rows, so its job holds the whole model.
      yield isUncertainty
        ? seal('tile job', core().version(false), header, (out) => core().writeModel(out))
        : seal('tile job', core().version(true), header, (out) => core().writeTile(ticks, size, out));
    }
  })();
}

/** The boxes of this size that cover a grid, first axis fastest. */
function* parts({ size }: GridLayout, sides: number[]): Generator<GridPart> {
  const start = size.map(() => 0);
  for (let axis = 0; axis < size.length; ) {
    yield { start: [...start], size: sides.map((side, k) => Math.min(side, size[k] - start[k])) };
    for (axis = 0; axis < size.length; axis++) {
      start[axis] += sides[axis];
      if (start[axis] < size[axis]) break;
      start[axis] = 0;
    }
  }
}

/** Computes a job from `surface.tiles`. It needs nothing else, and gives the same bits as `surface.grid`. */
export function runTile(job: Bytes): Tile {
  return open(job, 'tile job', (header, body, version) => {
    const parsed = JSON.parse(header) as GridPart & {
      kind: unknown;
      options: unknown;
      asked: unknown;
      grid: GridLayout;
    };
    insist(['scattered', 'gridded', 'uncertainty'].includes(parsed.kind as string), 'kinds');
    const dimension = checkDimension(parsed.grid.extent.length);
    const { layout, order } = checkGrid(parsed.grid, parsed.grid.extent);
    const counts = (least: number) =>
      listOf(integer(least, Number.MAX_SAFE_INTEGER), 'a count for each axis', dimension);
    const part = { start: counts(0)(parsed.start, 'start'), size: counts(1)(parsed.size, 'size') };
    const isInside = layout.size.every((count, axis) => part.start[axis] + part.size[axis] <= count);
    insist(isInside && cellCount(part.size) <= MAX_CELLS, 'sizes');
    const values = allocate(cellCount(part.size));
    const request = [gridTicks(layout, part), Uint32Array.from(part.size), Uint8Array.from(order), values] as const;
    withCore((core) => {
      if (parsed.kind === 'scattered') return core.runTile(body, version, ...request);
      const encode = (options: unknown): string => encodeOptions(decodeOptions(options as Record<string, unknown>));
      const whole =
        parsed.kind === 'gridded'
          ? core.load(body, version, encodeGridOptions(parsed.options, dimension), undefined)
          : core.load(body, version, encode(parsed.options), encode(parsed.asked));
      try {
        insist((JSON.parse(whole.report()) as { dimension: number }).dimension === dimension, 'axes');
        if (parsed.kind === 'gridded') whole.grid(...request);
        else values.set(predictGrid(whole, layout, part, allocate(0), 'uncertainty'));
      } finally {
        whole.free();
      }
    });
    return { values, ...part };
  });
}
