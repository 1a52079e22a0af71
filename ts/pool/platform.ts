// Node's threads and the browser's workers behind one face. Node's modules are named through a variable, so that a
// bundler for the browser does not look for them.

interface Port {
  post(message: unknown, transfer?: ArrayBuffer[]): void;
}

export interface Thread extends Port {
  /** Whether it keeps the process from exiting. */
  keepAlive(isKept: boolean): void;
  end(): Promise<unknown>;
}

export interface Platform {
  cores: number;
  spawn(onMessage: (message: unknown) => void, onDeath: (cause: unknown) => void): Thread;
}

interface NodeModules {
  os: typeof import('node:os');
  worker_threads: typeof import('node:worker_threads');
}

/** Node runs only compiled code. This path finds it from the sources too. */
const COMPILED_WORKER = '../../dist/pool/worker.js';

/** A window of Electron has Node's `process`, but only the browser's workers. */
function isNode(): boolean {
  const { process } = globalThis as { process?: { versions?: { node?: string }; type?: string } };
  return process?.versions?.node !== undefined && process.type !== 'renderer' && process.type !== 'worker';
}

function importNode<Name extends keyof NodeModules>(name: Name): Promise<NodeModules[Name]> {
  const specifier = `node:${name}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}

const web = (): Platform => ({
  cores: globalThis.navigator?.hardwareConcurrency ?? 2,
  spawn(onMessage, onDeath) {
    // Bundlers recognise exactly this form.
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = (event) => onMessage(event.data);
    worker.onmessageerror = () => onDeath('its reply could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message ?? 'its script could not be loaded');
    };
    return { post: (message) => worker.postMessage(message), keepAlive() {}, end: async () => worker.terminate() };
  },
});

export async function loadPlatform(): Promise<Platform> {
  if (!isNode()) return web();
  const [os, threads] = await Promise.all([importNode('os'), importNode('worker_threads')]);
  const here = import.meta.url;
  return {
    cores: os.availableParallelism(),
    spawn(onMessage, onDeath) {
      // The parent's flags, such as --input-type or a loader, are about its own entry point.
      const worker = new threads.Worker(new URL(COMPILED_WORKER, here), { execArgv: [] });
      worker.on('message', onMessage).on('error', onDeath).on('messageerror', onDeath);
      worker.on('exit', (code) => onDeath(`it exited with code ${code}`));
      return {
        post: (message) => worker.postMessage(message),
        keepAlive: (isKept) => (isKept ? worker.ref() : worker.unref()),
        end: () => worker.terminate(),
      };
    },
  };
}

/** In a worker, hears the pool's messages. */
export async function listen<Message>(hear: (message: Message, port: Port) => void): Promise<void> {
  if (isNode()) {
    const { parentPort } = await importNode('worker_threads');
    const port: Port = { post: (message, transfer) => parentPort?.postMessage(message, transfer) };
    parentPort?.on('message', (message) => hear(message, port));
  } else {
    const port: Port = { post: (message, transfer) => self.postMessage(message, { transfer }) };
    self.onmessage = (event) => hear(event.data, port);
    // Thrown here, it reaches the pool, which would otherwise wait for ever.
    self.onmessageerror = () => {
      throw new Error('a message to it could not be read, probably for want of memory');
    };
  }
}
