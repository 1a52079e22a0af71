import { expect } from 'vitest';
import type { ErrorCode } from '../../ts/error.js';

function check(error: unknown, code: ErrorCode, message?: RegExp): Error {
  expect(error, `expected a ScatterfitError with code ${code}`).toBeInstanceOf(Error);
  const thrown = error as Error & { code?: string };
  expect({ name: thrown.name, code: thrown.code }, thrown.message).toEqual({ name: 'ScatterfitError', code });
  if (message) expect(thrown.message).toMatch(message);
  return thrown;
}

/** Asserts that `action` throws a `ScatterfitError` with this code, whose message matches. */
export function expectError(action: () => unknown, code: ErrorCode, message?: RegExp): Error {
  let thrown: unknown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  return check(thrown, code, message);
}

/** As `expectError`, for a promise. */
export async function expectRejection(promise: Promise<unknown>, code: ErrorCode, message?: RegExp): Promise<Error> {
  const thrown = await promise.then(
    () => undefined,
    (error) => error,
  );
  return check(thrown, code, message);
}
