// The peers from npm. See ../time-run.mjs for the shape of a contestant.
import Delaunator from 'delaunator';

/** Linear interpolation on delaunator's triangles. Each triangle is drawn into the grid, so there is no search. */
export function barycentric({ points, values, side }) {
  const steps = side - 1;
  // Keeps grid nodes on a shared edge from falling between two triangles.
  const edge = -1e-12;
  const evaluate = ({ triangles }) => {
    const grid = new Float64Array(side * side).fill(Number.NaN);
    for (let t = 0; t < triangles.length; t += 3) {
      const [a, b, c] = [triangles[t], triangles[t + 1], triangles[t + 2]];
      const [ax, ay] = [points[2 * a] * steps, points[2 * a + 1] * steps];
      const [bx, by] = [points[2 * b] * steps - ax, points[2 * b + 1] * steps - ay];
      const [cx, cy] = [points[2 * c] * steps - ax, points[2 * c + 1] * steps - ay];
      const inverse = 1 / (bx * cy - by * cx);
      const [left, right] = [Math.ceil(ax + Math.min(0, bx, cx)), Math.min(steps, ax + Math.max(0, bx, cx))];
      const [bottom, top] = [Math.ceil(ay + Math.min(0, by, cy)), Math.min(steps, ay + Math.max(0, by, cy))];
      for (let j = Math.max(0, bottom); j <= top; j++) {
        for (let i = Math.max(0, left); i <= right; i++) {
          const u = ((i - ax) * cy - (j - ay) * cx) * inverse;
          const v = ((j - ay) * bx - (i - ax) * by) * inverse;
          if (u < edge || v < edge || 1 - u - v < edge) continue;
          grid[i + j * side] = (1 - u - v) * values[a] + u * values[b] + v * values[c];
        }
      }
    }
    return grid;
  };
  return { fit: () => new Delaunator(points), evaluate };
}

/** Global inverse distance weighting. The coordinates are read as degrees at the equator, where they are isotropic. */
export async function turf({ points, values, side }) {
  const { interpolate } = await import('@turf/interpolate');
  const features = Array.from(values, (value, i) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [points[2 * i], points[2 * i + 1]] },
    properties: { value },
  }));
  // turf centres as many whole cells as fit in the box, so a slightly larger box gives exactly the nodes wanted.
  const margin = 0.25 / (side - 1);
  const bbox = [-margin, -margin, 1 + margin, 1 + margin];
  const options = { gridType: 'point', property: 'value', units: 'degrees', weight: 2, bbox };
  const evaluate = (collection) => {
    const grid = new Float64Array(side * side).fill(Number.NaN);
    for (const { geometry, properties } of interpolate(collection, 1 / (side - 1), options).features) {
      const [i, j] = geometry.coordinates.map((x) => Math.round(x * (side - 1)));
      grid[i + j * side] = properties.value;
    }
    return grid;
  };
  return { fit: () => ({ type: 'FeatureCollection', features }), evaluate };
}
