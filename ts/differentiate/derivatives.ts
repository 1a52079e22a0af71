import { allocate } from '../core.js';
import { checkOptions, isList, listOf, multiIndex, notNegative, oneOf, type Rule, refuse } from '../rules.js';
import { type SparseMatrix, takeMatrix } from '../sparse.js';
import { computeDerivatives, type DerivativeArrays, type DerivativeJob, termCount, withDifferentiator } from './job.js';

/** The orders along each axis: `[1, 0]` is ∂f/∂x. */
type Order = readonly number[];
type Constant = 'stability' | 'lebesgue' | 'condition';

export interface ErrorBoundOptions {
  /**
   * A Lipschitz constant, within the ball, of all the derivatives whose order is the degree. Where the degree is
   * automatic it differs from point to point, so give a function of it.
   */
  lipschitz: number | ((degree: number) => number);
  /** A bound on the error of each value. The default is the `noise` given to `differentiate`. */
  noise?: number;
  /** The constant that the bound rests on. The default, `'stability'`, gives by far the tightest. */
  constant?: Constant;
}

const BOUND_RULES = {
  lipschitz: ((value, name) => {
    if (typeof value === 'function') return (degree) => notNegative(value(degree), `${name}(${degree})`);
    const constant = notNegative(value, name);
    return () => constant;
  }) satisfies Rule<(degree: number) => number>,
  noise: notNegative,
  constant: oneOf('stability', 'lebesgue', 'condition'),
};

/** Rounding disturbs a result about as much as an error of this share of the largest value, in every value. */
const ROUNDING = 16 * Number.EPSILON;

/** The place of a multi-index in graded lexicographic order. */
function position(order: Order): number {
  let [place, rest] = [0, 0];
  for (let axes = 1; axes <= order.length; axes++) {
    rest += order[order.length - axes];
    place += termCount(axes, rest - 1);
  }
  return place;
}

function column(table: Float64Array, width: number, index: number): Float64Array {
  const numbers = allocate(table.length / width);
  for (let row = 0; row < numbers.length; row++) numbers[row] = table[row * width + index];
  return numbers;
}

/** k_d·h^(d+1) of the bound on Taylor's remainder, with k_d = s^d/(d − 1)! in s dimensions and k₀ = 1. */
function remainderFactor(dimension: number, degree: number, radius: number): number {
  let factor = radius;
  for (let k = 0; k < degree; k++) factor *= (dimension * radius) / Math.max(k, 1);
  return factor;
}

/**
 * The result of `differentiate`. Each method gives a new array with one number for each point. Only `get` is free:
 * the others compute what they need when they are first called.
 */
export class Derivatives {
  /** The degree of each point's interpolant. */
  readonly degree: Uint32Array;
  /** The distance from each point to the farthest of its Leja points. */
  readonly radius: Float64Array;
  readonly #job: DerivativeJob;
  readonly #arrays: DerivativeArrays;
  readonly #terms: number;
  readonly #constants: Partial<Record<Constant, Float64Array>> = {};
  /** The results with an automatic degree. */
  #automatic: DerivativeArrays | undefined;

  /** @internal */
  constructor(job: DerivativeJob, arrays: DerivativeArrays) {
    this.#job = job;
    this.#arrays = arrays;
    this.#terms = termCount(job.dimension, job.order);
    this.#automatic = job.options.degree === undefined ? arrays : undefined;
    this.degree = new Uint32Array(column(arrays.choices, 3, 0));
    this.radius = column(arrays.choices, 3, 2);
  }

  /** One derivative, or the sum of several: `[[2, 0], [0, 2]]` is the Laplacian. NaN where it is not determined. */
  get(order: Order | readonly Order[]): Float64Array {
    const parts = this.#termsOf(order).map((term) => column(this.#arrays.values, this.#terms, term));
    return parts.reduce((sum, part) => sum.map((value, point) => value + part[point]));
  }

  /**
   * How far the derivative may be off, judged from the data; Infinity where the data cannot tell. With a fixed degree
   * it is the distance to the automatic result plus that result's estimate, and takes as long as an automatic call.
   */
  errorEstimate(order: Order): Float64Array {
    const term = this.#termOf(order);
    const options = { ...this.#job.options, degree: undefined, neighbors: undefined };
    this.#automatic ??= computeDerivatives({ ...this.#job, radius: undefined, options });
    const { values, estimates } = this.#automatic;
    return column(estimates, this.#terms, term).map((estimate, point) => {
      const index = point * this.#terms + term;
      const sum = estimate + Math.abs(this.#arrays.values[index] - values[index]);
      return Number.isNaN(sum) ? Infinity : sum;
    });
  }

  /** The sum of the stencil's magnitudes: errors of at most ε in the values move the derivative by at most ε times this. */
  stability(order: Order): Float64Array {
    return this.#constant('stability', this.#termOf(order));
  }

  /** A bound that the error cannot exceed if `lipschitz` and `noise` hold. It is never below the rounding error. */
  errorBound(order: Order, options: ErrorBoundOptions): Float64Array {
    const term = this.#termOf(order);
    const { dimension, values } = this.#job;
    const { lipschitz, noise = this.#job.noise, constant } = checkOptions(options, BOUND_RULES, 'errorBound');
    if (!lipschitz) refuse('lipschitz', 'a number of at least 0, or a function of the degree', lipschitz);
    const rounding = ROUNDING * values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
    const { choices } = this.#arrays;
    return this.#constant(constant ?? 'stability', term).map((gain, point) => {
      const degree = choices[3 * point];
      const remainder = lipschitz(degree) * remainderFactor(dimension, degree, choices[3 * point + 2]);
      const bound = gain * Math.max(remainder + noise, rounding);
      return Number.isNaN(bound) ? Infinity : bound;
    });
  }

  /** The matrix that maps the samples' values to `get(order)`. A row that is not determined holds one NaN. */
  stencil(order: Order | readonly Order[]): SparseMatrix {
    const terms = Uint32Array.from(this.#termsOf(order));
    const job = this.#job;
    return withDifferentiator(job, (core) => takeMatrix(core.stencil(job.at, this.#arrays.choices, terms)));
  }

  /** The 1-norm condition number of each point's Vandermonde matrix, in the monomials of (x − point) / radius. */
  conditionNumber(): Float64Array {
    return this.#constant('condition', this.#terms);
  }

  /** The Lebesgue constant of each point's Leja points on the ball of its radius, found by sampling the ball. */
  lebesgueConstant(): Float64Array {
    return this.#constant('lebesgue', this.#terms);
  }

  /** A constant's table has a column for what it makes of each derivative's gain, and at last one for itself. */
  #constant(name: Constant, index: number): Float64Array {
    const width = name === 'stability' ? this.#terms : this.#terms + 1;
    const { choices } = this.#arrays;
    this.#constants[name] ??= withDifferentiator(this.#job, (differentiator) => {
      const table = allocate((choices.length / 3) * width);
      differentiator.constant(name, this.#job.at, choices, table);
      return table;
    });
    return column(this.#constants[name], width, index);
  }

  #termOf(order: unknown, name = 'order'): number {
    return position(multiIndex(this.#job.dimension, this.#job.order)(order, name));
  }

  #termsOf(order: unknown): number[] {
    if (!isList(order) || !isList(order[0])) return [this.#termOf(order)];
    return listOf((entry, name) => this.#termOf(entry, name), 'a list of orders')(order, 'order');
  }
}
