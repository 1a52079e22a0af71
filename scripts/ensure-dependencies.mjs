// Installs the npm packages when any is missing, so that a fresh clone needs only Node. Run it, or import it first.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { dependencies, devDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const names = Object.keys({ ...dependencies, ...devDependencies });

if (names.some((name) => !existsSync(new URL(`node_modules/${name}/package.json`, root)))) {
  console.error('Installing npm packages…');
  // npm's own report goes to standard error, which keeps standard output for the caller.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: ['ignore', 2, 2] });
}
