import { fit } from 'scatterfit';
import { franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { gridOf, inside, LONLAT, masked, tuples, unitVector } from './support.js';

const distance = (a: number[], b: number[]) => Math.hypot(...a.map((x, k) => x - b[k]));

describe('maxDistance', () => {
  test.each([
    [1, 0.002],
    [2, 0.04],
    [3, 0.15],
    [5, 0.3],
  ])('in %i dimensions agrees with brute force', (dimension, maxDistance) => {
    const points = tuples(randomPoints(120, dimension), dimension);
    const isNear = (query: number[]) => points.some((point) => distance(point, query) <= maxDistance);
    const surface = masked(points, { maxDistance });
    const { nodes, flags } = gridOf(
      surface,
      [100, 9, 3, 2, 2].slice(0, dimension),
      points[0].map(() => [0.1, 1.1]),
    );
    expect(flags).toEqual(nodes.map(isNear));
    expect(inside(surface, nodes)).toEqual(flags);
    expect(new Set(flags).size).toBe(2);
  });

  test('keeps a point at exactly that distance', () => {
    const surface = masked(
      [
        [500_000.1, 7.1],
        [0, 0],
      ],
      { maxDistance: 0.5 },
    );
    expect(
      inside(surface, [
        [500_000.4, 7.5],
        [0.3, 0.4],
        [0.3, 0.400001],
      ]),
    ).toEqual([true, true, false]);
  });

  test('counts each axis in its own scale', () => {
    const surface = masked(
      [
        [0, 0],
        [900, 900],
      ],
      { maxDistance: 2 },
      { scale: [3, 100] },
    );
    expect(
      inside(surface, [
        [5.9, 0],
        [6.1, 0],
        [0, 199],
        [0, 201],
      ]),
    ).toEqual([true, false, true, false]);
  });

  test.each([3e5, 5e6, 3e7])('of %d is in metres along great circles on the sphere', (maxDistance) => {
    const points = [
      [179, 10],
      [359, -40],
      [20, 89],
    ];
    const arc = (a: number[], b: number[]) => 2 * 6_371_008.8 * Math.asin(distance(unitVector(a), unitVector(b)) / 2);
    const surface = masked(points, { maxDistance }, LONLAT);
    const { nodes, flags } = gridOf(
      surface,
      [181, 61],
      [
        [-180, 180],
        [-90, 90],
      ],
    );
    expect(flags).toEqual(nodes.map((node) => points.some((point) => arc(point, node) <= maxDistance)));
    expect(inside(surface, nodes)).toEqual(flags);
  });
});

describe('a mask of all three kinds', () => {
  const samples = sample(franke, halton(60));
  const polygon = {
    type: 'Polygon',
    coordinates: [
      [
        [-1, -1],
        [2.2, -1],
        [-1, 2.2],
        [-1, -1],
      ],
    ],
  } as const;
  const parts = [{ hull: true }, { maxDistance: 0.08 }, { polygon }];
  const mask = Object.assign({}, ...parts);
  const points = randomPoints(400).map((x) => 1.2 * x - 0.1);
  const fitted = (mask) => fit(samples, { method: 'qshep', mask });

  test('keeps what each of them keeps, and changes nothing there', () => {
    const [surface, plain] = [fitted(mask), fitted(undefined)];
    const each = parts.map((part) => inside(fitted(part), points));
    const clip = (values: Float64Array, width = 1) =>
      values.map((value, k) => (each.every((flags) => flags[Math.floor(k / width)]) ? value : Number.NaN));
    expect(surface.evaluate(points)).toEqual(clip(plain.evaluate(points)));
    expect(surface.gradient(points)).toEqual(clip(plain.gradient(points), 2));
    expect(surface.derivative(points, [1, 1])).toEqual(clip(plain.derivative(points, [1, 1])));
    expect(surface.at([2, 2])).toBeNaN();
    expect(surface.evaluate([])).toHaveLength(0);
  });

  test('leaves the same cells out of a grid of derivatives as of values', () => {
    const gaps = (derivative) => Array.from(fitted(mask).grid({ size: [30, 30], derivative }).values, Number.isNaN);
    expect(gaps([1, 0])).toEqual(gaps([0, 0]));
    expect(new Set(gaps([0, 0])).size).toBe(2);
  });

  test("does not sway the choice of 'auto'", () => {
    const [surface, plain] = [fit(samples, { mask }), fit(samples)];
    const flags = inside(fitted(mask), points);
    expect(surface.evaluate(points)).toEqual(plain.evaluate(points).map((value, k) => (flags[k] ? value : Number.NaN)));
  });

  test('is kept by withValues and by the options in the report', () => {
    const surface = fitted(mask);
    expect(inside(surface.withValues(samples.values.map(Math.sqrt).map((x) => x || 0)), points)).toEqual(
      inside(surface, points),
    );
    expect(fit(samples, surface.report.options).evaluate(points)).toEqual(surface.evaluate(points));
  });
});

test('an empty mask, or hull: false, leaves nothing out', () => {
  for (const mask of [{}, { hull: false }])
    expect(gridOf(masked([[0], [1]], mask), [3], [[5, 9]]).flags).toEqual([true, true, true]);
});

test.each([
  [true, /mask must be an object/],
  ['hull', /mask must be an object/],
  [{ hul: true }, /Did you mean 'hull'/],
  [{ hull: 1 }, /hull must be true or false/],
  [{ maxDistance: -1 }, /maxDistance must be a number above 0/],
])('the mask %j is refused', (mask, message) => {
  expectError(() => masked([[0, 0]], mask), 'INVALID_OPTION', message);
});
