import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('./ts', import.meta.url));

/** For the slow checks too, whose configurations are in their folders. */
export const common = defineConfig({
  resolve: {
    alias: [
      { find: /^scatterfit$/, replacement: `${source}/index.ts` },
      { find: /^scatterfit\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // A megabyte of text, which needs no transforming.
    server: { deps: { external: [/ts\/generated\/module\.js/] } },
  },
});

/** These measure their process's memory, or replace a module. */
const ALONE = ['test/engine/memory.test.ts', 'test/package/module.test.ts'];

// The other files share a process, since each new one would compile and optimise the WebAssembly again.
export default defineConfig({
  ...common,
  test: {
    ...common.test,
    projects: [
      {
        extends: true,
        test: {
          name: 'together',
          include: ['test/**/*.test.ts'],
          exclude: [...ALONE, '**/node_modules'],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'alone', include: ALONE } },
    ],
  },
});
