import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { entry, faster, gstat, ours, within } from '../entries.mjs';

/** From Heaton and others, "A Case Study Competition Among Methods for Analyzing Large Spatial Data". It is not ours to ship. */
const path = process.env.SCATTERFIT_SATELLITE ?? '../shared/data/satellite.csv.gz';
/** An error, in °C, that only a broken run would have. */
const IMPLAUSIBLE = 2.5;

export async function clouds({ options }) {
  const { fit } = await import('scatterfit');
  const lines = gunzipSync(readFileSync(options.path)).toString().trim().split('\n').slice(1);
  const rows = lines.map((line) => line.split(',').map(Number));
  const [seen, hidden] = [0, 1].map((flag) => {
    const own = rows.filter((row) => row[3] === flag);
    return {
      points: Float64Array.from(own.flatMap((row) => row.slice(0, 2))),
      values: Float64Array.from(own, (row) => row[2]),
    };
  });
  const evaluate = (surface) => {
    const squares = surface.evaluate(hidden.points).reduce((sum, value, k) => sum + (value - hidden.values[k]) ** 2, 0);
    const isSound = Math.sqrt(squares / hidden.values.length) < options.implausible;
    if (!isSound || !surface.uncertainty(hidden.points).every((deviation) => deviation > 0))
      throw new Error('The answer is wrong.');
  };
  return {
    fit: () => fit(seen, { method: 'kriging', coordinates: 'lonlat' }),
    evaluate,
    release: (surface) => surface.dispose(),
  };
}

const image = { label: '105,569 pixels → 42,740 under clouds, with their uncertainty' };
const options = { path, implausible: IMPLAUSIBLE };
const field = { layout: 'random', count: 1000, side: 100, rough: true, noise: 0.05 };
const loosely = { plausibleError: 0.5 };

export default {
  order: 16,
  alone: true,
  title: 'Kriging',
  about:
    "Each learns its covariance. The satellite image is that of Heaton and others' case study, read from the file that " +
    "`SCATTERFIT_SATELLITE` names. GPBoost has Vecchia's approximation, an exponential covariance and a linear trend, on one thread.",
  entries: {
    'kriging field': ours({ method: 'kriging' }, field, loosely),
    'gstat field': gstat(field, loosely),
    'kriging image': entry('scatterfit kriging', 'node', 'suites/kriging.mjs#clouds', image, { options, runs: 0 }),
    'gpboost image': entry('GPBoost', 'python', 'peers/gpboost_peer.py#clouds', image, {
      options,
      runs: 0,
      needs: ['gpboost'],
    }),
  },
  choices: [['A satellite image with clouds', 'kriging image', 'gpboost image']],
  targets: [
    within('`kriging` against gstat, 1,000 points', 'kriging field', 'gstat field', 1),
    faster(
      '`kriging` against GPBoost on the satellite image, first runs',
      'kriging image',
      'gpboost image',
      50,
      'firsts',
    ),
  ],
};
