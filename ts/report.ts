import { decodeOptions } from './option-rules.js';
import type { FitOptions, Method } from './options.js';

/** A candidate of `'auto'`, with its errors at held-out points. */
export interface Trial {
  method: Method;
  options: FitOptions;
  rmse: number;
  mae: number;
  /** As the report's, where it was estimated. */
  mapError?: number;
  chosen: boolean;
}

/** What a fit did. */
export interface Report<Options extends { method?: string } = FitOptions> {
  method: Exclude<NonNullable<Options['method']>, 'auto'>;
  /** Every option with its default filled in. Fitting the same data with these gives the same surface. */
  options: Options;
  dimension: number;
  /** Distinct points that were used. */
  count: number;
  /** Rows left out because they had no value, or by `robust`. */
  dropped: number;
  /** Rows folded into another at the same place. */
  merged: number;
  /** Whether the surface passes through the values, or smooths them. */
  interpolates: boolean;
  /** The data's box. */
  extent: [number, number][];
  warnings: string[];
  /** From kriging, and with `robust`: the input rows that look like gross errors. Only `robust` leaves them out. */
  outliers?: number[];
  /** The names of the covariates that every query must give. */
  covariates?: string[];
  /** From `'auto'`: the root mean square error to expect at a random place inside the data's hull and the mask. */
  mapError?: number;
  /** From `'auto'`: the root mean square error of its choice at held-out points, noise included. It ignores gaps. */
  expectedError?: number;
  /** From `'auto'`: every candidate that it tried. With three points or fewer, or equal values, there are none. */
  validation?: Trial[];
}

export function decodeReport<Options extends { method?: string }>(parsed: unknown): Report<Options> {
  type Entry = { options: Record<string, unknown> };
  const decode = <T>(entry: Entry): T =>
    ({ method: entry.options.method, ...entry, options: decodeOptions(entry.options) }) as T;
  const report = decode<Report<Options>>(parsed as Entry);
  const validation = (parsed as { validation?: Entry[] }).validation?.map(decode<Trial>);
  if (!validation) return report;
  const chosen = validation.find((trial) => trial.chosen);
  return { ...report, ...(chosen && { expectedError: chosen.rmse }), validation };
}

/** The rows of the input. */
export function rowCount({ count, dropped, merged }: Report<{ method?: string }>): number {
  return count + dropped + merged;
}
