// Finds the folder that an earlier attempt at the same work left, or makes one.
import { createHash } from 'node:crypto';
import { mkdirSync, rmdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { ScatterfitError } from '../error.js';
import { Folder } from './folder.js';

/** What the result is for, and then all that it depends on. */
export const RUN_NAME = /^scatterfit-[\da-f]{12}-[\da-f]{16}$/;
const OWNER = 'owner.json';

/** The folders that this process is using. */
const held = new Set<string>();

export interface Claim {
  name: string;
  folder: Folder;
  /** Whether work on the same result, from other input or options, was thrown away. */
  hasDiscarded: boolean;
  release(keep: boolean): void;
}

function digest(value: unknown, digits: number): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, digits);
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function refuseIfBusy(folder: Folder): void {
  if (folder.size(OWNER) <= 0) return;
  const { host, pid } = folder.readJson<{ host: string; pid: number }>(OWNER);
  if (host !== hostname() || !(pid === process.pid ? held.has(folder.path) : isAlive(pid))) return;
  throw new ScatterfitError(
    'INVALID_FILE',
    `Process ${pid} is making the same result in ${folder.path}. Wait for it or, if it is not, delete ${OWNER} there.`,
  );
}

/** `isOwn` says that the work folder itself goes too, once it is empty. */
export function claim(workDir: string, isOwn: boolean, purpose: unknown, identity: unknown): Claim {
  const work = new Folder(resolve(workDir));
  const prefix = `scatterfit-${digest(purpose, 12)}-`;
  const name = prefix + digest(identity, 16);
  const folder = new Folder(join(work.path, name));
  const remove = (path: string): void =>
    work.guarded('write', () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }));

  work.guarded('write', () => mkdirSync(work.path, { recursive: true }));
  const earlier = work.names().filter((other) => other.startsWith(prefix) && RUN_NAME.test(other));
  for (const other of earlier) refuseIfBusy(new Folder(join(work.path, other)));
  const outdated = earlier.filter((other) => other !== name);
  for (const other of outdated) remove(join(work.path, other));
  work.guarded('write', () => mkdirSync(folder.path, { recursive: true }));

  const release = (keep: boolean): void => {
    if (!held.delete(folder.path)) return;
    if (keep) {
      folder.remove(OWNER);
      return;
    }
    remove(folder.path);
    if (isOwn && work.names().length === 0) work.guarded('write', () => rmdirSync(work.path));
  };
  held.add(folder.path);
  try {
    folder.writeJson(OWNER, { host: hostname(), pid: process.pid });
  } catch (error) {
    release(outdated.length < earlier.length);
    throw error;
  }
  return { name, folder, hasDiscarded: outdated.length > 0, release };
}
