// The benchmark's fairness: who runs when, which runs are compared, and which answers count. Nothing here is timed.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultOf, scoreAnswers } from '../../bench/answers.mjs';
import { cloughTocher, faster, ours, W } from '../../bench/entries.mjs';
import { planHeats } from '../../bench/heats.mjs';
import { runHeat } from '../../bench/measure.mjs';
import { pairedRatio } from '../../bench/ratios.mjs';
import { SUITES } from '../../bench/suites.mjs';
import { lostPairs } from '../../bench/tables.mjs';

test('a ratio pairs runs by round, so that a change of speed cancels and extra runs do not count', () => {
  expect(pairedRatio([10, 30, 10], [1, 3, 1, 0.1, 0.1, 0.1, 0.1])).toBe(10);
  expect(pairedRatio([1, 3, 1, 0.1], [10, 30, 10])).toBe(0.1);
  expect(pairedRatio([1], [])).toBeNaN();
});

test('suites share a peer, unless one runs alone, and a target brings its entries into one heat', () => {
  const suite = (method, more = {}) => ({
    name: method,
    entries: {
      ours: ours({ method }, W(10)),
      peer: cloughTocher({ side: 1000, count: 10 }),
      more: ours({ method }, W(99)),
    },
    ...more,
  });
  const sizes = (...suites) => planHeats(suites).heats.map((heat) => heat.length);
  expect(sizes(suite('a'), suite('b'))).toEqual([3, 1, 1]);
  expect(sizes(suite('a'), suite('b', { alone: true }))).toEqual([2, 1, 2, 1]);
  expect(sizes(suite('a', { targets: [faster('', 'ours', 'more', 1)] }))).toEqual([3]);
});

test.each(SUITES)('the suite $name names only entries that it has', ({ entries, targets, choices }) => {
  const named = [
    ...targets.flatMap(({ keys }) => keys),
    ...choices.flatMap(([, ...keys]) => keys),
    ...Object.values(entries).flatMap(({ agreesWith }) => agreesWith?.[0] ?? []),
  ];
  expect(named.filter((key) => !(key in entries))).toEqual([]);
});

test('contestants warm up alike and take turns; a slow one stops early, and an absent one stops nobody', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'scatterfit-'));
  const log = join(folder, 'log');
  // A contestant that notes each run, and claims a time.
  const script = `const [log, name, seconds] = process.argv.slice(1);
    if (name === 'x') throw new Error('Broken.');
    console.log(name === 'm' ? '{"missing": "A tool."}' : '{}');
    require('node:readline').createInterface({ input: process.stdin }).on('line', () => {
      require('node:fs').appendFileSync(log, name);
      console.log(JSON.stringify({ evaluate: Number(seconds) }));
    });`;
  const command = (name, { options }) => [process.execPath, '--eval', script, log, name, String(options.seconds)];
  const runners = Object.entries({ a: 1, m: 1, x: 1, b: 2 }).map(([contestant, seconds]) => ({
    tool: 'mock',
    contestant,
    launches: 1,
    options: { seconds },
  }));
  try {
    const results = await runHeat(runners, { tools: { mock: { version: () => '1', command } }, folder, seconds: 4 });
    expect(readFileSync(log, 'utf8')).toBe(['ab', 'ab', 'ba', 'a', 'a'].join(''));
    expect(results).toMatchObject([
      { firsts: [1], times: [1, 1, 1, 1] },
      { problem: 'missing' },
      { problem: 'failed', reason: expect.stringContaining('Broken.') },
      { firsts: [2], times: [2, 2] },
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('errors are compared over the same places, and a wrong answer fails', () => {
  const [whole, holed] = scoreAnswers(
    [
      [4, 1, 2, 3],
      [Number.NaN, 1.5, 2.5, 3.5],
    ],
    [0, 1, 2, 3],
  );
  expect(whole).toMatchObject({ error: 2, innerError: 0, gap: 0 });
  expect(holed).toMatchObject({ error: 0.5, innerError: 0.5, gap: 0.25 });
  expect(faultOf({ name: 'peer', plausibleError: 1 }, holed)).toBeUndefined();
  expect(faultOf({ name: 'scatterfit', plausibleError: 1 }, holed)).toMatch(/NaN/);
  expect(faultOf({ name: 'scatterfit', plausibleError: 1 }, whole)).toMatch(/RMS/);
  expect(faultOf({ name: 'peer', plausibleError: 1, agreesWith: ['whole', 0.1] }, holed, whole)).toMatch(/differs/);
});

test('the page lists each peer that beats the default on the same work, and no other', () => {
  const result = (name, count, times, firsts, innerError) => ({ name, work: W(count), times, firsts, innerError });
  const results = [
    result('scatterfit default', 10, [2], [4], 1),
    result('scatterfit qshep', 10, [1], [1], 0.1),
    result('faster', 10, [1], [5], 2),
    result('faster at first', 10, [3], [3], 2),
    result('closer', 10, [3], [5], 0.5),
    result('beaten', 10, [3], [5], 2),
    result('other work', 20, [1], [1], 0.1),
  ];
  expect(lostPairs([{ results }, { results }]).map(({ peer }) => peer.name)).toEqual([
    'faster',
    'faster at first',
    'closer',
  ]);
});
