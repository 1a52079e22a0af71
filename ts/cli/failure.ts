import { ScatterfitError } from '../error.js';

export { fileError, systemCode } from '../disk/errors.js';
export { usageError } from '../selection/flags.js';

export const EXIT = { done: 0, badData: 1, badUsage: 2 } as const;

/** The same error with another message. */
export function reworded(error: unknown, reword: (message: string) => string): unknown {
  return error instanceof ScatterfitError
    ? new ScatterfitError(error.code, reword(error.message), { cause: error, option: error.option })
    : error;
}
