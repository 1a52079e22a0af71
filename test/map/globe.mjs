// A known field on the globe, for tests in Node and in a page.
const RADIAN = Math.PI / 180;

/** Between −1 and 1. It slopes across the 180th meridian, and has no symmetry that would hide a flipped tile. */
export const truth = ([longitude, latitude]) =>
  0.8 * Math.cos(latitude * RADIAN) * Math.sin((longitude + 20) * RADIAN) + 0.6 * Math.sin(latitude * RADIAN);

/** A Fibonacci lattice. */
export function stations(count) {
  const points = Array.from({ length: count }, (_, k) => [
    ((k * 137.507764) % 360) - 180,
    Math.asin((2 * k + 1) / count - 1) / RADIAN,
  ]);
  return { points, values: points.map(truth) };
}

export const ON_SPHERE = { method: 'qshep', coordinates: 'lonlat' };

/** The place at these shares of the Web Mercator square, from its north-west corner (Snyder's equation 7-4). */
export const placeAt = (across, down) => [
  360 * across - 180,
  90 - (2 * Math.atan(Math.exp(2 * Math.PI * (down - 0.5)))) / RADIAN,
];
