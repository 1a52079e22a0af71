import { crossValidate, fit } from 'scatterfit';
import { halton, randomPoints, sample, seededRandom, testFunctions } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { maxError, rmsError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { sharedSamples, sharedTest } from '../support/shared.js';

const [franke] = testFunctions;
const square = (n) =>
  Float64Array.from({ length: 2 * n * n }, (_, k) => (k % 2 ? Math.floor(k / 2 / n) : (k / 2) % n) / (n - 1));
const queries = square(101);

function noisy(count, noise) {
  const { points, values } = sample(franke, halton(count));
  const random = seededRandom(3);
  return { points, values: Float64Array.from(values, (value) => value + noise * (2 * random() - 1)) };
}

describe('accuracy', () => {
  sharedTest('on real data it is within 5% of the best of five SciPy methods, and ahead of it on average', () => {
    // The least 10-fold RMSE of SciPy's interpolators on each data set.
    const scipy = { topo: 21.38, meuse: 232.7, volcano: 0.528, quakes: 68.4, ship: 95.71 };
    let product = 1;
    for (const [name, best] of Object.entries(scipy)) {
      const samples = sharedSamples(name);
      const { rmse } = crossValidate(samples, undefined, { folds: samples.values.map((_, row) => row % 10) });
      expect(rmse / best, name).toBeLessThanOrEqual(1.05);
      product *= rmse / best;
    }
    expect(product).toBeLessThanOrEqual(1);
  });

  test("Franke's function on 10,000 points has an RMS error of at most 2e-9", () => {
    const surface = fit(sample(franke, halton(10_000)));
    const error = rmsError(
      surface.grid({
        size: [301, 301],
        extent: [
          [0, 1],
          [0, 1],
        ],
      }).values,
      franke.evaluate(square(301)),
    );
    expect(error).toBeLessThanOrEqual(2e-9);
    expect(surface.report.interpolates).toBe(true);
  });

  test.each(testFunctions.slice(0, 9))('$name on 1,000 points is no worse than with cshep', (f) => {
    const samples = sample(f, halton(1000));
    const error = (options) => rmsError(fit(samples, options).evaluate(queries), f.evaluate(queries));
    expect(error(undefined)).toBeLessThanOrEqual(error({ method: 'cshep' }));
  });

  test('noise is smoothed to well below its own size, and the report says so', () => {
    const noise = 0.05;
    const surface = fit(noisy(3000, noise));
    const deviation = noise / Math.sqrt(3);
    expect(rmsError(surface.evaluate(queries), franke.evaluate(queries))).toBeLessThan(deviation / 2);
    expect(surface.report.interpolates).toBe(false);
    // A held-out value has the noise in it.
    expect(surface.report.expectedError / deviation).toBeGreaterThan(0.9);
    expect(surface.report.expectedError / deviation).toBeLessThan(1.25);
  });

  test.each([1, 2, 3, 4])('a cubic in %i-D is recovered', (dimension) => {
    const f = randomPolynomial(dimension, 3, 5);
    const inside = randomPoints(50, dimension, 9).map((x) => 0.2 + 0.6 * x);
    expect(maxError(fit(sample(f, halton(400, dimension))).evaluate(inside), f.evaluate(inside))).toBeLessThan(1e-9);
  });

  test('given gradients are interpolated, and make the surface more accurate', () => {
    const points = halton(300);
    const [plain, informed] = [fit(sample(franke, points)), fit(sample(franke, points, { derivatives: 1 }))];
    expect(maxError(informed.derivative(points, [1, 0]), franke.derivative(points, [1, 0]))).toBeLessThan(1e-9);
    const error = (surface) => rmsError(surface.evaluate(queries), franke.evaluate(queries));
    expect(error(informed)).toBeLessThan(error(plain));
  });
});

describe('the choice', () => {
  test('a looser tolerance stops at a lower degree, which meets it', () => {
    const samples = sample(franke, halton(10_000));
    const [loose, tight] = [1e-6, 1e-8].map((tolerance) => fit(samples, { tolerance }).report);
    expect(loose.expectedError).toBeLessThanOrEqual(1e-6);
    expect(tight.expectedError).toBeLessThanOrEqual(1e-8);
    expect(loose.options.degree).toBeLessThan(tight.options.degree);
  });

  test('row order changes no bit', () => {
    const { points, values } = noisy(2500, 0.01);
    const backwards = {
      points: points.map((_, k) => points[points.length - 2 - k + 2 * (k % 2)]),
      values: values.toReversed(),
    };
    const [first, second] = [fit({ points, values }), fit(backwards)];
    expect(second.report).toEqual(first.report);
    expect(second.evaluate(queries)).toEqual(first.evaluate(queries));
  });

  test.each([0, 0.1])(
    "with noise %f, the report's options give the same surface, and one trial is the chosen",
    (noise) => {
      const samples = noisy(300, noise);
      const surface = fit(samples, { bounds: [0, Infinity] });
      const wider = queries.map((x) => 3 * x - 1);
      expect(fit(samples, surface.report.options).evaluate(wider)).toEqual(surface.evaluate(wider));
      const chosen = surface.report.validation.filter((trial) => trial.chosen);
      expect(chosen).toMatchObject([{ method: surface.report.method, rmse: surface.report.expectedError }]);
    },
  );

  test("with scale: 'auto', multiplying one axis by 1,000 changes nothing", () => {
    const stretch = (points) => points.map((x, k) => (k % 2 ? 1000 * x : x));
    for (const { points, values } of [noisy(1500, 0.02), sample(franke, square(40))]) {
      const [plain, stretched] = [points, stretch(points)].map((at) => fit({ points: at, values }, { scale: 'auto' }));
      const wider = queries.map((x) => 2 * x - 0.5);
      expect(maxError(stretched.evaluate(stretch(wider)), plain.evaluate(wider))).toBeLessThan(1e-7);
      expect(stretched.report.warnings).toEqual([]);
      expect(fit({ points: stretch(points), values }, { method: 'qshep' }).report.warnings.join()).toMatch(/scale/);
    }
  });
});
