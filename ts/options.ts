import type { Covariance } from './covariance.js';
import type { MaskOptions } from './mask.js';

/** Options of every method. */
export interface SurfaceOptions {
  /**
   * Where no weight reaches. `'extend'` (the default) gives a mean of the nearest data, with a step where the weights
   * end. `'blend'` fades into a coarser surface without a step. `'nan'` gives NaN.
   */
  outside?: 'extend' | 'blend' | 'nan';
  /** What to do with points at one place. The default is `'mean'`. */
  duplicates?: 'mean' | 'median' | 'min' | 'max' | 'first' | 'error';
  /** The values are angles with this period, such as 360. Results lie in [0, period). */
  period?: number;
  /** Also merges points 100,000 times closer to each other than to any other. On for `'auto'` and `'rbf'`. */
  mergeClose?: boolean;
  /** `'lonlat'` takes `[longitude, latitude]` in degrees, measures on the sphere, and gives derivatives per metre. */
  coordinates?: 'cartesian' | 'lonlat';
  /** A length for each axis, for axes in different units. `'auto'` takes the data's ranges. */
  scale?: 'auto' | readonly number[];
  /** `[low, high]` that results may not leave. Either may be infinite. */
  bounds?: readonly [number, number] | readonly number[];
  /** Where the surface has values. Elsewhere it is NaN, as are its derivatives. */
  mask?: MaskOptions;
  /** `'log'` fits the logarithms of positive values. `'auto'` does if that predicts the values better. */
  transform?: 'none' | 'log' | 'auto';
  /** Leaves out the rows that look like gross errors, and real hot spots with them. `report.outliers` names them. */
  robust?: boolean;
}

/** Options of every method that blends local functions, and of `'auto'`. */
export interface CommonOptions extends SurfaceOptions {
  /** μ, the exponent of the weights. A higher power makes the nearest nodes count for more. */
  power?: number;
  /** `'local'` weights end at a radius. `'global'` ones reach everywhere, so each query costs O(N). */
  support?: 'local' | 'global';
  /** The nodes inside each node's radius. */
  neighbors?: number;
}

/** Options of every other method. It has no weights, but a program may look for them in any `report.options`. */
export interface UnblendedOptions extends SurfaceOptions {
  power?: never;
  support?: never;
  neighbors?: never;
}

/** Chooses kriging or `'multilevel'` by the error on the map. With derivatives or options of weights it chooses a blend. */
export interface AutoOptions extends CommonOptions {
  method?: 'auto';
  /** An error, in the values' units, that is small enough: the search goes on until a smooth function's map is within it. */
  tolerance?: number;
}

/** Inverse distance weighting. */
export interface ShepardOptions extends Omit<CommonOptions, 'support'> {
  method: 'shepard';
  support?: 'local' | 'global' | 'nearest';
}

/** Polynomials fitted by weighted least squares around each node. */
export interface LeastSquaresOptions extends CommonOptions {
  method: 'least-squares';
  /** The default is 2. */
  degree?: number;
  /** The nodes to which each polynomial is fitted. */
  fitNeighbors?: number;
  /** 0 (the default) interpolates. Around 0.1 smooths a little, and 1 or more is plain local regression. */
  smoothing?: number;
}

/** The classical linear, quadratic and cubic Shepard methods. */
export interface PresetOptions extends CommonOptions {
  method: 'lshep' | 'qshep' | 'cshep';
  fitNeighbors?: number;
}

/** Polyharmonic splines through the neighbours of each node. */
export interface RbfOptions extends CommonOptions {
  method: 'rbf';
  /** −r, r² log r (the default), r³ or −r⁵. */
  kernel?: 'linear' | 'thin-plate' | 'cubic' | 'quintic';
  /** Of the added polynomial. The default is the least that the kernel needs: 0, 1, 1 and 2. */
  degree?: number;
  fitNeighbors?: number;
  /** Added to the diagonal, with distances in units of the neighbourhood's radius. 0 (the default) interpolates. */
  smoothing?: number;
}

/** Interpolation at the discrete Leja points around each node. `'multinode'` weighs each by all of its points. */
export interface LejaOptions extends CommonOptions {
  method: 'leja' | 'multinode';
  /** In up to three dimensions the default is 5 for `'leja'` and 2 for `'multinode'`, if the data determines it. */
  degree?: number;
}

/** The polynomial, fitted around a node, whose derivatives stand in for those that are not given. */
export type Estimate = 'quadratic' | 'cubic' | 'leja';

/** The Taylor polynomial at each node. */
export interface TaylorOptions extends CommonOptions {
  method: 'taylor';
  /** The default is the highest order given, or 2. */
  degree?: number;
  /** The default is `'quadratic'` up to degree 2, `'cubic'` above, and `'leja'` where an order above 3 is missing. */
  estimate?: Estimate;
}

/** In 1-D, the polynomial through each node and the next `degree` nodes. */
export interface LagrangeOptions extends CommonOptions {
  method: 'lagrange';
  /** The default is 3. */
  degree?: number;
  /** The last nodes take the nodes before them (`'shift'`, the default) or the first nodes (`'cyclic'`). */
  ends?: 'shift' | 'cyclic';
}

/** A polynomial from values and derivatives: on a triangle at each node, or in 1-D on a segment. */
export interface SimplexOptions extends CommonOptions {
  method: 'bernoulli' | 'hermite' | 'lidstone' | 'complementary-lidstone';
  /**
   * At most 12: odd for `'lidstone'` and even for `'complementary-lidstone'`. The default is the highest that the given
   * derivatives support.
   */
  degree?: number;
  /** The default is `'quadratic'` up to degree 2, `'cubic'` above, and `'leja'` where an order above 3 is missing. */
  estimate?: Estimate;
}

/** For data in which any derivative, or the value, may be missing at any node. */
export interface BirkhoffOptions extends CommonOptions {
  method: 'birkhoff';
  /** How the terms that a node's own data leave open are found. `'triangle'` and `'coman'` are for 2-D. */
  scheme?: 'least-squares' | 'taylor' | 'triangle' | 'coman';
  /** With `'least-squares'`, the default scheme, the default is 5 in up to three dimensions. */
  degree?: number;
  /** With the scheme `'least-squares'`, the nodes to which each polynomial is fitted. */
  fitNeighbors?: number;
}

/** In 2-D, interpolants on triangles, weighted by the distances to all three vertices. `support` defaults to global. */
export interface TriangularOptions extends CommonOptions {
  method: 'triangular';
  /** The default is 2 if gradients are given, and 1 if not. */
  degree?: 1 | 2;
  /** `'compact'` (the default) takes each node's best triangle. A list has three point numbers, from 0, a triangle. */
  triangles?: 'compact' | 'delaunay' | ArrayLike<number> | readonly ArrayLike<number>[];
}

/** The best linear prediction under a covariance. It takes `sigma` and `covariates`, and has a value everywhere. */
export interface KrigingOptions extends UnblendedOptions {
  method: 'kriging';
  /** By default it is learned from the values, and `report.options` gives it back. */
  covariance?: Covariance;
  /** The unknowns in each solve. With as many as there are points, there is one solve for all. */
  fitNeighbors?: number;
}

/**
 * On the Delaunay triangulation: a plane on each triangle, or Sibson's natural neighbours, which are smoother. Neither
 * leaves the values' range. Outside the hull they take the value at its nearest point, unless `outside` is `'nan'`.
 */
export interface DelaunayOptions extends UnblendedOptions {
  method: 'linear' | 'natural-neighbor';
}

/** Least-squares polynomials on ever smaller cells, in 1 to 3 dimensions or on the sphere. The fastest for many points. */
export interface MultilevelOptions extends UnblendedOptions {
  method: 'multilevel';
  /** At most 12, or 8 in 3-D. By default it is high for smooth values and low for rough ones. */
  degree?: number;
  /** A residual, in the values' units, that needs no smaller cells. The default is 1e-9 of their range. */
  tolerance?: number;
  /** The noise's standard deviation over that of the values. By default it is learned; 0 interpolates. */
  smoothing?: number;
}

/** `'shepard'` by its familiar names. `'nearest'` has the support `'nearest'`. */
export interface IdwOptions extends Omit<ShepardOptions, 'method'> {
  method: 'idw' | 'nearest';
}

/** `'rbf'` by its familiar name. */
export interface SplineOptions extends Omit<RbfOptions, 'method'> {
  method: 'spline';
}

/** `'linear'` by its familiar name. */
export interface TinOptions extends UnblendedOptions {
  method: 'tin';
}

export type FitOptions =
  | AutoOptions
  | KrigingOptions
  | MultilevelOptions
  | ShepardOptions
  | LeastSquaresOptions
  | PresetOptions
  | RbfOptions
  | DelaunayOptions
  | LejaOptions
  | TaylorOptions
  | LagrangeOptions
  | SimplexOptions
  | BirkhoffOptions
  | TriangularOptions
  | IdwOptions
  | SplineOptions
  | TinOptions;

export type Method = NonNullable<FitOptions['method']>;
