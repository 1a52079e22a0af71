import { load, runTile } from 'scatterfit';
import { seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { bodyStart, reseal, viewOf, withHeader } from './bytes.js';
import { gridAround, KINDS, probe, surfaceOf } from './kinds.mjs';

const model = () => surfaceOf('rbf', 20).save();

test('what is not a model is refused, and says what to give', () => {
  for (const given of ['model.sfit', undefined, [1, 2, 3]])
    expectError(() => load(given), 'INVALID_MODEL', /Uint8Array/);
  for (const text of ['', 'x,y,z\n1,2,3\n']) expectError(() => load(Buffer.from(text)), 'INVALID_MODEL', /save\(\)/);
  const [job] = surfaceOf('rbf', 20).tiles({ size: [2, 2] });
  expectError(() => load(job), 'INVALID_MODEL', /runTile/);
  expectError(() => runTile(model()), 'INVALID_MODEL', /to load/);
});

test('a model cut at any length, or with bytes added, says so', () => {
  const bytes = model();
  for (let length = 8; length < bytes.length; length += length < 100 ? 1 : 37) {
    expectError(() => load(bytes.subarray(0, length)), 'INVALID_MODEL', /cut short/);
  }
  expectError(() => load(Buffer.concat([bytes, Buffer.from('\n')])), 'INVALID_MODEL', /past its end/);
});

test('a model with any one bit changed is refused', () => {
  const bytes = model();
  const random = seededRandom(1);
  for (let at = 0; at < bytes.length; at += at < 100 ? 1 : 11) {
    const changed = bytes.with(at, bytes[at] ^ (1 << Math.floor(8 * random())));
    expectError(() => load(changed), 'INVALID_MODEL', at >= 24 ? /checksum/ : undefined);
  }
});

test('a newer version, or a method that this release lacks, asks for an update', () => {
  expectError(() => load(reseal(model().with(8, 3))), 'INVALID_MODEL', /version 3.*update/);
  const newer = withHeader(model(), ({ report }) => Object.assign(report.options, { method: 'kriging' }));
  expectError(() => load(newer), 'INVALID_MODEL', /kriging.*newer release/);
});

test.each<[string, (header) => void]>([
  ['an option that fit would refuse', ({ report }) => Object.assign(report.options, { neighbors: 0 })],
  ['a bad option among those asked for', ({ asked }) => Object.assign(asked, { power: -1 })],
  ['another dimension', ({ report }) => Object.assign(report, { dimension: 1, extent: [[0, 1]] })],
  ['another count', ({ report }) => Object.assign(report, { count: 1e9 })],
  ['an extent of text', ({ report }) => report.extent[0].fill('a')],
  ['no report', (header) => delete header.report],
  ['the wrong kind', (header) => Object.assign(header, { kind: 'gridded' })],
])('a header with %s is refused, though its checksum matches', (_, change) => {
  expect(load(withHeader(model(), () => {})).report.method).toBe('rbf');
  expectError(() => load(withHeader(model(), change)), 'INVALID_MODEL', /cannot be opened/);
});

describe('with the checksum made to match', () => {
  const WORDS = [0, 1, 2, 3, 40, 255, 65535, 2 ** 28, 2 ** 29 + 1, 2 ** 31, 2 ** 32 - 1];
  const NUMBERS = [0, -1, Number.NaN, Infinity, 1e308, 1e109, -1e100, 5e-324, 1e-160];

  /** Random places are nearly all in the midst of numbers, so most changes go to what looks like a count or index. */
  function* mutations(bytes: Uint8Array, seed: number, times: number) {
    const random = seededRandom(seed);
    const pick = <T>(list: T[]) => list[Math.floor(random() * list.length)];
    const places = Array.from(
      { length: (bytes.length - bodyStart(bytes) - 12) / 4 },
      (_, k) => bodyStart(bytes) + 4 * k,
    );
    const isSmall = (at: number) => viewOf(bytes).getUint32(at, true) < 4096;
    const [small, edges] = [places.filter(isSmall), places.filter((at) => isSmall(at) && !isSmall(at - 4))];
    const changes = [
      (view: DataView) => view.setUint32(pick(small), pick(WORDS), true),
      (view: DataView) => view.setUint32(pick(edges), pick(WORDS), true),
      (view: DataView, at = pick(edges)) => view.setUint32(at, view.getUint32(at, true) + pick([-1, 1]), true),
      (view: DataView) => view.setFloat64(pick(places), pick(NUMBERS), true),
      (view: DataView) => view.setFloat64(Math.min(pick(edges) + 4, places.at(-1)), pick(NUMBERS), true),
      (view: DataView) => view.setUint8(24 + Math.floor(random() * (bodyStart(bytes) - 24)), 48 + 10 * random()),
    ];
    for (let time = 0; time < times; time++) {
      const changed = bytes.slice();
      do pick(changes)(viewOf(changed));
      while (random() < 0.3);
      yield reseal(changed);
    }
  }

  /** Whether it worked. It may refuse, but never fail inside, or ask for memory that the bytes cannot account for. */
  function works(action: () => unknown, refusal = /^(?!INTERNAL|OUT_OF_MEMORY)/): boolean {
    try {
      action();
      return true;
    } catch (error) {
      expect(error.name, error.stack).toBe('ScatterfitError');
      expect(error.code, error.message).toMatch(refusal);
      return false;
    }
  }

  const TIMES = Number(process.env.MUTATIONS ?? 150);

  test.each(KINDS)('an altered model of %s is refused, or can be used without a crash', (kind) => {
    const original = surfaceOf(kind, 24);
    const { count, merged, dropped } = original.report;
    let refused = 0;
    for (const bytes of mutations(original.save(), KINDS.indexOf(kind) + 1, TIMES)) {
      let loaded: ReturnType<typeof load>;
      if (!works(() => (loaded = load(bytes)), /INVALID_MODEL/)) {
        refused++;
        continue;
      }
      works(() => probe(loaded, original.report));
      works(() => loaded.withValues(new Float64Array(count + merged + dropped)).dispose());
      works(() => runTile(loaded.tiles(gridAround(original.report, 0.1, 3)).next().value));
      loaded.dispose();
    }
    expect(refused).toBeGreaterThan(TIMES / 5);
  });

  test.each(KINDS)('an altered tile job of %s is refused, or runs without a crash', (kind) => {
    const surface = surfaceOf(kind, 24);
    const [job] = surface.tiles(gridAround(surface.report, 0.3, 4));
    const results = [...mutations(job, KINDS.indexOf(kind) + 101, TIMES)].map((bytes) =>
      works(() => runTile(bytes), /INVALID_MODEL/),
    );
    expect(results.filter((worked) => !worked).length).toBeGreaterThan(TIMES / 5);
  });
});
