// The flags that several commands share, and their meaning as options of the library.
import { Option } from 'commander';
import { BELOW_LIMIT } from '../io/read/below-limit.js';
import type { ReadOptions } from '../io/read/types.js';
import { printable } from '../io/wording.js';
import { ALIASES, METHODS } from '../option-rules.js';
import type { SelectionFlags } from '../selection/flags.js';
import * as values from './values.js';

export interface SystemFlags {
  crs?: string;
  fromCrs?: string;
  toCrs?: string;
  like?: string;
}

export function flag<Value>(syntax: string, help: string, parse?: (text: string, earlier: Value) => Value): Option {
  const option = new Option(syntax, help);
  return parse ? option.argParser(parse) : option;
}

export function group(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(`${heading}:`));
}

export interface DataFlags extends ReadOptions, SystemFlags, SelectionFlags {
  x?: string;
  y?: string;
  z?: string;
  value?: string[];
  class?: number[];
  /** Their names are `covariates`. */
  covariate?: values.CovariateFlag[];
}

export interface CommonFlags extends DataFlags {
  output?: string;
  workers?: number;
}

export interface QueryFlags extends CommonFlags {
  atCrs?: string;
  atDecimal?: '.' | ',';
  atSheet?: string;
}

export function tableFlags(): Option[] {
  return group('Reading the table', [
    flag('--x <column>', 'x or longitude, by name or by number from 1'),
    flag('--y <column>', 'y or latitude'),
    flag('--z <column>', 'a third coordinate'),
    flag('--value <columns>', 'the measurements; several, as a,b, give a field each', values.repeated),
    flag('--by <columns>', 'a field for each group of rows, such as each date', values.repeated),
    flag('--where <condition>', 'keep only rows with COLUMN=TEXT, or !=, <, <=, >, >=; repeatable', values.repeated),
    flag('--below-limit <how>', 'what a result such as <0.5 counts as').choices(Object.keys(BELOW_LIMIT)),
    flag('--coordinates <kind>', 'lonlat is degrees on the sphere (default: by the column names)').choices([
      'cartesian',
      'lonlat',
    ]),
    flag('--nodata <marker>', 'a number or text that means "not measured"; repeatable', values.repeated),
    flag('--derivative-columns', 'take columns dx, dy, dxx, … as derivatives (default: if they match the values)'),
    flag('--no-derivative-columns', 'never take them'),
    flag(
      '--delimiter <character>',
      'comma, semicolon, tab, space or a character (default: detected)',
      values.delimiter,
    ),
    flag('--decimal <mark>', 'point or comma, where 1,234 can be read both ways', values.decimal),
    flag('--encoding <name>', 'such as windows-1251 (default: UTF-8, UTF-16 or Windows-1252)'),
    flag('--sheet <name>', "a workbook's sheet, by name or number"),
    flag('--class <list>', 'for LAS and LAZ: keep only these classes, such as 2 for the ground', values.numbers),
    flag('--skip-rows <count>', 'lines to pass over before the header', values.whole),
  ]);
}

export function systemFlags(): Option[] {
  return group('Coordinate systems', [
    flag('--crs <code>', "such as EPSG:28992: the points' system, to label the result with"),
    flag('--from-crs <code>', 'the system to convert the points from (default: the one that the file names)'),
    flag('--to-crs <code>', 'the system to convert them to'),
  ]);
}

export function queryFlags(at: Option): Option[] {
  return [
    at,
    flag('--at-crs <code>', "that table's coordinate system, if it is not the data's"),
    flag('--at-decimal <mark>', 'as --decimal, for that table', values.decimal),
    flag('--at-sheet <name>', 'as --sheet, for that table'),
  ];
}

/** Each is the option of `fit` with the same name. Their values are checked by `fit`. */
function optionFlags(): Option[] {
  return [
    flag('-m, --method <name>', `auto (default), ${[...METHODS.slice(1), ...Object.keys(ALIASES)].join(', ')}`),
    flag('--degree <n>', 'degree of the local polynomials', values.whole),
    flag('--power <mu>', 'exponent of the weights', values.number),
    flag('--support <kind>', 'local or global weights; nearest for shepard'),
    flag('--neighbors <count>', "points inside each weight's radius", values.whole),
    flag('--fit-neighbors <count>', 'points in each local fit', values.whole),
    flag('--smoothing <amount>', '0 passes through the points; more smooths noise', values.number),
    flag('--kernel <name>', 'for rbf: linear, thin-plate, cubic or quintic'),
    flag('--covariance <json>', 'for kriging (default: learned), as {"sill":2,"range":300,"nugget":0.1}', values.json),
    flag(
      '--tolerance <error>',
      "for auto and multilevel: an error that is small enough, in the values' units",
      values.number,
    ),
    flag('--estimate <how>', 'for absent derivatives: quadratic, cubic or leja'),
    flag('--scheme <name>', 'for birkhoff: least-squares, taylor, triangle or coman'),
    flag('--ends <how>', 'for lagrange: shift or cyclic'),
    flag(
      '--triangles <how>',
      'for triangular: compact, delaunay, or rows from 0 as 0,1,2,…',
      values.wordOr(['compact', 'delaunay'], values.numbers),
    ),
    flag('--outside <how>', 'where no weight reaches: extend, blend or nan'),
    flag('--duplicates <how>', 'for points at one place: mean (default), median, min, max, first or error'),
    flag('--period <turn>', 'the values are angles, and this is a whole turn, such as 360', values.positive),
    flag('--merge-close', 'also merge points that all but coincide (default for auto and rbf)'),
    flag('--no-merge-close', 'keep such points apart'),
    flag(
      '--scale <lengths>',
      'auto, or a length for each axis, for axes in different units',
      values.wordOr(['auto'], values.numbers),
    ),
    flag('--transform <kind>', 'log fits the logarithms of positive values; auto does if that predicts better'),
    flag('--robust', 'leave out the points that look like gross errors'),
    flag('--bounds <low,high>', 'limits for the results, such as 0,inf', values.bounds),
  ];
}

export const FIT_OPTION_NAMES = optionFlags().map((option) => option.attributeName());

export interface FitFlags extends CommonFlags {
  fitEach?: boolean;
  uncertainty?: boolean;
  mask?: string;
  hull?: boolean;
  maxDistance?: number | string;
}

export function fitFlags(names = FIT_OPTION_NAMES): Option[] {
  return group(
    'Fitting',
    optionFlags().filter((option) => names.includes(option.attributeName())),
  );
}

/** The columns that only some methods can use. */
export function columnFlags(): Option[] {
  return group('Fitting', [
    flag('--sigma <column>', "each measurement's error, as a standard deviation"),
    flag(
      '--covariate <column>',
      'a column that the values follow, such as elev; for grid, elev=dem.tif; repeatable',
      values.covariate,
    ),
  ]);
}

export function maskFlags(): Option[] {
  return group('Masks', [
    flag('--mask <file>', 'no data outside the polygons of a GeoJSON file or a shapefile'),
    flag('--hull', "no data outside the points' convex hull"),
    flag(
      '--max-distance <length>',
      "no data further than this from every point (metres for lonlat); auto goes by the points' spacing",
      values.wordOr(['auto'], values.positive),
    ),
  ]);
}

/** "fitNeighbors" gives "--fit-neighbors". */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Options of `fit` as they would be typed, less the defaults that every method has. */
export function asFlags(options: object): string {
  const given: Record<string, unknown> = { ...options };
  return [...new Set(FIT_OPTION_NAMES)]
    .filter((name) => given[name] !== undefined)
    .map((name) => {
      if (name === 'covariance') return `${flagName(name)} '${JSON.stringify(given[name])}'`;
      if (typeof given[name] !== 'boolean') return `${flagName(name)} ${printable(String(given[name]), 200)}`;
      return given[name] ? flagName(name) : flagName(name).replace('--', '--no-');
    })
    .filter((typed) => typed !== '--duplicates mean' && typed !== '--outside extend')
    .join(' ');
}

/** The options that a message of the library may name, and that are flags too. */
const OPTION_NAMES = [
  ...FIT_OPTION_NAMES,
  ...['coordinates', 'maxDistance', 'blockSize', 'folds', 'seed', 'noise', 'radius', 'order'],
];
/** A name, and a value as a program writes it if one follows. */
const SETTING = /(?<![-"'\w])(\w+)\b(?:: ('[\w-]+'|true|\[[^\]]*\]))?/g;

/**
 * A message of the library, with flags for its options. Many of those are plain words too, so a word is taken for one
 * only if it has a value, is in camel case, opens the message in lower case, or first names the `option` at fault.
 */
export function inFlagTerms(message: string, option?: string): string {
  const atFault = new Set(option?.split('.'));
  return message.replace(SETTING, (all, name: string, value: string | undefined, at: number) => {
    if (!OPTION_NAMES.includes(name) || !(atFault.delete(name) || value || at === 0 || /[A-Z]/.test(name))) return all;
    if (value === undefined || value === 'true') return flagName(name);
    return `${flagName(name)} ${value.replace(/^.|.$| /g, '').replaceAll('Infinity', 'inf')}`;
  });
}
