import { allocate, withCore } from './core.js';
import { ScatterfitError } from './error.js';
import { encodeOptions } from './option-rules.js';
import type { FitOptions } from './options.js';
import { checkOptions, finite, integer, isList, oneOf, positive, type Rule } from './rules.js';
import { type CheckedSamples, readSamples, type Samples } from './samples.js';

export interface CrossValidationOptions {
  /** A number of random folds (the default is 10), or a fold's number for each row. */
  folds?: number | 'leave-one-out' | ArrayLike<number>;
  /** Leaves out whole squares or cubes of this side, in the units of the coordinates, or metres for `'lonlat'`. */
  blockSize?: number;
  /** Chooses the random folds. */
  seed?: number;
}

export interface CrossValidation {
  rmse: number;
  mae: number;
  maxError: number;
  /** The rows that the three figures are over: those with a value and a prediction. */
  count: number;
  /** For each row, its value minus its prediction, or NaN if it lacks either. */
  residuals: Float64Array;
}

const AS_MANY_AS_BLOCKS = 2 ** 31 - 1;

function foldsFor(rows: number): Rule<number | 'leave-one-out' | Float64Array> {
  return (value, name) => {
    if (typeof value === 'string') return oneOf('leave-one-out')(value, name);
    if (!isList(value)) return integer(2)(value, name);
    if (value.length !== rows) {
      const message = `folds has ${value.length} entries for ${rows} points. Give a fold's number for each point.`;
      throw new ScatterfitError('LENGTH_MISMATCH', message);
    }
    return Float64Array.from(value, (fold, row) => finite(fold, `${name}[${row}]`));
  };
}

/** @internal */
export function summarise(residuals: Float64Array): CrossValidation {
  const errors = residuals.filter((residual) => !Number.isNaN(residual)).map(Math.abs);
  const count = errors.length;
  const maxError = count > 0 ? errors.reduce((most, error) => Math.max(most, error)) : Number.NaN;
  const unit = maxError || 1;
  const rmse = unit * Math.sqrt(errors.reduce((sum, error) => sum + (error / unit) ** 2, 0) / count);
  return { rmse, mae: errors.reduce((sum, error) => sum + error, 0) / count, maxError, count, residuals };
}

/** @internal A checked call as plain data. The samples' arrays may be the caller's own. */
export interface ValidationJob {
  samples: CheckedSamples;
  options: string;
  folds: number | 'leave-one-out' | Float64Array;
  blockSize: number | undefined;
  seed: number;
}

/** @internal */
export function prepareValidation(samples: unknown, options: unknown, validation: unknown): ValidationJob {
  const encoded = encodeOptions(options);
  const checked = readSamples(samples);
  const rows = checked.values.length;
  const rules = { folds: foldsFor(rows), blockSize: positive, seed: integer(-(2 ** 53), 2 ** 53) };
  const { folds = 10, blockSize, seed = 1 } = checkOptions(validation, rules, 'crossValidate');
  if (folds instanceof Float64Array && blockSize !== undefined) {
    throw new ScatterfitError(
      'INVALID_OPTION',
      'blockSize does not apply when folds lists each row. Remove one of them.',
      { option: 'blockSize' },
    );
  }
  return { samples: checked, options: encoded, folds, blockSize, seed };
}

/** @internal The residuals of one of `parts` runs of the folds, with NaN in all other rows. */
export function computeResiduals(job: ValidationJob, part = 0, parts = 1): Float64Array {
  const { samples, options, folds, blockSize, seed } = job;
  return withCore((core) => {
    let labels = folds instanceof Float64Array ? folds : undefined;
    if (typeof folds === 'number' || blockSize !== undefined) {
      labels = allocate(samples.values.length);
      const count = typeof folds === 'number' ? folds : AS_MANY_AS_BLOCKS;
      core.dealFolds(samples, options, count, blockSize, seed >>> 0, labels);
    }
    const residuals = allocate(samples.values.length);
    core.residuals(samples, options, labels, part, parts, residuals);
    return residuals;
  });
}

/** Predicts each point from a surface fitted without its fold, which shows the error to expect between the points. */
export function crossValidate(
  samples: Samples,
  options?: FitOptions,
  validation?: CrossValidationOptions,
): CrossValidation {
  return summarise(computeResiduals(prepareValidation(samples, options, validation)));
}
