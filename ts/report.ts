import { decodeOptions } from './option-rules.js';
import type { FitOptions } from './options.js';

/** What a fit did. */
export interface Report<Options extends { method?: string } = FitOptions> {
  method: Exclude<NonNullable<Options['method']>, 'auto'>;
  /** Every option with its default filled in. Fitting the same data with these gives the same surface. */
  options: Options;
  dimension: number;
  /** Distinct points that were used. */
  count: number;
  /** Rows left out because they had no value. */
  dropped: number;
  /** Rows folded into another at the same place. */
  merged: number;
  /** Whether the surface passes through the values, or smooths them. */
  interpolates: boolean;
  /** The data's box. */
  extent: [number, number][];
  warnings: string[];
}

export function decodeReport<Options extends { method?: string }>(parsed: unknown): Report<Options> {
  const report = parsed as { options: Record<string, unknown> };
  return { method: report.options.method, ...report, options: decodeOptions(report.options) } as Report<Options>;
}
