import { fit } from 'scatterfit';
import { halton, randomPoints } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { sharedSamples, sharedTest } from '../support/shared.js';

const RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;
const coordinates = 'lonlat';
const onGlobe = (unit) =>
  Array.from({ length: unit.length / 2 }, (_, k) => [
    360 * unit[2 * k] - 180,
    Math.asin(2 * unit[2 * k + 1] - 1) / RADIANS,
  ]);
const stations = onGlobe(halton(3000));
const queries = [...onGlobe(randomPoints(300)), [180, 10], [-180, 10], [179.999, -40], [25, 89.999], [70, -89.9]];
// x + 2z on the unit sphere.
const field = ([lon, lat]) => Math.cos(lat * RADIANS) * Math.cos(lon * RADIANS) + 2 * Math.sin(lat * RADIANS);
const samples = { points: stations, values: stations.map(field) };

test('a smooth field is recovered everywhere, at the seam and the poles too', () => {
  const at = [...queries, [0, 90], [123, 90], [-77, -90]];
  expect(maxError(fit(samples, { coordinates }).evaluate(at), at.map(field))).toBeLessThan(1e-7);
});

test('gradients are east and north, per metre, and second derivatives follow great circles', () => {
  const surface = fit(samples, { method: 'least-squares', degree: 6, coordinates });
  const gradient = queries.flatMap(([lon, lat]) => [
    -Math.sin(lon * RADIANS),
    2 * Math.cos(lat * RADIANS) - Math.sin(lat * RADIANS) * Math.cos(lon * RADIANS),
  ]);
  expect(
    maxError(
      surface.gradient(queries).map((slope) => slope * RADIUS),
      gradient,
    ),
  ).toBeLessThan(1e-5);
  // A linear function of position has the second derivative −f along every great circle.
  for (const order of [
    [2, 0],
    [0, 2],
  ]) {
    expect(
      maxError(
        surface.derivative(queries, order).map((curve) => -curve * RADIUS ** 2),
        queries.map(field),
      ),
    ).toBeLessThan(1e-3);
  }
});

test('inverse distance weighting uses great circles, in values and slopes', () => {
  const few = stations.slice(0, 40);
  const surface = fit({ points: few, values: few.map(field) }, { method: 'shepard', support: 'global', coordinates });
  const haversine = ([lon, lat], [toLon, toLat]) => {
    const half = (degrees) => Math.sin((degrees * RADIANS) / 2) ** 2;
    return (
      2 *
      Math.asin(Math.sqrt(half(toLat - lat) + Math.cos(lat * RADIANS) * Math.cos(toLat * RADIANS) * half(toLon - lon)))
    );
  };
  const idw = (at) => {
    const weights = few.map((station) => haversine(at, station) ** -2);
    return (
      weights.reduce((sum, weight, k) => sum + weight * field(few[k]), 0) /
      weights.reduce((sum, weight) => sum + weight)
    );
  };
  expect(maxError(surface.evaluate(queries), queries.map(idw))).toBeLessThan(1e-12);
  const at = queries.slice(0, 100);
  const north = at.map(([lon, lat]) => (idw([lon, lat + 1e-4]) - idw([lon, lat - 1e-4])) / (2e-4 * RADIANS));
  expect(
    maxError(
      surface.derivative(at, [0, 1]).map((slope) => slope * RADIUS),
      north,
    ),
  ).toBeLessThan(1e-6);
});

test.each(['linear', 'thin-plate', 'cubic', 'quintic'])(
  '%s splines pass through few stations all over the globe',
  (kernel) => {
    for (const count of [12, 40, 90]) {
      const few = { points: onGlobe(randomPoints(count)), values: randomPoints(count, 1, 2) };
      expect(maxError(fit(few, { method: 'rbf', kernel, coordinates }).evaluate(few.points), few.values)).toBeLessThan(
        1e-8,
      );
    }
  },
);

test('the two sides of the seam, and all longitudes of a pole, are one place', () => {
  const points = [
    [180, 5],
    [-180, 5],
    [0, 90],
    [45, 90],
    [360, -20],
    [0, -20],
  ];
  const surface = fit({ points, values: [1, 3, 4, 6, 7, 9] }, { coordinates });
  expect(surface.report).toMatchObject({ count: 3, merged: 3 });
  expect(maxError(surface.evaluate(points), [2, 2, 5, 5, 8, 8])).toBeLessThan(1e-12);
});

sharedTest('the earthquakes give one map whether longitudes are in 0 to 360 or in −180 to 180', () => {
  const { points, values } = sharedSamples('quakes');
  const wrapped = points.map((x, k) => (k % 2 === 0 && x > 180 ? x - 360 : x));
  const [first, second] = [points, wrapped].map((at) =>
    fit({ points: at, values }, { coordinates }).grid({ size: [80, 80] }),
  );
  expect(maxError(second.extent.flat(), first.extent.flat())).toBeLessThan(1e-12);
  expect(maxError(second.values, first.values)).toBeLessThan(1e-7);
});

test('latitude first, a third coordinate and scale are refused', () => {
  expectError(
    () =>
      fit(
        {
          points: [
            [10, 120],
            [20, 130],
          ],
          values: [1, 2],
        },
        { coordinates },
      ),
    'INVALID_DATA',
    /latitude 120/,
  );
  expectError(() => fit({ points: [[1, 2, 3]], values: [1] }, { coordinates }), 'INVALID_DIMENSION');
  expectError(() => fit(samples, { coordinates, scale: 'auto' }), 'INVALID_OPTION', /scale/);
});
