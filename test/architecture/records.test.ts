import { expect, test } from 'vitest';
import { withCore } from '../../ts/core.js';
import { fit } from '../../ts/index.js';
import { OWN } from '../../ts/option-rules.js';
import { expectError } from '../support/errors.js';

test("the SDK's rules name the methods and options of the core's records", () => {
  const records: [string, string[]][] = JSON.parse(withCore((core) => core.methodOptions()));
  expect(Object.fromEntries(Object.entries(OWN).map(([method, rules]) => [method, Object.keys(rules).sort()]))).toEqual(
    Object.fromEntries(records.map(([method, options]) => [method, options.sort()])),
  );
});

test.each([
  ['method', { method: 'krigging' }],
  ['power', { power: -1 }],
  ['powre', { powre: 2 }],
  ['kernel', { method: 'qshep', kernel: 'cubic' }],
  ['bounds', { bounds: [0, 'one'] }],
  ['mask.maxDistance', { mask: { maxDistance: -1 } }],
  ['degree', { method: 'lidstone', degree: 2 }],
  ['scale', { scale: [1, 2, 3] }],
])('an error in %s carries that name, whichever side finds it', (option, options) => {
  const samples = { points: [0, 0, 1, 0, 0, 1, 1, 1], values: [1, 2, 3, 5] };
  expect(expectError(() => fit(samples, options as never), 'INVALID_OPTION')).toHaveProperty('option', option);
});
