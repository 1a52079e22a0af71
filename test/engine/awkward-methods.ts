import { METHODS } from './cases.js';

const ON_TRIANGLES = { refuses: { few: 'INSUFFICIENT_DATA', line: 'DEGENERATE_GEOMETRY' }, tiesByRow: true };

const variant = (degree: number, options, traits = {}) => ({
  name: Object.values(options).join(' '),
  degree,
  options,
  ...traits,
});

/**
 * Every method of `fit`, with the degree that it reproduces, and what the manual says of it:
 * - `dimensions`: those that it takes, if not all.
 * - `refuses`: the error code for too `few` points, and for points on a `line`.
 * - `mayOvershoot`: how far it may leave the values' range, in units of that range. It is 2 unless given.
 * - `maySmooth`: it decides for itself whether to pass through the values.
 * - `tiesByRow`: the order of the rows chooses among equally good triangles.
 * - `lowersDegree`: on a line, it has degree 0.
 */
export const ALL_METHODS = [
  ...METHODS.map((method) => (method.options.method === 'shepard' ? { ...method, mayOvershoot: 0 } : method)),
  variant(1, { method: 'auto' }, { maySmooth: true }),
  variant(2, { method: 'multilevel' }, { maySmooth: true, dimensions: [1, 2, 3] }),
  variant(1, { method: 'kriging' }, { maySmooth: true }),
  variant(0, { method: 'rbf', kernel: 'linear' }),
  variant(2, { method: 'rbf', kernel: 'quintic' }),
  variant(2, { method: 'least-squares', support: 'global' }),
  variant(5, { method: 'leja' }, { lowersDegree: true }),
  variant(2, { method: 'multinode' }, { lowersDegree: true }),
  variant(5, { method: 'birkhoff' }),
  variant(2, { method: 'taylor' }, { refuses: { line: 'DEGENERATE_GEOMETRY' } }),
  variant(3, { method: 'lagrange' }, { dimensions: [1] }),
  variant(3, { method: 'bernoulli' }, { ...ON_TRIANGLES, dimensions: [1, 2] }),
  variant(2, { method: 'hermite' }, { ...ON_TRIANGLES, dimensions: [1, 2] }),
  variant(3, { method: 'lidstone' }, { ...ON_TRIANGLES, dimensions: [1, 2] }),
  variant(2, { method: 'complementary-lidstone' }, { ...ON_TRIANGLES, dimensions: [1, 2] }),
  variant(1, { method: 'linear' }, { dimensions: [1, 2], mayOvershoot: 0 }),
  variant(1, { method: 'natural-neighbor' }, { dimensions: [2], mayOvershoot: 0 }),
  variant(1, { method: 'triangular' }, { ...ON_TRIANGLES, dimensions: [2] }),
  variant(1, { method: 'triangular', triangles: 'delaunay', support: 'local' }, { ...ON_TRIANGLES, dimensions: [2] }),
];

export const takes = ({ dimensions }, dimension: number): boolean => dimensions?.includes(dimension) ?? true;
