// Compiles ts/ to dist/. Needs only Node: the WebAssembly module is committed in ts/generated/.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
cpSync('ts/generated', 'dist/generated', { recursive: true });
chmodSync('dist/cli/bin.js', 0o755);
