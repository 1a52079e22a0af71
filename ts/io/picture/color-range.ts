import { FLAT, type Interval } from '../raster.js';

export { FLAT };

/** The whole range, unless the outer 1% of cells on each side take up more than two thirds of it. */
export function colorRange(values: Float64Array, [low, high]: Interval, isDiverging: boolean): Interval {
  const SAMPLE_SIZE = 50_000;
  // An odd stride seldom keeps to the same columns.
  const stride = Math.floor(values.length / SAMPLE_SIZE) | 1;
  const sample = values.filter((value, index) => index % stride === 0 && Number.isFinite(value)).sort();
  const [inner, outer] = [0.01, 0.99].map((share) => sample[Math.round(share * (sample.length - 1))]);
  const isSpiky = outer - inner < (high - low) / 3 && outer - inner > FLAT * Math.abs(outer);
  const [from, to] = isSpiky ? [inner, outer] : [low, high];
  const reach = Math.max(-from, to);
  return isDiverging && from < 0 && to > 0 ? [-reach, reach] : [from, to];
}
