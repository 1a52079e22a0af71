import { withCore } from '../core.js';
import { encodeGridOptions, type GridFitOptions } from '../fit-grid-options.js';
import { MAX_MAGNITUDE } from '../limits.js';
import { decodeOptions, encodeOptions } from '../option-rules.js';
import type { FitOptions } from '../options.js';
import { decodeReport, type Report, rowCount } from '../report.js';
import { Surface } from '../surface.js';
import { type Bytes, insist, open } from './envelope.js';

type AnyOptions = FitOptions | GridFitOptions;

function checkReport({
  method,
  options,
  dimension,
  extent,
  warnings,
  interpolates,
  ...rest
}: Report<AnyOptions>): void {
  const isEnd = (end: unknown): boolean => typeof end === 'number' && Math.abs(end) <= MAX_MAGNITUDE;
  const isRange = (range: number[]): boolean => range.length === 2 && range.every(isEnd) && range[0] <= range[1];
  insist(method === options.method && (method as string) !== 'auto' && typeof interpolates === 'boolean', 'methods');
  insist(extent.length === dimension && extent.every(isRange), 'extents');
  insist(
    [rest.count, rest.dropped, rest.merged].every((count) => Number.isInteger(count) && count >= 0),
    'counts',
  );
  insist(
    warnings.every((warning) => typeof warning === 'string'),
    'warnings',
  );
}

/**
 * Opens the bytes from `surface.save()`, of this release or any earlier one. Results are bit-identical to the saved
 * surface's, and the report is the same.
 */
export function load<Options extends AnyOptions = AnyOptions>(bytes: Bytes): Surface<Options> {
  return open(bytes, 'model', (header, body, version) => {
    const parsed = JSON.parse(header) as { kind: unknown; report: object; asked: Record<string, unknown> };
    insist(parsed.kind === 'scattered' || parsed.kind === 'gridded', 'kinds');
    const report = decodeReport<AnyOptions>(parsed.report);
    checkReport(report);
    const [resolved, requested] =
      parsed.kind === 'scattered'
        ? [encodeOptions(report.options), encodeOptions(decodeOptions(parsed.asked))]
        : [encodeGridOptions(report.options, report.dimension), undefined];
    return withCore((core) => {
      const loaded = core.load(body, version, resolved, requested);
      const own = JSON.parse(loaded.report()) as Report;
      const facts = (one: Report<AnyOptions>): string => JSON.stringify([one.dimension, rowCount(one), one.covariates]);
      const isSame = facts(own) === facts(report);
      if (!isSame) loaded.free();
      insist(isSame, 'counts');
      return new Surface(loaded, { header, report: report as Report<Options> });
    });
  });
}
