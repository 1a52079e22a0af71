// Compiles ts/ to dist/. Needs only Node: the WebAssembly module is committed in ts/generated/.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pruneDeclarations } from './prune-declarations.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
cpSync('ts/generated', 'dist/generated', { recursive: true });
chmodSync('dist/cli/bin.js', 0o755);
pruneDeclarations();
// Imported late: a script that imports this one may only just have installed esbuild.
const { bundleForBrowsers, bundleInlineWorker } = await import('./bundle.mjs');
await bundleInlineWorker();
await bundleForBrowsers();
