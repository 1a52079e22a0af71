// The command and its workers as processes, with a real Redis.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { BIN, workspace } from '../cli/command.js';
import { gdalInfo, gdalValues } from '../io/gdal.js';
import { LAYOUTS, survey, terrain } from '../large/surveys.js';
import { freePort, startRedis } from './redis.mjs';

const PASSWORD = 'hunter2-secret';
const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const GRID =
  'grid points.csv --method shepard --size 300 --extent 0,1,0,1 --crs EPSG:32633 --memory 1MB --work-dir work -o out.tif';
const { csv, lines } = survey(LAYOUTS.even, 14_000, 0);
const { path, write, run } = workspace({ 'points.csv': csv });

let redis: Awaited<ReturnType<typeof startRedis>>;
let expected: Buffer;
let started: { child: ChildProcess; said: string; ended: Promise<number | null> }[] = [];

function start(line: string, { bin = BIN, env = {}, node = [] as string[] } = {}) {
  const child = spawn(process.execPath, [...node, bin, ...line.split(' ')], {
    cwd: path(),
    env: { ...process.env, ...env },
  });
  const own = { child, said: '', ended: once(child, 'close').then(([status]) => status) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (own.said += text));
  started.push(own);
  return own;
}

type Started = ReturnType<typeof start>;
const preload = (name: string) => ['--require', fileURLToPath(new URL(`${name}.cjs`, import.meta.url))];
const worker = (bin?: string, folder = 'work', SLOW = 'tile') =>
  start(`worker --queue ${redis.url} --work-dir ${folder} --lock-time 2`, {
    bin,
    node: preload('slow-jobs'),
    env: { SLOW },
  });
const command = (more = '') => start(`${GRID} --queue ${redis.url}${more}`);
const until = (own: Started, pattern: RegExp) =>
  vi.waitFor(() => expect(own.said).toMatch(pattern), { timeout: 120_000, interval: 2 });
const finishedJobs = () => started.flatMap(({ said }) => said.match(/finished [a-z]+-\d+/g) ?? []);

async function succeeds(own: Started): Promise<void> {
  expect(await own.ended, own.said).toBe(0);
  expect(readFileSync(path('out.tif')).equals(expected)).toBe(true);
  expect(readdirSync(path('work'))).toEqual([]);
  expect(new Set(finishedJobs()).size).toBe(finishedJobs().length);
}

async function fails(own: Started, message: RegExp): Promise<void> {
  expect(await own.ended, own.said).toBe(1);
  expect(own.said).toMatch(message);
  expect(own.said).not.toMatch(/\n\s+at /);
  expect(readFileSync(path('out.tif'), 'utf8')).toBe('the old result');
  expect(readdirSync(path()).filter((name) => name.endsWith('.tmp'))).toEqual([]);
}

/** A copy of the built package, with another version or without some dependencies. */
function copyOfPackage(name: string, version: string, without: string[]): string {
  cpSync(`${ROOT}dist`, path(`${name}/dist`), { recursive: true, filter: (file) => !file.endsWith('dist/browser') });
  write(`${name}/package.json`, JSON.stringify({ type: 'module', version }));
  mkdirSync(path(`${name}/node_modules`));
  for (const other of readdirSync(`${ROOT}node_modules`).filter((one) => !without.includes(one))) {
    symlinkSync(`${ROOT}node_modules/${other}`, path(`${name}/node_modules/${other}`));
  }
  return path(`${name}/dist/cli/bin.js`);
}

beforeAll(() => {
  run(`${GRID} --workers 0`);
  expected = readFileSync(path('out.tif'));
});

beforeEach(async () => {
  redis = await startRedis(PASSWORD);
  write('points.csv', csv);
  write('out.tif', 'the old result');
});

afterEach(async () => {
  for (const { child } of started) child.kill('SIGKILL');
  await Promise.all([redis.stop(), ...started.map(({ ended }) => ended)]);
  const said = started.map((own) => own.said).join();
  started = [];
  expect(said).not.toContain(PASSWORD);
});

test('threads give the same file, which GDAL reads as cloud-optimised, with its values in their places', async () => {
  await succeeds(start(`${GRID} --workers 2`));
  const info = gdalInfo(path('out.tif'));
  expect(info.metadata.IMAGE_STRUCTURE.LAYOUT).toBe('COG');
  expect(info.coordinateSystem.wkt).toContain('UTM zone 33N');
  const places = [
    [10.5, 20.5],
    [290.5, 150.5],
    [140.5, 280.5],
  ].map((cell) => cell.map((index) => index / 300));
  for (const [at, value] of gdalValues(path('out.tif'), places).entries()) {
    expect(value).toBeCloseTo(terrain(places[at][0], places[at][1]), 1);
  }
});

test('two workers share the jobs, give the same file, and stop when asked', async () => {
  const workers = [worker(), worker()];
  await succeeds(command());
  for (const own of workers) {
    expect(own.said).toMatch(/finished/);
    own.child.kill('SIGTERM');
    expect(await own.ended).toBe(0);
  }
});

test.each(['read', 'tile'])('a worker is killed in a job of the step %s', async (step) => {
  const [doomed, grid] = [worker(BIN, 'work', step), command()];
  await until(doomed, new RegExp(`started ${step}-2`));
  doomed.child.kill('SIGKILL');
  const heir = worker();
  await succeeds(grid);
  expect(heir.said).toContain(`finished ${step}-2`);
  expect(heir.said).not.toContain(`${step}-0`);
});

test.each(['read', 'tile'])('a job of the step %s is delivered twice', async (step) => {
  const connection = new Redis(redis.url);
  const queue = new Queue('scatterfit', { connection });
  const [only, grid] = [worker(BIN, 'work', step), command()];
  await until(only, new RegExp(`finished ${step}-0`));
  const [{ data }] = await queue.getWaiting();
  await queue.add(step, { ...data, index: 0 }, { lifo: true });
  await queue.close();
  connection.disconnect();
  await succeeds(grid);
  expect(only.said).toContain(`${step}-0 was finished already`);
});

test.each(['read', 'tile'])('Redis is restarted in the step %s, and has forgotten everything', async (step) => {
  const [only, grid] = [worker(BIN, 'work', step), command()];
  await until(only, new RegExp(`finished ${step}-0`));
  await redis.stop();
  await until(grid, /Cannot reach Redis/);
  redis = await startRedis(PASSWORD, redis.port);
  await succeeds(grid);
});

test.each(['read', 'deal', 'sort', 'radii'])('the command is killed in the step %s, and run again', async (step) => {
  const [first, grid] = [worker(BIN, 'work', step), command()];
  await until(first, new RegExp(`finished ${step}-1`));
  grid.child.kill('SIGKILL');
  first.child.kill('SIGTERM');
  await Promise.all([grid.ended, first.ended]);
  const [folder] = readdirSync(path('work'));
  for (const name of readdirSync(path(`work/${folder}`)))
    expect(readFileSync(path(`work/${folder}/${name}`)).includes(PASSWORD)).toBe(false);
  worker();
  const again = command();
  await succeeds(again);
  expect(again.said).toContain('resuming');
});

test('a run goes on after a power cut has cost it a file of any kind', async () => {
  for (const lost of ['rows-0', 'read-1', 'sample', 'deal-1', 'sort-1', 'index', 'shared']) {
    const FULL_FOR = { rows: 'cuts', read: 'cuts', deal: 'sort-2' }[lost.slice(0, 4)] ?? 'tile-1';
    await fails(start(`${GRID} --workers 0`, { node: preload('full-disk'), env: { FULL_FOR } }), /kept in/);
    truncateSync(path(`work/${readdirSync(path('work'))[0]}/${lost}`), 70);
    await succeeds(start(`${GRID} --workers 0`));
    write('out.tif', 'the old result');
  }
});

test('a bad row that a worker meets is cited by its line, and leaves no work behind', async () => {
  write('points.csv', csv.replace(lines[11_000], '0.5,0.5,deep\n'));
  worker();
  await fails(command(), /points.csv: line 11002, column "z": "deep" is not a number/);
  expect(readdirSync(path('work'))).toEqual([]);
});

test.each(['SIGINT', 'SIGKILL'] as const)('the command is ended by %s, and run again', async (signal) => {
  const [first, grid] = [worker(), command()];
  await until(first, /finished tile-1/);
  grid.child.kill(signal);
  first.child.kill('SIGTERM');
  await Promise.all([grid.ended, first.ended]);
  expect(readFileSync(path('out.tif'), 'utf8')).toBe('the old result');
  const [second, again] = [worker(), command()];
  await succeeds(again);
  expect(again.said).toMatch(/resuming.*[2-9] of \d+ tiles were finished already/s);
  expect(second.said).not.toMatch(/read-|deal-|sort-|radii-|tile-[01]\b/);
});

test('a changed input is noticed, while the old jobs are still on the queue', async () => {
  write('points.csv', csv.replaceAll(',-0.', ',+0.'));
  const [first, grid] = [worker(), command()];
  await until(first, /finished tile-1/);
  for (const { child } of [grid, first]) child.kill('SIGKILL');
  await Promise.all([grid.ended, first.ended]);
  first.said = '';
  write('points.csv', csv);
  const again = command();
  await until(again, /the input or the options have changed/);
  worker();
  await succeeds(again);
});

test('a second command for the same result is refused while the first runs', async () => {
  const grid = command();
  await until(grid, /has no workers/);
  await fails(command(), /is making the same result/);
  worker();
  await succeeds(grid);
});

test('a queue with no workers', async () => {
  await fails(
    command(' --queue-wait 2'),
    /error: The queue at redis:\/\/127.0.0.1:\d+ has no workers. Start some with: scatterfit worker/,
  );
});

test('Redis cannot be reached, refuses the password, or goes away for good', async () => {
  const nowhere = `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`;
  await fails(start(`${GRID} --queue ${nowhere}`), /Cannot reach Redis at redis:\/\/127.0.0.1:\d+ \(.*ECONNREFUSED/);
  await fails(start(`worker --work-dir work --queue ${nowhere}`), /Cannot reach Redis/);
  await fails(start(`${GRID} --queue ${redis.url.replace(PASSWORD, `${PASSWORD}2`)}`), /Cannot reach Redis.*WRONGPASS/);
  const grid = start(`${GRID} --queue redis://127.0.0.1:${redis.port} --queue-wait 4`, {
    env: { SCATTERFIT_QUEUE_PASSWORD: PASSWORD },
  });
  await until(grid, /has no workers/);
  await redis.stop();
  await fails(grid, /kept in.*error: Cannot reach Redis/s);
});

test.each([
  ['the rows', 'rows-0'],
  ['a slice', 'read-1'],
  ['a tile', 'tile-3'],
  ['the output', '\\.scatterfit-.*tmp'],
])('the disk is full when %s is written', async (_, FULL_FOR) => {
  const node = preload('full-disk');
  await fails(start(`${GRID} --workers 0`, { node, env: { FULL_FOR } }), /the disk is full. Free some space/);
  await succeeds(start(`${GRID} --workers 0`));
});

test('a worker of another version, or with another folder, refuses its jobs', async () => {
  const stranger = worker(copyOfPackage('older', '0.0.1', []));
  await fails(command(), /A worker of scatterfit 0.0.1\S* refused a job from version/);
  stranger.child.kill('SIGTERM');
  await stranger.ended;
  worker(BIN, 'elsewhere');
  await fails(command(), /Give every worker the command's --work-dir/);
  expect(readdirSync(path('elsewhere'))).toEqual([]);
});

test('without BullMQ, a queue gives the command that installs it, and threads still work', async () => {
  const bin = copyOfPackage('bare', '0.1.0', ['bullmq', 'ioredis']);
  await fails(start(`${GRID} --queue ${redis.url}`, { bin }), /npm install bullmq ioredis/);
  await succeeds(start(GRID, { bin }));
  expect(existsSync(path('out.tif.work'))).toBe(false);
});
