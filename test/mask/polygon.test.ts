import { randomPoints } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { gridOf, inside, LONLAT, masked, tuples } from './support.js';

const STATIONS = [
  [0, 0],
  [1, 1],
];
const box = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...coordinates: number[][][]) => ({ type: 'Polygon', coordinates }) as const;
const multi = (...coordinates: number[][][][]) => ({ type: 'MultiPolygon', coordinates }) as const;
const within = (x: number, low: number, high: number) => x >= low && x <= high;

/** Checks the mask against `expected` at the nodes of a grid, asked for both as a grid and as points. */
function expectRegion(shape, options, size: number[], extent: number[][], expected: (x: number, y: number) => boolean) {
  const surface = masked(STATIONS, { polygon: shape }, options);
  const { nodes, flags } = gridOf(surface, size, extent);
  const round = (x: number) => Math.round(x * 1e9) / 1e9;
  const wrong = (found: boolean[]) => nodes.filter(([x, y], k) => found[k] !== expected(round(x), round(y)));
  expect(wrong(flags)).toEqual([]);
  expect(wrong(inside(surface, nodes))).toEqual([]);
  expect(new Set(flags).size).toBe(2);
}

const onPlane = (shape, expected) =>
  expectRegion(
    shape,
    {},
    [41, 41],
    [
      [-1, 3],
      [-1, 3],
    ],
    expected,
  );

test('a polygon keeps its borders and those of its holes, whichever way its rings run, closed or not', () => {
  const [shell, hole] = [box(0.1, 0.3, 1.9, 2.3), box(0.7, 0.6, 1.2, 1.4)];
  const expected = (x, y) => within(x, 0.1, 1.9) && within(y, 0.3, 2.3) && !(x > 0.7 && x < 1.2 && y > 0.6 && y < 1.4);
  onPlane(polygon(shell, hole), expected);
  onPlane(polygon(shell.toReversed(), hole.slice(1)), expected);
});

test('slanted edges keep the nodes on them, and rows through vertices are right', () => {
  onPlane(
    polygon([
      [1, -0.5],
      [2.5, 1],
      [1, 2.5],
      [-0.5, 1],
    ]),
    (x, y) => Math.abs(x - 1) + Math.abs(y - 1) < 1.5 + 1e-9,
  );
});

test('overlapping polygons make a union, and an island may lie in a lake', () => {
  const lake = [box(0, 0, 2, 2), box(0.5, 0.5, 1.5, 1.5)];
  const inBox = (x, y, low, high) => within(x, low, high) && within(y, low, high);
  onPlane(
    multi(lake, [box(0.9, 0.9, 1.1, 1.1)], [box(1.3, 1.3, 2.5, 2.5)]),
    (x, y) => (inBox(x, y, 0, 2) && !inBox(x, y, 0.55, 1.45)) || inBox(x, y, 0.9, 1.1) || inBox(x, y, 1.3, 2.5),
  );
});

test('features and collections give their polygons, and heights on vertices are ignored', () => {
  const feature = (geometry) => ({ type: 'Feature', properties: {}, geometry });
  const raised = polygon(box(0, 0, 1, 1).map((vertex) => [...vertex, 50]));
  const collection = {
    type: 'GeometryCollection',
    geometries: [{ type: 'Point', coordinates: [0, 0] }, multi([box(2, 0, 3, 1)])],
  };
  onPlane(feature(raised), (x, y) => within(x, 0, 1) && within(y, 0, 1));
  onPlane(
    { type: 'FeatureCollection', features: [feature(raised), feature(null), feature(collection)] },
    (x, y) => (within(x, 0, 1) || within(x, 2, 3)) && within(y, 0, 1),
  );
});

test('a star of 50,000 vertices agrees with its polar equation', () => {
  const radius = (angle: number) => 1 + 0.5 * Math.sin(40 * angle);
  const angles = Array.from({ length: 50_000 }, (_, k) => (2 * Math.PI * k) / 50_000);
  const ring = angles.map((angle) => [radius(angle) * Math.cos(angle), radius(angle) * Math.sin(angle)]);
  const depth = ([x, y]: number[]) => radius(Math.atan2(y, x)) - Math.hypot(x, y);
  const surface = masked(STATIONS, { polygon: polygon(ring) });
  const { nodes, flags } = gridOf(
    surface,
    [150, 150],
    [
      [-1.6, 1.6],
      [-1.6, 1.6],
    ],
  );
  expect(nodes.filter((node, k) => flags[k] !== depth(node) > 0 && Math.abs(depth(node)) > 1e-5)).toEqual([]);
  const points = tuples(randomPoints(5000), 2, (x) => 3 * x - 1.5).filter((point) => Math.abs(depth(point)) > 1e-5);
  expect(inside(surface, [...points, ...ring])).toEqual([
    ...points.map((point) => depth(point) > 0),
    ...ring.map(() => true),
  ]);
});

test('a comb whose every tooth spans its height is indexed without a copy of each edge for each slab', () => {
  const teeth = Array.from({ length: 200_001 }, (_, k) => [k, k % 2 ? 2 + k / 1e6 : 1 - k / 1e6]);
  const surface = masked(STATIONS, { polygon: polygon([...teeth, [200_000, 0], [0, 0]]) });
  expect(
    inside(surface, [
      [1001, 1.9],
      [1002, 1.9],
      [1002, 0.5],
    ]),
  ).toEqual([true, false, true]);
});

describe('in longitude and latitude', () => {
  const onMap = (shape, expected) =>
    expectRegion(
      shape,
      LONLAT,
      [145, 37],
      [
        [-360, 360],
        [-90, 90],
      ],
      (x, y) => expected((x + 720) % 360, y),
    );

  test.each([
    ['that jumps from 160 to −150', polygon(box(160, -20, -150, 30), box(-170, 0, 170, 10))],
    ['that runs on past 180', polygon(box(160, -20, 210, 30), box(170, 0, 190, 10))],
    ['whose hole is written the other way', polygon(box(-200, -20, -150, 30), box(170, 0, 190, 10))],
    [
      'with vertices on both sides of the seam',
      polygon(
        [
          [160, -20],
          [180, -20],
          [-180, -20],
          [-150, -20],
          [-150, 30],
          [-180, 30],
          [180, 30],
          [160, 30],
        ],
        box(170, 0, 190, 10),
      ),
    ],
  ])('a box over the date line %s', (_, shape) => {
    onMap(shape, (x, y) => within(x, 160, 210) && within(y, -20, 30) && !(x > 170 && x < 190 && y > 0 && y < 10));
  });

  test('a box cut at the date line has no seam', () => {
    onMap(
      multi([box(160, -20, 180, 30)], [box(-180, -20, -150, 30)]),
      (x, y) => within(x, 160, 210) && within(y, -20, 30),
    );
  });

  test.each([[350], [-10]])('a box from %i to 20 lies over the prime meridian', (west) => {
    onMap(polygon(box(west, 0, 20, 40)), (x, y) => (x >= 350 || x <= 20) && within(y, 0, 40));
  });

  test.each([[-180], [0]])('a box of a whole turn from %i is a belt', (west) => {
    onMap(polygon(box(west, -30, west + 360, 10)), (_, y) => within(y, -30, 10));
  });

  test('a ring round a pole encloses it, however it is closed', () => {
    const circle = (latitude: number) => [-180, -90, 0, 90, 180].map((longitude) => [longitude, latitude]);
    onMap(polygon(circle(60)), (_, y) => y >= 60);
    onMap(polygon([...circle(-60), [180, -90], [-180, -90]]), (_, y) => y <= -60);
    onMap(polygon(circle(50), box(170, 60, 190, 70)), (x, y) => y >= 50 && !(x > 170 && x < 190 && y > 60 && y < 70));
    onMap(polygon(circle(-40).slice(1), circle(-70)), (_, y) => within(y, -70, -40));
  });

  test('projected coordinates are refused', () => {
    expectError(
      () => masked(STATIONS, { polygon: polygon(box(1e5, 4e5, 2e5, 5e5)) }, LONLAT),
      'INVALID_OPTION',
      /mask.*degrees/,
    );
  });
});

test.each([
  [box(0, 0, 1, 1), /mask.polygon must be GeoJSON/],
  [{ type: 'polygon', coordinates: [] }, /GeoJSON.*'polygon'/],
  [{ type: 'LineString', coordinates: box(0, 0, 1, 1) }, /'LineString', holds no polygon/],
  [{ type: 'Polygon', coordinates: box(0, 0, 1, 1) }, /coordinates\[0\]\[0\] must be a vertex/],
  [
    polygon([
      [0, 0],
      [1, 1],
    ]),
    /at least 3 vertices/,
  ],
  [multi([box(0, 0, 1, Number.NaN)]), /coordinates\[0\]\[0\]\[2\] must be a vertex/],
  [{ type: 'FeatureCollection' }, /features must be a list/],
  [null, /GeoJSON/],
])('a malformed polygon is refused, with the place: %#', (shape, message) => {
  expectError(() => masked(STATIONS, { polygon: shape }), 'INVALID_OPTION', message);
});

test('a polygon needs 2-D data', () => {
  expectError(() => masked([[0, 0, 0]], { polygon: polygon(box(0, 0, 1, 1)) }), 'INVALID_DIMENSION', /2-D/);
});
