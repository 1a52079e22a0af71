import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis server on a loopback port, which keeps nothing when it is stopped. */
export async function startRedis(password, given) {
  const port = given ?? (await freePort());
  const server = spawn(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', port, '--save', '', '--requirepass', password].map(String),
  );
  const closed = once(server, 'close');
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve());
    closed.then(() => reject(new Error('redis-server did not start.')), reject);
  });
  const stop = async () => {
    server.kill('SIGKILL');
    await closed;
  };
  return { port, url: `redis://:${password}@127.0.0.1:${port}`, stop };
}
