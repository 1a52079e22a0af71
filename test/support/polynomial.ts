import { defineFunction, multiIndices, seededRandom, type TestFunction } from 'scatterfit/testing';

/** A polynomial in (x − ½) with every monomial up to `degree`, and coefficients of size ½ to 1 with random signs. */
export function randomPolynomial(dimension: number, degree: number, seed = 1): TestFunction {
  const random = seededRandom(seed);
  const terms = multiIndices(dimension, degree).map((powers) => ({
    powers,
    coefficient: (random() < 0.5 ? -1 : 1) * (0.5 + random() / 2),
  }));
  return defineFunction(`polynomial of degree ${degree}`, dimension, (point, order) => {
    let sum = 0;
    for (const { powers, coefficient } of terms) {
      let term = coefficient;
      for (let axis = 0; axis < dimension; axis++) {
        for (let k = 0; k < order[axis]; k++) term *= powers[axis] - k;
        for (let k = order[axis]; k < powers[axis]; k++) term *= point[axis] - 0.5;
      }
      sum += term;
    }
    return sum;
  });
}
