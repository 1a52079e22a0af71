// A covariance as a geostatistician would write its variogram.
import type { Covariance, CovarianceStructure } from '../covariance.js';
import { rounded } from '../io/wording.js';

const HALVES: Record<number, string> = { 0.5: '1/2', 1.5: '3/2', 2.5: '5/2' };
/** A tip that is rounded over fewer ranges than this is not worth a word. */
const SHARP = 0.1;

function describeStructure(structure: CovarianceStructure, length: (range: number) => string): string {
  const { model = 'exponential', smoothness = 0.5, rounding = 0, sill, range, azimuth } = structure;
  const name = { exponential: 'exponential', spherical: 'spherical', gaussian: 'Gaussian', matern: 'Matérn' }[model];
  const ranges = [range].flat().map(length);
  const terms = [
    `sill ${rounded(sill, 3)}`,
    `range ${ranges.join(' × ')}`,
    ...(azimuth === undefined ? [] : [`azimuth ${Math.round(azimuth)}°`]),
    ...(rounding < SHARP ? [] : [`rounding ${rounded(rounding, 2)}`]),
  ];
  return `${name}${model === 'matern' ? ` ${HALVES[smoothness]}` : ''} (${terms.join(', ')})`;
}

/** Such as "nugget 0.02 + Matérn 5/2 (sill 12.9, range 127 km × 72 km, azimuth 125°)". */
export function describeCovariance(covariance: Covariance, isSphere: boolean): string {
  const { nugget, trend } = covariance;
  const structures = 'structures' in covariance ? covariance.structures : [covariance];
  const length = (range: number): string =>
    isSphere ? (range < 1000 ? `${rounded(range, 3)} m` : `${rounded(range / 1000, 3)} km`) : rounded(range, 3);
  const terms = [
    ...(nugget ? [`nugget ${rounded(nugget, 3)}`] : []),
    ...structures.map((structure) => describeStructure(structure, length)),
  ];
  return terms.join(' + ') + (trend === 'linear' ? ', with a linear trend' : '');
}
