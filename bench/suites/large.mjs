import { entry, errorWithin, faster, memoryAtMost, within } from '../entries.mjs';

const work = (rows) => ({ label: `CSV, ${rows.toLocaleString('en-US')} noisy rows → 2000×2000`, rows, side: 2000 });
const SHORT = { label: 'CSV, 10,000,000 rows of 7 digits, read only', rows: 1e7 };
const LONG = { label: 'CSV, 2,000,000 rows of 17 digits, read only', rows: 2e6, allDigits: true };

const reading = (work) => entry('scatterfit readTable', 'node', 'large.mjs#reading', work, { runs: 3 });
const pandas = (work) =>
  entry('pandas read_csv', 'python', 'peers/pandas_peer.py#reading', work, { runs: 3, needs: ['pandas'] });

// Every run of a command is a first run.
const command = (rows, flags) =>
  entry(`scatterfit grid ${flags}`, 'node', 'large.mjs#command', work(rows), {
    options: { flags: flags.split(' ') },
    runs: 0,
  });

const queued = (workers, rows, flags) =>
  entry(`scatterfit grid ${flags}, ${workers} on a queue`, 'redis', 'large.mjs#queued', work(rows), {
    options: { workers, flags: flags.split(' ') },
    runs: 0,
    plausibleError: 1,
  });

export default {
  order: 27,
  alone: true,
  title: 'From a file to a GeoTIFF',
  about: "Franke's function at random points, with noise of 0.05. Whole commands are timed, from their start.",
  entries: {
    '1e7': command(1e7, '--workers 0'),
    gmt: entry('GMT blockmean and surface', 'gmt', 'large.mjs#gmt', work(1e7), { runs: 0, plausibleError: 1 }),
    '300MB': command(1e7, '--workers 0 --memory 300MB'),
    '1e8': command(1e8, '--workers 0'),
    read: reading(SHORT),
    pandas: pandas(SHORT),
    'read, 17 digits': reading(LONG),
    'pandas, 17 digits': pandas(LONG),
    'one worker': queued(1, 1e7, '--method multilevel'),
    'two workers': queued(2, 1e7, '--method multilevel'),
    'one worker, rbf': queued(1, 5e5, '--method rbf --memory 200MB'),
    'two workers, rbf': queued(2, 5e5, '--method rbf --memory 200MB'),
  },
  targets: [
    faster('CSV to GeoTIFF against GMT, 1e7 rows', '1e7', 'gmt', 3, 'firsts'),
    errorWithin("The error against GMT's, 1e7 rows", '1e7', 'gmt', 1),
    faster('Reading 1e7 rows against pandas', 'read', 'pandas', 1),
    faster('Reading 17 digits against pandas', 'read, 17 digits', 'pandas, 17 digits', 1),
    within('1e8 rows against 1e7', '1e8', '1e7', 12, 'firsts'),
    memoryAtMost('Peak memory, 1e8 rows', '1e8', 1500),
    memoryAtMost('Peak memory with `--memory 300MB`', '300MB', 400),
    faster('Two queue workers against one, `multilevel`', 'two workers', 'one worker', 1.6, 'firsts'),
    faster('Two queue workers against one, `rbf`', 'two workers, rbf', 'one worker, rbf', 1.6, 'firsts'),
  ],
};
