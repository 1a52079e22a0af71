import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { FitOptions } from 'scatterfit';
import { gridFiles } from 'scatterfit/queue';
import { describe, expect, test } from 'vitest';
import { type Job, runJob, thisVersion } from '../../ts/large/jobs.js';
import { workspace } from '../cli/command.js';
import { bothWays } from './agreement.js';
import { cellsOf, disagreement, LAYOUTS, survey } from './surveys.js';

const { csv, lines } = survey(LAYOUTS.even, 9000);
const { path, write, run, attempt } = workspace({ 'points.csv': csv });

// test/queue/agreement.check.ts has every method on every layout.
test.each<[keyof typeof LAYOUTS, FitOptions, number[]]>([
  ['hole', { method: 'qshep', outside: 'blend' }, [1, 0]],
  ['lattice', { method: 'multilevel' }, [0, 1]],
  ['tracks', { method: 'shepard', coordinates: 'lonlat', mask: { hull: true, maxDistance: 60_000 } }, [0, 0]],
])('on %s, tiles with %j give the grid of a fit in one piece', async (layout, options, derivative) => {
  const { tiled, whole, report, surface } = await bothWays(layout, 12_000, options, derivative);
  expect(disagreement(tiled, whole.values)).toBeLessThan(1e-9);
  expect(surface.report).toMatchObject(report);
});

test('past --memory, several files give the notes and the cells that one gives in memory', async () => {
  write('a.csv', `x,y,z\n${lines.slice(0, 5000).join('')}0.5,0.5,NA\n`);
  const swapped = lines.slice(5000).map((line) => line.replace(/(.*),(.*)\n/, '$2,$1\n'));
  write('b.csv.gz', gzipSync(`z,x,y\n0.5,,0.5\n${swapped.join('')}`));
  const flags = '--method lshep --size 40 --derivative slope --hull';
  const [tiled, whole] = [
    run(`grid a.csv b.csv.gz ${flags} --memory 1MB -o tiled.tif`),
    run(`grid a.csv b.csv.gz ${flags} -o whole.tif`),
  ];
  expect(disagreement(await cellsOf(path('tiled.tif')), await cellsOf(path('whole.tif')))).toBeLessThan(1e-9);
  expect(whole.stderr).toMatch(/9,002 rows.*b.csv.gz, line 2.*a.csv, line 5002.*interpolated 9,000 points/s);
  const notes = ({ stderr }: typeof whole) =>
    stderr
      .replace(/working through files.*\n|tiled.tif|whole.tif/g, '')
      .split('\n')
      .sort();
  expect(tiled.stderr).toContain('working through files');
  expect(notes(tiled)).toEqual(notes(whole));
  expect(existsSync(path('tiled.tif.work'))).toBe(false);
});

test('what cannot work in tiles is refused by name, and no password is printed', () => {
  expect(attempt('grid points.csv --memory 1MB --method hermite').stderr).toMatch(
    /'hermite' cannot work through files/,
  );
  const { stderr, status } = attempt('eval points.csv --at points.csv --queue=redis://me:hunter2@127.0.0.1');
  expect([status, stderr.includes('hunter2'), stderr.includes('--queue')]).toEqual([2, false, true]);
});

describe('an interrupted run', () => {
  const job = {
    output: path('out.tif'),
    size: [30, 30],
    memory: '1MB',
    workers: 0,
    workDir: path('work'),
    fit: { method: 'shepard' },
  } as const;
  const interrupted = async () => {
    const stop = new AbortController();
    const onProgress = (step: string) => step === 'gridding' && stop.abort();
    await expect(gridFiles(path('own.csv'), { ...job, signal: stop.signal, onProgress })).rejects.toMatchObject({
      code: 'ABORTED',
    });
    return readdirSync(job.workDir)[0];
  };

  test('goes on from its tiles, unless the input has changed; and its jobs stay in its folder', async () => {
    write('own.csv', csv);
    write('out.tif', 'the old result');
    const first = await interrupted();
    expect(readFileSync(job.output, 'utf8')).toBe('the old result');

    // The same length and the same time of modification.
    const { atime, mtime } = statSync(path('own.csv'));
    write('own.csv', csv.replaceAll(',-0.', ',+0.'));
    utimesSync(path('own.csv'), atime, mtime);
    const name = await interrupted();
    expect(readdirSync(job.workDir)).toEqual([name]);
    expect(name).not.toBe(first);

    const valid: Job = { version: thisVersion(), run: name, step: 'tile', index: 0 };
    expect(await runJob(job.workDir, valid)).toBe(false);
    await expect(runJob(job.workDir, { ...valid, version: '0.0.1' })).rejects.toThrow(
      /refused a job from version 0.0.1/,
    );
    mkdirSync(path('other'));
    symlinkSync(join(job.workDir, name), path(`other/${name}`));
    for (const wrong of [{}, { run: `../work/${name}` }, { step: '../tile' }, { index: '../0' }]) {
      await expect(runJob(path('other'), { ...valid, ...wrong } as Job)).rejects.toThrow(
        /refused a job|found no folder/,
      );
    }
    // As a power cut can leave it.
    writeFileSync(join(job.workDir, name, 'tile-1'), new Uint8Array(100).fill(1));

    const notes: string[] = [];
    await gridFiles(path('own.csv'), { ...job, onNote: (note) => notes.push(note) });
    expect(notes.join()).toMatch(/resuming.*1 of \d tiles were finished already/);
    expect(readdirSync(job.workDir)).toEqual([]);
    await gridFiles(path('own.csv'), { ...job, output: path('fresh.tif') });
    expect(readFileSync(job.output).equals(readFileSync(path('fresh.tif')))).toBe(true);
  });
});
