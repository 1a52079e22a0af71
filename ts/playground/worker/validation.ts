import { type CrossValidation, crossValidate, type FitOptions, fit } from '../../index.js';
import type { Dataset, Measure } from '../model.js';

/** Above this many points, three folds stand in for ten: the errors are well measured, and come three times sooner. */
const MANY_POINTS = 20_000;

function validate(samples: Dataset['samples'], options: FitOptions): CrossValidation {
  const count = samples.values.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0);
  return crossValidate(samples, options, { folds: Math.min(count, count > MANY_POINTS ? 3 : 10) });
}

export function residualsOf(samples: Dataset['samples'], options: FitOptions): Float64Array {
  return validate(samples, options).residuals;
}

export function errorOf(samples: Dataset['samples'], options: FitOptions, measure: Measure): number {
  if (measure === 'folds') return validate(samples, options).rmse;
  const surface = fit(samples, options);
  try {
    return surface.mapError();
  } finally {
    surface.dispose();
  }
}
