import { ScatterfitError } from '../../error.js';
import { type CrossValidation, type CrossValidationOptions, crossValidate, type FitOptions, fit } from '../../index.js';
import { chunksOf } from '../../io/bytes.js';
import { type TableField, writeCsv } from '../../io/index.js';
import { counted } from '../../io/wording.js';
import type { Pool } from '../../pool/index.js';
import { onlyField, readData } from '../data.js';
import { fitOptions, withLines } from '../fitting.js';
import { asFlags, type FitFlags, inFlagTerms } from '../flags.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { COST, poolFor } from '../workers.js';

interface ValidateFlags extends FitFlags, CrossValidationOptions {}

interface Result extends Omit<CrossValidation, 'residuals'> {
  options: FitOptions;
  /** Absent where the user chose the folds, and the ranking is by them. */
  mapError?: number;
}

/** One of each kind that people reach for, and that suits the number of coordinates. */
function candidates({ samples }: TableField): FitOptions[] {
  const dimension = samples.points.length / samples.values.length;
  return [
    { method: 'auto' },
    { method: 'kriging' },
    ...(dimension <= 3 ? ([{ method: 'multilevel' }] as const) : []),
    ...(dimension <= 2 ? ([{ method: 'linear' }] as const) : []),
    ...(dimension === 2 ? ([{ method: 'natural-neighbor' }] as const) : []),
    { method: 'shepard' },
    { method: 'shepard', support: 'nearest' },
    { method: 'rbf', kernel: 'linear' },
    { method: 'rbf', kernel: 'linear', smoothing: 0.1 },
    { method: 'rbf', kernel: 'thin-plate' },
    { method: 'rbf', kernel: 'thin-plate', smoothing: 0.1 },
    { method: 'rbf', kernel: 'cubic' },
    { method: 'lshep' },
    { method: 'qshep' },
    { method: 'cshep' },
    { method: 'least-squares', degree: 5 },
    ...(samples.derivatives ? ([{ method: 'taylor' }, { method: 'birkhoff' }] as const) : []),
  ];
}

function asCsv(results: readonly Result[]): AsyncIterable<Uint8Array> {
  const figures = (name: string, key: 'rmse' | 'mae' | 'maxError' | 'count' | 'mapError') => ({
    name,
    values: results.map((result) => result[key] ?? Number.NaN),
  });
  const text = (name: string, labels: (string | undefined)[]) => ({
    name,
    values: labels.map(() => Number.NaN),
    labels,
  });
  return writeCsv([
    text(
      'method',
      results.map(({ options }) => options.method ?? 'auto'),
    ),
    figures('rmse', 'rmse'),
    figures('mae', 'mae'),
    figures('max_error', 'maxError'),
    figures('count', 'count'),
    // Without the dashes, which would make a spreadsheet take the cell for a formula.
    text(
      'options',
      results.map(({ options }) =>
        Object.entries(options)
          .flatMap(([name, value]) => (name === 'method' ? [] : [`${name}=${value}`]))
          .join(' '),
      ),
    ),
    ...(results[0].mapError === undefined ? [] : [figures('map_error', 'mapError')]),
  ]);
}

function asAlignedText(results: readonly Result[]): AsyncIterable<Uint8Array> {
  const figure = (value: number): string => (value >= 1000 && value < 1e7 ? value.toFixed(0) : value.toPrecision(4));
  const line = (cells: string[], last: string): string =>
    `${cells.map((cell) => cell.padStart(11)).join('')}   ${last}\n`;
  const rows = results.map(({ mapError, rmse, mae, maxError, options }) =>
    line([mapError ?? [], rmse, mae, maxError].flat().map(figure), asFlags(options)),
  );
  const titles = [...(results[0].mapError === undefined ? [] : ['map error']), 'RMSE', 'MAE', 'max error'];
  return chunksOf(line(titles, 'method') + rows.join(''));
}

async function mapErrorOf({ samples }: TableField, options: FitOptions, pool: Pool | undefined): Promise<number> {
  const surface = pool ? await pool.fit(samples, options) : fit(samples, options);
  try {
    return await surface.mapError();
  } finally {
    surface.dispose();
  }
}

export default async function validate(path: string, flags: ValidateFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path]);
  output.refuseOtherFormats('csv');
  const given = fitOptions(flags);
  const data = await readData(new Input(path, terminal), flags);
  const field = onlyField(data, 'validate');
  const { folds, blockSize, seed } = flags;
  const trials =
    flags.method || 'tolerance' in given
      ? [given]
      : candidates(field).map((own) => ({ ...given, ...own }) as FitOptions);

  const split = { folds, blockSize, seed };
  const isByMap = Object.values(split).every((value) => value === undefined);
  const pool = await poolFor(field.rows.length * trials.length * COST.validation, flags);
  const results: Result[] = [];
  for (const [index, options] of trials.entries()) {
    const onProgress = (share: number): void => terminal.progress('validating', (index + share) / trials.length);
    const placed = { ...options, coordinates: data.space.coordinates };
    try {
      onProgress(0);
      const { residuals, ...figures } = pool
        ? await pool.crossValidate(field.samples, placed, { ...split, onProgress })
        : crossValidate(field.samples, placed, split);
      results.push({ ...figures, options, mapError: isByMap ? await mapErrorOf(field, placed, pool) : undefined });
    } catch (error) {
      // The first is the default, which suits any data: its failure is one of the data or of the flags.
      if (index === 0 || !(error instanceof ScatterfitError)) throw withLines(error, data.table, field);
      terminal.note(`left out ${asFlags(options)}: ${inFlagTerms(error.message, error.option)}`);
    }
  }
  const score = ({ mapError, rmse }: Result): number => mapError ?? rmse;
  results.sort((a, b) => Number(Number.isNaN(score(a))) - Number(Number.isNaN(score(b))) || score(a) - score(b));
  const how = folds === 'leave-one-out' ? 'leaving one out' : `${folds ?? 10}-fold cross-validation`;
  const measure = isByMap
    ? `ranked by map error: the RMSE to expect at a random place, gaps included. The other errors are by ${how}`
    : `errors by ${how}${blockSize ? ` in blocks of ${blockSize}` : ''}`;
  terminal.note(`${measure}; lowest with ${asFlags(results[0].options) || 'the default'}`);
  await output.write(
    output.isTerminal ? asAlignedText(results) : asCsv(results),
    terminal,
    counted(results.length, 'method'),
  );
}
