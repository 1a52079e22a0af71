import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('./ts', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^scatterfit$/, replacement: `${source}/index.ts` },
      { find: /^scatterfit\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: { include: ['test/**/*.test.ts'], maxWorkers: '100%', testTimeout: 300_000, hookTimeout: 600_000 },
});
