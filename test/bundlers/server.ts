import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from 'vitest';
import { environment } from '../package/consumer.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs another tool's server on a loopback port for as long as `use` takes. */
export async function withServer<T>(
  folder: string,
  commandFor: (port: number) => string[],
  use: (url: string) => Promise<T>,
): Promise<T> {
  const port = await freePort();
  const [command, ...args] = commandFor(port);
  const stdio = ['ignore', 'ignore', 'inherit'] as const;
  const server = spawn(command, args, { cwd: folder, env: environment(), stdio, detached: true });
  const exit = once(server, 'exit');
  const url = `http://127.0.0.1:${port}/`;
  try {
    await expect.poll(() => fetch(url), { timeout: 120_000, interval: 250 }).toBeDefined();
    return await use(url);
  } finally {
    // Its whole group, since a tool's command may be a wrapper.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await exit;
  }
}
