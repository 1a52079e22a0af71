import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { halton, seededRandom } from '../../dist/testing/index.js';
import { entry, within } from '../entries.mjs';

/** Runs `grid` on a table once for each list of flags. */
function runs(table, flagLists) {
  const folder = mkdtempSync(join(tmpdir(), 'scatterfit-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'points.csv'), table);
  const command = [join(process.cwd(), 'dist/cli/bin.js'), 'grid', 'points.csv', '--quiet'];
  return {
    evaluate() {
      for (const flags of flagLists)
        execFileSync(process.execPath, [...command, ...flags], { cwd: folder, stdio: 'pipe' });
    },
    amend: (run) => ({ ...run, peakBytes: null }),
  };
}

/** A front that crosses 200 stations in a day, with noise. */
export function hourly({ options: { isTogether }, smoke }) {
  const hours = Array.from({ length: smoke ? 2 : 24 }, (_, hour) => hour);
  const [places, random] = [halton(smoke ? 20 : 200), seededRandom(1)];
  const rows = hours.flatMap((hour) =>
    Array.from({ length: places.length / 2 }, (_, station) => {
      const [u, v] = places.subarray(2 * station, 2 * station + 2);
      const temperature =
        8 * Math.sin(hour / 4) - 6 * v + 3 * Math.tanh(6 * (u + v / 3 - hour / 20)) + Math.sin(9 * u * v + hour);
      return `${hour},${10 + 4 * u},${45 + 2 * v},${(temperature + 0.5 * random()).toFixed(1)}\n`;
    }),
  );
  const choices = isTogether ? [['--by', 'hour']] : hours.map((hour) => ['--where', `hour=${hour}`]);
  return runs(
    `hour,lon,lat,temperature\n${rows.join('')}`,
    choices.map((flags) => [...flags, '--value', 'temperature', '-o', 'out.tif']),
  );
}

/** Pure noise, which gives a ring or more for each point. */
export function noisyContours({ options, smoke }) {
  const { count, side } = smoke ? { count: 100, side: 24 } : options;
  const random = seededRandom(2);
  const rows = Array.from({ length: count }, () => `${random()},${random()},${random()}\n`);
  return runs(`x,y,z\n${rows.join('')}`, [['--method', 'shepard', '--size', `${side}x${side}`, '-o', 'out.geojson']]);
}

const command = (name, contestant, label, options) =>
  entry(name, 'node', `suites/files.mjs#${contestant}`, { label }, { options, runs: 1 });
const contours = (count, side) =>
  command('Contours', 'noisyContours', `${count.toLocaleString('en-US')} noisy points → ${side}×${side}`, {
    count,
    side,
  });

export default {
  order: 85,
  title: 'The command',
  about: 'Whole runs of `scatterfit grid`, from a CSV file to the result on disk.',
  entries: {
    together: command('One run with `--by hour`', 'hourly', '200 stations, 24 hours', { isTogether: true }),
    apart: command('24 runs with `--where`', 'hourly', '200 stations, 24 hours', { isTogether: false }),
    tenth: contours(1e4, 632),
    whole: contours(1e5, 2000),
  },
  targets: [
    within('24 hourly fields in one run against 24 runs', 'together', 'apart', 0.333),
    within('Contours of ten times the points and cells', 'whole', 'tenth', 12),
  ],
};
