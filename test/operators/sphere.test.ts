import { fit } from 'scatterfit';
import { halton, randomPoints } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { maxError, rmsError } from '../support/norms.js';

const RADIUS = 6_371_008.8;
const WAVE = [1.3, -0.7, 2.1];
const dot = (a) => a.reduce((sum, part, k) => sum + part * WAVE[k], 0);

/** Points spread evenly over the cap north of 30°, which holds the pole and the seam. */
function onCap(square, least = 0.5) {
  const degrees = (x, k) => (k % 2 ? (Math.asin(least + (1 - least) * x) * 180) / Math.PI : 360 * x - 180);
  return square.map(degrees);
}

/** sin(k·p), with its derivatives per metre along great circles that head east and north. */
function measure(points, order) {
  const rows = Array.from({ length: points.length / 2 }, (_, i) => {
    const [lon, lat] = [points[2 * i], points[2 * i + 1]].map((angle) => (angle * Math.PI) / 180);
    const [cos, sin] = [Math.cos(lon), Math.sin(lon)];
    const phase = dot([Math.cos(lat) * cos, Math.cos(lat) * sin, Math.sin(lat)]);
    const [e, n] = [dot([-sin, cos, 0]), dot([-Math.sin(lat) * cos, -Math.sin(lat) * sin, Math.cos(lat)])];
    const [f, slope] = [Math.sin(phase), Math.cos(phase)];
    return [f, slope * e, slope * n, -f * e * e - slope * phase, -f * e * n, -f * n * n - slope * phase];
  });
  const orders = [
    [1, 0],
    [0, 1],
    [2, 0],
    [1, 1],
    [0, 2],
  ].filter(([a, b]) => a + b <= order);
  const column = (order, k) => ({ order, values: rows.map((row) => row[k + 1] / RADIUS ** (order[0] + order[1])) });
  return { points, values: rows.map(([f]) => f), derivatives: orders.map(column) };
}

test.each([
  [{ method: 'taylor' }, 2, 3],
  [{ method: 'bernoulli' }, 0, 3],
  [{ method: 'bernoulli' }, 2, 3],
  [{ method: 'hermite' }, 1, 3],
  [{ method: 'lidstone' }, 2, 3],
  [{ method: 'complementary-lidstone' }, 1, 3],
  [{ method: 'birkhoff' }, 2, 6],
  [{ method: 'birkhoff', scheme: 'triangle' }, 2, 5],
  [{ method: 'triangular', support: 'local' }, 1, 3],
  [{ method: 'triangular', triangles: 'delaunay', degree: 2 }, 0, 3],
])('around a pole, %j from derivatives to order %i interpolates, and converges at order %i', (options, order, rate) => {
  const queries = onCap(randomPoints(500), 0.6);
  const [coarse, fine] = [300, 2700].map((count) => {
    const samples = measure(onCap(halton(count)), order);
    const surface = fit(samples, { ...options, coordinates: 'lonlat' });
    expect(maxError(surface.evaluate(samples.points), samples.values)).toBeLessThan(1e-12);
    return rmsError(surface.evaluate(queries), measure(queries, 0).values);
  });
  expect(Math.log(coarse / fine) / Math.log(3)).toBeGreaterThan(rate - 0.5);
});
