// GDAL is the independent reader of what we write.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';

export const hasGdal = spawnSync('gdalinfo', ['--version']).status === 0;
if (!hasGdal) console.warn('Skipping the tests against GDAL: install gdal-bin.');

/** `test`, skipped where there is no GDAL. */
export const gdalTest = test.skipIf(!hasGdal);

/** Runs one of GDAL's programs. A warning fails the test. */
export function gdal(program: string, args: string[], input?: string): string {
  const env = { ...process.env, AAIGRID_DATATYPE: 'Float64', GDAL_PAM_ENABLED: 'NO' };
  const { stdout, stderr, status } = spawnSync(program, args, { input, env, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0 || stderr) throw new Error(`${program}: ${stderr}`);
  return stdout;
}

export function gdalInfo(path: string) {
  return JSON.parse(gdal('gdalinfo', ['-json', path]));
}

/** The raster's values at places in its own coordinates. */
export function gdalValues(path: string, places: number[][]): number[] {
  const input = places.map((place) => `${place.join(' ')}\n`).join('');
  return gdal('gdallocationinfo', ['-valonly', '-geoloc', path], input).trim().split('\n').map(Number);
}

/** Gives paths in a folder that is removed after the file's tests. */
export function scratchFolder(): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'scatterfit-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}
