import { randomBytes } from 'node:crypto';
import { type BigIntStats, rmSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/**
 * Writes beside `path` and renames, so that `path` is at all times the old file or the whole new one.
 * Any of `signals` ends the process, and leaves nothing behind.
 */
export async function replaceFile(
  path: string,
  old: BigIntStats | undefined,
  chunks: AsyncIterable<Uint8Array>,
  signals: readonly NodeJS.Signals[] = [],
): Promise<void> {
  const temporary = join(dirname(path), `.scatterfit-${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  // Handlers cannot run while this thread computes, so they are not set until there is something to write.
  const iterator = chunks[Symbol.asyncIterator]();
  let next = await iterator.next();
  for (const signal of signals) process.once(signal, interrupt);
  try {
    const file = await open(temporary, 'wx', old && Number(old.mode));
    try {
      // The umask trims the mode that a file is made with. Some file systems and users may not set these.
      if (old)
        await file.chown(Number(old.uid), Number(old.gid)).catch(() => file.chown(-1, Number(old.gid)).catch(() => {}));
      if (old) await file.chmod(Number(old.mode) & 0o777).catch(() => {});
      for (; !next.done; next = await iterator.next()) await file.writeFile(next.value);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } finally {
    discard();
    for (const signal of signals) process.off(signal, interrupt);
  }
}
