// What both the pool and its workers need to know of where they run. Nothing here starts a worker: Next.js never
// finishes a build in which a worker's module imports the module that starts it.

interface NodeModules {
  fs: typeof import('node:fs');
  os: typeof import('node:os');
  worker_threads: typeof import('node:worker_threads');
}

/** A window of Electron has Node's `process`, but only the browser's workers. */
export function isNode(): boolean {
  const { process } = globalThis as { process?: { versions?: { node?: string }; type?: string } };
  return process?.versions?.node !== undefined && process.type !== 'renderer' && process.type !== 'worker';
}

/** The module is named through a variable, so that a bundler for the browser does not look for it. */
export async function importNode<Name extends keyof NodeModules>(name: Name): Promise<NodeModules[Name]> {
  const specifier = `node:${name}`;
  const builtIn = globalThis.process.getBuiltinModule?.(specifier) as NodeModules[Name] | undefined;
  return builtIn ?? import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}
