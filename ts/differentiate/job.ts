// A call to `differentiate` as plain data, which can be sent to a worker, computed in parts and joined.
import { allocate, copy, withCore } from '../core.js';
import { ScatterfitError } from '../error.js';
import type { CoreDifferentiator } from '../generated/core.js';
import { MAX_RESULTS } from '../limits.js';
import { COMMON } from '../option-rules.js';
import type { CommonOptions } from '../options.js';
import { checkOptions, integer, notNegative, positive, refuse } from '../rules.js';
import { type Points, readPoints, readSamples, refuseFitFields } from '../samples.js';

export interface DifferentiateOptions extends Pick<CommonOptions, 'duplicates' | 'coordinates' | 'scale'> {
  /** Where to differentiate. The default is the samples' own points. */
  at?: Points;
  /** The highest total order: 1 for gradients, 2 for Hessians too. */
  order: number;
  /** Of the interpolating polynomial. Left out, it is chosen for each point, together with the ball. */
  degree?: number;
  /** The ball from which the Leja points are taken. With no `degree`, the widest that may be chosen. */
  radius?: number;
  /** The ball as a number of nearest points, in place of `radius`. */
  neighbors?: number;
  /** A bound on the error of each value. */
  noise?: number;
}

/** Checked input, in arrays of its own. */
export interface DerivativeJob {
  dimension: number;
  points: Float64Array;
  values: Float64Array;
  at: Float64Array;
  order: number;
  radius?: number;
  noise: number;
  options: { degree?: number; neighbors?: number; duplicates?: unknown; coordinates?: unknown; scale?: unknown };
}

/** The results at a run of points. Those of consecutive runs join end to end. */
export interface DerivativeArrays {
  /** For each point, every derivative in graded order. */
  values: Float64Array;
  /** As `values`, or empty if the degree is fixed. */
  estimates: Float64Array;
  /** For each point: the degree, the number of points in the ball, and the radius. */
  choices: Float64Array;
}

const RULES = {
  at: (value: unknown): unknown => value,
  order: integer(0, 255),
  degree: integer(0, 255),
  radius: positive,
  neighbors: integer(1),
  noise: notNegative,
  duplicates: COMMON.duplicates,
  coordinates: COMMON.coordinates,
  scale: COMMON.scale,
};

/** The number of multi-indices of at most this total order. */
export function termCount(dimension: number, order: number): number {
  let count = 1;
  for (let k = 1; k <= dimension; k++) count = (count * (order + k)) / k;
  return Math.round(count);
}

export function prepareDerivatives(samples: unknown, given: unknown): DerivativeJob {
  const { at, order, radius, noise = 0, ...options } = checkOptions(given, RULES, 'differentiate');
  if (order === undefined) refuse('order', 'the highest total order wanted, such as 1 for the gradient', order);
  if (options.degree !== undefined && options.degree < order) {
    refuse('degree', `at least the order, ${order}`, options.degree);
  }
  if (radius !== undefined && options.neighbors !== undefined) {
    throw new ScatterfitError('INVALID_OPTION', 'radius and neighbors both give the ball. Remove one of them.', {
      option: 'neighbors',
    });
  }
  const checked = readSamples(samples);
  refuseFitFields(samples, 'differentiate');
  const { dimension } = checked;
  const points = copy(checked.points);
  const queries = at === undefined ? points : copy(readPoints(at, dimension, 'at'));
  return { dimension, points, values: copy(checked.values), at: queries, order, radius, noise, options };
}

export function withDifferentiator<T>(job: DerivativeJob, task: (differentiator: CoreDifferentiator) => T): T {
  const { order, radius, noise, options } = job;
  return withCore((core) => {
    const request = JSON.stringify({ order, radius, noise, options });
    const differentiator = new core.CoreDifferentiator(job.points, job.values, job.dimension, request);
    try {
      return task(differentiator);
    } finally {
      differentiator.free();
    }
  });
}

/** The results at points `start` to `end` of `job.at`. They do not depend on which other points are in the run. */
export function computeDerivatives(
  job: DerivativeJob,
  start = 0,
  end = job.at.length / job.dimension,
): DerivativeArrays {
  return withDifferentiator(job, (differentiator) => {
    const terms = termCount(job.dimension, job.order);
    if ((job.at.length / job.dimension) * terms > MAX_RESULTS) {
      const most = Math.floor(MAX_RESULTS / terms);
      throw new ScatterfitError('LIMIT_EXCEEDED', `One call takes at most ${most} points at this order. Split at.`);
    }
    const values = allocate((end - start) * terms);
    const estimates = allocate(job.options.degree === undefined ? values.length : 0);
    const choices = allocate(3 * (end - start));
    const at = job.at.subarray(start * job.dimension, end * job.dimension);
    differentiator.differentiate(at, start, values, estimates, choices);
    return { values, estimates, choices };
  });
}
