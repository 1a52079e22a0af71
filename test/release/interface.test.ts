// What was released stays: a program or a command line written for it keeps working. Additions are free.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { crossValidate, differentiate, fit, fitGrid, lejaPoints, load, runTile } from 'scatterfit';
import { interpolateGeoJson } from 'scatterfit/plot';
import { franke, halton, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../../ts/cli/program.js';
import { Terminal } from '../../ts/cli/terminal.js';
import { expectError } from '../support/errors.js';
import { FIXTURES, RELEASES } from './manifests.mjs';
import { COMMON, DIFFERENTIATE, FIT, FIT_GRID, GEOJSON, GRID, singly, VALIDATION } from './options.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const sourceOf = (entry: string) => `${root}ts${entry.replace('scatterfit', '')}/index`;
const fitOptions = (method: string) => singly({ ...COMMON, ...FIT[method] }, { method });
const gridFitOptions = (method: string) => singly(FIT_GRID[method], { method });

/** What the compiler says of these lines, against today's sources. */
function typeErrors(name: string, lines: string[]): string {
  const folder = `${root}.cache/release-${name}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/use.ts`, lines.join('\n'));
  const settings = { extends: '../../tsconfig.json', compilerOptions: { rootDir: '../..', noEmit: true } };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ ...settings, include: ['use.ts', '../../ts/**/*.d.ts'] }));
  const { status, stdout, stderr } = spawnSync(`${root}node_modules/.bin/tsc`, ['-p', folder], { encoding: 'utf8' });
  return status === 0 ? '' : `Status ${status}: ${stdout}${stderr}`;
}

describe.each(RELEASES)('release %s', (release) => {
  const { entries, commands, errorCodes } = JSON.parse(readFileSync(new URL(`releases/${release}.json`, FIXTURES)));

  test.each(Object.keys(entries))('%s has its exports', async (entry) => {
    const { exports } = JSON.parse(readFileSync(`${root}package.json`));
    expect(Object.keys(exports)).toContain(entry.replace('scatterfit', '.'));
    const found = Object.entries(await import(`${sourceOf(entry)}.ts`)).map(([name, value]) => [name, typeof value]);
    expect(Object.fromEntries(found)).toMatchObject(entries[entry].values);
  });

  test('the types have their members, and take the options and the error codes', () => {
    const holds = (list: unknown[], type: string) => `${JSON.stringify(list)} satisfies (${type})[];`;
    const members = Object.entries(entries).flatMap(([entry, { types }], index) => [
      `import type * as entry${index} from '${sourceOf(entry)}.js';`,
      ...Object.entries(types).map(([name, keys]) => holds(keys, `keyof entry${index}.${name}`)),
    ]);
    const uses = [
      holds(errorCodes, 'entry0.ErrorCode'),
      holds(Object.keys(FIT).flatMap(fitOptions), 'entry0.FitOptions'),
      holds(Object.keys(FIT_GRID).flatMap(gridFitOptions), 'entry0.GridFitOptions'),
      holds(singly(DIFFERENTIATE, { order: 1 }), 'entry0.DifferentiateOptions'),
      holds(singly(VALIDATION), 'entry0.CrossValidationOptions'),
      holds(singly(GRID, { size: [3, 3] }), 'entry0.GridOptions'),
    ];
    expect(typeErrors(release, [...members, ...uses])).toBe('');
  });

  test.each(Object.keys(commands))('the command %s has its flags, and demands no others', (name) => {
    const { options } = createProgram(new Terminal()).commands.find((command) => command.name() === name);
    for (const [long, { short, takesValue, choices }] of Object.entries(commands[name])) {
      const flag = options.find((option) => option.long === long);
      expect(flag, long).toMatchObject({ required: takesValue, optional: false, ...(short && { short }) });
      if (flag.argChoices) expect(flag.argChoices, long).toEqual(expect.arrayContaining(choices ?? []));
    }
    expect(options.filter(({ long, mandatory }) => mandatory && !commands[name][long]?.mandatory)).toEqual([]);
  });
});

describe('the released options are taken by', () => {
  const samples = sample(franke, halton(30), { derivatives: 1 });
  const { points, values } = samples;
  const expectTaken = (list: object[], call) => {
    for (const options of list) expect(() => call(options), JSON.stringify(options)).not.toThrow();
  };

  test.each(Object.keys(FIT))('fit with %s', (method) => {
    const data = method === 'lagrange' ? { points: halton(30, 1), values } : { points, values };
    expectTaken(fitOptions(method), (options) => fit(method === 'birkhoff' ? samples : data, options));
  });

  test.each(Object.keys(FIT_GRID))('fitGrid with %s', (method) => {
    const axes = [6, 5].map((length) => Array.from({ length }, (_, tick) => tick));
    expectTaken(gridFitOptions(method), (options) => fitGrid({ axes, values }, options));
  });

  test('grid and tiles', () => {
    const surface = fit({ points, values });
    expectTaken(singly(GRID, { size: [3, 3] }), (options) => surface.grid(options));
    expectTaken(singly(GRID, { size: [3, 3], tileSize: [2, 2] }), (options) =>
      [...surface.tiles(options)].map(runTile),
    );
  });

  test('differentiate, errorBound and lejaPoints', () => {
    expectTaken(singly(DIFFERENTIATE, { order: 1 }), (options) => differentiate(samples, options));
    const derivatives = differentiate(samples, { order: 1 });
    expectTaken(
      singly({ noise: [0.1], constant: ['stability', 'lebesgue', 'condition'] }, { lipschitz: 1 }),
      (options) => derivatives.errorBound([1, 0], options),
    );
    expectTaken([{ degree: 2, center: [0.5, 0.5], radius: 1 }], (options) => lejaPoints(points, options));
  });

  test('crossValidate', () => {
    expectTaken(singly(VALIDATION), (options) => crossValidate({ points, values }, { method: 'qshep' }, options));
  });

  test('interpolateGeoJson', () => {
    const features = [...values].map((elevation, row) => ({
      type: 'Feature',
      properties: { elevation },
      geometry: { type: 'Point', coordinates: [...points.subarray(2 * row, 2 * row + 2)] },
    }));
    expectTaken(singly(GEOJSON), (options) => interpolateGeoJson({ type: 'FeatureCollection', features }, 15, options));
  });
});

// Codes that need a file, a worker or a full memory are raised by the tests of those.
test.each([
  ['INVALID_DATA', () => fit({ points: [Number.NaN], values: [1] })],
  ['LENGTH_MISMATCH', () => fit({ points: [[0], [1]], values: [1] })],
  ['INVALID_DIMENSION', () => fit({ points: [[0, 0]], values: [1] }, { method: 'lagrange' })],
  ['NO_DATA', () => fit({ points: [0], values: [null] })],
  ['DUPLICATE_POINTS', () => fit({ points: [0, 0], values: [1, 2] }, { duplicates: 'error' })],
  ['INSUFFICIENT_DATA', () => differentiate({ points: [0, 1], values: [1, 2] }, { order: 1, degree: 5 })],
  ['DEGENERATE_GEOMETRY', () => fit({ points: [0, 0, 1, 1, 2, 2], values: [1, 2, 3] }, { method: 'triangular' })],
  ['INVALID_OPTION', () => fit({ points: [0], values: [1] }, { power: -1 })],
  ['LIMIT_EXCEEDED', () => fit({ points: [0, 1], values: [1, 2] }).grid({ size: [2 ** 30] })],
  ['INVALID_MODEL', () => load(new Uint8Array(9))],
])('a program can still catch %s', (code, action) => {
  expectError(action, code);
});
