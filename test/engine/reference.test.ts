import { fit } from 'scatterfit';
import { halton, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { maxError } from '../support/norms.js';
import { interleave, readShared, sharedTest } from '../support/shared.js';
import { cube, gridPoints, scatter, wave } from './cases.js';
import { distance, oracle, tuples } from './oracle.js';

const ORDERS = { value: [0, 0, 0], dx: [1, 0, 0], dy: [0, 1, 0], dz: [0, 0, 1], dxx: [2, 0], dxy: [1, 1], dyy: [0, 2] };
// By total order. The Fortran's own quotient rule loses digits in the derivatives.
const TOLERANCES = [1e-11, 1e-9, 1e-6];

function readRun(nodeSet: string, routine: string) {
  const { f, ...axes } = readShared(`reference/renka/${nodeSet}_nodes.csv`);
  const { x, y, z, outside_radii, ...outputs } = readShared(`reference/renka/${nodeSet}_${routine}.csv`);
  const queries = z ? interleave(x, y, z) : interleave(x, y);
  const samples = { points: interleave(...Object.values(axes)), values: f };
  return { samples, queries, dimension: z ? 3 : 2, outputs, unreached: outside_radii };
}

describe("Renka's Fortran and SHEPPACK", () => {
  sharedTest.each([
    ['qshep', 'halton200', 'qshep2d'],
    ['qshep', 'grid11', 'qshep2d'],
    ['qshep', 'halton300_3d', 'qshep3d'],
    ['cshep', 'halton200', 'cshep2d'],
    ['cshep', 'grid11', 'cshep2d'],
  ])('%s on %s gives the values and derivatives of %s', (method, nodeSet, routine) => {
    const { samples, queries, dimension, outputs } = readRun(nodeSet, routine);
    const surface = fit(samples, { method });
    for (const [column, expected] of Object.entries(outputs)) {
      const actual = surface.derivative(queries, ORDERS[column].slice(0, dimension));
      expect(maxError(actual, expected), column).toBeLessThan(TOLERANCES[column === 'value' ? 0 : column.length - 1]);
    }
  });

  sharedTest('lshep gives the values of LSHEP, and reaches the same queries', () => {
    const { samples, queries, outputs, unreached } = readRun('halton200', 'lshep');
    const actual = fit(samples, { method: 'lshep', outside: 'nan' }).evaluate(queries);
    const reached = (_, i) => !unreached[i];
    expect([...actual].map(Number.isNaN)).toEqual([...unreached].map(Boolean));
    expect(maxError(actual.filter(reached), outputs.value.filter(reached))).toBeLessThan(TOLERANCES[0]);
  });

  sharedTest('the oracle itself gives the values of CSHEP2D, ties on a lattice included', () => {
    const { samples, queries, outputs } = readRun('grid11', 'cshep2d');
    const scheme = { degree: 3, power: 3, neighbors: 30, fitNeighbors: 17 };
    const plain = oracle(tuples(samples.points, 2), samples.values, scheme);
    expect(maxError(tuples(queries, 2).map(plain), outputs.value)).toBeLessThan(TOLERANCES[0]);
  });
});

describe('the plain formulas', () => {
  function expectOracle(points, dimension, options, scheme) {
    const samples = sample(wave(dimension), points);
    // Some of these lie beyond every radius.
    const queries = scatter(200, dimension, 2).map((x) => 1.4 * x - 0.2);
    const expected = tuples(queries, dimension).map(oracle(tuples(points, dimension), samples.values, scheme));
    const actual = [...fit(samples, { ...options, outside: 'nan' }).evaluate(queries)];
    const reached = (value) => !Number.isNaN(value);
    expect(actual.map(reached)).toEqual(expected.map(reached));
    expect(maxError(actual.filter(reached), expected.filter(reached))).toBeLessThan(1e-9);
  }

  const shepardCases = [1, 2, 3, 4, 7, 10].flatMap((dimension) => [1, 2, 2.5, 3, 6].map((mu) => [dimension, mu]));

  test.each(shepardCases)('give global and local shepard in %i dimensions with power %d', (dimension, power) => {
    const points = scatter(151, dimension);
    expectOracle(points, dimension, { method: 'shepard', support: 'global', power }, { degree: 0, power });
    expectOracle(points, dimension, { method: 'shepard', neighbors: 9, power }, { degree: 0, power, neighbors: 9 });
  });

  test.each([
    { dimension: 1, degree: 3, fitNeighbors: 8, neighbors: 4, power: 2 },
    { dimension: 2, degree: 1, fitNeighbors: 8, neighbors: 10, power: 1.5 },
    { dimension: 2, degree: 2, fitNeighbors: 20, neighbors: 60, power: 4 },
    { dimension: 2, degree: 4, fitNeighbors: 45, neighbors: 12, power: 3 },
    { dimension: 3, degree: 3, fitNeighbors: 60, neighbors: 30, power: 2 },
    { dimension: 4, degree: 2, fitNeighbors: 45, neighbors: 30, power: 2 },
    { dimension: 6, degree: 1, fitNeighbors: 25, neighbors: 30, power: 2 },
    { dimension: 9, degree: 1, fitNeighbors: 40, neighbors: 30, power: 2 },
  ])('give least squares of degree $degree in $dimension dimensions', ({ dimension, ...scheme }) => {
    expectOracle(halton(200, dimension), dimension, { method: 'least-squares', ...scheme }, scheme);
  });

  test('give local shepard on a lattice, where distances tie', () => {
    const scheme = { degree: 0, power: 2, neighbors: 5 };
    expectOracle(gridPoints([6, 6, 6], cube(3)), 3, { method: 'shepard', neighbors: 5 }, scheme);
  });

  test('give local shepard where the spacing varies a hundred thousand times', () => {
    const points = scatter(400, 2).map((x, k) => 0.5 + (x - 0.5) * 10 ** -((k >> 1) % 6));
    expectOracle(points, 2, { method: 'shepard', neighbors: 12 }, { degree: 0, power: 2, neighbors: 12 });
  });

  test.each([1, 2, 3, 10])("give the nearest node's value in %i dimensions", (dimension) => {
    const nodes = tuples(scatter(300, dimension), dimension);
    const queries = tuples(
      scatter(200, dimension, 2).map((x) => 3 * x - 1),
      dimension,
    );
    const expected = queries.map((query) => {
      const distances = nodes.map((node) => distance(node, query));
      return distances.indexOf(Math.min(...distances));
    });
    const surface = fit({ points: nodes, values: [...nodes.keys()] }, { method: 'shepard', support: 'nearest' });
    expect([...surface.evaluate(queries)]).toEqual(expected);
  });
});
