// Fits the fields of one table, sharing the work that they have in common.
import { crossValidate, type FitOptions, fit, ScatterfitError } from '../index.js';
import { measured } from '../io/check/measure.js';
import type { TableField } from '../io/index.js';
import { subset } from '../io/read/samples.js';
import type { FitFlags } from './flags.js';
import { type AnySurface, COST, poolFor } from './workers.js';

type Samples = TableField['samples'];

/** A field whose options were chosen for it, and which others may follow. */
interface Leader {
  samples: Samples;
  surface: AnySurface;
  roughness: number;
}

/** So few fields are each worth a choice of their own. */
const FEW_FIELDS = 4;
/** Among so few points a choice is quick, and depends the most on the field. */
const FEW_POINTS = 500;
/** Fields whose roughness differs by less than this factor suit the same options. */
const ALIKE = 2;
const LEARNING_METHODS = ['auto', 'kriging', 'multilevel'];

/** How well a point is foretold by its neighbours, as a share of the values' spread. NaN where that cannot be told. */
function roughnessOf(samples: Samples, { coordinates, scale }: FitOptions): number {
  const { points, values } = subset(samples, Uint32Array.from(measured(samples.values, 1000)));
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const spread = values.reduce((sum, value) => sum + Math.abs(value - mean), 0) / values.length;
  try {
    return crossValidate({ points, values }, { method: 'qshep', coordinates, scale }, { folds: 4 }).mae / spread;
  } catch (error) {
    if (error instanceof ScatterfitError) return Number.NaN;
    throw error;
  }
}

/** Whether two fields have values at the same places, and nothing else. */
function hasSamePlaces(a: Samples, b: Samples): boolean {
  return (
    [a, b].every((samples) => Object.keys(samples).length === 2) &&
    a.points.length === b.points.length &&
    (a.points === b.points || a.points.every((coordinate, at) => coordinate === b.points[at])) &&
    a.values.every((value, at) => Number.isNaN(value) === Number.isNaN(b.values[at]))
  );
}

/** Whether fields may take short cuts that separate runs would not. */
export function areMany(count: number, { fitEach }: FitFlags): boolean {
  return count > FEW_FIELDS && !fitEach;
}

/** Gives a function that fits each field in turn, and says whether it took the options of an earlier one. */
export function fieldFitter(
  count: number,
  options: FitOptions,
  flags: FitFlags,
): (samples: Samples, onProgress: (share: number) => void) => Promise<{ surface: AnySurface; isFollower: boolean }> {
  const learns = LEARNING_METHODS.includes(options.method ?? 'auto');
  // These depend on the size of each field's values, or on its own outliers.
  const isOwn = ['tolerance', 'sigma', 'robust', 'transform', 'uncertainty', 'period'].some((name) => name in flags);
  const mayShare = !isOwn && (learns ? areMany(count, flags) : count > 1 && !flags.fitEach);
  const leaders: Leader[] = [];

  return async (samples, onProgress) => {
    const shares = mayShare && !(learns && samples.values.length <= FEW_POINTS);
    const roughness = shares && learns ? roughnessOf(samples, options) : 1;
    const unlikeness = (other: Leader): number => Math.abs(Math.log(other.roughness / roughness));
    const [leader] = leaders
      .filter((other) => shares && unlikeness(other) < Math.log(ALIKE))
      .sort((a, b) => unlikeness(a) - unlikeness(b));
    if (leader && hasSamePlaces(leader.samples, samples)) {
      return { surface: await leader.surface.withValues(samples.values), isFollower: learns };
    }
    const chosen = leader && learns ? leader.surface.report.options : options;
    const pool = await poolFor(samples.values.length * COST.fit, flags);
    const surface = pool ? await pool.fit(samples, chosen, { onProgress }) : fit(samples, chosen);
    if (shares && !leader) leaders.push({ samples, surface, roughness });
    return { surface, isFollower: chosen !== options };
  };
}
