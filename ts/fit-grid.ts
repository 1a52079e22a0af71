import { type Core, withCore } from './core.js';
import { ScatterfitError } from './error.js';
import { encodeGridOptions, type GridFitOptions } from './fit-grid-options.js';
import { MAX_POINTS } from './limits.js';
import { describe, isList } from './rules.js';
import {
  checkFields,
  readDerivatives,
  readPoints,
  readValues,
  refuseFitFields,
  type Samples,
  type Values,
} from './samples.js';
import { Surface } from './surface.js';

/** Values on the product of one or two axes. */
export interface GridSamples {
  /** `[xs]` or `[xs, ys]`. Each ascends or descends, evenly or not. */
  axes: readonly ArrayLike<number>[];
  /** One for each node, x fastest, with no gaps. */
  values: Values;
  /** Laid out as the values. What the method needs and is not given is estimated. */
  derivatives?: Samples['derivatives'];
}

function readAxes(axes: unknown): Float64Array[] {
  if (!isList(axes) || (axes.length > 0 && !isList(axes[0]))) {
    const message = `axes is ${describe(axes)}, but must be a list of axes, as in axes: [xs] or axes: [xs, ys].`;
    throw new ScatterfitError('INVALID_DATA', message);
  }
  if (axes.length < 1 || axes.length > 2) {
    const message = `fitGrid takes 1 or 2 axes, not ${axes.length}. For more, list the nodes as points and use fit.`;
    throw new ScatterfitError('INVALID_DIMENSION', message);
  }
  return Array.from(axes, (axis, index) => readPoints(axis, 1, `the ${'xy'[index]} axis`));
}

/** @internal The arguments of the core's `fitGrid`. The arrays may be the caller's own. */
export type GridFit = Parameters<Core['fitGrid']>;

/** @internal */
export function prepareGridFit(samples: unknown, options: unknown): GridFit {
  const fields = checkFields(samples, ['axes', 'values', 'derivatives']);
  refuseFitFields(fields, 'fitGrid');
  const axes = readAxes(fields.axes);
  const encoded = encodeGridOptions(options, axes.length);
  const count = axes.reduce((product, axis) => product * axis.length, 1);
  const size = axes.map((axis) => axis.length).join(' × ');
  if (count > MAX_POINTS) {
    const message = `${size} nodes are past the limit of ${MAX_POINTS} in one fit. Fit parts of the table apart.`;
    throw new ScatterfitError('LIMIT_EXCEEDED', message);
  }
  if (isList(fields.values) && fields.values.length !== count) {
    throw new ScatterfitError(
      'LENGTH_MISMATCH',
      `The axes make ${size} nodes, but values has ${fields.values.length} entries. Give one flat list, x fastest.`,
    );
  }
  const values = readValues(fields.values, count);
  const derivatives = readDerivatives(fields.derivatives, axes.length, count);
  const orders = Uint32Array.from(derivatives.flatMap(({ order }) => [order[0], order[1] ?? 0]));
  const given = derivatives.map((derivative) => derivative.values);
  return [axes, values, orders, given, encoded];
}

/**
 * Fits a surface to a table of values on one or two axes.
 *
 * @example
 * const surface = fitGrid({ axes: [[0, 1, 2], [0, 1]], values: [1, 2, 4, 2, 3, 5] });
 * surface.at([0.5, 0.5]);
 */
export function fitGrid(samples: GridSamples, options?: GridFitOptions): Surface<GridFitOptions> {
  const table = prepareGridFit(samples, options);
  return withCore((core) => new Surface(core.fitGrid(...table)));
}
