import { ScatterfitError } from './error.js';

/** Checks the value of the option `name`, and returns it in the form that the core takes. */
export type Rule<T = unknown> = (value: unknown, name: string) => T;
export type Rules = Readonly<Record<string, Rule>>;
export type Checked<R extends Rules> = { [K in keyof R]?: ReturnType<R[K]> };

/** A value as it should appear in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.slice(0, 40)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (isList(value)) {
    const shown = Array.from({ length: Math.min(value.length, 4) }, (_, i) =>
      isList(value[i]) ? '[…]' : describe(value[i]),
    );
    return `[${shown.join(', ')}${value.length > 4 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const { length } = value as { length?: unknown };
  return Number.isSafeInteger(length) && (length as number) >= 0;
}

export function refuse(name: string, wanted: string, value: unknown): never {
  throw new ScatterfitError('INVALID_OPTION', `${name} must be ${wanted}, but is ${describe(value)}.`);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The valid name that is spelt most like `word`. */
export function nearestName(word: string, names: readonly string[]): string {
  const distance = (name: string): number => editDistance(word.slice(0, 60).toLowerCase(), name.toLowerCase());
  return names.reduce((best, name) => (distance(name) < distance(best) ? name : best));
}

/** Whether `word` differs from `name` by case, by one letter (two in a long name), or by the order of two. */
export function nearlySpelt(word: string, name: string): boolean {
  const lower = word.slice(0, 60).toLowerCase();
  const sorted = (text: string): string => [...text].sort().join('');
  return editDistance(lower, name) <= (name.length > 7 || sorted(lower) === sorted(name) ? 2 : 1);
}

export function oneOf<const T extends string>(...words: readonly T[]): Rule<T> {
  return (value, name) => {
    if (words.includes(value as T)) return value as T;
    const hint = typeof value === 'string' ? ` Did you mean '${nearestName(value, words)}'?` : '';
    const choices = words.map((word) => `'${word}'`).join(', ');
    throw new ScatterfitError('INVALID_OPTION', `${name} cannot be ${describe(value)}.${hint} It takes ${choices}.`);
  };
}

export function numberWhere(wanted: string, test: (value: number) => boolean): Rule<number> {
  return (value, name) => (typeof value === 'number' && test(value) ? value : refuse(name, wanted, value));
}

export function integer(least: number, most = 2 ** 31 - 1): Rule<number> {
  return (value, name) => {
    if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return value as number;
    const isOpen = most >= 2 ** 31 - 1 && !((value as number) > most);
    return refuse(name, `a whole number ${isOpen ? `of at least ${least}` : `from ${least} to ${most}`}`, value);
  };
}

export const finite = numberWhere('a finite number', Number.isFinite);
export const positive = numberWhere('a number above 0', (value) => value > 0 && value < Infinity);
export const notNegative = numberWhere('a number of at least 0', (value) => value >= 0 && value < Infinity);
export const flag: Rule<boolean> = (value, name) =>
  typeof value === 'boolean' ? value : refuse(name, 'true or false', value);

/** A list whose entries obey a rule, and that has `length` of them if that is given. */
export function listOf<T>(rule: Rule<T>, wanted: string, length?: number): Rule<T[]> {
  return (value, name) => {
    if (!isList(value) || (length === undefined ? value.length === 0 : value.length !== length)) {
      refuse(name, wanted, value);
    }
    return Array.from(value, (entry, index) => rule(entry, `${name}[${index}]`));
  };
}

/** The orders of a derivative along each axis, adding up to at most `most`. */
export function multiIndex(dimension: number, most: number): Rule<number[]> {
  const example = Array.from({ length: dimension }, (_, axis) => Number(axis === 0)).join(', ');
  const list = listOf(integer(0), `one order for each of the ${dimension} axes, such as [${example}]`, dimension);
  return (value, name) => {
    const order = list(value, name);
    if (order.reduce((sum, times) => sum + times) > most) refuse(name, `of total order at most ${most}`, value);
    return order;
  };
}

/** An object with no key that lacks a rule. A key that is `undefined` counts as absent. */
export function checkOptions<R extends Rules>(given: unknown, rules: R, owner: string): Checked<R> {
  if (given === undefined) return {};
  if (typeof given !== 'object' || given === null || isList(given))
    refuse(`The options of ${owner}`, 'an object', given);
  const checked: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, key)) {
      const names = Object.keys(rules);
      throw new ScatterfitError(
        'INVALID_OPTION',
        `${describe(key)} is not an option of ${owner}. Did you mean '${nearestName(key, names)}'? ` +
          `The options are ${names.join(', ')}.`,
        { option: key },
      );
    }
    try {
      checked[key] = rules[key](value, key);
    } catch (error) {
      if (error instanceof ScatterfitError)
        Object.assign(error, { option: error.option ? `${key}.${error.option}` : key });
      throw error;
    }
  }
  return checked as Checked<R>;
}
