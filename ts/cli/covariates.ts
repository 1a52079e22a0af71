// --covariate: a column of the data, and on a grid the raster that gives it at each cell.
import type { Raster } from '../io/index.js';
import { printable, quote } from '../io/wording.js';
import { usageError } from './failure.js';
import type { Model } from './fitting.js';
import { openRaster } from './input.js';
import type { CovariateFlag } from './values.js';

/** Each covariate at some rows of a grid's cells. */
export type CovariateRows = (first: number, count: number) => Promise<Record<string, Float64Array>>;

/** Refuses --covariate flags that are not those of a saved model, and a derivative of a surface that has any. */
export function checkCovariates({ fields }: Model, given: readonly CovariateFlag[] = [], isDerived = false): void {
  const needed = fields[0].surface.report.covariates ?? [];
  const missing = needed.find((name) => !given.some((flag) => flag.name === name));
  if (missing !== undefined) {
    const name = printable(missing);
    throw usageError(
      `The model depends on ${name}. Give --covariate ${name} to eval, or --covariate ${name}=FILE.tif to grid.`,
    );
  }
  const stray = given.find(({ name }) => !needed.includes(name));
  if (stray) throw usageError(`The model was not fitted with the covariate ${quote(stray.name)}. Remove it.`);
  if (isDerived && needed.length > 0) {
    throw usageError(
      'A surface with --covariate has no derivatives. Grid its values, and take the slope of that raster.',
    );
  }
}

/** Opens the rasters before the fit, so that a fault in one wastes no time. The function returned puts them on a grid. */
export async function openCovariates(
  given: readonly CovariateFlag[] = [],
): Promise<(grid: Omit<Raster, 'rows'>, model: Model) => CovariateRows | undefined> {
  const files = await Promise.all(
    given.map(async ({ name, path }) => {
      if (path) return { name, file: await openRaster(path) };
      const shown = printable(name);
      throw usageError(`A grid needs ${shown} at every cell. Name a GeoTIFF of it: --covariate ${shown}=FILE.tif.`);
    }),
  );
  return (grid, { space }) => {
    if (files.length === 0) return undefined;
    if (space.dimension !== 2) throw usageError('A raster gives a covariate only in 2-D. Use scatterfit eval.');
    const rasters = files.map(({ name, file }) => ({ name, raster: file.resample(grid, space.system?.crs) }));
    return async (first, count) => {
      const rows: [string, Float64Array][] = [];
      for (const { name, raster } of rasters) rows.push([name, await raster.rows(first, count)]);
      return Object.fromEntries(rows);
    };
  };
}
