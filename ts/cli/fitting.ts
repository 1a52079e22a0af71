import type { Covariance } from '../covariance.js';
import { type FitOptions, load, type Report } from '../index.js';
import { isSameSystem } from '../io/crs/reproject.js';
import { type Table, type TableField, toBytes } from '../io/index.js';
import { counted, printable, quote, rounded, WARNING } from '../io/wording.js';
import { encodeOptions } from '../option-rules.js';
import type { Data } from '../selection/data.js';
import type { Space } from '../selection/space.js';
import { describeCovariance } from './covariance.js';
import { readData } from './data.js';
import { reworded, usageError } from './failure.js';
import { fieldFitter } from './fields.js';
import { asFlags, FIT_OPTION_NAMES, type FitFlags, flagName, inFlagTerms } from './flags.js';
import { outlierNote, periodHint, smoothingHint } from './hints.js';
import type { Input } from './input.js';
import { openMask } from './mask-file.js';
import { namedSystems } from './systems.js';
import type { Terminal } from './terminal.js';
import type { AnySurface } from './workers.js';

export interface Field {
  name: string;
  /** The name of the column that its values are from. */
  column?: string;
  surface: AnySurface;
  /** Absent for a saved model. */
  samples?: TableField['samples'];
}

/** A surface for each field, and what is known of the table that they came from. */
export interface Model {
  fields: Field[];
  space: Space;
}

/** Past this many fields, the notes on each are summed up. */
const MOST_TOLD = 4;

/** The options of `fit` that the flags give, less the polygon of --mask. They are checked before a long table is read. */
export function fitOptions(flags: FitFlags): FitOptions {
  const options: Record<string, unknown> = Object.fromEntries(
    Object.entries(flags).filter(([name]) => FIT_OPTION_NAMES.includes(name)),
  );
  const { hull, maxDistance } = flags;
  if (hull || maxDistance) options.mask = { hull, maxDistance };
  encodeOptions(options);
  return options as unknown as FitOptions;
}

/** Reads the file of --mask too. The function returned gives all the options, once the data's place is known. */
export async function openOptions(flags: FitFlags, terminal: Terminal): Promise<(space: Space) => Promise<FitOptions>> {
  const given = fitOptions(flags);
  const polygonIn = flags.mask === undefined ? undefined : await openMask(flags.mask, terminal);
  return async (space) => ({
    ...given,
    coordinates: space.coordinates,
    ...(polygonIn && { mask: { ...given.mask, polygon: await polygonIn(space) } }),
  });
}

/** The flags that give a surface again, and then its covariance if that was learned, since it would be learned again. */
function describeOptions(options: FitOptions): string[] {
  const { covariance, ...others } = options as FitOptions & { covariance?: Covariance };
  if (!covariance?.calibrate) return [asFlags(options)];
  return [asFlags(others), `variogram: ${describeCovariance(covariance, options.coordinates === 'lonlat')}`];
}

export function describeFit({ options, count, merged, interpolates, expectedError, mapError }: Report): string[] {
  const repeats = merged > 0 ? ` (${counted(merged, 'row')} at a repeated place merged)` : '';
  const figure = (error: number | undefined, where: string): string[] =>
    Number.isFinite(error) ? [`${rounded(error as number, 2)} ${where}`] : [];
  const errors = [...figure(mapError, 'on the map, gaps included'), ...figure(expectedError, 'at a point left out')];
  const [flags, ...learned] = describeOptions(options);
  return [
    `${interpolates ? 'interpolated' : 'smoothed'} ${counted(count, 'point')}${repeats} with ${flags}`,
    ...learned,
    ...(errors.length > 0 ? [`error to expect (RMSE): about ${errors.join(', and ')}`] : []),
  ];
}

/** The library counts points from 0; the user knows them by their lines. */
function inLines(message: string, table: Table, { rows }: TableField): string {
  const place = (point: string): string => table.place(rows[Number(point)]);
  return message
    .replace(
      /\b([Pp]oints) (\d+) and (\d+)/,
      (_, word, first, second) => `${word} at ${place(first)} and ${place(second)}`,
    )
    .replace(/([:,] )?\bpoint (\d+)/g, (_, inList, point) => `${inList ?? 'the point at '}${place(point)}`);
}

export function withLines(error: unknown, table: Table, field: TableField): unknown {
  return reworded(error, (message) => inLines(message, table, field));
}

export async function fitData(
  { table, fields, space }: Data,
  options: FitOptions,
  flags: FitFlags,
  terminal: Terminal,
): Promise<Model> {
  const fitField = fieldFitter(fields.length, options, flags);
  const fitted: Field[] = [];
  const warned = new Set<string>();
  let followers = 0;
  for (const [index, field] of fields.entries()) {
    const { name, samples } = field;
    terminal.progress('fitting', index === 0 ? undefined : index / fields.length);
    const { surface, isFollower } = await fitField(samples, (share) =>
      terminal.progress('fitting', (index + share) / fields.length),
    ).catch((error) => {
      throw reworded(withLines(error, table, field), (message) =>
        fields.length > 1 ? `${quote(name)}: ${message}` : message,
      );
    });
    fitted.push({ name, column: table.hasHeader ? field.value.name : name, surface, samples });
    followers += Number(isFollower);

    const isTold = fields.length <= MOST_TOLD || index === 0;
    const cloud = { points: samples.points, dimension: space.dimension, lonlat: space.coordinates === 'lonlat' };
    const lines = [
      ...describeFit(surface.report),
      ...surface.report.warnings.map((warning) => WARNING + inFlagTerms(inLines(warning, table, field))),
      outlierNote(surface.report, (point) => table.place(field.rows[point])),
      'period' in options ? undefined : periodHint(field, cloud),
      await smoothingHint(field, surface, table.place),
    ];
    for (const line of lines.filter((text) => text !== undefined)) {
      const [, warning = '', text] = /^(warning: )?(.*)/s.exec(line) as string[];
      const said = fields.length > 1 ? `${warning}${printable(name)}: ${text}` : line;
      // Of many fields, only the first with each kind of warning is named. Those that advise one flag are of a kind.
      const advice = warning ? /--[a-z-]+/.exec(text)?.[0] : undefined;
      const kind = advice ?? text.replace(/"[^"]*"|[-+\d.,e]{2,}|\d/g, '');
      if (warning && (isTold || !warned.has(kind))) terminal.print(said);
      else if (!warning && isTold) terminal.note(said);
      warned.add(kind);
    }
  }
  if (fields.length > MOST_TOLD) {
    const shared = `; ${followers} took the options of an earlier one that varies alike (--fit-each chooses for each)`;
    terminal.note(`fitted ${counted(fields.length - 1, 'more field')}${followers > 0 ? shared : ''}`);
  }
  return { fields: fitted, space };
}

/** A model holds no names and no coordinate system, so the flags give those of the queries and of the result. */
async function loadModel(input: Input, flags: FitFlags): Promise<Model> {
  const settled = [
    ...FIT_OPTION_NAMES,
    'mask',
    'hull',
    'maxDistance',
    'coordinates',
    'by',
    'where',
    'belowLimit',
    'sigma',
  ];
  const fixed = settled.find((name) => name in flags);
  if (fixed)
    throw usageError(`${input.name} is a model, whose options are fixed. Give ${flagName(fixed)} to scatterfit fit.`);
  const surface = await input.read(async (chunks) => load<FitOptions>(await toBytes(chunks)));
  const { dimension, count, options, extent } = surface.report;
  input.tell([`a model of ${counted(count, 'point')}, made with ${describeOptions(options).join('; ')}`]);
  const coordinates = options.coordinates ?? 'cartesian';
  const { from, to, label, like } = await namedSystems(flags);
  const own = from ?? label;
  if (to && (own ? !isSameSystem(own, to) : coordinates === 'lonlat' ? !to.isGeographic : flags.toCrs !== undefined)) {
    throw usageError(
      `${input.name} is a model, which cannot be reprojected. Give --to-crs ${to.crs} to scatterfit fit, and --crs here.`,
    );
  }
  const named = [flags.x, flags.y, flags.z].slice(0, dimension).filter((name) => name !== undefined);
  const axisNames = named.length === dimension ? named : undefined;
  return {
    fields: [{ name: flags.value?.at(-1) ?? 'value', surface }],
    space: { dimension, coordinates, box: extent, axisNames, system: own ?? to, like },
  };
}

export async function openModel(input: Input | readonly Input[], flags: FitFlags, terminal: Terminal): Promise<Model> {
  const [first, ...others] = [input].flat();
  if (others.length === 0 && (await first.isModel())) return loadModel(first, flags);
  const optionsIn = await openOptions(flags, terminal);
  const data = await readData(input, flags);
  return fitData(data, await optionsIn(data.space), flags, terminal);
}
