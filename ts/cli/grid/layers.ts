import { cellCount } from '../../grid.js';
import type { Raster } from '../../io/index.js';
import type { CovariateRows } from '../covariates.js';
import { areMany } from '../fields.js';
import type { Field, Model } from '../fitting.js';
import { cellsOf, type Geometry } from '../geometry.js';
import { Tally } from '../hints.js';
import { computeQuantity, derivedQuantity, type Quantity, UNCERTAINTY, valueQuantity } from '../quantities.js';
import type { Terminal } from '../terminal.js';
import { band, COST, readyFor } from '../workers.js';
import type { GridFlags } from './flags.js';
import { refinedRows } from './refined.js';

/** A field as its result is described. One that was made in tiles has no more than a report and its values' range. */
export type Gridded = Omit<Field, 'surface'> & { surface: Pick<Field['surface'], 'report'>; range?: [number, number] };

/** One band of a GeoTIFF, column of a CSV file or panel of a picture. */
export interface Layer {
  name: string;
  /** What it is of. */
  field: Gridded;
  quantity: Quantity;
  /** Computes steps of the grid's last axis: rows, in two dimensions. */
  rows: Raster['rows'];
  /** Of the cells computed so far. */
  tally: Tally;
}

/** The layers that the flags ask for. Nothing is computed until a writer asks for rows. */
export async function layersOf(
  { fields, space }: Model,
  geometry: Geometry,
  covariates: CovariateRows | undefined,
  flags: GridFlags,
  terminal: Terminal,
): Promise<Layer[]> {
  const { size, extent } = geometry;
  const derived = flags.derivative ? derivedQuantity(flags.derivative, space.dimension) : undefined;
  const passes = (derived?.orders.length ?? 1) + Number(flags.uncertainty ?? false);
  const total = size[size.length - 1] * passes * fields.length;
  let done = 0;
  const layers: Layer[] = [];
  const mayRefine = areMany(fields.length, flags) && space.dimension === 2 && !derived && !flags.uncertainty;
  for (const field of fields) {
    const refined = mayRefine ? await refinedRows(field, cellsOf(geometry)) : undefined;
    const cost = flags.uncertainty ? COST.uncertainty : COST.cell;
    const surface = refined
      ? field.surface
      : await readyFor(field.surface, cellCount(size) * passes * fields.length, cost, flags);
    const value = valueQuantity(field.name);
    for (const quantity of flags.uncertainty ? [value, UNCERTAINTY] : [derived ?? value]) {
      const tally = new Tally();
      const rows: Layer['rows'] = async (first, count) => {
        const grid = { size, extent, covariates: await covariates?.(first, count) };
        const result = await computeQuantity(quantity, async (derivative) => {
          const onProgress = (share: number): void => terminal.progress('gridding', (done + share * count) / total);
          const asked = quantity === UNCERTAINTY ? { quantity: 'uncertainty' as const } : { derivative };
          const values = await (refined?.(first, count) ??
            band(surface, { ...grid, ...asked }, first, count, onProgress));
          onProgress(1);
          done += count;
          return values;
        });
        tally.add(result);
        return result;
      };
      const name = quantity !== value && fields.length > 1 ? `${field.name}_${quantity.name}` : quantity.name;
      layers.push({ name, field, quantity, rows, tally });
    }
  }
  return layers;
}
