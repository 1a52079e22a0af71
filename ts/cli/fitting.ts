import { type FitOptions, fit, load, type Report } from '../index.js';
import { readPolygons, toBytes } from '../io/index.js';
import { counted } from '../io/wording.js';
import { encodeOptions } from '../option-rules.js';
import { reworded, usageError } from './failure.js';
import { asFlags, FIT_OPTION_NAMES, type FitFlags, flagName, inFlagTerms } from './flags.js';
import { type Data, Input, readData } from './input.js';
import { type Space, spaceOf } from './queries.js';
import type { Terminal } from './terminal.js';
import { type AnySurface, COST, poolFor } from './workers.js';

/** A surface, and what is known of the table that it came from. */
export interface Model {
  surface: AnySurface;
  space: Space;
  valueName: string;
  points?: Float64Array;
}

/** The options of `fit` that the flags give. They are checked here, before a long table is read. */
export async function fitOptions(flags: FitFlags, terminal: Terminal): Promise<FitOptions> {
  const options: Record<string, unknown> = Object.fromEntries(
    Object.entries(flags).filter(([name]) => FIT_OPTION_NAMES.includes(name)),
  );
  const { hull, maxDistance, mask } = flags;
  const polygon = mask === undefined ? undefined : await new Input(mask, terminal).read(readPolygons);
  if (hull || maxDistance || polygon) options.mask = { hull, maxDistance, polygon };
  encodeOptions(options);
  return options as unknown as FitOptions;
}

function tellReport(
  { options, count, merged, interpolates, expectedError, warnings }: Report,
  terminal: Terminal,
): void {
  const repeats = merged > 0 ? ` (${counted(merged, 'row')} at a repeated place merged)` : '';
  terminal.note(
    `${interpolates ? 'interpolated' : 'smoothed'} ${counted(count, 'point')}${repeats} with ${asFlags(options)}`,
  );
  if (Number.isFinite(expectedError))
    terminal.note(`chosen by its error on points left out: about ${Number(expectedError?.toPrecision(3))} (RMSE)`);
  for (const warning of warnings) terminal.print(`warning: ${inFlagTerms(warning)}`);
}

/** The library counts points from 0; the user knows them by their lines. */
export function withLines(error: unknown, { table, rows }: Data): unknown {
  const place = (point: string): string => table.place(rows[Number(point)]);
  return reworded(error, (message) =>
    message
      .replace(
        /\b([Pp]oints) (\d+) and (\d+)/,
        (_, word, first, second) => `${word} at ${place(first)} and ${place(second)}`,
      )
      .replace(/\bpoint (\d+)/, (_, point) => `the point at ${place(point)}`),
  );
}

export async function fitData(data: Data, given: FitOptions, flags: FitFlags, terminal: Terminal): Promise<Model> {
  const options = { ...given, coordinates: data.coordinates };
  const pool = await poolFor(data.rows.length * COST.fit, flags);
  let surface: AnySurface;
  try {
    terminal.progress('fitting');
    const onProgress = (share: number): void => terminal.progress('fitting', share);
    surface = pool ? await pool.fit(data.samples, options, { onProgress }) : fit(data.samples, options);
  } catch (error) {
    throw withLines(error, data);
  }
  tellReport(surface.report, terminal);
  const valueName = data.table.hasHeader ? data.value.name : 'value';
  return { surface, space: spaceOf(data), valueName, points: data.samples.points };
}

/** A model holds no names, so the flags for columns name those of the queries and of the result. */
async function loadModel(input: Input, flags: FitFlags): Promise<Model> {
  const fixed = [...FIT_OPTION_NAMES, 'mask', 'hull', 'maxDistance', 'coordinates'].find((name) => name in flags);
  if (fixed)
    throw usageError(`${input.name} is a model, whose options are fixed. Give ${flagName(fixed)} to scatterfit fit.`);
  const surface = await input.read(async (chunks) => load<FitOptions>(await toBytes(chunks)));
  const { dimension, count, options } = surface.report;
  input.tell([`a model of ${counted(count, 'point')}, made with ${asFlags(options)}`]);
  const named = [flags.x, flags.y, flags.z].slice(0, dimension).filter((name) => name !== undefined);
  const axisNames = named.length === dimension ? named : undefined;
  return {
    surface,
    space: { dimension, coordinates: options.coordinates ?? 'cartesian', axisNames },
    valueName: flags.value ?? 'value',
  };
}

export async function openModel(input: Input, flags: FitFlags, terminal: Terminal): Promise<Model> {
  if (await input.isModel()) return loadModel(input, flags);
  const options = await fitOptions(flags, terminal);
  return fitData(await readData(input, flags), options, flags, terminal);
}
