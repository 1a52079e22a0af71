// Runs a heat. Every contestant makes a first run in a new process, which is also its warm-up, and then they take turns.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scoreAnswers } from './answers.mjs';
import { readDoubles } from './doubles.mjs';
import { workKey } from './heats.mjs';
import { prepareInput } from './inputs.mjs';
import { launch, Missing } from './process.mjs';
import { ENVIRONMENT } from './tools.mjs';

const MOST_RUNS = 9;

/** A contestant that writes its own table of `rows` needs only the true answer, if it makes a grid. */
const truthAlone = ({ rows, side } = {}) => ({
  files: {},
  truth: rows && side && prepareInput({ count: 1, side }).truth,
});

const total = ({ fit = 0, evaluate = 0 }) => fit + evaluate;

/** Rounds of all the lanes that `wants`, forwards and backwards by turns, so that none always follows the same other. */
async function takeTurns(lanes, wants, step) {
  for (let round = 0; ; round++) {
    const due = lanes.filter((lane) => !lane.result.problem && wants(lane, round));
    if (due.length === 0) return;
    for (const lane of round % 2 ? due.toReversed() : due) {
      try {
        await step(lane);
      } catch (error) {
        lane.result = { problem: error instanceof Missing ? 'missing' : 'failed', reason: error.message };
      }
    }
  }
}

/**
 * Returns a result for each runner. `tools` is from tools.mjs, and `seconds` is about how long the warm runs of one
 * contestant may take: a slow one makes fewer, but at least one.
 */
export async function runHeat(runners, { tools, folder, seconds, smoke }) {
  const scratch = join(folder, 'scratch');
  mkdirSync(scratch, { recursive: true });
  const lanes = runners.map((runner) => ({ runner, result: { firsts: [], times: [], fits: [] } }));

  const firstRun = async (lane) => {
    const { runner, result } = lane;
    const tool = tools[runner.tool];
    result.version = tool.version(runner);
    if (runner.measure) return void Object.assign(result, await runner.measure());
    const { files, truth } = runner.work?.count ? prepareInput(runner.work) : truthAlone(runner.work);
    const output = join(scratch, `answer-${lanes.indexOf(lane)}`);
    const job = { dimension: 2, ...runner.work, files, options: runner.options ?? {}, output, smoke };
    await lane.process?.close();
    lane.process = await launch(tool.command(runner.contestant, job), ENVIRONMENT);
    const run = await lane.process.ask('run');
    result.firsts.push(total(run));
    result.peakBytes = 'peakBytes' in run ? run.peakBytes : lane.process.peakBytes();
    Object.assign(lane, { truth, output });
  };
  const runsOf = ({ runner, result }) =>
    runner.runs ?? Math.max(1, Math.min(MOST_RUNS, Math.round(seconds / result.firsts.at(-1))));
  const warmRun = async ({ process, result }) => {
    const run = await process.ask('run');
    result.times.push(total(run));
    result.fits.push(run.fit ?? 0);
  };
  // The answer is that of the last run, so that state left by an earlier one would show.
  const collect = async (lane) => {
    await lane.process.ask('answer');
    lane.answer = readDoubles(lane.output);
  };

  try {
    await takeTurns(lanes, ({ runner }, round) => round < runner.launches, firstRun);
    await takeTurns(lanes, (lane, round) => lane.process && round < runsOf(lane), warmRun);
    await takeTurns(lanes, ({ truth }, round) => truth && round === 0, collect);
  } finally {
    await Promise.all(lanes.map(({ process }) => process?.close()));
    rmSync(scratch, { recursive: true, force: true });
  }
  const answered = lanes.filter(({ answer }) => answer);
  for (const work of new Set(answered.map(({ runner }) => workKey(runner)))) {
    const rivals = answered.filter(({ runner }) => workKey(runner) === work);
    const scores = scoreAnswers(
      rivals.map(({ answer }) => answer),
      readDoubles(rivals[0].truth),
    );
    for (const [index, { result }] of rivals.entries()) Object.assign(result, scores[index]);
  }
  return lanes.map(({ result }) => result);
}
