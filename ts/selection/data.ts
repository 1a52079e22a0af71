// A table of points, parted into fields and converted to the system of the result.
import { ScatterfitError } from '../error.js';
import { boxOf, cornersOf } from '../io/check/measure.js';
import { WGS84 } from '../io/crs/code.js';
import { isSameSystem } from '../io/crs/reproject.js';
import { type Column, coordinateSystem, type System, selectFields, type Table, type TableField } from '../io/index.js';
import { canBeDegrees } from '../io/read/degrees.js';
import { roleOf } from '../io/read/names.js';
import { WARNING } from '../io/wording.js';
import { type SelectionFlags, usageError } from './flags.js';
import { converted, type Space, type Systems } from './space.js';

export interface Data {
  table: Table;
  axes: Column[];
  fields: TableField[];
  space: Space;
}

/** Whoever asks for one of these by name means the columns dx, dy, … as derivatives. */
const FOR_DERIVATIVES = /^(?:taylor|triangular|hermite|birkhoff|bernoulli|(?:complementary-)?lidstone)$/;

/** The fields with their points in another system. */
async function convertFields(
  { table, fields, space }: Data,
  from: System,
  to: System,
  notes: string[],
): Promise<TableField[]> {
  const near = fields[0].samples.points;
  const done = new Map<Float64Array, Float64Array>();
  const moved: TableField[] = [];
  for (const field of fields) {
    const { derivatives, ...samples } = field.samples;
    if (!done.has(samples.points)) {
      const result = await converted(samples.points, space.dimension, from, to, near);
      if (done.size === 0) notes.push(...result.notes);
      done.set(samples.points, result.points);
    }
    const points = done.get(samples.points) as Float64Array;
    const lost = Math.floor(points.findIndex(Number.isNaN) / space.dimension);
    if (lost >= 0) {
      const at = samples.points.subarray(lost * space.dimension, lost * space.dimension + 2);
      const message = `${table.place(field.rows[lost])}: ${at} in ${from.name} has no place in ${to.name}. Check both codes, and the order of x and y.`;
      throw new ScatterfitError('INVALID_DATA', message);
    }
    if (derivatives && moved.length === 0) {
      notes.push(`${WARNING}the columns of derivatives are left out, because they hold only in ${from.name}`);
    }
    moved.push({ ...field, samples: { ...samples, points } });
  }
  return moved;
}

/** Whether a system that only labels the points can be theirs. */
async function labelDoubts(label: System, points: Float64Array, dimension: number): Promise<string[]> {
  if (label.isGeographic === undefined) return [`${WARNING}${label.name} is written as it is given. Check the code`];
  if (!label.area || !label.definition) return [];
  const { notes } = await converted(
    points.subarray(0, 100 * dimension),
    dimension,
    label,
    await coordinateSystem(WGS84),
  );
  return notes.filter((note) => note.includes('outside the area'));
}

/** The system that the table's points are in, as far as the flags or the file say. */
async function sourceOf(
  { table, axes, fields, space }: Data,
  { from, to, label }: Systems,
  flags: SelectionFlags,
  notes: string[],
): Promise<System | undefined> {
  const fitsDegrees = canBeDegrees(cornersOf([space.box]), space.dimension);
  if (from?.isGeographic && !fitsDegrees) {
    const fault = `the coordinates are too large for ${from.name}, which is in degrees`;
    if (!to || to.isGeographic || flags.at === undefined)
      throw usageError(`${fault}. Give --from-crs their own system.`);
    notes.push(`${fault}: they are taken to be in ${to.name} already`);
    return to;
  }
  if (from) return from;
  const isOwn = table.crs !== undefined && axes[0] === table.columns[0] && axes[1] === table.columns[1];
  const own = isOwn ? await coordinateSystem(table.crs as string) : undefined;
  if (!label || (to && isSameSystem(label, to)))
    return own?.isGeographic && flags.coordinates === 'cartesian' && !to ? undefined : own;
  const remedy = '--crs labels the result and converts nothing: --to-crs converts';
  if (space.coordinates === 'lonlat' && label.isGeographic === false) {
    notes.push(`${WARNING}the points are in degrees, but ${label.name} is projected. ${remedy}`);
  } else if (label.isGeographic && !fitsDegrees) {
    notes.push(`${WARNING}the coordinates are too large for ${label.name}, which is in degrees. ${remedy}`);
  } else if (own && !isSameSystem(own, label)) {
    notes.push(`${WARNING}the file is in ${own.name}, not ${label.name}. ${remedy}`);
  } else notes.push(...(await labelDoubts(label, fields[0].samples.points, space.dimension)));
  return label;
}

/** Gives the data its system, and converts it if the result is to be in another. */
async function placed(data: Data, systems: Systems, flags: SelectionFlags, notes: string[]): Promise<Data> {
  const { to, like } = systems;
  const { space } = data;
  if (space.dimension < 2) {
    if (to) throw usageError('A curve has no place on a map, so it cannot be reprojected. Check --x, --y and --value.');
    return data;
  }
  const known = await sourceOf(data, systems, flags, notes);
  const isDegrees =
    space.coordinates === 'lonlat' || data.axes[0].angleAxis === 0 || roleOf(data.axes[0].name) === 'longitude';
  const source = known ?? (to && isDegrees ? await coordinateSystem(WGS84) : undefined);
  if (to && !source && flags.toCrs !== undefined && !(systems.label && isSameSystem(systems.label, to))) {
    throw usageError(
      'the file names no coordinate system to convert from. Give it with --from-crs, such as EPSG:32633.',
    );
  }
  if (!to || !source || isSameSystem(source, to)) {
    if (to && !source && !systems.label)
      notes.push(`the points are taken to be in ${to.name} (--from-crs names another)`);
    return { ...data, space: { ...space, system: systems.label ?? to ?? source, like } };
  }
  notes[0] += `; converted from ${source.name}${known ? '' : ', which is assumed,'} to ${to.name}`;
  const fields = await convertFields(data, source, to, notes);
  const isOnSphere = to.isGeographic && space.dimension === 2 && flags.coordinates !== 'cartesian';
  const coordinates = isOnSphere ? 'lonlat' : 'cartesian';
  return { ...data, fields, space: { ...space, coordinates, box: boxOfFields(fields), system: to, source, like } };
}

function boxOfFields(fields: readonly TableField[]): Space['box'] {
  const dimension = fields[0].samples.points.length / fields[0].rows.length;
  const boxes = [...new Set(fields.map(({ samples }) => samples.points))].map((points) => boxOf({ points, dimension }));
  return boxOf({ points: cornersOf(boxes), dimension });
}

/** Picks the fields out of a table that has been read. The first of the notes says what was picked. */
export async function selectData(
  table: Table,
  systems: Systems,
  flags: SelectionFlags,
): Promise<[Data, notes: string[]]> {
  const { from, to, label } = systems;
  const isLabelOwn = label && !(to && isSameSystem(label, to));
  const isLikeInDegrees = flags.toCrs === undefined && to?.isGeographic;
  const { fields, axes, coordinates, notes, box } = selectFields(table, {
    ...flags,
    derivatives: flags.derivativeColumns ?? (FOR_DERIVATIVES.test(flags.method ?? '') || undefined),
    geographic: from ? from.isGeographic : (isLabelOwn ? label.isGeographic : isLikeInDegrees) || undefined,
  });
  const space: Space = {
    dimension: axes.length,
    coordinates,
    box: box ?? boxOfFields(fields),
    axisNames: table.hasHeader ? axes.map(({ name }) => name) : undefined,
    isReversed: axes.length > 1 && table.columns.indexOf(axes[1]) < table.columns.indexOf(axes[0]),
  };
  const data = await placed({ table, axes, fields, space }, systems, flags, notes);
  // The hint that x and y may be degrees is idle once a system is named.
  return [data, data.space.system ? notes.filter((note) => !note.includes('add --crs')) : notes];
}
