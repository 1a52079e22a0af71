import { expect, test } from 'vitest';
import { crossValidate, differentiate, fit, fitGrid, load } from '../../ts/index.js';
import { expectError } from '../support/errors.js';

const samples = { points: [0, 0, 1, 0, 0, 1, 1, 1], values: [1, 2, 3, 5] };
const column = [1, 1, null, 2];

test.each([{ sigma: column }, { covariates: { elevation: column } }])('what cannot use %o refuses it', (more) => {
  const message = new RegExp(`cannot use ${Object.keys(more)[0]}`);
  expectError(() => fit({ ...samples, ...more }, { method: 'qshep' }), 'UNSUPPORTED', message);
  expectError(() => crossValidate({ ...samples, ...more }, { method: 'rbf' }), 'UNSUPPORTED', message);
  expectError(() => differentiate({ ...samples, ...more }, { order: 1 }), 'UNSUPPORTED', message);
  expectError(() => fitGrid({ axes: [[0, 1, 2, 3]], values: samples.values, ...more }), 'UNSUPPORTED', message);
});

test.each([
  [{ sigma: [1, 1, -1, 1] }, 'INVALID_DATA', /sigma\[2\] is -1/],
  [{ sigma: [1, Infinity, 1, 1] }, 'INVALID_DATA', /sigma\[1\]/],
  [{ sigma: [1, 1] }, 'LENGTH_MISMATCH', /sigma has 2 entries for 4/],
  [{ sigma: 0.1 }, 'INVALID_DATA', /sigma must be an array/],
  [{ covariates: [column] }, 'INVALID_DATA', /must name each list/],
  [{ covariates: { elevation: [1] } }, 'LENGTH_MISMATCH', /covariates.elevation has 1/],
  [{ covariates: { elevation: [1, 2, '3', 4] } }, 'INVALID_DATA', /covariates.elevation\[2\]/],
] as const)('%o is refused', (more, code, message) => {
  expectError(() => fit({ ...samples, ...more } as never), code, message);
});

test('a field that is nearly a known name gets a warning, which a model keeps', () => {
  const warnings = (key: string) =>
    load(fit({ ...samples, [key]: column }, { method: 'shepard' }).save()).report.warnings;
  for (const key of ['sigmas', 'Sigma', 'simga'])
    expect(warnings(key)).toEqual([expect.stringMatching(/mean 'sigma'/)]);
  expect(warnings('covariate')).toEqual([expect.stringMatching(/'covariate' is not used.*'covariates'/)]);
  for (const key of ['signal', 'names', 'value']) expect(warnings(key)).toEqual([]);
});
