// Up to `ALL_ROWS`, the default and kriging learn by fitting all the rows, so their tiles simply share that model.
import { fit } from '../../fit.js';
import { load } from '../../model/load.js';
import { decodeOptions } from '../../option-rules.js';
import { withPlaces } from '../gather.js';
import { type Engine, type Findings, type Lead, SHARED, type Site } from '../site.js';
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
  const bytes = new Uint8Array(folder.size(MODEL));
  folder.read(MODEL, (read) => read(bytes, 0));
  const surface = load(bytes);
  try {
    return gridOf(surface.core, tile, orders);
  } finally {
    surface.dispose();
  }
}

export function orWhole(engine: Engine): Engine {
  const isFew = ({ plan }: Site): boolean => plan.count <= ALL_ROWS;
  return {
    ...engine,
    overlaps: (site, findings) => !isFew(site) && engine.overlaps?.(site, findings) === true,
    prepare: (lead) => (isFew(lead.site) ? prepare : engine.prepare)(lead),
    grid: (site, tile, orders) => (isFew(site) ? grid : engine.grid)(site, tile, orders),
  };
}
