import { fit } from 'scatterfit';
import { halton, randomPoints } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { gridOf, inside, LONLAT, masked, tuples, unitVector } from './support.js';

const HULL = { hull: true };
const norm1 = (point: number[]) => point.reduce((sum, x) => sum + Math.abs(x), 0);
const dot = (a: number[], b: number[]) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const cross = (a: number[], b: number[]) =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

/** The vertices ±eₖ of the set where Σ|x| ≤ 1, and points within it. */
function crossPolytope(dimension: number): number[][] {
  const axes = Array.from({ length: dimension }, (_, k) => k);
  const vertices = axes.flatMap((axis) => [-1, 1].map((sign) => axes.map((k) => (k === axis ? sign : 0))));
  return [...vertices, ...tuples(halton(200, dimension), dimension, (x) => (2 * x - 1) / dimension)];
}

describe.each([1, 2, 3, 4, 6, 10])('the hull in %i dimensions', (dimension) => {
  const directions = tuples(randomPoints(150, dimension, 4), dimension, (x) => 2 * x - 1);
  const at = (radius: number) => directions.map((point) => point.map((x) => (radius * x) / norm1(point)));

  test.each([
    { offset: 0, unit: 1, gap: 1e-10 },
    { offset: 0, unit: 1e-9, gap: 1e-10 },
    { offset: 5e6, unit: 100, gap: 1e-8 },
  ])('holds its faces and nothing past them, at offset $offset and size $unit', ({ offset, unit, gap }) => {
    const moved = (points: number[][]) => points.map((point) => point.map((x) => offset + unit * x));
    const surface = masked(moved(crossPolytope(dimension)), HULL);
    expect(inside(surface, moved([...at(0.5), ...at(1)]))).not.toContain(false);
    expect(inside(surface, moved([...at(1 + gap), ...at(3)]))).not.toContain(true);
  });

  test('holds every data point', () => {
    const points = tuples(randomPoints(500, dimension), dimension, (x, axis) => 1000 + x * 10 ** -axis);
    expect(inside(masked(points, HULL), points)).not.toContain(false);
  });
});

test.each([[[41]], [[41, 41]], [[21, 21, 21]], [[5, 5, 5, 5]]])(
  'a grid of size %j keeps its nodes on the faces',
  (size) => {
    const { nodes, flags } = gridOf(
      masked(crossPolytope(size.length), HULL),
      size,
      size.map(() => [-1, 1]),
    );
    expect(flags).toEqual(nodes.map((node) => norm1(node) < 1 + 1e-9));
  },
);

test.each([2, 3])('a lattice in %i dimensions keeps the whole of its own box', (dimension) => {
  const points = Array.from({ length: 6 ** dimension }, (_, k) =>
    [0, 1, 2].slice(0, dimension).map((axis) => 0.1 * (Math.floor(k / 6 ** axis) % 6) + 0.7),
  );
  expect(
    masked(points, HULL)
      .grid({ size: new Array(dimension).fill(14) })
      .values.every((value) => value === 1),
  ).toBe(true);
});

test.each([2, 3])('random points in %i dimensions have the hull that trying every face gives', (dimension) => {
  const points = tuples(randomPoints(25, dimension, 9), dimension);
  const minus = (a: number[], b: number[]) => a.map((x, k) => x - b[k]);
  const faces = points
    .flatMap((a) =>
      points.flatMap((b) =>
        dimension === 2
          ? [{ a, normal: [a[1] - b[1], b[0] - a[0]] }]
          : points.map((c) => ({ a, normal: cross(minus(b, a), minus(c, a)) })),
      ),
    )
    .filter(({ a, normal }) => points.every((point) => dot(normal, minus(point, a)) < 1e-14));
  const isInside = (point: number[]) => faces.every(({ a, normal }) => dot(normal, minus(point, a)) < 1e-14);
  const queries = tuples(halton(1000, dimension), dimension);
  const surface = masked(points, HULL);
  expect(inside(surface, queries)).toEqual(queries.map(isInside));
  const { nodes, flags } = gridOf(
    surface,
    [30, 20, 10].slice(0, dimension),
    points[0].map(() => [0, 1]),
  );
  expect(flags).toEqual(nodes.map(isInside));
});

test.each([2, 3, 5])(
  'points on a line in %i dimensions have a segment for their hull, and one point itself',
  (dimension) => {
    const along = (t: number) => Array.from({ length: dimension }, (_, axis) => 0.3 + t * Math.sqrt(axis + 2));
    const surface = masked(
      Array.from({ length: 50 }, (_, k) => along(k / 49)),
      HULL,
    );
    const beside = along(0.5).with(0, along(0.5)[0] + 1e-9);
    expect(inside(surface, [along(0), along(0.123), along(1), along(1.001), beside])).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(inside(masked([along(0)], HULL), [along(0), along(1e-9)])).toEqual([true, false]);
  },
);

test('a row with no value does not widen the hull, and rows that were merged all stay inside it', () => {
  const points = [
    [0, 0],
    [-1e-9, 0],
    [1, 0],
    [0, 1],
    [0.2, 0.2],
    [0.5, 0.1],
    [0.1, 0.5],
    [0.3, 0.4],
    [0.2, 0.6],
    [1, 1],
  ];
  const values = points.map((_, k) => (k === 9 ? null : k));
  const surface = fit({ points, values }, { method: 'shepard', mergeClose: true, mask: HULL });
  expect(surface.report.merged).toBe(1);
  expect(inside(surface, points)).toEqual(values.map((value) => value !== null));
  expect(inside(surface.withValues(points.map(() => 1)), points)).not.toContain(false);
});

describe('on the sphere', () => {
  const world = tuples(randomPoints(2000), 2, (x, axis) => (axis ? 180 * x - 90 : 720 * x - 360));

  test.each([
    [
      'across the date line',
      [
        [170, -10],
        [-165, -5],
        [-178, 30],
      ],
    ],
    [
      'across the prime meridian, written from 0 to 360',
      [
        [340, 40],
        [25, 35],
        [2, 70],
      ],
    ],
    [
      'round the pole',
      [
        [0, 60],
        [120, 50],
        [240, 70],
      ],
    ],
    [
      'of nearly a hemisphere',
      [
        [0, 1],
        [120, 1],
        [240, 1],
      ],
    ],
  ])('a triangle %s is bounded by great circles', (_, corners) => {
    const [a, b, c] = corners.map(unitVector);
    const isInside = (point: number[]) =>
      [cross(a, b), cross(b, c), cross(c, a)].every((normal) => dot(normal, unitVector(point)) > 0);
    const surface = masked(corners, HULL, LONLAT);
    expect(inside(surface, [...corners, ...world])).toEqual([true, true, true, ...world.map(isInside)]);
    const { nodes, flags } = gridOf(
      surface,
      [90, 40],
      [
        [-200.3, 200],
        [-90, 90],
      ],
    );
    expect(flags).toEqual(nodes.map(isInside));
  });

  test('data that includes the whole equator has a hemisphere for its hull', () => {
    const points = [
      [0, 0],
      [120, 0],
      [240, 0],
      [10, 45],
    ];
    expect(inside(masked(points, HULL, LONLAT), [...points, ...world])).toEqual(
      [...points, ...world].map(([, y]) => y >= 0),
    );
  });

  test('data in no one hemisphere leaves nothing out', () => {
    expect(inside(masked(world.slice(0, 40), HULL, LONLAT), world)).not.toContain(false);
  });

  test.each([1e-4, 1, 80])('every station of a network %f degrees wide is inside', (width) => {
    const points = tuples(randomPoints(300), 2, (x, axis) => (axis ? -40 : 179.99995) + width * x);
    expect(inside(masked(points, HULL, LONLAT), points)).not.toContain(false);
  });
});
