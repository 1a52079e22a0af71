// How the command behaves towards files, pipes and the person who types it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { BIN, tableOf, workspace } from './command.js';

const POINTS = tableOf((x, y) => x * y);
const { path, write, run, attempt } = workspace({
  'p.csv': POINTS,
  'dirty.csv': 'x,y,z\n0,0,1\n1,0,oops\n0,1,3',
  'twice.csv': 'x,y,z\n0,0,1\n\n1,0,2\n0,0,3',
  'sentinel.csv': 'x,y,z\n0,0,-9999\n1,1,2',
});
const temporaries = () => readdirSync(path()).filter((name) => name.endsWith('.tmp'));
const start = (line: string) => spawn(process.execPath, [BIN, ...line.split(' ')], { cwd: path() });

test('--help has examples, and --version the version', () => {
  expect(run('--help').stdout).toMatch(/Examples:\n {2}scatterfit grid/);
  expect(run('eval --help').stdout).toMatch(/--fit-neighbors.*Examples:\n {2}scatterfit eval/s);
  expect(run('--version').stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test.each([
  [2, '', /Usage/],
  [2, 'gird p.csv', /Did you mean grid/],
  [2, 'grid p.csv --metod rbf', /Did you mean --method/],
  [2, 'grid p.csv --method qshepp', /--method cannot be 'qshepp'. Did you mean 'qshep'/],
  [2, 'grid p.csv --method shepard --fit-neighbors 9', /--fit-neighbors does not apply/],
  [2, 'grid p.csv --size 10x0', /500x400/],
  [2, 'grid p.csv --size 10x10 --cell 1', /cannot be used with/],
  [2, 'grid p.csv --cell 2,5', /2\.5/],
  [2, 'grid p.csv --extent 0,0,5,5', /xmin,xmax,ymin,ymax/],
  [2, 'grid p.csv -o map.jpg', /\.png/],
  [2, 'grid p.csv -o a.tif --crs Amersfoort', /EPSG/],
  [2, 'grid p.csv -m qshep --value depth', /no column "depth".*"z"/],
  [2, 'grid p.csv -m qshep --derivative dz', /dx, dy/],
  [2, 'eval p.csv', /--at/],
  [2, 'eval - --at -', /not both/],
  [2, 'eval p.csv --at p.csv -o out.tif', /ends in \.csv/],
  [1, 'grid absent.csv -m qshep', /Cannot read absent.csv: there is no such file/],
  [1, 'grid p.csv -m qshep -o absent/a.tif', /Cannot write absent\/a.tif/],
  [1, 'grid dirty.csv -m qshep', /dirty.csv: line 3, column "z": "oops"/],
  [1, 'grid twice.csv -m qshep --duplicates error', /line 2 and line 5.*--duplicates/],
  [1, 'grid p.csv -m qshep --cell 1e-9 -o a.tif', /past the limit/],
])('exit status %i, a message and no output for: scatterfit %s', (status, line, message) => {
  const result = attempt(line);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([
  'grid p.csv -m qshep --size 300x200 --derivative slope',
  'eval p.csv -m rbf --at p.csv --derivative dx',
  'diff p.csv',
  'validate p.csv -m qshep',
])('workers change nothing in the result of: scatterfit %s', (line) =>
  expect(run(`${line} --workers 2`).stdout).toBe(run(`${line} --workers 0`).stdout),
);

test('negative numbers are values of flags', () => {
  const { stdout, stderr } = run('grid sentinel.csv -m shepard --nodata -9999 --extent -2,0,-2,0 --size 1x1');
  expect(stdout).toBe('x,y,z\n-1,-1,2\n');
  expect(stderr).toMatch(/1 missing value/);
});

describe('an existing file', () => {
  test('is never replaced if it is an input, under whatever name', () => {
    symlinkSync('p.csv', path('soft.csv'));
    linkSync(path('p.csv'), path('hard.csv'));
    for (const name of ['./p.csv', 'soft.csv', 'hard.csv'])
      expect(attempt(`grid p.csv -m qshep -o ${name}`).status).toBe(2);
    expect(attempt('eval twice.csv -m qshep --at p.csv -o p.csv').status).toBe(2);
    const redirected = spawnSync('sh', ['-c', '"$0" "$1" grid - -m qshep -o p.csv < p.csv', process.execPath, BIN], {
      cwd: path(),
    });
    expect(redirected.status).toBe(2);
    expect(readFileSync(path('p.csv'), 'utf8')).toBe(POINTS);
  });

  test('survives a failure in the middle of writing', () => {
    write('kept.asc', 'old');
    expect(attempt('grid sentinel.csv -m shepard --support nearest -o kept.asc').status).toBe(1);
    expect([readFileSync(path('kept.asc'), 'utf8'), temporaries()]).toEqual(['old', []]);
  });

  test('survives Ctrl-C, which leaves nothing behind', async () => {
    write('kept.csv', 'old');
    const child = start('grid p.csv -m qshep --size 8000x8000 -o kept.csv');
    const exit = once(child, 'exit');
    while (temporaries().length === 0 && child.exitCode === null) await pause(10);
    child.kill('SIGINT');
    expect(await exit).toEqual([null, 'SIGINT']);
    expect([readFileSync(path('kept.csv'), 'utf8'), temporaries()]).toEqual(['old', []]);
  });

  test('keeps its permissions, and a link to it stays a link', () => {
    write('private.csv', 'old');
    chmodSync(path('private.csv'), 0o600);
    symlinkSync('private.csv', path('link.csv'));
    run('grid p.csv -m qshep --size 2x2 -o link.csv');
    expect(readFileSync(path('private.csv'), 'utf8')).toMatch(/^x,y,z\n/);
    expect([statSync(path('private.csv')).mode & 0o777, lstatSync(path('link.csv')).isSymbolicLink()]).toEqual([
      0o600,
      true,
    ]);
  });
});

test.each(['/dev/fd/1 >>', '/dev/fd/3 3>>'])('-o %s log appends', (redirection) => {
  write('log', 'old\n');
  spawnSync('sh', ['-c', `"$0" "$1" grid p.csv -m qshep --size 1x1 -o ${redirection} log`, process.execPath, BIN], {
    cwd: path(),
  });
  expect(readFileSync(path('log'), 'utf8')).toMatch(/^old\nx,y,z\n/);
});

test('a pipe that closes ends the command quietly', async () => {
  const child = start('grid p.csv -m qshep --size 8000x8000 --quiet');
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await once(child, 'close'), errors]).toEqual([[0, null], '']);
});
