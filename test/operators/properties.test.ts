import { fit } from 'scatterfit';
import { defineFunction, randomPoints } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { evenAxis, lattice } from '../../scripts/reproduce/experiments/wu.mjs';
import { maxError, relativeError, rmsError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { nodes, OPERATORS, samplesFor, total } from './cases.js';

/** A plane wave and a ramp, none of whose derivatives vanish. */
function wave(dimension, frequency = 1) {
  const k = [2.3, -1.7, 1.1].slice(0, dimension).map((part) => part * frequency);
  return defineFunction('wave', dimension, (point, order) => {
    const phase = k.reduce((sum, part, axis) => sum + part * point[axis], 0.4);
    const factor = k.reduce((product, part, axis) => product * part ** order[axis], 1);
    const ramp = order[0] === total(order) ? frequency ** order[0] * Math.exp(frequency * point[0]) : 0;
    return factor * Math.sin(phase + (total(order) * Math.PI) / 2) + ramp;
  });
}

describe.each(OPERATORS.map((operator) => [operator.name, operator]))('%s', (_, operator) => {
  const { dimension, options, degree, matched } = operator;
  const points = nodes(dimension, [24, 150, 400][dimension - 1]);
  const queries = randomPoints(400, dimension).map((x) => 0.1 + 0.8 * x);
  const errorOn = (f, at = points, norm = maxError) =>
    norm(fit(samplesFor(operator, f, at), options).evaluate(queries), f.evaluate(queries));

  test(`reproduces polynomials of degree ${degree}, and not of degree ${degree + 1}`, () => {
    expect(errorOn(randomPolynomial(dimension, degree))).toBeLessThan(1e-11);
    expect(errorOn(randomPolynomial(dimension, degree + 1))).toBeGreaterThan(1e-9);
  });

  test('interpolates its data', () => {
    const samples = samplesFor(operator, wave(dimension, 3), points);
    const surface = fit(samples, options);
    const columns = [{ order: new Array(dimension).fill(0), values: samples.values }, ...samples.derivatives];
    // A surface has derivatives up to order 2.
    const isClaimed = ({ order }) => [0, ...matched].includes(total(order)) && total(order) <= 2;
    for (const { order, values } of columns.filter(isClaimed)) {
      const isKnown = (_, i) => !Number.isNaN(values[i]);
      const found = surface.derivative(points, order);
      expect(relativeError(found.filter(isKnown), values.filter(isKnown)), `[${order}]`).toBeLessThan(1e-10);
    }
  });

  test(`converges at order ${degree + 1}`, () => {
    // Coman's nodes are consecutive, not near, so the whole set must shrink: that is the same as a slower wave.
    const isComan = options.scheme === 'coman';
    const count = [operator.gaps ? 127 : 31, 250, 1000][dimension - 1];
    const ratio = [4, options.method === 'least-squares' ? 2 : 4, 2][dimension - 1];
    const coarse = errorOn(wave(dimension, isComan ? 0.1 : 2), nodes(dimension, count), rmsError);
    const fine = isComan
      ? errorOn(wave(dimension, 0.1 / ratio), nodes(dimension, count), rmsError)
      : errorOn(wave(dimension, 2), nodes(dimension, (count + 1) * ratio ** dimension - 1), rmsError);
    expect(Math.log(coarse / fine) / Math.log(ratio)).toBeGreaterThan(degree + 0.5);
  });

  // On a lattice many distances and shapes are tied, and rounding must not break the ties. Coman's system is singular
  // on one, and Delaunay triangles are not unique.
  const isUnique = dimension === 2 && options.scheme !== 'coman' && options.triangles !== 'delaunay';
  const layouts = { scattered: points, ...(isUnique && { lattice: lattice([evenAxis(11), evenAxis(11)]) }) };
  test.each(Object.keys(layouts))('does not depend on the offset or the units (%s)', (layout) => {
    const samples = samplesFor(operator, wave(dimension, 3), layouts[layout]);
    const expected = fit(samples, options).evaluate(queries);
    for (const [unit, offset, gain] of [
      [1e-9, 0, 1e12],
      [1e9, 0, 1e-12],
      [731, 5e6, 1],
    ]) {
      const move = (list) => list.map((x, k) => x * unit + offset / (1 + (k % dimension)));
      const scaled = ({ order, values }) => ({ order, values: values.map((x) => (gain * x) / unit ** total(order)) });
      const values = samples.values.map((value) => gain * value);
      const moved = fit(
        { points: move(samples.points), values, derivatives: samples.derivatives.map(scaled) },
        options,
      );
      const found = moved.evaluate(move(queries)).map((value) => value / gain);
      expect(relativeError(found, expected), `unit ${unit}`).toBeLessThan(offset ? 1e-8 : 1e-11);
    }
  });

  test('gives the same surface again from the options in its report', () => {
    const samples = samplesFor(operator, wave(dimension, 3), points);
    const surface = fit(samples, options);
    expect(fit(samples, surface.report.options).evaluate(queries)).toEqual(surface.evaluate(queries));
  });
});
