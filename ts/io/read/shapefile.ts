import { parseShp } from 'shpjs';
import { ScatterfitError } from '../../error.js';
import { printable } from '../wording.js';
import { readDbase } from './dbase.js';
import type { Features } from './features.js';
import type { Content } from './source.js';

// Esri, "ESRI Shapefile Technical Description".
type Shapefile = Extract<Content, { kind: 'shapefile' }>;

const HEADER_BYTES = 100;
const WITH_PARTS = [3, 5];

/** shpjs stops silently at a record that is cut short, and reads points over and over if parts are out of order. */
function checkRecords(shp: Uint8Array): Uint8Array {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const [end, type] = [2 * view.getUint32(24), view.getUint32(32, true)];
  if (end > shp.length || end < HEADER_BYTES) throw new Error('the .shp file ends too soon');
  for (let at = HEADER_BYTES; at < end; ) {
    const next = at + 8 + 2 * view.getUint32(at + 4);
    const own = view.getUint32(at + 8, true);
    if (next > end || (own !== 0 && own !== type)) throw new Error('a record is out of place');
    if (WITH_PARTS.includes(own % 10)) {
      const [parts, points] = [view.getUint32(at + 44, true), view.getUint32(at + 48, true)];
      if (at + 52 + 4 * parts + 16 * points > next) throw new Error('a record is cut short');
      for (let part = 0, last = 0; part < parts; part++) {
        const first = view.getUint32(at + 52 + 4 * part, true);
        if (first < last || first > points) throw new Error('its parts are out of order');
        last = first;
      }
    }
    at = next;
  }
  return shp.subarray(0, end);
}

/** The geometries, attributes and coordinate system of a shapefile. */
export async function readShapefile({ shp, sidecar }: Shapefile, encoding?: string): Promise<Features> {
  const text = async (extension: string): Promise<string | undefined> =>
    new TextDecoder().decode(await sidecar(extension)).trim() || undefined;
  const [dbf, crs, page] = [await sidecar('dbf'), await text('prj'), await text('cpg')];
  try {
    const shapes = parseShp(checkRecords(shp));
    const { names, records } = dbf ? readDbase(dbf, encoding ?? page) : { names: [], records: shapes.map(() => []) };
    if (records.length !== shapes.length)
      throw new Error(`it has ${shapes.length} shapes, and its .dbf file ${records.length} rows`);
    const features = records.flatMap((cells, index) =>
      cells ? [{ geometry: shapes[index], cells, number: index + 1 }] : [],
    );
    return { names, features, crs };
  } catch (cause) {
    if (cause instanceof ScatterfitError) throw cause;
    const reason = cause instanceof Error && cause.name === 'Error' ? ` (${printable(cause.message, 80)})` : '';
    throw new ScatterfitError('INVALID_FILE', `The shapefile is damaged${reason}. Export it again.`, { cause });
  }
}
