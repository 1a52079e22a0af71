import { entry, errorWithin, faster, memoryAtMost, within } from '../entries.mjs';

const work = (rows) => ({ label: `CSV, ${rows.toLocaleString('en-US')} noisy rows → 2000×2000`, rows, side: 2000 });
const READING = { label: 'CSV, 10,000,000 rows, read only', rows: 1e7 };

const command = (rows, flags, runs) =>
  entry(`scatterfit grid ${flags}`, 'node', 'large.mjs#command', work(rows), {
    options: { flags: flags.split(' ') },
    runs,
  });

const queued = (workers, rows, flags) =>
  entry(`scatterfit grid ${flags}, ${workers} on a queue`, 'redis', 'large.mjs#queued', work(rows), {
    options: { workers, flags: flags.split(' ') },
    runs: 1,
    plausibleError: 1,
  });

export default {
  order: 27,
  alone: true,
  title: 'From a file to a GeoTIFF',
  about: "Franke's function at random points, with noise of 0.05. Whole commands are timed, from their start.",
  entries: {
    '1e7': command(1e7, '--workers 0', 1),
    gmt: entry('GMT blockmean and surface', 'gmt', 'large.mjs#gmt', work(1e7), { runs: 1, plausibleError: 1 }),
    '300MB': command(1e7, '--workers 0 --memory 300MB', 1),
    '1e8': command(1e8, '--workers 0', 0),
    read: entry('scatterfit readTable', 'node', 'large.mjs#reading', READING, { runs: 3 }),
    pandas: entry('pandas read_csv', 'python', 'peers/pandas_peer.py#reading', READING, { runs: 3, needs: ['pandas'] }),
    'one worker': queued(1, 1e7, '--method multilevel'),
    'two workers': queued(2, 1e7, '--method multilevel'),
    'one worker, rbf': queued(1, 1e6, '--method rbf --memory 300MB'),
    'two workers, rbf': queued(2, 1e6, '--method rbf --memory 300MB'),
  },
  targets: [
    faster('CSV to GeoTIFF against GMT, 1e7 rows', '1e7', 'gmt', 3),
    errorWithin("The error against GMT's, 1e7 rows", '1e7', 'gmt', 1),
    faster('Reading 1e7 rows against pandas', 'read', 'pandas', 1),
    within('1e8 rows against 1e7', '1e8', '1e7', 12, 'firsts'),
    within('1e8 rows against 1e7, both through files', '1e8', '300MB', 12, 'firsts'),
    memoryAtMost('Peak memory, 1e8 rows', '1e8', 1500),
    memoryAtMost('Peak memory with `--memory 300MB`', '300MB', 400),
    faster('Two queue workers against one, `multilevel`', 'two workers', 'one worker', 1.6),
    faster('Two queue workers against one, `rbf`', 'two workers, rbf', 'one worker, rbf', 1.6),
  ],
};
