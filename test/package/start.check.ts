import { execSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../io/gdal.js';

const scratch = scratchFolder();
const inCheckout = (name: string) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

test('npm start builds the package, draws a map, and says where it is', () => {
  // In a copy, because it rebuilds dist/, which other tests are using.
  for (const name of ['package.json', 'tsconfig.json', 'scripts', 'ts'])
    cpSync(inCheckout(name), scratch(name), { recursive: true });
  symlinkSync(inCheckout('node_modules'), scratch('node_modules'), 'junction');
  const said = execSync('npm start', { cwd: scratch(), encoding: 'utf8', stdio: 'pipe' });
  const [, picture] = /The map is at (.*)/.exec(said) as string[];
  expect(readFileSync(picture).toString('latin1', 1, 4)).toBe('PNG');
});
