import { checkOptions, integer, isList, listOf, oneOf, positive, type Rule, type Rules } from './rules.js';

/** One number for every axis, or a number for each. */
export type PerAxis = number | readonly number[];

/** Multiquadric weights on the values. It never leaves their range. */
export interface MultiquadricOptions {
  method: 'multiquadric';
  /** The length over which corners are rounded. The default is a small part of the spacing. */
  shape?: PerAxis;
}

/** Multiquadric weights on the Lidstone polynomials of the cells. */
export interface MultiquadricLidstoneOptions {
  method?: 'multiquadric-lidstone';
  /** Odd, from 1 to 11. The default is 3. */
  degree?: PerAxis;
  /** The length over which the polynomials are blended. The default is a small part of the spacing. */
  shape?: PerAxis;
}

/** Local Shepard weights on the Bernoulli expansions of the cells. It passes through the values. */
export interface GridBernoulliOptions {
  method: 'bernoulli';
  /** From 1 to 11. The default is 3. */
  degree?: PerAxis;
}

export type GridFitOptions = MultiquadricOptions | MultiquadricLidstoneOptions | GridBernoulliOptions;

/** @internal */
export function encodeGridOptions(options: unknown, dimension: number): string {
  const perAxis = (rule: Rule<number>): Rule<number[]> => {
    const list = listOf(rule, `a number, or one for each of the ${dimension} axes`, dimension);
    return (value, name) => (isList(value) ? list(value, name) : new Array(dimension).fill(rule(value, name)));
  };
  const [degree, shape] = [perAxis(integer(1)), perAxis(positive)];
  const own = { 'multiquadric-lidstone': { degree, shape }, multiquadric: { shape }, bernoulli: { degree } };
  const given = (options ?? {}) as { method?: unknown };
  const methods = Object.keys(own) as (keyof typeof own)[];
  const method = oneOf(...methods)(given.method ?? methods[0], 'method');
  const rules: Rules = { method: () => method, ...own[method] };
  return JSON.stringify({ ...checkOptions(given, rules, `fitGrid's method '${method}'`), method });
}
