import { statSync } from 'node:fs';
import { deflateBlock } from '../disk/deflate.js';
import { fileError } from '../disk/errors.js';
import { fileChunks, randomAccess, sidecarPath } from '../disk/files.js';
import { replaceFile } from '../disk/replace.js';
import { ScatterfitError } from '../error.js';
import { checkGrid } from '../grid.js';
import { type ReadOptions, type SampleOptions, selectFields, type Table, type TableFields } from '../io/index.js';
import { readBatches } from '../io/stream/batches.js';
import { writeCog } from '../io/stream/cog.js';
import { fromFile } from '../io/stream/join.js';
import { Selection } from '../io/stream/selection.js';
import { defaultMemory, parseMemory } from '../large/budget.js';
import { engineFor } from '../large/methods/index.js';
import { cannotTile } from '../large/refusal.js';
import { type About, type Source, TiledRun } from '../large/run.js';
import { BATCH_ROWS, embeddedRunner, fileSource, spoolIn, workPlace } from '../large/session.js';
import type { Batch } from '../large/spill.js';
import { encodeOptions } from '../option-rules.js';
import type { FitOptions } from '../options.js';
import type { Report } from '../report.js';
import { checkOptions, flag, integer, listOf, positive, type Rule } from '../rules.js';
import { callback, text } from './rules.js';
import { queueRunner } from './runner.js';

export interface GridFilesOptions {
  /** The path of the GeoTIFF. */
  output: string;
  /** `[columns, rows]`. */
  size: readonly number[];
  /** `[[xmin, xmax], [ymin, ymax]]`: the outer edges of the cells. The default is the data's box. */
  extent?: readonly (readonly number[])[];
  /** A multi-index, such as `[1, 0]` for ∂/∂x. */
  derivative?: readonly number[];
  /** The options of `fit`. */
  fit?: FitOptions;
  /** The options of `readTable` and `selectSamples`. */
  table?: ReadOptions & SampleOptions;
  /** Labels the GeoTIFF. The default is the system that the files name. */
  crs?: string | number;
  float32?: boolean;
  /** Bytes, or text such as `'2GB'`. The default is half of the machine's, and at most 4 GB. */
  memory?: number | string;
  /** The default is a folder beside the output. A queue needs one that its workers share. */
  workDir?: string;
  /** Threads on this machine, or 0 for none. The default is one a core, as far as `memory` allows. */
  workers?: number;
  /** Such as `redis://host:6379`, to run the jobs on BullMQ in place of threads. */
  queue?: string;
  /** Seconds to go on without Redis, or without any worker. The default is 60. */
  queueWait?: number;
  /** Stops the work between jobs. It is kept, and the same call goes on from there. */
  signal?: AbortSignal;
  onProgress?(step: string, share?: number): void;
  onNote?(text: string): void;
}

export interface GridFilesResult {
  report: Report;
  size: number[];
  extent: [number, number][];
  /** The choice of columns, and all that was skipped, missing or assumed. */
  notes: string[];
}

interface Known extends About {
  name: string;
  crs?: string;
  notes: string[];
}

const checkedLater: Rule = (value) => value;
const RULES = {
  ...Object.fromEntries(
    ['size', 'extent', 'derivative', 'fit', 'table', 'crs', 'memory', 'signal'].map((name) => [name, checkedLater]),
  ),
  ...{ output: text, workDir: text, queue: text, float32: flag, workers: integer(0, 1024), queueWait: positive },
  ...{ onProgress: callback, onNote: callback },
};

function sourceOf(paths: readonly string[], { table: given, fit }: GridFilesOptions): Source<Known> {
  let known: Omit<Known, 'notes'> | undefined;
  const selection = new Selection<TableFields>(async (table, pinned) => {
    const coordinates = known?.coordinates ?? fit?.coordinates ?? given?.coordinates;
    const picked = selectFields(table, { ...given, ...pinned, coordinates, derivatives: false });
    const [{ name, samples }] = picked.fields;
    if (picked.axes.length !== 2 || picked.fields.length > 1 || Object.keys(samples).length > 2) {
      throw cannotTile('Anything but two coordinates and one column of values', 'Choose those with x, y and value');
    }
    known ??= { name, coordinates: picked.coordinates, crs: table.crs };
    return [picked, picked.notes];
  });
  async function* tables(): AsyncGenerator<Table> {
    for (const path of paths) {
      const sidecar = (extension: string): AsyncGenerator<Uint8Array> | undefined => {
        const other = sidecarPath(path, extension);
        return other === undefined ? undefined : fileChunks(other);
      };
      const options = { ...given, sidecar, file: randomAccess(path), attributes: [String(given?.value)] };
      for await (const table of readBatches(fileChunks(path), options, BATCH_ROWS)) yield fromFile(table, path);
    }
  }
  async function* batches(): AsyncGenerator<Batch> {
    for await (const { fields } of selection.from(tables())) yield fields[0].samples;
  }
  return fileSource(paths, batches, () => ({ ...(known as Known), notes: selection.notes }));
}

/**
 * Grids files of any size into a cloud-optimised GeoTIFF, in tiles, on threads or on a queue.
 *
 * @example
 * await gridFiles(['north.laz', 'south.laz'], { output: 'ground.tif', size: [8000, 8000], table: { classes: [2] } });
 */
export async function gridFiles(
  inputs: string | readonly string[],
  options: GridFilesOptions,
): Promise<GridFilesResult> {
  const paths = listOf(text, 'a path, or a list of them')([inputs].flat(), 'inputs');
  checkOptions(options ?? {}, RULES, 'gridFiles');
  const output = text(options?.output, 'output');
  const {
    size,
    extent: edges,
    derivative,
    fit = {},
    table,
    queue,
    workDir,
    signal,
    onProgress = () => {},
    onNote = () => {},
  } = options;
  const cells = { size, extent: edges, derivative, registration: 'cell' };
  checkGrid(cells, [
    [0, 1],
    [0, 1],
  ]);
  encodeOptions(fit);
  engineFor(fit);
  const memory = parseMemory(options.memory ?? defaultMemory());
  if (queue !== undefined) text(workDir, 'With a queue, workDir');
  const source = sourceOf(paths, options);
  const old = statSync(output, { bigint: true, throwIfNoEntry: false });
  const isInput = (path: string): boolean =>
    statSync(path, { bigint: true }).ino === old?.ino && statSync(path, { bigint: true }).dev === old.dev;
  if (old && (!old.isFile() || paths.some(isInput))) {
    throw new ScatterfitError(
      'INVALID_OPTION',
      `${output} is an input, or is not a plain file. Give output another name.`,
      { option: 'output' },
    );
  }

  const runner =
    queue === undefined ? embeddedRunner(options.workers) : await queueRunner(queue, onNote, options.queueWait);
  let run: TiledRun<Known> | undefined;
  try {
    run = new TiledRun(source, {
      ...workPlace(workDir, output),
      fit,
      memory,
      identity: [cells, table],
      runner,
      signal,
      onProgress,
      onNote,
    });
    const { about, extent: box } = await run.read();
    const { layout, order } = checkGrid(cells, box);
    const report = await run.fit(fit.mask);
    const [rows] = await run.grid(layout, [order]);
    const raster = { size: [size[0], size[1]], extent: [layout.extent[0], layout.extent[1]], rows } as const;
    const tiff = { crs: options.crs ?? about.crs, float32: options.float32, names: [about.name] };
    await replaceFile(
      output,
      old,
      writeCog(raster, { ...tiff, spool: spoolIn(run.folder), deflate: deflateBlock }),
    ).catch((error) => Promise.reject(fileError(error, 'write', output)));
    run.close();
    return { report, size: layout.size, extent: layout.extent, notes: about.notes };
  } catch (error) {
    run?.close(error);
    throw error;
  } finally {
    await runner.close();
  }
}
