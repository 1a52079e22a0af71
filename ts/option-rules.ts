import { covariance } from './covariance.js';
import { ScatterfitError } from './error.js';
import { decodeMask, mask } from './mask.js';
import type { FitOptions, Method } from './options.js';
import {
  checkOptions,
  flag,
  integer,
  isList,
  listOf,
  notNegative,
  numberWhere,
  oneOf,
  positive,
  type Rule,
  type Rules,
  refuse,
} from './rules.js';

const scale: Rule = (value, name) =>
  value === 'auto' ? [] : listOf(positive, "'auto', or a length for each axis")(value, name);

/** An open end may be null, which is what JSON makes of an infinite one. */
const bounds: Rule = (value, name) => {
  const end: Rule<number | null> = (entry, where) =>
    entry === null ? null : numberWhere('a number', (number) => !Number.isNaN(number))(entry, where);
  const [low, high] = listOf(end, '[low, high]', 2)(value, name);
  if ((low ?? -Infinity) > (high ?? Infinity) || low === Infinity || high === -Infinity) {
    refuse(name, '[low, high] with low not above high', value);
  }
  return [low, high];
};

/** The options of the methods that blend local functions. */
export const WEIGHTS: Rules = {
  power: numberWhere('a number above 0 and at most 100', (value) => value > 0 && value <= 100),
  support: oneOf('local', 'global'),
  neighbors: integer(1),
};

export const COMMON: Rules = {
  outside: oneOf('extend', 'blend', 'nan'),
  duplicates: oneOf('mean', 'median', 'min', 'max', 'first', 'error'),
  period: numberWhere('a number above 0, such as 360', (value) => value >= 1e-100 && value <= 1e100),
  mergeClose: flag,
  coordinates: oneOf('cartesian', 'lonlat'),
  scale,
  bounds,
  mask,
  transform: oneOf('none', 'log', 'auto'),
  robust: flag,
};

const fitNeighbors = integer(1);
const smoothing = numberWhere('a number from 0 to 1e12', (value) => value >= 0 && value <= 1e12);
const estimate = oneOf('quadratic', 'cubic', 'leja');
const onSimplex: Rules = { ...WEIGHTS, degree: integer(1), estimate };

const triangles: Rule = (value, name) => {
  if (typeof value === 'string') return oneOf('compact', 'delaunay')(value, name);
  const wanted = "'compact', 'delaunay', or three point numbers for each triangle";
  const row = integer(0);
  const rows: Rule<number | number[]> = (entry, where) =>
    isList(entry) ? listOf(row, 'three point numbers', 3)(entry, where) : row(entry, where);
  const given = listOf(rows, wanted)(value, name).flat();
  return given.length % 3 === 0 ? { given } : refuse(name, wanted, value);
};

/** Familiar names, and the options that they stand for. */
export const ALIASES = {
  idw: { method: 'shepard' },
  nearest: { method: 'shepard', support: 'nearest' },
  tin: { method: 'linear' },
  spline: { method: 'rbf' },
} as const;

type Alias = keyof typeof ALIASES;
type OwnMethod = Exclude<Method, Alias>;

/** Each method's own options. */
export const OWN: Readonly<Record<OwnMethod, Rules>> = {
  auto: { ...WEIGHTS, tolerance: notNegative },
  shepard: { ...WEIGHTS, support: oneOf('local', 'global', 'nearest') },
  'least-squares': { ...WEIGHTS, degree: integer(0), fitNeighbors, smoothing },
  lshep: { ...WEIGHTS, fitNeighbors },
  qshep: { ...WEIGHTS, fitNeighbors },
  cshep: { ...WEIGHTS, fitNeighbors },
  leja: { ...WEIGHTS, degree: integer(0) },
  multinode: { ...WEIGHTS, degree: integer(0) },
  taylor: { ...WEIGHTS, degree: integer(0), estimate },
  lagrange: { ...WEIGHTS, degree: integer(0), ends: oneOf('shift', 'cyclic') },
  bernoulli: onSimplex,
  hermite: onSimplex,
  lidstone: onSimplex,
  'complementary-lidstone': onSimplex,
  birkhoff: {
    ...WEIGHTS,
    scheme: oneOf('least-squares', 'taylor', 'triangle', 'coman'),
    degree: integer(0),
    fitNeighbors,
  },
  triangular: { ...WEIGHTS, degree: integer(1, 2), triangles },
  linear: {},
  'natural-neighbor': {},
  rbf: {
    ...WEIGHTS,
    kernel: oneOf('linear', 'thin-plate', 'cubic', 'quintic'),
    degree: integer(0),
    fitNeighbors,
    smoothing,
  },
  kriging: { covariance, fitNeighbors },
  multilevel: { degree: integer(0), tolerance: notNegative, smoothing },
};

export const METHODS = Object.keys(OWN) as readonly OwnMethod[];

/** The options of `fit` as JSON for the core. */
export function encodeOptions(options: unknown): string {
  if (typeof (options ?? {}) !== 'object') refuse('The options', "an object, such as { method: 'qshep' }", options);
  const asked = (options ?? {}) as Record<string, unknown>;
  const names = oneOf(...METHODS, ...(Object.keys(ALIASES) as Alias[]));
  const { method: name = 'auto' } = checkOptions({ method: asked.method ?? undefined }, { method: names }, 'fit');
  const { method, support }: { method: OwnMethod; support?: string } =
    name in ALIASES ? ALIASES[name as Alias] : { method: name as OwnMethod };
  const given = support ? { ...asked, support: oneOf(support)(asked.support ?? support, 'support') } : asked;
  const rules: Rules = { method: () => method, ...COMMON, ...OWN[method] };
  for (const key of Object.keys(given).filter((name) => given[name] !== undefined && !Object.hasOwn(rules, name))) {
    const takers = METHODS.filter((other) => Object.hasOwn(OWN[other], key)).map((other) => `'${other}'`);
    if (takers.length > 0) {
      const message = `${key} does not apply to the method '${method}'. Remove it, or choose ${takers.join(' or ')}.`;
      throw new ScatterfitError('INVALID_OPTION', message, { option: key });
    }
  }
  return JSON.stringify({ ...checkOptions(given, rules, `the method '${method}'`), method });
}

/** The core's resolved options as a caller would write them. */
export function decodeOptions(resolved: Record<string, unknown>): FitOptions {
  const options = Object.fromEntries(Object.entries(resolved).filter(([, value]) => value !== null));
  if (Array.isArray(options.bounds)) options.bounds = [options.bounds[0] ?? -Infinity, options.bounds[1] ?? Infinity];
  if (options.mask) options.mask = decodeMask(options.mask);
  if (typeof options.triangles === 'object') options.triangles = (options.triangles as { given: number[] }).given;
  return options as unknown as FitOptions;
}
