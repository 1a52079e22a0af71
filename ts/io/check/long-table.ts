import { hasTexts, textAt } from '../read/cells.js';
import type { Column } from '../read/types.js';
import type { Cloud } from './measure.js';

const SAMPLE_SIZE = 20_000;
const TELLING = /date|datum|time|day|hour|month|year|season|period|param|variable|analyte|characteristic|layer|depth/i;

/** The points at each place that has several with different values. In a large table, of a share of the places. */
function repeatedPlaces({ points, dimension }: Cloud, values: Float64Array): [places: number[][], looked: number] {
  const share = SAMPLE_SIZE / values.length;
  const bits = new Uint32Array(points.buffer, points.byteOffset, 2 * points.length);
  const places = new Map<string, number[]>();
  let looked = 0;
  for (let point = 0; point < values.length && looked < 10 * SAMPLE_SIZE; point++) {
    let hash = 0;
    for (let at = 2 * dimension * point; at < 2 * dimension * (point + 1); at++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[at], 0x9e3779b1);
    }
    if ((hash >>> 0) / 2 ** 32 >= share || Number.isNaN(values[point])) continue;
    const key = points.subarray(dimension * point, dimension * (point + 1)).join();
    if (!places.get(key)?.push(point)) places.set(key, [point]);
    looked++;
  }
  return [[...places.values()].filter((own) => own.some((point) => values[point] !== values[own[0]])), looked];
}

/**
 * The columns, such as a date or a parameter, that tell apart rows at the same places. They have the same few entries
 * at many places, which a second measurement has not.
 */
export function groupingColumns(
  cloud: Cloud,
  values: Float64Array,
  rows: Uint32Array,
  others: readonly Column[],
): Column[] {
  if (others.length === 0) return [];
  const [places, looked] = repeatedPlaces(cloud, values);
  const repeated = places.flat().length;
  const found = others.filter(hasTexts).flatMap((column) => {
    const entries = places.map((own) => new Set(own.map((point) => textAt(column, rows[point]))));
    const varied = entries.filter(({ size }) => size > 1);
    const kinds = new Set(varied.flatMap((own) => [...own])).size;
    const cases = varied.reduce((sum, { size }) => sum + size, 0);
    const isTelling = column.isDate === true || TELLING.test(column.name);
    const isShared = isTelling || (cases >= 3 * kinds && varied.length >= 0.9 * places.length);
    return isShared && 2 * varied.length > places.length ? [{ column, isTelling, kinds }] : [];
  });
  if (repeated < looked / 10) return [];
  found.sort((a, b) => Number(b.isTelling) - Number(a.isTelling) || a.kinds - b.kinds);

  // A further column is named only if it parts the rows further.
  const chosen: Column[] = [];
  let parts = places.length;
  for (const { column } of found.slice(0, 8)) {
    const key = (point: number): string => [...chosen, column].map((one) => textAt(one, rows[point])).join('\n');
    const finer = places.reduce((sum, own) => sum + new Set(own.map(key)).size, 0);
    if (finer < 1.2 * parts) continue;
    chosen.push(column);
    parts = finer;
  }
  return chosen;
}
