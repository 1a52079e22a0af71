import { withCore } from '../core.js';
import { ScatterfitError } from '../error.js';
import { checkOptions, finite, integer, listOf, positive, refuse } from '../rules.js';
import { checkDimension, type Points, readPoints, type Samples } from '../samples.js';
import { Derivatives } from './derivatives.js';
import { computeDerivatives, type DifferentiateOptions, prepareDerivatives } from './job.js';

export type { Derivatives, ErrorBoundOptions } from './derivatives.js';
export type { DifferentiateOptions } from './job.js';

/**
 * Estimates every derivative up to `order` from scattered values, by interpolation at discrete Leja points.
 *
 * @example
 * const d = differentiate(samples, { at: [[0.5, 0.5]], order: 2 });
 * d.get([1, 0]);
 * d.errorEstimate([1, 0]);
 */
export function differentiate(samples: Samples, options: DifferentiateOptions): Derivatives {
  const job = prepareDerivatives(samples, options);
  return new Derivatives(job, computeDerivatives(job));
}

export interface LejaPointsOptions {
  degree: number;
  /** The centre of the ball. The point nearest to it comes first. */
  center: ArrayLike<number>;
  /** The default takes in every point. */
  radius?: number;
}

const CENTER = 'a point, such as [0.5, 0.5]';
const LEJA_RULES = { degree: integer(0, 255), center: listOf(finite, CENTER), radius: positive };

/** The indices of the points in a ball that are good for interpolation of this degree. A lower degree's come first. */
export function lejaPoints(points: Points, options: LejaPointsOptions): Uint32Array {
  const { degree, center, radius } = checkOptions(options, LEJA_RULES, 'lejaPoints');
  if (degree === undefined) refuse('degree', 'a whole number of at least 0', degree);
  if (center === undefined) refuse('center', CENTER, center);
  const dimension = checkDimension(center.length);
  const flat = readPoints(points, dimension);
  if (flat.length === 0) throw new ScatterfitError('NO_DATA', 'There are no points. Give at least one.');
  const request = JSON.stringify({ radius, options: { degree } });
  return withCore((core) => core.lejaPoints(flat, readPoints(center, dimension, 'center'), request));
}
