// `grid` past --memory, or on a queue: the same columns, cells and file, by way of tiles on disk.
import { availableParallelism } from 'node:os';
import { fingerprint } from '../../disk/files.js';
import { ScatterfitError } from '../../error.js';
import type { Report } from '../../index.js';
import { coordinateSystem } from '../../io/index.js';
import { WARNING } from '../../io/wording.js';
import { Budget, defaultMemory } from '../../large/budget.js';
import { engineFor } from '../../large/methods/index.js';
import type { About } from '../../large/picker.js';
import { cannotTile } from '../../large/refusal.js';
import { type Source, TiledRun } from '../../large/run.js';
import { embeddedRunner, fileSource, spoolIn, workPlace } from '../../large/session.js';
import type { Space, Systems } from '../../selection/space.js';
import { usageError } from '../failure.js';
import { describeFit, fitOptions, openOptions } from '../fitting.js';
import { flagName, inFlagTerms } from '../flags.js';
import { Tally } from '../hints.js';
import { type Input, together } from '../input.js';
import { computeQuantity, derivedQuantity, valueQuantity } from '../quantities.js';
import { namedSystems } from '../systems.js';
import type { Terminal } from '../terminal.js';
import type { Format, GridFlags } from './flags.js';
import type { Layer } from './layers.js';
import { planGrid } from './plan.js';
import type { Result } from './result.js';

/** What a row of the table costs beside the fit: its columns as they grow, and their copies as samples. */
const TABLE_BYTES = 80;
/** Flags that do not change the tiles. */
const INCIDENTAL = [
  'workers',
  'quiet',
  'queue',
  'queueWait',
  'workDir',
  'memory',
  'cog',
  'float32',
  'title',
  'palette',
];
const UNTILED = ['z', 'by', 'sigma', 'covariate', 'covariates', 'uncertainty'];

/** They go into the work folder, so they must not hold the queue's password. */
function essentials(flags: GridFlags): [string, unknown][] {
  return Object.entries(flags).filter(([name]) => !INCIDENTAL.includes(name));
}

function refuseUntiled(flags: GridFlags): void {
  const untiled = UNTILED.find((name) => name in flags);
  if (untiled) throw cannotTile(flagName(untiled), 'Remove it');
  if ((flags.value?.length ?? 0) > 1 || flags.value?.[0].includes(','))
    throw cannotTile('Several fields', 'Give --value one column');
}

/** What no job can serve is still tried in memory, unless a limit was set. */
export async function needsFiles(inputs: readonly Input[], flags: GridFlags): Promise<boolean> {
  if (await inputs[0].isModel()) {
    if (flags.queue === undefined) return false;
    throw usageError(`${inputs[0].name} is a model, which needs no queue. Give the table of points.`);
  }
  let bytesPerRow = 500;
  try {
    bytesPerRow = engineFor(fitOptions(flags)).bytesPerRow;
    refuseUntiled(flags);
  } catch (error) {
    if (!(error instanceof ScatterfitError && error.code === 'UNSUPPORTED') || flags.queue !== undefined) throw error;
    if (flags.memory === undefined) return false;
  }
  if (flags.queue !== undefined) {
    if (flags.workDir === undefined) throw usageError('--queue needs --work-dir: a folder that every worker shares.');
    return true;
  }
  // In one piece, each worker holds a copy of the fit.
  const copies = Math.max(1, flags.workers ?? availableParallelism());
  let left = new Budget(flags.memory ?? defaultMemory(), copies * bytesPerRow + TABLE_BYTES).wholeRows;
  for (const input of inputs) if (left >= 0) left -= await input.estimateRows(left);
  return left < 0;
}

function sourceOf(inputs: readonly Input[], { from, to, label }: Systems, flags: GridFlags): Source {
  return fileSource(
    inputs.map(({ path }) => (path === '-' ? undefined : path)),
    inputs.map((input) => input.asFile(flags, inputs.length > 1)),
    { flags: Object.fromEntries(essentials(flags)), systems: { from, to, label } },
  );
}

async function spaceOf(known: About, box: Report['extent'], { like }: Systems): Promise<Space> {
  const [system, source] = await Promise.all(
    [known.system, known.source].map((crs) => (crs ? coordinateSystem(crs) : undefined)),
  );
  const { coordinates, axisNames, isReversed } = known;
  return { dimension: 2, coordinates, axisNames, isReversed, box, system, source, like };
}

/** Computes every tile, and gives the result to `write`. `output` is the path of a plain file, if that is where it goes. */
export async function gridThroughFiles(
  inputs: readonly Input[],
  output: string | undefined,
  format: Format,
  flags: GridFlags,
  terminal: Terminal,
  write: (result: Result) => Promise<void>,
): Promise<void> {
  const fit = fitOptions(flags);
  engineFor(fit);
  refuseUntiled(flags);
  const derived = flags.derivative ? derivedQuantity(flags.derivative, 2) : undefined;
  const [optionsIn, systems] = [await openOptions(flags, terminal), await namedSystems(flags)];
  const source = sourceOf(inputs, systems, flags);
  const runner =
    flags.queue === undefined
      ? embeddedRunner(flags.workers)
      : await (await import('../../queue/runner.js')).queueRunner(
          flags.queue,
          (text) => terminal.print(text),
          flags.queueWait,
        );
  let run: TiledRun | undefined;
  try {
    run = new TiledRun(source, {
      ...workPlace(flags.workDir, output),
      fit,
      memory: flags.memory ?? defaultMemory(),
      identity: [
        essentials(flags).sort(),
        [flags.mask, flags.like].map((path) => path && (fingerprint(path) ?? Math.random())),
      ],
      runner,
      onProgress: (label, share) => terminal.progress(label, share),
      onNote: (text) => terminal.note(text),
    });
    const { about, notes, extent, range } = await run.read();
    together(inputs).tell(notes);
    const space = await spaceOf(about, extent, systems);
    const options = await optionsIn(space);
    const geometry = planGrid(extent, space, options, flags, format, terminal);
    const report = await run.fit(options.mask);
    for (const line of describeFit(report)) terminal.note(line);
    for (const warning of report.warnings) terminal.print(WARNING + inFlagTerms(warning));

    const quantity = derived ?? valueQuantity(about.name);
    const layout = { size: geometry.size, extent: geometry.extent, registration: 'cell' as const };
    const readers = await run.grid(
      layout,
      quantity.orders.map((order) => order ?? [0, 0]),
    );
    const tally = new Tally();
    const rows: Layer['rows'] = async (first, count) => {
      const values = await computeQuantity(quantity, (_, order) => readers[order](first, count));
      tally.add(values);
      terminal.progress('writing', tally.count / (geometry.size[0] * geometry.size[1]));
      return values;
    };
    const field = {
      name: about.name,
      surface: { report: { ...report, options: { ...report.options, mask: options.mask } } },
      range,
    };
    const layers = [{ name: quantity.name, field, quantity, rows, tally }];
    await write({ layers, geometry, space, source: together(inputs).shortName, spool: spoolIn(run.folder) });
    run.close();
  } catch (error) {
    if (run?.close(error))
      terminal.print(`the work so far is kept in ${run.folder.path}: the same command goes on from there`);
    throw error;
  } finally {
    await runner.close();
  }
}
