// How a worker is started. The worker's file is used wherever it is known to be there, since a strict content security
// policy allows nothing else. Elsewhere, as in a bundle by esbuild or on a CDN, the worker starts from text.
import { moduleBytes } from '../embedded.js';
import { INLINE_WORKER } from './inline-worker.js';
import type { NodeWorker, PoolOptions, WebWorker } from './options.js';
import { importNode, isNode } from './runtime.js';
import { attach, type Listeners, type Thread } from './thread.js';

export interface Platform {
  cores: number;
  spawn(listeners: Listeners): Thread;
}

/** Node runs only compiled code. This path finds it from the sources too. */
const COMPILED_WORKER = '../../dist/pool/worker.js';

/** This module's address, unless it has been bundled. In a classic script or CommonJS there is none at all. */
function ownAddress(): string | undefined {
  const address = String(import.meta.url);
  return /\/(dist|ts)\/pool\/platform\.[jt]s(\?|$)/.test(address) ? address : undefined;
}

function attachInline(worker: NodeWorker | WebWorker, listeners: Listeners): Thread {
  const thread = attach(worker, listeners);
  thread.post({ moduleBytes: moduleBytes() });
  return thread;
}

/** Bundlers that emit workers recognise exactly this form, and rewrite the address in it. */
function startWorkerFile(): Worker {
  return new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
}

/** Merely trying the address will not do: beside a bundle, worker.js may be a script of the page's own. */
function hasWorkerFile(): boolean {
  const wasEmitted = !/['"`]\.\/worker\.js/.test(String(startWorkerFile));
  return wasEmitted || (ownAddress()?.startsWith(`${globalThis.origin}/`) ?? false);
}

let inlineAddress: string | undefined;

function spawnInBrowser(listeners: Listeners): Thread {
  try {
    if (hasWorkerFile()) return attach(startWorkerFile(), listeners);
  } catch (error) {
    // The bundler's files are served from another origin.
    if ((error as Error).name !== 'SecurityError') throw error;
  }
  inlineAddress ??= URL.createObjectURL(new Blob([INLINE_WORKER], { type: 'text/javascript' }));
  return attachInline(new Worker(inlineAddress), listeners);
}

async function loadNode(): Promise<Platform> {
  const [fs, os, threads] = await Promise.all([importNode('fs'), importNode('os'), importNode('worker_threads')]);
  const here = ownAddress();
  const file = here?.startsWith('file:') && new URL(COMPILED_WORKER, here);
  // The parent's flags, such as --input-type or a loader, are about its own entry point.
  const execArgv: string[] = [];
  return {
    cores: os.availableParallelism(),
    spawn: (listeners) =>
      file && fs.existsSync(file)
        ? attach(new threads.Worker(file, { execArgv }), listeners)
        : attachInline(new threads.Worker(INLINE_WORKER, { eval: true, execArgv }), listeners),
  };
}

export async function loadPlatform(createWorker: PoolOptions['createWorker']): Promise<Platform> {
  const platform = isNode()
    ? await loadNode()
    : { cores: globalThis.navigator?.hardwareConcurrency ?? 2, spawn: spawnInBrowser };
  return createWorker ? { ...platform, spawn: (listeners) => attach(createWorker(), listeners) } : platform;
}
