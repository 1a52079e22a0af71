import { statSync } from 'node:fs';
import { deflateBlock } from '../disk/deflate.js';
import { fileError } from '../disk/errors.js';
import { fileChunks, randomAccess, sidecarPath } from '../disk/files.js';
import { replaceFile } from '../disk/replace.js';
import { ScatterfitError } from '../error.js';
import { checkGrid } from '../grid.js';
import type { ReadOptions, SampleOptions } from '../io/index.js';
import { writeCog } from '../io/stream/cog.js';
import { defaultMemory, parseMemory } from '../large/budget.js';
import { engineFor } from '../large/methods/index.js';
import { type Source, TiledRun } from '../large/run.js';
import { embeddedRunner, fileSource, spoolIn, workPlace } from '../large/session.js';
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

const checkedLater: Rule = (value) => value;
const RULES = {
  ...Object.fromEntries(
    ['size', 'extent', 'derivative', 'fit', 'table', 'crs', 'memory', 'signal'].map((name) => [name, checkedLater]),
  ),
  ...{ output: text, workDir: text, queue: text, float32: flag, workers: integer(0, 1024), queueWait: positive },
  ...{ onProgress: callback, onNote: callback },
};

function sourceOf(paths: readonly string[], { table: given, fit }: GridFilesOptions): Source {
  const files = paths.map((path) => {
    const sidecar = (extension: string): AsyncGenerator<Uint8Array> | undefined => {
      const other = sidecarPath(path, extension);
      return other === undefined ? undefined : fileChunks(other);
    };
    const options = { ...given, sidecar, file: randomAccess(path), attributes: [String(given?.value)] };
    return { name: path, chunks: fileChunks(path), options, path: options.file && path };
  });
  return fileSource(paths, files, { options: { ...given, coordinates: fit?.coordinates ?? given?.coordinates } });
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
  let run: TiledRun | undefined;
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
    const { about, notes, extent: box } = await run.read();
    const { layout, order } = checkGrid(cells, box);
    const report = await run.fit(fit.mask);
    const [rows] = await run.grid(layout, [order]);
    const raster = { size: [size[0], size[1]], extent: [layout.extent[0], layout.extent[1]], rows } as const;
    const tiff = { crs: options.crs ?? about.system, float32: options.float32, names: [about.name] };
    await replaceFile(
      output,
      old,
      writeCog(raster, { ...tiff, spool: spoolIn(run.folder), deflate: deflateBlock }),
    ).catch((error) => Promise.reject(fileError(error, 'write', output)));
    run.close();
    return { report, size: layout.size, extent: layout.extent, notes };
  } catch (error) {
    run?.close(error);
    throw error;
  } finally {
    await runner.close();
  }
}
