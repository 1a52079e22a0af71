// Contestants that go from a CSV file to a raster, as programs. Their work has `rows`, and the `side` of the grid.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, existsSync, openSync, renameSync, writeSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fromFile } from 'geotiff';
import { readTable } from 'scatterfit/io';
import { franke, seededRandom } from 'scatterfit/testing';
import { startRedis } from '../test/queue/redis.mjs';
import { programs } from './peers/commands.mjs';

const BIN = resolve('dist/cli/bin.js');
const NOISE = 0.05;
const AT_A_TIME = 10_000;

/** Franke's function with noise at random points, to seven digits. It is written once, and goes with the heat's files. */
function tableFor({ rows, output, smoke }) {
  const count = smoke ? 2 * AT_A_TIME : rows;
  const path = resolve(dirname(output), `rows-${count}.csv`);
  if (existsSync(path)) return path;
  const [file, random] = [openSync(`${path}.part`, 'w'), seededRandom(8)];
  const digits = (number) => String(1e7 + Math.floor(1e7 * number)).slice(1);
  writeSync(file, 'x,y,z\n');
  for (let done = 0; done < count; done += AT_A_TIME) {
    const points = new Float64Array(2 * AT_A_TIME).map(() => (Math.floor(1e7 * random()) + 0.01) / 1e7);
    const lines = Array.from(franke.evaluate(points), (value, k) => {
      const noisy = value + NOISE * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
      return `0.${digits(points[2 * k])},0.${digits(points[2 * k + 1])},${Math.round(1e6 * noisy) / 1e6}\n`;
    });
    writeSync(file, lines.join(''));
  }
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
    const { rowCount } = await readTable(createReadStream(path, { highWaterMark: 1 << 20 }));
    if (!job.smoke && rowCount !== job.rows) throw new Error(`It read ${rowCount} rows.`);
  };
  return { evaluate };
}
