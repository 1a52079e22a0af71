import { ScatterfitError } from '../error.js';

export function cannotTile(what: string, remedy: string): ScatterfitError {
  return new ScatterfitError(
    'UNSUPPORTED',
    `${what} cannot work through files. ${remedy}, or raise --memory to fit in one piece.`,
  );
}
