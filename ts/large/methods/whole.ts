// Where tiles cannot give the cells of a fit in one piece, and a job can hold that fit, they simply share its model.
import { fit } from '../../fit.js';
import { load } from '../../model/load.js';
import { decodeOptions } from '../../option-rules.js';
import { withPlaces } from '../gather.js';
import { type Engine, type Findings, type Lead, type Plan, SHARED, type Site } from '../site.js';
import { gridOf, type Tile } from '../tiles.js';
import { ALL_ROWS } from './learning.js';

const MODEL = 'model';

async function prepare(lead: Lead): Promise<Findings> {
  const { folder, plan } = lead.site;
  const store = lead.site.store();
  const rows = store.load(store.all());
  try {
    const surface = fit(rows, decodeOptions(JSON.parse(plan.options)));
    folder.write(MODEL, [surface.save()]);
    folder.writeArrays(SHARED, []);
    surface.dispose();
    // The others count rows as the blocks order them, or are of this fit's box.
    const { method, options, count, merged, interpolates, expectedError, mapError } = surface.report;
    return { method, options, count, merged, interpolates, expectedError, mapError };
  } catch (error) {
    throw withPlaces(error, rows.points);
  }
}

function grid({ folder }: Site, tile: Tile, orders: readonly number[][]): Float64Array[] {
  const surface = load(folder.readBytes(MODEL));
  try {
    return gridOf(surface.core, tile, orders);
  } finally {
    surface.dispose();
  }
}

/** Whether a job can hold a model of all the rows, as it can of so many tiles' worth. */
export function fitsInJob({ count, tileRows }: Plan, tiles = 2): boolean {
  return count <= Math.max(ALL_ROWS, tiles * tileRows);
}

/** The model is shared if `isDue`, and also if it fits in a job and the engine finds that its tiles would differ. */
export function orWhole(engine: Engine, isDue: (plan: Plan) => boolean): Engine {
  const isShared = ({ folder }: Site): boolean => folder.size(MODEL) > 0;
  return {
    ...engine,
    overlaps: (site, findings) => !isShared(site) && engine.overlaps?.(site, findings) === true,
    async prepare(lead) {
      if (isDue(lead.site.plan)) return prepare(lead);
      const findings = await engine.prepare(lead);
      return fitsInJob(lead.site.plan) && engine.overlaps?.(lead.site, findings) ? prepare(lead) : findings;
    },
    grid: (site, tile, orders) => (isShared(site) ? grid : engine.grid)(site, tile, orders),
  };
}
