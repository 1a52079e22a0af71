import { fit } from 'scatterfit';
import { seededRandom } from 'scatterfit/testing';

export const multilevel = (samples, options = {}) => fit(samples, { method: 'multilevel', ...options });

export function withNoise({ points, values }, deviation, seed = 3) {
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const at = (row) => (typeof deviation === 'number' ? deviation : deviation[row]);
  return { points, values: values.map((value, row) => value + at(row) * normal()) };
}

export function times({ indptr, indices, data }, values) {
  return Array.from({ length: indptr.length - 1 }, (_, row) => {
    let sum = 0;
    for (let at = indptr[row]; at < indptr[row + 1]; at++) sum += data[at] * values[indices[at]];
    return sum;
  });
}
