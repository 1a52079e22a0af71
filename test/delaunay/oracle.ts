type Point = number[];

/** The part of a convex polygon that is nearer to `own` than to `other`. */
function clip(polygon: Point[], own: Point, other: Point): Point[] {
  const excess = (p: Point) =>
    (other[0] - own[0]) * (p[0] - (own[0] + other[0]) / 2) + (other[1] - own[1]) * (p[1] - (own[1] + other[1]) / 2);
  return polygon.flatMap((p, k) => {
    const q = polygon[(k + 1) % polygon.length];
    const [a, b] = [excess(p), excess(q)];
    const crossing = a * b < 0 ? [p.map((x, axis) => x + ((q[axis] - x) * a) / (a - b))] : [];
    return a <= 0 ? [p, ...crossing] : crossing;
  });
}

function area(polygon: Point[]): number {
  return polygon.reduce((sum, p, k) => sum + p[0] * polygon.at(k - 1)[1] - p[1] * polygon.at(k - 1)[0], 0);
}

/** Sibson's weights by their definition, with no triangulation: the parts of the query's cell that were each point's. */
export function sibsonWeights(points: Point[], query: Point): number[] {
  const cellOf = (own: Point, within: Point[]) =>
    points.reduce((cell, other) => (other === own ? cell : clip(cell, own, other)), within);
  const cell = cellOf(query, [
    [-50, -50],
    [50, -50],
    [50, 50],
    [-50, 50],
  ]);
  return points.map((point) => area(cellOf(point, cell)) / area(cell));
}

export function unitVector([longitude, latitude]: Point): Point {
  const [lambda, phi] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)];
}

export const dot = (a: Point, b: Point) => a.reduce((sum, x, k) => sum + x * b[k], 0);
export const minus = (a: Point, b: Point) => a.map((x, k) => x - b[k]);
export const cross = (a: Point, b: Point) =>
  [1, 2, 0].map((k) => a[k] * b[(k + 1) % 3] - a[(k + 1) % 3] * b[k]) as Point;
