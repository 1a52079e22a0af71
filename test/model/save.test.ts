import { fit, isModel, load } from 'scatterfit';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../ts/option-rules.js';
import { expectError } from '../support/errors.js';
import { reseal } from './bytes.js';
import { KINDS, probe, SCATTERED, scattered, surfaceOf } from './kinds.mjs';

/** A result, or the error in its place. */
function outcome(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return [error.code, error.message];
  }
}

test('the kinds that are tested take in every method', () => {
  const tested = Object.values(SCATTERED).map(([, options]) => options.method ?? 'auto');
  expect(METHODS.filter((method) => !tested.includes(method))).toEqual([]);
});

describe.each(KINDS)('a loaded model of %s', (kind) => {
  test('has the same report and the same bits, and saves to the same bytes', () => {
    const surface = surfaceOf(kind, 400);
    const bytes = surface.save();
    const loaded = load(bytes);
    expect(loaded.report).toEqual(surface.report);
    expect(probe(loaded)).toEqual(probe(surfaceOf(kind, 400)));
    expect(Buffer.compare(loaded.save(), bytes)).toBe(0);
  });

  test('has the same weights, or refuses them as the original does', () => {
    const surface = surfaceOf(kind, 60);
    const points = [0.4, 1.2].map((share) => surface.report.extent.map(([low, high]) => low + share * (high - low)));
    const loaded = load(surface.save());
    expect(outcome(() => loaded.weights(points))).toEqual(outcome(() => surface.weights(points)));
  });

  test('takes new values as the original does, with the same gaps or others', () => {
    const surface = surfaceOf(kind, 14);
    const loaded = load(surface.save());
    const { count, merged, dropped } = surface.report;
    const full = Array.from({ length: count + merged + dropped }, (_, row) => Math.cos(row));
    for (const values of [full, full.with(-1, null), full.with(0, null).with(1, null)]) {
      expect(outcome(() => probe(loaded.withValues(values)))).toEqual(outcome(() => probe(surface.withValues(values))));
    }
  });
});

test('changing a report changes nothing that is saved', () => {
  const surface = surfaceOf('qshep', 50);
  const bytes = surface.save();
  const loaded = load(bytes);
  for (const changed of [surface, loaded]) {
    changed.report.extent[0][0] = 99;
    expect(changed.save()).toEqual(bytes);
  }
});

test('load takes any view of the bytes, at any alignment, and keeps none of them', () => {
  const surface = surfaceOf('rbf', 50);
  const bytes = surface.save();
  const shifted = new Uint8Array(bytes.length + 3);
  shifted.set(bytes, 3);
  const forms = [bytes.buffer, Buffer.from(bytes), shifted.subarray(3), new DataView(shifted.buffer, 3)];
  const loaded = forms.map((form) => load(form));
  bytes.fill(0);
  shifted.fill(0);
  for (const each of loaded) expect(probe(each)).toEqual(probe(surface));
});

test('one point, and numbers at the ends of the range, survive', () => {
  for (const samples of [
    { points: [[-0, 2]], values: [3] },
    scattered(30, 2, (point) => point.map((x) => 1e149 * x)),
    scattered(30, 2, (point) => point.map((x) => 1e-149 * x)),
    { ...scattered(30), values: scattered(30).values.map((value) => 1e150 * value) },
  ]) {
    const surface = fit(samples, { method: 'qshep' });
    expect(load(surface.save()).report).toEqual(surface.report);
    expect(probe(load(surface.save()))).toEqual(probe(surface));
  }
});

test('the file begins with its signature and version, and ends in the CRC-32 of the rest', () => {
  const bytes = surfaceOf('shepard', 20).save();
  expect(Buffer.from(bytes.subarray(0, 16)).toString('latin1')).toBe('\x89SFIT\r\n\x1a\x01\0\0\0\x01\0\0\0');
  expect(reseal(bytes.slice().fill(0, -4))).toEqual(bytes);
  expect([bytes.subarray(0, 8), bytes.subarray(0, 7), Buffer.from('x,y,z\n1,2,3')].map(isModel)).toEqual([
    true,
    false,
    false,
  ]);
});

test('a surface that was disposed of cannot be saved', () => {
  const surface = surfaceOf('shepard', 20);
  surface.dispose();
  expectError(() => surface.save(), 'DISPOSED');
});
