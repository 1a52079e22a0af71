import { featureCollection, point, polygon } from '@turf/helpers';
import turf from '@turf/interpolate';
import { interpolateGeoJson } from 'scatterfit/plot';
import { franke, halton } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { relativeError, rmsError } from '../support/norms.js';

const truth = ([longitude, latitude]) => franke.at([(longitude - 4) / 3, (latitude - 50) / 2]);
const unit = halton(150);
const places = Array.from({ length: 150 }, (_, i) => [4 + 3 * unit[2 * i], 50 + 2 * unit[2 * i + 1]]);
const stations = featureCollection(places.map((place) => point(place, { elevation: truth(place), rain: place[0] })));
const geometries = ({ features }) => features.map(({ geometry }) => geometry);
const column = ({ features }, name = 'elevation') => features.map(({ properties }) => properties[name]);

function expectSameAsTurf(points, cellSize, options?) {
  const [ours, theirs] = [interpolateGeoJson, turf].map((run) => run(points, cellSize, structuredClone(options)));
  expect(theirs.features.length).toBeGreaterThan(10);
  expect(geometries(ours)).toEqual(geometries(theirs));
  expect(Object.keys(ours.features[0].properties)).toEqual(Object.keys(theirs.features[0].properties));
  expect(relativeError(column(ours, options?.property), column(theirs, options?.property))).toBeLessThan(1e-10);
}

describe('gives the cells and values of @turf/interpolate', () => {
  const mask = polygon([
    [
      [4.5, 50.2],
      [6.8, 50.5],
      [5, 51.8],
      [4.5, 50.2],
    ],
  ]);

  test('with no options', () => expectSameAsTurf(stations, 20));

  test.each(['point', 'points', 'square', 'squares', 'hex', 'hexes', 'triangle', 'triangles'])(
    'on a grid of type %s',
    (gridType) => {
      expectSameAsTurf(stations, 9, { gridType, units: 'miles', weight: 2.5, property: 'rain' });
      expectSameAsTurf(stations, 15, { gridType, mask, properties: { source: 'gauges' } });
    },
  );

  test.each([
    ['meters', 2e4],
    ['degrees', 0.2],
    ['radians', 0.003],
    ['nauticalmiles', 10],
    ['feet', 6e4],
  ])('in %s', (units, size) => expectSameAsTurf(stations, size, { units, gridType: 'hex', triangles: true }));

  test("in a given box, or the collection's own", () => {
    expectSameAsTurf(stations, 40, { bbox: [2, 48, 9, 53] });
    expectSameAsTurf({ ...stations, bbox: [2, 48, 9, 53] }, 40);
  });

  test('from third coordinates, and from numbers written as text', () => {
    expectSameAsTurf(featureCollection(places.map((place) => point([...place, truth(place)]))), 20);
    expectSameAsTurf(featureCollection(places.map((place) => point(place, { elevation: `${truth(place)}` }))), 20);
  });

  test('across the antimeridian and past a pole', () => {
    const far = featureCollection(places.map(([x, y]) => point([30 * x, 20 * y - 950], { elevation: x * y })));
    expectSameAsTurf(far, 1000, { gridType: 'triangle', weight: 3, bbox: [120, 44, 210, 89.5] });
  });
});

test("with the option fit, a smooth field has a hundredth of turf's error", () => {
  const options = { gridType: 'point', bbox: [4.2, 50.2, 6.8, 51.8] };
  const error = (grid) =>
    rmsError(
      column(grid),
      geometries(grid).map(({ coordinates }) => truth(coordinates)),
    );
  const ours = interpolateGeoJson(stations, 10, { ...options, fit: { method: 'rbf', kernel: 'quintic' } });
  expect(error(ours)).toBeLessThan(error(turf(stations, 10, options)) / 100);
});

test('a cell on a point takes its value, null is a gap and not zero, and the input is not changed', () => {
  const { features } = turf(stations, 50, { gridType: 'point' });
  const bbox = [4, 50, 7, 52];
  const [first, second] = geometries(turf(featureCollection(features), 50, { gridType: 'point', bbox }));
  const points = featureCollection([
    point(first.coordinates, { elevation: 7 }),
    point(second.coordinates, { elevation: null }),
  ]);
  const before = structuredClone(points);
  expect(new Set(column(interpolateGeoJson(points, 50, { gridType: 'point', bbox })))).toEqual(new Set([7]));
  expect(points).toEqual(before);
});

test('a cell that no weight reaches is null', () => {
  const grid = interpolateGeoJson(stations, 100, { bbox: [-10, 45, 7, 52], fit: { method: 'qshep', outside: 'nan' } });
  expect(column(grid)[0]).toBeNull();
  expect(column(grid).at(-1)).toBeTypeOf('number');
});

test.each([
  [[null, 10], 'INVALID_DATA', /FeatureCollection/],
  [[featureCollection([]), 10], 'NO_DATA', /no points/],
  [
    [featureCollection([point([0, 0], { elevation: 1 }), { geometry: null }]), 10],
    'INVALID_DATA',
    /Feature 1 is not a Point/,
  ],
  [[stations, 10, { property: 'snow' }], 'INVALID_DATA', /'snow' of feature 0/],
  [[stations, -1], 'INVALID_OPTION', /cellSize/],
  [[stations, 1e-3], 'LIMIT_EXCEEDED', /too small/],
  // 1,700 by 1,700 squares would be within the limit.
  [[stations, 1e-3, { bbox: [0, 0, 1.7, 1.7], units: 'degrees', gridType: 'triangle' }], 'LIMIT_EXCEEDED', /too small/],
  [
    [stations, 1e-3, { bbox: [0, 0, 1.7, 1.7], units: 'degrees', gridType: 'hex', triangles: true }],
    'LIMIT_EXCEEDED',
    /too small/,
  ],
  [[stations, 10, { units: 'mile' }], 'INVALID_OPTION', /'miles'/],
  [[stations, 10, { gridType: 'hexagon' }], 'INVALID_OPTION', /gridType/],
  [[stations, 10, { bbox: [170, 0, -170, 5] }], 'INVALID_OPTION', /antimeridian/],
  [[stations, 10, { mask: {} }], 'INVALID_OPTION', /mask/],
  [[stations, 10, { weight: 2, fit: {} }], 'INVALID_OPTION', /fit\.power/],
])('bad input %# is refused with its cause', (input, code, message) => {
  expectError(() => interpolateGeoJson(...input), code, message);
});
