// A run with all that stands round it: its input files, its work folder, its runner and its GeoTIFF.
import { randomUUID } from 'node:crypto';
import { availableParallelism, tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { fingerprint } from '../disk/files.js';
import { ScatterfitError } from '../error.js';
import type { CogOptions } from '../io/stream/cog.js';
import type { Folder } from './folder.js';
import type { InputFile } from './intake.js';
import type { Recipe } from './picker.js';
import type { RunOptions, Source } from './run.js';
import { localRunner, type Runner } from './runner.js';

const SPOOL_BYTES = 1 << 22;

/** Rows from files, which must stay as they are while they are read. A path that is undefined is a pipe. */
export function fileSource(paths: readonly (string | undefined)[], files: InputFile[], recipe: Recipe): Source {
  const prints = (): (string | undefined)[] => paths.map((path) => path && fingerprint(path));
  const first = prints();
  const isFleeting = first.includes(undefined);
  function checkUnchanged(): void {
    const changed = prints().findIndex((print, at) => print !== first[at]);
    if (changed < 0) return;
    throw new ScatterfitError(
      'INVALID_FILE',
      `${paths[changed]} changed while it was read. Run again once it is complete.`,
    );
  }
  return { identity: isFleeting ? randomUUID() : first, isFleeting, files, recipe, checkUnchanged };
}

/** Beside the result, whose disk is likelier to have room than the system's folder, which may be in memory. */
export function workPlace(
  workDir: string | undefined,
  output: string | undefined,
): Pick<RunOptions, 'workDir' | 'ownsWorkDir' | 'purpose'> {
  const purpose = output === undefined ? randomUUID() : resolve(output);
  if (workDir === undefined && output !== undefined) return { workDir: `${output}.work`, ownsWorkDir: true, purpose };
  return { workDir: workDir ?? tmpdir(), ownsWorkDir: false, purpose };
}

export function embeddedRunner(workers: number | undefined): Runner {
  return localRunner(workers, availableParallelism());
}

/** Keeps a GeoTIFF's blocks in a run's folder. */
export function spoolIn(folder: Folder): CogOptions['spool'] {
  const name = (list: number): string => `blocks-${list}`;
  for (const old of folder.names().filter((file) => file.startsWith('blocks-'))) folder.remove(old);
  return {
    append: (list, bytes) => folder.append(name(list), bytes),
    *read(list) {
      const size = folder.size(name(list));
      for (let at = 0; at < size; at += SPOOL_BYTES) {
        const bytes = new Uint8Array(Math.min(SPOOL_BYTES, size - at));
        folder.read(name(list), (read) => read(bytes, at));
        yield bytes;
      }
    },
  };
}
