// Peers that are programs, and so read and write files. See ../time-run.mjs for the shape of a contestant.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readDoubles } from '../doubles.mjs';

const GNU_TIME = '/usr/bin/time';

/** Runs programs beside the job's output. `amend` takes off the time to start them idle, and gives their peak memory. */
export function programs(output, idleCommands) {
  const memory = `${basename(output)}.memory`;
  const watch = process.platform === 'linux' && existsSync(GNU_TIME) ? [GNU_TIME, '-f', '%M', '-o', memory] : [];
  let peakBytes = null;
  const run = (...command) => {
    const [program, ...args] = [...watch, ...command].map(String);
    const printed = execFileSync(program, args, { cwd: dirname(output), maxBuffer: 2 ** 31, stdio: 'pipe' });
    if (watch.length > 0) peakBytes = Math.max(peakBytes, 1024 * Number(readFileSync(`${output}.memory`, 'utf8')));
    return printed;
  };
  const amend = ({ fit, evaluate }) => {
    const start = performance.now();
    for (const command of idleCommands) run(...command);
    // On the tiniest inputs the difference is only noise, and could be negative.
    return { fit, evaluate: Math.max(evaluate / 10, evaluate - (performance.now() - start) / 1000), peakBytes };
  };
  return { run, amend };
}

/** The recipe of GMT's manual, with its defaults, on binary files: a mean for each cell, and then minimum curvature. */
export function gmt({ points, values, side, output }) {
  const [table, means, grid] = ['table', 'means', 'grid'].map((name) => `${basename(output)}.${name}`);
  const rows = new Float64Array(3 * values.length);
  for (let i = 0; i < values.length; i++) rows.set([points[2 * i], points[2 * i + 1], values[i]], 3 * i);
  writeFileSync(`${output}.table`, rows);
  const { run, amend } = programs(output, new Array(2).fill(['gmt', '--version']));
  const common = ['-R0/1/0/1', `-I${1 / (side - 1)}`, '-bi3d', '--GMT_HISTORY=false'];
  return {
    fit: () => run('gmt', 'blockmean', table, ...common, '-bo3d', `->${means}`),
    evaluate: () => run('gmt', 'surface', means, ...common, `-G${grid}=bf`),
    amend,
    answer: () => run('gmt', 'grd2xyz', `${grid}=bf`, '-ZBLd', '--GMT_HISTORY=false'),
  };
}

/** gdal_grid's invdistnn. Parsing text is not interpolation, so its idle command is a grid of one cell. */
export function gdal({ points, values, side, output, options }) {
  const rows = Array.from(values, (value, i) => `"POINT (${points[2 * i]} ${points[2 * i + 1]} ${value})",${i}`);
  writeFileSync(`${output}.csv`, `WKT,row\n${rows.join('\n')}\n`);
  // GDAL samples at cell centres, so the extent reaches half a cell beyond the outer nodes.
  const range = [-0.5 / (side - 1), 1 + 0.5 / (side - 1)];
  const command = (algorithm, size, raster) => [
    ...['gdal_grid', '-q', '--config', 'GDAL_NUM_THREADS', 1, '-a', algorithm, '-ot', 'Float64', '-of', 'ENVI'],
    ...['-txe', ...range, '-tye', ...range, '-outsize', size, size],
    ...[`${basename(output)}.csv`, `${basename(output)}${raster}`],
  ];
  // A larger radius only slows it down: this one holds twice the neighbours wanted, on average.
  const radius = Math.sqrt((2 * options.neighbors) / (Math.PI * values.length));
  const algorithm = `invdistnn:power=2:max_points=${options.neighbors}:radius=${radius}:nodata=nan`;
  const { run, amend } = programs(output, [command('invdist', 1, '-idle.envi')]);
  const answer = () => {
    const northUp = readDoubles(`${output}.envi`);
    return northUp.map((_, k) => northUp[(side - 1 - Math.floor(k / side)) * side + (k % side)]);
  };
  return { evaluate: () => run(...command(algorithm, side, '.envi')), amend, answer };
}
