// The table of --at.
import { ScatterfitError } from '../error.js';
import { boxOf, distancesOutside } from '../io/check/measure.js';
import { WGS84 } from '../io/crs/code.js';
import { type CsvColumn, readTable, selectPoints, type Table, type TablePoints } from '../io/index.js';
import { isNumeric } from '../io/read/choose.js';
import { canBeDegrees } from '../io/read/degrees.js';
import { columnsNamed } from '../io/read/lookup.js';
import { foldName } from '../io/read/names.js';
import { subset } from '../io/read/samples.js';
import { counted, printable, WARNING } from '../io/wording.js';
import { converted, type Space } from '../selection/space.js';
import { describeBox } from './empty.js';
import { reworded, usageError } from './failure.js';
import type { QueryFlags } from './flags.js';
import { Input } from './input.js';
import { foreignSystem, isNear, namedSystem, systemOf } from './systems.js';
import type { Terminal } from './terminal.js';

export interface Queries extends Omit<TablePoints, 'lonlat'> {
  table: Table;
}

/** In lengths of the data's box. */
const FAR = 2;

/** The coordinates by the data's names, by the usual names, or by position: then the first that lie near the data. */
function selectQueries(table: Table, space: Space, flags: QueryFlags): TablePoints {
  const { dimension, axisNames, isReversed, coordinates } = space;
  if (isReversed && !table.hasHeader) {
    const message =
      'It has no header, and the data has y before x, so the order is in doubt. Add a header such as x,y or lat,lon.';
    throw new ScatterfitError('INVALID_FILE', message);
  }
  const isShared = table.hasHeader && axisNames?.every((name) => columnsNamed(table, name).length === 1);
  const [x, y, z] = (isShared && axisNames) || [];
  const { covariates } = flags;
  // Degrees are checked later, when it is known that the points are not in another system.
  const geographic = coordinates === 'lonlat' || undefined;
  const selected = selectPoints(table, dimension, { x, y, z, covariates, geographic });
  const numeric = table.columns.filter(isNumeric);
  if (table.hasHeader || numeric.length !== dimension + 1 || dimension > 3) return selected;

  const [nextX, nextY, nextZ] = numeric.slice(1).map((column) => table.columns.indexOf(column) + 1);
  const others = selectPoints(table, dimension, { x: nextX, y: nextY, z: nextZ, geographic });
  const isCounter = numeric[0].values.every((value, row, all) => Number.isInteger(value) && !(value <= all[row - 1]));
  if (!isNear(others.points, space) || (isNear(selected.points, space) && !isCounter)) return selected;
  const chosen = isNear(selected.points, space) ? selected : others;
  const doubt =
    chosen === others ? 'is passed over, as the others lie among the data' : 'is taken as x, but may be an id';
  chosen.notes.push(
    `${WARNING}there is no header, and the first column ${doubt}. Settle it with a header such as id,x,y`,
  );
  return chosen;
}

/** The queries in the coordinates of the data. Those that have no place there are left out. */
async function convertQueries(
  selected: TablePoints,
  table: Table,
  space: Space,
  flags: QueryFlags,
): Promise<TablePoints> {
  const { dimension, source } = space;
  const system = await systemOf(space);
  if (flags.atCrs !== undefined && !system) {
    throw usageError("--at-crs needs the data's coordinate system too. Give it with --crs, such as EPSG:32633.");
  }
  const isGeometry = selected.axes[0] === table.columns[0] && table.geometryColumns !== undefined;
  const degrees = [source, system].find((known) => known?.isGeographic)?.crs ?? WGS84;
  const isDegrees = selected.lonlat && space.coordinates !== 'lonlat';
  const named = flags.atCrs ?? (isGeometry ? table.crs : undefined) ?? (isDegrees ? degrees : undefined);
  const from = system && (await foreignSystem(selected.points, await namedSystem(named, '--at-crs'), space));
  if (!from || !system) return selected;
  const { points, notes } = await converted(selected.points, dimension, from, system);
  const kept = selected.rows.map((_, point) => point).filter((point) => !Number.isNaN(points[point * dimension]));
  const lost = selected.rows.length - kept.length;
  if (lost > 0) notes.push(`${WARNING}no place in ${system.name} for ${counted(lost, 'row')}`);
  const [summary, ...rest] = selected.notes;
  const placed = subset({ points, values: Float64Array.from(selected.rows), covariates: selected.covariates }, kept);
  return {
    ...selected,
    points: placed.points,
    rows: Uint32Array.from(placed.values),
    covariates: placed.covariates,
    notes: [`${summary}; converted from ${from.name} to ${system.name}`, ...rest, ...notes],
  };
}

function farWarning({ points, rows, lonlat }: TablePoints, table: Table, space: Space): string[] {
  const { dimension, box } = space;
  const cloud = { points, dimension, lonlat: space.coordinates === 'lonlat' };
  // A single point spans nothing to compare with.
  if (box.every(([low, high]) => low === high)) return [];
  const distances = distancesOutside(cloud, box);
  const count = distances.reduce((sum, distance) => sum + Number(distance > FAR), 0);
  if (count === 0) return [];
  const swapped = points.map((_, at) => points[at ^ 1]);
  const isSwapped =
    dimension === 2 && distancesOutside({ ...cloud, points: swapped }, box).every((distance) => distance <= FAR);
  const remedy = isSwapped
    ? 'They would fit with x and y swapped: check the header'
    : lonlat && !cloud.lonlat
      ? "They are in degrees: name the data's coordinate system with --crs, and they are converted"
      : "Check their columns, or name their coordinate system with --at-crs and the data's with --crs";
  return [
    `${WARNING}far outside the data, where values mean little: ${counted(count, 'row')} (first at ` +
      `${table.place(rows[distances.findIndex((distance) => distance > FAR)])}). The rows span ` +
      `${describeBox(boxOf(cloud))}, and the data ${describeBox(box)}. ${remedy}`,
  ];
}

/** Reads the table of --at. This comes before the fit, so that a fault in it wastes no time. */
export async function openQueries(
  path: string,
  flags: QueryFlags,
  terminal: Terminal,
): Promise<(space: Space) => Promise<Queries>> {
  if (path === '-' && flags.at === '-') throw usageError('Standard input can give the points or --at, but not both.');
  const input = new Input(flags.at ?? '', terminal);
  const forQueries = (message: string): string => message.replace(/--(?=decimal|sheet)/g, '--at-');
  const asQueryError = (error: unknown): never => {
    throw reworded(error, forQueries);
  };
  const { atDecimal: decimal, atSheet: sheet, encoding } = flags;
  const table = await input
    .read((chunks) => readTable(chunks, { decimal, sheet, encoding, labels: true, sidecar: input.sidecar }))
    .catch(asQueryError);

  return (space) =>
    input
      .read(async () => {
        const queries = await convertQueries(selectQueries(table, space, flags), table, space, flags);
        if (space.coordinates === 'lonlat' && !canBeDegrees(queries.points)) {
          const message = `The points span ${describeBox(boxOf({ ...queries, dimension: 2 }))}, which cannot be longitudes and latitudes as the data's are. Check their order, or name their system with --at-crs.`;
          throw new ScatterfitError('INVALID_DATA', message);
        }
        input.tell([...queries.notes, ...farWarning(queries, table, space)].map(forQueries));
        return { ...queries, table };
      })
      .catch(asQueryError);
}

/**
 * The queries' own columns as they were written, then the results: one row for each row of theirs, with NaN where it has
 * no place. `forScreen` leaves nothing in them that a terminal would act on.
 */
export function withQueryColumns(
  { table, axes, rows }: Queries,
  results: readonly CsvColumn[],
  forScreen: boolean,
): CsvColumn[] {
  const blank = (): Float64Array => new Float64Array(table.rowCount).fill(Number.NaN);
  const shown = (text: string): string => (forScreen ? printable(text, text.length) : text);
  const copied = table.columns.map((column): CsvColumn => {
    const values = column.numberCount > 0 ? column.values : blank();
    // A coordinate gets a decimal point, like the results.
    const isKept = (label: string, row: number): boolean =>
      !axes.includes(column) || Number.isNaN(values[row]) || !/^[-\d]+[\d., ]*[, ]\d*$/.test(label);
    return {
      name: shown(table.hasHeader ? column.name : ('xyz'[axes.indexOf(column)] ?? column.name)),
      values,
      labels: column.labels?.map((label, row) =>
        label !== undefined && isKept(label, row) ? shown(label) : undefined,
      ),
    };
  });
  const taken = new Set(copied.map(({ name }) => foldName(name)));
  const added = results.map(({ name, values }): CsvColumn => {
    let free = shown(name);
    while (taken.has(foldName(free))) free += '_fit';
    taken.add(foldName(free));
    if (rows.length === table.rowCount) return { name: free, values };
    const spread = blank();
    for (const [point, row] of rows.entries()) spread[row] = values[point];
    return { name: free, values: spread };
  });
  return [...copied, ...added];
}
