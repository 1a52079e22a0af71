import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the built page works in any folder of any static host.
  base: './',
  worker: { format: 'es' },
  build: { outDir: '../../out/playground', emptyOutDir: true, chunkSizeWarningLimit: 2000 },
});
