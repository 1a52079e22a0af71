import type { FitOptions } from '../index.js';

export interface MethodChoice {
  label: string;
  detail: string;
  options: FitOptions;
}

/** None slows down much on a large file. */
export const METHODS: readonly MethodChoice[] = [
  { label: 'Automatic', detail: 'The default', options: {} },
  { label: 'Kriging', detail: 'Learns the covariance', options: { method: 'kriging' } },
  { label: 'Multilevel', detail: 'Polynomials on nested cells', options: { method: 'multilevel' } },
  { label: 'Thin-plate spline', detail: 'Bends as little as it can', options: { method: 'rbf' } },
  { label: 'Quadratic Shepard', detail: "Renka's method", options: { method: 'qshep' } },
  { label: 'Natural neighbour', detail: "Sibson's method", options: { method: 'natural-neighbor' } },
  { label: 'Linear', detail: 'Delaunay triangles', options: { method: 'linear' } },
  { label: 'Inverse distance', detail: 'A weighted mean', options: { method: 'shepard' } },
  { label: 'Nearest point', detail: 'Voronoi cells', options: { method: 'shepard', support: 'nearest' } },
];
