import { type Cloud, measured, nearPairs, offset } from './measure.js';

interface Derivative {
  order: number[];
  values: Float64Array;
}

/** Fewer steps than this show nothing. */
const LEAST_STEPS = 8;

/**
 * Whether first derivatives fail to tell how the values change from point to point. True ones do, by the trapezoid
 * rule, between close points if the values are exact and between distant ones if they are noisy, so both are tried.
 */
export function contradicts(cloud: Cloud, values: Float64Array, derivatives: readonly Derivative[]): boolean {
  const slopes = derivatives.filter(({ order }) => order.reduce((a, b) => a + b) === 1);
  if (slopes.length === 0) return false;
  const failsAmong = (most: number): boolean => {
    const points = measured(values, most);
    let [count, change, miss] = [0, 0, 0];
    for (const [from, to] of nearPairs(cloud, points)) {
      const step = offset(cloud, from, to);
      const foretold = slopes.reduce(
        (sum, slope) => sum + (step[slope.order.indexOf(1)] * (slope.values[from] + slope.values[to])) / 2,
        0,
      );
      if (Number.isNaN(foretold)) continue;
      count++;
      change += (values[to] - values[from]) ** 2;
      miss += (values[to] - values[from] - foretold) ** 2;
    }
    const mean = points.reduce((sum, point) => sum + values[point], 0) / points.length;
    const variance = points.reduce((sum, point) => sum + (values[point] - mean) ** 2, 0) / points.length;
    // Where neighbours are alike, a whole gradient must also be better than none.
    const isSmooth = slopes.length === cloud.dimension && change / count < 0.6 * variance;
    return count >= LEAST_STEPS && miss > (isSmooth ? 0.9 : 4) * change;
  };
  return [4000, 400, 40].every((most, at) => (at > 0 && values.length <= most) || failsAmong(most));
}
