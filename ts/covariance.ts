import { ScatterfitError } from './error.js';
import {
  checkOptions,
  finite,
  flag,
  isList,
  listOf,
  notNegative,
  oneOf,
  positive,
  type Rule,
  refuse,
} from './rules.js';

/** One term of a covariance, with the formulas and ranges of gstat's `vgm`. */
export interface CovarianceStructure {
  /** The default is `'exponential'`. */
  model?: 'exponential' | 'spherical' | 'gaussian' | 'matern';
  /** For `'matern'`: ν, which is 0.5, 1.5 or 2.5. */
  smoothness?: number;
  /** Its variance, without the nugget: the partial sill. */
  sill: number;
  /** One length, or one for each axis. In metres for `'lonlat'`. */
  range: number | readonly number[];
  /** Degrees clockwise from north. With it, the first range is along this direction and the second is across it. */
  azimuth?: number;
  /** For `'exponential'`: the distance, in ranges, over which its tip is rounded. Far above 1 it is Gaussian. */
  rounding?: number;
}

/** One structure, or a sum of up to eight, and what they share. */
export type Covariance = (CovarianceStructure | { structures: readonly CovarianceStructure[] }) & {
  /** The variance that no two points share, beyond that of `sigma`. The default is 0. */
  nugget?: number;
  /** `'constant'` (the default) is ordinary kriging, and `'linear'` is universal kriging. */
  trend?: 'constant' | 'linear';
  /** Rescales the kriging variance by the errors of cross-validation nearby. A learned covariance has it. */
  calibrate?: boolean;
};

const STRUCTURE = {
  model: oneOf('exponential', 'spherical', 'gaussian', 'matern'),
  smoothness: positive,
  sill: notNegative,
  range: (value: unknown, name: string) =>
    isList(value) ? listOf(positive, 'a length, or one for each axis')(value, name) : [positive(value, name)],
  azimuth: finite,
  rounding: notNegative,
};

const structure: Rule = (value, name) => {
  const checked = checkOptions(value, STRUCTURE, name);
  const fault = (
    [
      [checked.sill === undefined || checked.range === undefined, 'needs a sill and a range'],
      [checked.smoothness && checked.model !== 'matern', "has a smoothness, and so needs model: 'matern'"],
      [
        checked.rounding && (checked.model ?? 'exponential') !== 'exponential',
        "has a rounding, which only 'exponential' takes",
      ],
      [
        checked.azimuth !== undefined && checked.range?.length === 1,
        'has an azimuth, and so needs range: [along, across]',
      ],
    ] as const
  ).find(([holds]) => holds);
  if (fault) throw new ScatterfitError('INVALID_OPTION', `${name} ${fault[1]}.`);
  return checked;
};

const SHARED = { nugget: notNegative, trend: oneOf('constant', 'linear'), calibrate: flag };

export const covariance: Rule = (value, name) => {
  if (typeof value !== 'object' || value === null || isList(value)) {
    refuse(name, "an object, such as { model: 'exponential', sill: 2, range: 300, nugget: 0.1 }", value);
  }
  if ('structures' in value) {
    return checkOptions(value, { structures: listOf(structure, 'a list of structures'), ...SHARED }, name);
  }
  const { nugget, trend, calibrate, ...own } = checkOptions(value, { ...STRUCTURE, ...SHARED }, name);
  return { structures: [structure(own, name)], nugget, trend, calibrate };
};
