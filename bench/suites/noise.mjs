import { baseline, errorWithin, faster, gmt, gstat, ours, W, within } from '../entries.mjs';

const survey = { layout: 'random', count: 1e6, side: 2000, noise: 0.05 };
const [noisy, rough] = [
  { ...W(1e6), noise: 0.05 },
  { ...W(1e6), rough: true },
];
const field = { layout: 'random', count: 1000, side: 100, rough: true, noise: 0.05 };
const loosely = { plausibleError: 0.5 };

export default {
  order: 15,
  alone: true,
  title: 'Noisy and rough data',
  about:
    "Noise is normal, with a standard deviation of 0.05, and errors are against the field without it. The field is Franke's " +
    'function, or if rough a sum of waves over 12 octaves, like terrain. GMT has its default settings, which do not smooth ' +
    'beyond a cell; as a program it has only first runs. gstat fits the best of five variograms, kriges from 40 neighbours, and computes variances too.',
  entries: {
    'multilevel survey': ours({ method: 'multilevel' }, survey, loosely),
    'default survey': ours({}, survey, loosely),
    'gmt survey': gmt(survey, { ...loosely, runs: 0 }),
    'default smooth': ours({}, W(1e6)),
    'default noisy': ours({}, noisy, loosely),
    'baseline noisy': baseline({}, noisy, { ...loosely, runs: 0 }),
    'default rough': ours({}, rough, loosely),
    'baseline rough': baseline({}, rough, { ...loosely, runs: 0 }),
    'default field': ours({}, field, loosely),
    'gstat field': gstat(field, loosely),
  },
  choices: [
    ['1,000 rough, noisy points', 'default field', 'gstat field'],
    ['A million noisy points', 'default survey', 'gmt survey'],
  ],
  targets: [
    faster(
      '`multilevel` against GMT, 1e6 noisy points to 2000×2000, first runs',
      'multilevel survey',
      'gmt survey',
      10,
      'firsts',
    ),
    errorWithin("Its error against GMT's", 'multilevel survey', 'gmt survey', 1 / 3),
    ...['noisy', 'rough'].flatMap((kind) => [
      within(`The default on 1e6 ${kind} points against smooth ones`, `default ${kind}`, 'default smooth', 3),
      errorWithin("Its error against the baseline's", `default ${kind}`, `baseline ${kind}`, 1.05),
    ]),
    within('The default against gstat, 1,000 points', 'default field', 'gstat field', 1),
  ],
};
