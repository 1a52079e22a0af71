import { differentiate } from 'scatterfit';
import { expect } from 'vitest';
import { ordersOf } from '../../scripts/reproduce/experiments/leja.mjs';
import { errors, median } from './measures.js';

/** The estimates of one total order cover 95% of the errors, and their median is at most `excess` times the error. */
export function expectHonest(f, samples, options, total: number, excess = 20) {
  const d = differentiate(samples, options);
  const ratios = ordersOf(f.dimension, total).flatMap((order) => {
    const actual = errors(d, f, options.at, order);
    return [...d.errorEstimate(order).map((estimate, k) => estimate / actual[k])];
  });
  expect(ratios.filter((ratio) => ratio >= 1).length / ratios.length, f.name).toBeGreaterThanOrEqual(0.95);
  expect(median(ratios), f.name).toBeLessThanOrEqual(excess);
}
