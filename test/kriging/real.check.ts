// Kriging on real data, against gstat and the peers' recorded errors. Too slow for `npm test`.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { fit } from 'scatterfit';
import { seededRandom } from 'scatterfit/testing';
import { expect } from 'vitest';
import { maxError, relativeError, rmsError } from '../support/norms.js';
import { interleave, readShared, sharedPath, sharedSamples, sharedTest } from '../support/shared.js';
import { coverage, mean } from './support.js';

const geometricMean = (list: number[]): number => Math.exp(mean(list.map(Math.log)));

/** Of a normal distribution, with Abramowitz and Stegun's 26.2.17 for its tail. */
function crps(error: number, deviation: number): number {
  const z = Math.abs(error / deviation);
  const [density, t] = [Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI), 1 / (1 + 0.2316419 * z)];
  const tail =
    density * t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return deviation * (z * (1 - 2 * tail) + 2 * density - 1 / Math.sqrt(Math.PI));
}

sharedTest.each([
  ['vgm(9e4, "Sph", 900, 2e4)', { model: 'spherical', sill: 9e4, range: 900, nugget: 2e4 }, '1'],
  ['vgm(9e4, "Exp", 600, 0, anis = c(40, 0.5))', { sill: 9e4, range: [600, 300], azimuth: 40 }, '1'],
  ['vgm(9e4, "Gau", 400, 2e4)', { model: 'gaussian', sill: 9e4, range: 400, nugget: 2e4 }, '1'],
  [
    'vgm(9e4, "Mat", 200, 1e4, kappa = 1.5)',
    { model: 'matern', smoothness: 1.5, sill: 9e4, range: 200, nugget: 1e4, trend: 'linear' },
    'I(x - 180000) + I(y - 331000)',
  ],
] as const)("on meuse, values and variances are gstat's for %s", (model, covariance, trend) => {
  const script = `suppressMessages(library(gstat)); d <- read.csv("${sharedPath('data/meuse.csv')}")
    q <- expand.grid(x = seq(178601, 181401, 400), y = seq(329701, 333701, 500))
    k <- krige(zinc ~ ${trend}, ~ x + y, d, q, ${model}, debug.level = 0)
    cat(sprintf("%.17g %.17g %.17g %.17g\\n", k$x, k$y, k$var1.pred, k$var1.var), sep = "")`;
  const lines = execFileSync('Rscript', ['-'], { input: script, encoding: 'utf8' }).trim().split('\n');
  const rows = lines.map((line) => line.split(' ').map(Number));
  const queries = rows.map((row) => row.slice(0, 2));
  const surface = fit(sharedSamples('meuse'), { method: 'kriging', covariance });
  expect(
    relativeError(
      surface.evaluate(queries),
      rows.map((row) => row[2]),
    ),
  ).toBeLessThan(1e-8);
  expect(
    maxError(
      surface.uncertainty(queries).map((own, k) => own ** 2 / rows[k][3]),
      rows.map(() => 1),
    ),
  ).toBeLessThan(1e-8);
});

function peers() {
  const lines = readFileSync(sharedPath('data/field/peers.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  return lines
    .map((line) => line.split(','))
    .map(([name, rmse, , , score, drift]) => ({ name, rmse: +rmse, crps: +score, drift: +drift }));
}

/** Predicts each fold from the others. With `spoils`, 2% of the values are first moved by 5 to 10 deviations. */
function validate(name: string, options: object, { spread = false, drift = false, spoils = false } = {}) {
  const { x, y, z, lon, lat, value, fold, covariate } = readShared(`data/field/${name}.csv`);
  const points = interleave(...[x, y, z, lon, lat].filter(Boolean));
  const given = drift ? { covariates: { covariate } } : {};
  const [random, deviation] = [
    seededRandom(5),
    rmsError(
      value,
      value.map(() => mean(value)),
    ),
  ];
  const moves = value.map(() =>
    spoils && random() < 0.02 ? (random() < 0.5 ? -1 : 1) * (5 + 5 * random()) * deviation : 0,
  );
  const [predictions, deviations, low, high] = [0, 1, 2, 3].map(() => new Float64Array(value.length));
  const named: number[] = [];
  for (let held = 0; held < 5; held++) {
    const values = value.map((own, row) => (fold[row] === held ? Number.NaN : own + moves[row]));
    using surface = fit(
      { points, values, ...given },
      { method: 'kriging', coordinates: lon ? 'lonlat' : 'cartesian', ...options },
    );
    const keep = (to: Float64Array, from: Float64Array) =>
      to.set(to.map((old, row) => (fold[row] === held ? from[row] : old)));
    keep(predictions, surface.evaluate(points, given));
    for (const row of moves.keys())
      if (moves[row] && fold[row] !== held) named.push(Number(surface.report.outliers?.includes(row)));
    if (!spread) continue;
    const ends = surface.interval(points);
    for (const [to, from] of [
      [deviations, surface.uncertainty(points)],
      [low, ends.low],
      [high, ends.high],
    ])
      keep(to, from);
  }
  const score = mean(value.map((own, row) => crps(own - predictions[row], deviations[row])));
  return { rmse: rmsError(predictions, value), crps: score, coverage: coverage({ low, high }, value), named };
}

sharedTest(
  'on twenty field sets it beats the best peer, its intervals are honest, and robust undoes gross errors',
  () => {
    const sets = peers().map((peer) => ({
      peer,
      own: validate(peer.name, {}, { spread: true }),
      robust: validate(peer.name, { robust: true }, { spoils: true }),
    }));
    const [errors, covered] = [sets.map(({ own, peer }) => own.rmse / peer.rmse), sets.map(({ own }) => own.coverage)];
    const figures = {
      rmse: geometricMean(errors),
      worst: Math.max(...errors),
      crps: geometricMean(sets.map(({ own, peer }) => own.crps / peer.crps)),
      least: Math.min(...covered),
      most: Math.max(...covered),
      robust: mean(sets.map(({ own, robust }) => robust.rmse / own.rmse)),
      named: mean(sets.flatMap(({ robust }) => robust.named)),
    };
    console.log(figures);
    for (const [name, limit] of Object.entries({ rmse: 0.99, worst: 1.1, crps: 0.95, most: 0.96, robust: 1.05 }))
      expect.soft(figures[name], name).toBeLessThanOrEqual(limit);
    expect(figures.least).toBeGreaterThanOrEqual(0.84);
    expect(figures.named).toBeGreaterThan(0.95);
  },
);

sharedTest('on the field sets the default does as well', () => {
  const sets = peers().map((peer) => ({ peer, own: validate(peer.name, { method: 'auto' }, { spread: true }) }));
  const errors = sets.map(({ own, peer }) => own.rmse / peer.rmse);
  console.log({ rmse: geometricMean(errors), worst: Math.max(...errors) });
  expect.soft(geometricMean(errors)).toBeLessThanOrEqual(0.99);
  expect.soft(Math.max(...errors)).toBeLessThanOrEqual(1.1);
  expect.soft(geometricMean(sets.map(({ own, peer }) => own.crps / peer.crps))).toBeLessThanOrEqual(0.95);
  for (const { own, peer } of sets) expect(Math.abs(own.coverage - 0.9), peer.name).toBeLessThanOrEqual(0.06);
});

sharedTest("transform: 'auto' and covariates reach their peers", () => {
  const transformed = geometricMean(peers().map(({ name, rmse }) => validate(name, { transform: 'auto' }).rmse / rmse));
  const drifts = peers()
    .filter(({ drift }) => drift)
    .map(({ name, drift }) => validate(name, {}, { drift: true }).rmse / drift);
  console.log({ transformed, drifts });
  expect.soft(transformed).toBeLessThanOrEqual(0.975);
  expect(Math.max(...drifts)).toBeLessThanOrEqual(1.03);
});

sharedTest.each(['kriging', 'auto'])("%s fills the clouds of Heaton and others' satellite image", (method) => {
  const lines = gunzipSync(readFileSync(sharedPath('data/satellite.csv.gz')))
    .toString()
    .trim()
    .split('\n')
    .slice(1);
  const rows = lines.map((line) => line.split(',').map(Number));
  const [seen, hidden] = [0, 1]
    .map((flag) => rows.filter((row) => row[3] === flag))
    .map((own) => ({ points: own.map((row) => row.slice(0, 2)), values: own.map((row) => row[2]) }));
  const surface = fit(seen, { method, coordinates: 'lonlat' });
  const [predictions, deviations] = [surface.evaluate(hidden.points), surface.uncertainty(hidden.points)];
  const figures = {
    rmse: rmsError(predictions, hidden.values),
    crps: mean(predictions.map((own, k) => crps(own - hidden.values[k], deviations[k]))),
    coverage: coverage(surface.interval(hidden.points, 0.95), hidden.values),
  };
  console.log(figures);
  expect.soft(figures.rmse).toBeLessThanOrEqual(1.6);
  expect.soft(figures.crps).toBeLessThanOrEqual(0.85);
  expect(Math.abs(figures.coverage - 0.945)).toBeLessThanOrEqual(0.025);
});
