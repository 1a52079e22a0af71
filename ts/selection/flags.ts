import { ScatterfitError } from '../error.js';
import type { FieldOptions } from '../io/read/samples.js';

/** The command's flags that say which points and values a table has. */
export interface SelectionFlags extends Omit<FieldOptions, 'derivatives' | 'geographic'> {
  derivativeColumns?: boolean;
  method?: string;
  toCrs?: string;
  at?: string;
}

export function usageError(message: string): ScatterfitError {
  return new ScatterfitError('INVALID_OPTION', message);
}
