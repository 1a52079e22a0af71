// BullMQ and its driver are optional, and are loaded here when a queue is asked for.
import type { Redis, RedisOptions } from 'ioredis';
import { ScatterfitError } from '../error.js';

export const QUEUE_NAME = 'scatterfit';
const CONNECT_MS = 5000;
const RECONNECT_MS = 500;

export interface Connection {
  bull: typeof import('bullmq');
  redis: Redis;
  /** The URL without its user and password. */
  address: string;
  /** What an error says, without the password. */
  reason(error: unknown): string;
}

/** Text with the password of any Redis URL in it hidden. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/*)\S*@/gi, '$1***@').replace(/([?&]password=)[^\s&'"]*/gi, '$1***');
}

function parse(queue: string): URL {
  const url = typeof queue === 'string' && URL.canParse(queue) ? new URL(queue) : undefined;
  // A raw / ? or # in a password would make a part of it look like the host, which is printed.
  const isWhole = url && /^\/?\d*$/.test(url.pathname) && !`${url.search}${url.hash}`.includes('@');
  if (isWhole && /^rediss?:$/.test(url.protocol) && url.hostname && !/%(?![\da-f]{2})/i.test(queue)) return url;
  const message = 'queue must be a URL such as redis://host:6379, with any / ? # or % in its password percent-encoded.';
  throw new ScatterfitError('INVALID_OPTION', message, { option: 'queue' });
}

async function loadPackages(): Promise<[Connection['bull'], { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (cause) {
    if (!/MODULE_NOT_FOUND/.test(String((cause as NodeJS.ErrnoException).code))) throw cause;
    const message =
      'A queue needs BullMQ and its Redis driver. Install them beside scatterfit: npm install bullmq ioredis';
    throw new ScatterfitError('UNSUPPORTED', message, { cause });
  }
}

/** Fails at once if Redis does not answer. Later, the connection is made again whenever it is lost. */
export async function connect(queue: string, options: RedisOptions): Promise<Connection> {
  const url = parse(queue);
  const address = `${url.protocol}//${url.host}${url.pathname}`;
  const [bull, { Redis }] = await loadPackages();
  const fromEnvironment = process.env.SCATTERFIT_QUEUE_PASSWORD;
  const secrets = [url.password, url.searchParams.get('password'), fromEnvironment];
  const redis = new Redis(queue, {
    ...options,
    ...(fromEnvironment && !url.password && { password: fromEnvironment }),
    lazyConnect: true,
    connectTimeout: CONNECT_MS,
    retryStrategy: () => RECONNECT_MS,
  });
  secrets.push(redis.options.password);
  const reason = (error: unknown): string => {
    const { message, code } = error as NodeJS.ErrnoException;
    const text = withoutPasswords(String(message || code || error));
    return secrets.reduce<string>((rest, secret) => (secret ? rest.replaceAll(secret, '***') : rest), text);
  };
  let first: unknown;
  redis.on('error', (error) => {
    first ??= error;
  });
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error('it does not answer')), CONNECT_MS);
  });
  try {
    await Promise.race([redis.connect().then(() => redis.ping()), silence]);
  } catch (error) {
    redis.disconnect();
    // No cause is attached: the driver's errors carry the command that failed, with its password.
    const message = `Cannot reach Redis at ${address} (${reason(first ?? error)}). Start it, or correct the URL and its password.`;
    throw new ScatterfitError('WORKER_FAILED', message);
  } finally {
    clearTimeout(timer);
  }
  return { bull, redis, address, reason };
}
