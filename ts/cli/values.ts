// Parsers for the values of flags.
import { InvalidArgumentError } from 'commander';
import { bytesIn } from '../large/budget.js';

export interface CovariateFlag {
  name: string;
  /** A GeoTIFF. */
  path?: string;
}

type Parser<Value> = (text: string) => Value;

function expected(what: string): never {
  throw new InvalidArgumentError(`Expected ${what}.`);
}

function toNumber(text: string): number {
  return /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
}

function toList(text: string, separator: RegExp, isValid: (value: number) => boolean, what: string): number[] {
  const list = text.split(separator).map(toNumber);
  return list.every(isValid) ? list : expected(what);
}

const isPositive = (value: number): boolean => value > 0 && Number.isFinite(value);

export const number: Parser<number> = (text) =>
  Number.isFinite(toNumber(text)) ? toNumber(text) : expected('a number, such as 2.5');

export const json: Parser<unknown> = (text) => {
  try {
    // The quotes of a printed flag may come along, where no shell takes them off.
    return JSON.parse(text.replace(/^'(.*)'$/, '$1'));
  } catch {
    return expected(`JSON in single quotes, such as '{"sill":2,"range":300}'`);
  }
};

/** NAME or NAME=FILE, after those given earlier. */
export function covariate(text: string, earlier: CovariateFlag[] = []): CovariateFlag[] {
  const [, name, path] =
    /^([^=]+)(?:=(.+))?$/s.exec(text) ?? expected('a column, or a column and a GeoTIFF, such as elev=dem.tif');
  return [...earlier.filter((other) => other.name !== name), { name, path }];
}

export const positive: Parser<number> = (text) =>
  isPositive(toNumber(text)) ? toNumber(text) : expected('a number above zero');

export const whole: Parser<number> = (text) =>
  /^\d+$/.test(text) ? Number(text) : expected('a whole number, 0 or more');

export const numbers: Parser<number[]> = (text) =>
  toList(text, /,/, Number.isFinite, 'numbers between commas, such as 10,20,50');

export const size: Parser<number[]> = (text) =>
  toList(text, /[x×,]/i, (count) => Number.isInteger(count) && count > 0, 'counts of cells, such as 500x400');

/** No commas here: 2,5 might be meant as two and a half. */
export const cell: Parser<number[]> = (text) =>
  toList(text, /[x×]/i, isPositive, 'a length above zero such as 2.5, or one for each axis such as 10x20');

export const extent: Parser<[number, number][]> = (text) => {
  const what = 'xmin,xmax,ymin,ymax, with each minimum below its maximum';
  const list = toList(text, /,/, Number.isFinite, what);
  const pairs = list.flatMap((low, index): [number, number][] => (index % 2 ? [] : [[low, list[index + 1]]]));
  return pairs.every(([low, high]) => isPositive(high - low)) ? pairs : expected(what);
};

export const range: Parser<[number, number]> = (text) => {
  const [low, high, ...rest] = text.split(',').map(toNumber);
  return rest.length === 0 && isPositive(high - low) ? [low, high] : expected('low,high, such as 0,100');
};

/** Either end may be left open. */
export const bounds: Parser<[number, number]> = (text) => {
  const end = (part: string, index: number): number =>
    /^\s*(?:[+-]?inf(?:inity)?)?\s*$/i.test(part) ? (index ? 1 : -1) * Number.POSITIVE_INFINITY : toNumber(part);
  const [low, high, ...rest] = text.split(',').map(end);
  return rest.length === 0 && low <= high ? [low, high] : expected('low,high, such as 0,100 or 0,inf');
};

/** One of some words, or else what `parser` takes. */
export function wordOr<Value>(words: readonly string[], parser: Parser<Value>): Parser<Value | string> {
  return (text) => {
    try {
      return words.includes(text) ? text : parser(text);
    } catch (error) {
      throw new InvalidArgumentError(
        (error as Error).message.replace('Expected', `Expected ${words.join(' or ')}, or`),
      );
    }
  };
}

const MARKS = new Map<string, '.' | ','>([
  ['point', '.'],
  ['.', '.'],
  ['comma', ','],
  [',', ','],
]);
export const decimal: Parser<'.' | ','> = (text) => MARKS.get(text) ?? expected('point or comma');

const DELIMITERS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['comma', ','],
  ['semicolon', ';'],
]);
export const delimiter: Parser<string> = (text) =>
  DELIMITERS.get(text) ?? (text.length === 1 ? text : expected('comma, semicolon, tab, space, or one character'));

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((word) => word.trim())];
}

export const memory: Parser<number> = (text) =>
  bytesIn(text) || expected('an amount with its unit, such as 500MB or 2GB');
