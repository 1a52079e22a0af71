import type { FitOptions, Report, Surface } from '../index.js';
import { fit } from '../index.js';
import { readPolygons } from '../io/index.js';
import { counted } from '../io/wording.js';
import { encodeOptions } from '../option-rules.js';
import { reworded } from './failure.js';
import { asFlags, FIT_OPTION_NAMES, type FitFlags, inFlagTerms } from './flags.js';
import { type Data, Input, readData } from './input.js';
import { type Space, spaceOf } from './queries.js';
import type { Terminal } from './terminal.js';

/** A surface, and what is known of the table that it came from. */
export interface Model {
  surface: Surface;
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

function tellReport({ options, count, merged, interpolates, warnings }: Report, terminal: Terminal): void {
  const repeats = merged > 0 ? ` (${counted(merged, 'row')} at a repeated place merged)` : '';
  terminal.note(
    `${interpolates ? 'interpolated' : 'smoothed'} ${counted(count, 'point')}${repeats} with ${asFlags(options)}`,
  );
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

export function fitData(data: Data, options: FitOptions, terminal: Terminal): Model {
  terminal.progress('fitting');
  let surface: Surface;
  try {
    surface = fit(data.samples, { ...options, coordinates: data.coordinates });
  } catch (error) {
    throw withLines(error, data);
  }
  tellReport(surface.report, terminal);
  const valueName = data.table.hasHeader ? data.value.name : 'value';
  return { surface, space: spaceOf(data), valueName, points: data.samples.points };
}

export async function openModel(input: Input, flags: FitFlags, terminal: Terminal): Promise<Model> {
  const options = await fitOptions(flags, terminal);
  return fitData(await readData(input, flags), options, terminal);
}
