import { setImmediate } from 'node:timers/promises';
import { fit } from 'scatterfit';
import { franke, halton, sample } from 'scatterfit/testing';
import { expect, test } from 'vitest';

const qshep = { method: 'qshep' };

test('10,000 fits that are never disposed do not keep their memory', async () => {
  const count = 300;
  const samples = sample(franke, halton(count));
  // No surface can be smaller than its nodes' two coordinates, radius and six coefficients.
  const ifAllWereKept = 10_000 * count * 9 * Float64Array.BYTES_PER_ELEMENT;
  const kept = fit(samples, qshep);
  const value = kept.at([0.3, 0.4]);
  // `external` counts WebAssembly memory, which never shrinks.
  const start = process.memoryUsage().external;
  for (let i = 0; i < 10_000; i++) {
    fit(samples, qshep);
    await setImmediate();
  }
  expect(process.memoryUsage().external - start).toBeLessThan(ifAllWereKept / 2);
  expect(kept.at([0.3, 0.4])).toBe(value);
});

test("the caller's arrays are neither changed nor kept", () => {
  const samples = sample(franke, halton(100));
  const queries = halton(150).subarray(200);
  const surface = fit(samples, qshep);
  const results = surface.evaluate(queries);
  expect(samples).toEqual(sample(franke, halton(100)));
  expect(queries).toEqual(halton(150).subarray(200));
  samples.points.fill(0);
  samples.values.fill(0);
  expect(surface.evaluate(queries)).toEqual(results);
});

test('results belong to the caller, and outlive growth of the module and disposal of the surface', () => {
  const surface = fit(sample(franke, halton(100)), qshep);
  const results = [surface.evaluate(halton(7)), surface.gradient(halton(7)), surface.grid({ size: [3, 3] }).values];
  const copies = results.map((result) => result.slice());
  surface.grid({ size: [3000, 3000] });
  surface.dispose();
  expect(results).toEqual(copies);
  for (const result of results) expect(result.buffer.byteLength).toBe(result.byteLength);
});

test('plain arrays, tuples, single precision and integers give the same surface', () => {
  const flat = [0, 0, 4, 0, 0, 4, 4, 4, 1, 2];
  const values = [1, 2, 3, 5, 8];
  const expected = fit({ points: Float64Array.from(flat), values: Float64Array.from(values) }, qshep).at([2, 1]);
  for (const samples of [
    { points: Object.freeze(flat), values: Object.freeze(values) },
    { points: values.map((_, i) => Float32Array.from(flat.slice(2 * i, 2 * i + 2))), values },
    { points: Float32Array.from(flat), values: Uint8Array.from(values) },
  ]) {
    expect(fit(samples, qshep).at(Int32Array.of(2, 1))).toBe(expected);
  }
  expect(fit({ points: flat, values }, qshep).evaluate([])).toEqual(new Float64Array(0));
});
