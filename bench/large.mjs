// Contestants that go from a CSV file to a raster, as programs. Their work has `rows`, and the `side` of the grid.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  createReadStream,
  existsSync,
  fsyncSync,
  openAsBlob,
  openSync,
  renameSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fromFile } from 'geotiff';
import { readTable } from 'scatterfit/io';
import { franke, seededRandom } from 'scatterfit/testing';
import { startRedis } from '../test/queue/redis.mjs';
import { programs } from './peers/commands.mjs';

const BIN = resolve('dist/cli/bin.js');
const NOISE = 0.05;
const WARMING_ROWS = 60_000;
const AT_A_TIME = 10_000;
const [ZERO, POINT, MINUS, COMMA, NEWLINE] = Buffer.from('0.-,\n');
const POWERS = Array.from({ length: 8 }, (_, exponent) => 10 ** exponent);

/** Writes a number below 10 in size with so many decimals, and then `end`. Strings would take minutes for the largest table. */
function put(bytes, start, number, decimals, end) {
  const first = number < 0 ? bytes.writeUInt8(MINUS, start) : start;
  let rest = Math.round(Math.abs(number) * POWERS[decimals]);
  for (let at = first + 1 + decimals; at > first + 1; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10);
  bytes[first] = ZERO + rest;
  bytes[first + 1] = POINT;
  bytes[first + 2 + decimals] = end;
  return first + 3 + decimals;
}

/**
 * Franke's function with noise at random points, to seven digits or else with `allDigits`. It is written once, and goes
 * with the heat's files.
 */
function tableFor({ rows, allDigits, output, smoke }) {
  const count = smoke ? 2 * AT_A_TIME : rows;
  const path = resolve(dirname(output), `rows-${count}.csv`);
  if (existsSync(path)) return path;
  const [file, random, bytes] = [openSync(`${path}.part`, 'w'), seededRandom(8), Buffer.alloc(80 * AT_A_TIME)];
  const points = new Float64Array(2 * AT_A_TIME);
  writeSync(file, 'x,y,z\n');
  for (let done = 0; done < count; done += AT_A_TIME) {
    for (let k = 0; k < points.length; k++) points[k] = allDigits ? random() : Math.floor(1e7 * random()) / 1e7;
    const values = franke.evaluate(points);
    let length = 0;
    for (let k = 0; k < AT_A_TIME; k++) {
      const noisy = values[k] + NOISE * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
      if (allDigits) {
        length += bytes.write(`${points[2 * k]},${points[2 * k + 1]},${noisy}\n`, length);
        continue;
      }
      length = put(bytes, length, points[2 * k], 7, COMMA);
      length = put(bytes, length, points[2 * k + 1], 7, COMMA);
      length = put(bytes, length, noisy, 6, NEWLINE);
    }
    writeSync(file, bytes, 0, length);
  }
  // Or the disk would still be busy with it during the first run.
  fsyncSync(file);
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}

/** The cells' centres are the nodes of the true answer. */
function gridCommand(job, ...flags) {
  const half = 0.5 / (job.side - 1);
  const cells = ['--size', `${job.side}x${job.side}`, `--extent=${[-half, 1 + half, -half, 1 + half]}`];
  return [process.execPath, BIN, 'grid', tableFor(job), '-q', '-o', `${basename(job.output)}.tif`, ...cells, ...flags];
}

async function cellsOf({ output, side }) {
  const [cells] = await (await (await fromFile(`${output}.tif`)).getImage()).readRasters();
  return cells.map((_, k) => cells[(side - 1 - Math.floor(k / side)) * side + (k % side)]);
}

export function command(job) {
  const [{ run, amend }, line] = [programs(job.output, []), gridCommand(job, ...job.options.flags)];
  return { evaluate: () => run(...line), amend, answer: () => cellsOf(job) };
}

export async function queued(job) {
  const { url, stop } = await startRedis('benchmark');
  const shared = ['--queue', url, '--work-dir', resolve(`${job.output}.work`)];
  const workers = Array.from({ length: job.options.workers }, () =>
    spawn(process.execPath, [BIN, 'worker', ...shared]),
  );
  await Promise.all(workers.map(({ stderr }) => once(stderr, 'data')));
  const [{ run, amend }, line] = [programs(job.output, []), gridCommand(job, ...shared, ...job.options.flags)];
  // Workers serve one grid after another, so they are timed once they have served a small one.
  if (!job.smoke) await run(...gridCommand({ ...job, rows: WARMING_ROWS, side: 500 }, ...shared, ...job.options.flags));
  const close = () => {
    for (const worker of workers) worker.kill('SIGKILL');
    return stop();
  };
  return { evaluate: () => run(...line), amend, answer: () => cellsOf(job), close };
}

/** The recipe of GMT's manual, with its defaults. Its grid is left in its own format, which is quicker to write. */
export function gmt(job) {
  const [table, name] = [tableFor(job), basename(job.output)];
  const { run, amend } = programs(job.output, []);
  const common = ['-R0/1/0/1', `-I${1 / (job.side - 1)}`, '--GMT_HISTORY=false'];
  return {
    fit: () => run('gmt', 'blockmean', table, '-hi1', ...common, '-bo3d', `->${name}.means`),
    evaluate: () => run('gmt', 'surface', `${name}.means`, '-bi3d', ...common, `-G${name}.grid=bf`),
    amend,
    answer: () => run('gmt', 'grd2xyz', `${name}.grid=bf`, '-ZBLd', '--GMT_HISTORY=false'),
  };
}

/** It goes first, and so leaves the table for pandas. */
export function reading(job) {
  const path = tableFor(job);
  const evaluate = async () => {
    const { rowCount } = await readTable(createReadStream(path, { highWaterMark: 1 << 20 }), {
      file: await openAsBlob(path),
    });
    if (!job.smoke && rowCount !== job.rows) throw new Error(`It read ${rowCount} rows.`);
  };
  return { evaluate };
}
