// Runs the built command, as a user does. `npm test` builds it first.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { halton } from 'scatterfit/testing';
import { expect } from 'vitest';
import { scratchFolder } from '../io/gdal.js';

export const BIN = fileURLToPath(new URL('../../dist/cli/bin.js', import.meta.url));

/** The columns of a plain CSV text, by name. */
export function columnsOf(csv: string): Record<string, number[]> {
  const [header, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return Object.fromEntries(header.map((name, k) => [name, rows.map((row) => Number(row[k]))]));
}

/** A table of `f` at well-spread points of a square with this side. */
export function tableOf(f: (x: number, y: number) => number, count = 200, side = 10): string {
  const points = halton(count).map((coordinate) => side * coordinate);
  const rows = Array.from({ length: count }, (_, k) => [points[2 * k], points[2 * k + 1]]);
  return `x,y,z\n${rows.map(([x, y]) => `${x},${y},${f(x, y)}\n`).join('')}`;
}

/** A folder with these files, to run commands in. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const path = scratchFolder();
  const write = (name: string, content: string | Uint8Array) => writeFileSync(path(name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const attempt = (line: string | string[], input?: string | Uint8Array) => {
    const args = typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
    return spawnSync(process.execPath, [BIN, ...args], { cwd: path(), input, encoding: 'utf8', maxBuffer: 1 << 28 });
  };
  const run = (line: string | string[], input?: string | Uint8Array) => {
    const result = attempt(line, input);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  return {
    path,
    write,
    attempt,
    run,
    csv: (line: string | string[], input?: string) => columnsOf(run(line, input).stdout),
  };
}
