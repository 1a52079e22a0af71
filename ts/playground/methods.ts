import type { FitOptions } from '../index.js';

export interface MethodChoice {
  label: string;
  detail: string;
  options: FitOptions;
}

/** All have local weights, so none slows down on a large file. */
export const METHODS: readonly MethodChoice[] = [
  { label: 'Automatic', detail: 'Chooses by held-out error', options: {} },
  { label: 'Thin-plate spline', detail: 'Smooth, and safe on most data', options: { method: 'rbf' } },
  { label: 'Linear spline', detail: 'For rough data', options: { method: 'rbf', kernel: 'linear' } },
  { label: 'Quadratic Shepard', detail: "Renka's method", options: { method: 'qshep' } },
  { label: 'Cubic Shepard', detail: 'For smooth, exact data', options: { method: 'cshep' } },
  {
    label: 'Local regression',
    detail: 'Smooths noise away',
    options: { method: 'least-squares', smoothing: 1, fitNeighbors: 50 },
  },
  { label: 'Inverse distance', detail: 'Never overshoots', options: { method: 'shepard' } },
  { label: 'Nearest point', detail: 'Voronoi cells', options: { method: 'shepard', support: 'nearest' } },
];
