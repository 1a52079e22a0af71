// Runs one entry in a process of its own, and checks its answer.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { prepareInput, readDoubles } from './inputs.mjs';
import { execute, TOOLS } from './tools.mjs';

const GNU_TIME = '/usr/bin/time';
const canMeasureMemory = process.platform === 'linux' && existsSync(GNU_TIME);
/** Triangulations give nothing outside the hull of the nodes. No input leaves more than this share of the cube there. */
const LARGEST_GAP = 0.3;
const SAMPLE_SIZE = 997;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function compareWithTruth(answer, truth) {
  if (answer.length !== truth.length) throw new Error(`It gave ${answer.length} values for ${truth.length} places.`);
  let [covered, squares, sum, sumOfSquares] = [0, 0, 0, 0];
  for (let i = 0; i < truth.length; i++) {
    sum += truth[i];
    sumOfSquares += truth[i] ** 2;
    if (Number.isNaN(answer[i])) continue;
    covered++;
    squares += (answer[i] - truth[i]) ** 2;
  }
  return {
    error: Math.sqrt(squares / covered),
    gap: 1 - covered / truth.length,
    deviation: Math.sqrt(sumOfSquares / truth.length - (sum / truth.length) ** 2),
  };
}

/** The difference that nine in ten sampled values stay within. Libraries differ in the rest, at the edges of the data. */
function disagreement(a, b) {
  const differences = a.map((value, i) => Math.abs(value - b[i])).filter((difference) => !Number.isNaN(difference));
  return differences.sort((x, y) => x - y)[Math.floor(0.9 * differences.length)];
}

/** Times `entry`. `earlier` holds the results of its suite so far. Throws if it fails or its answer is wrong. */
export function measure(entry, folder, earlier) {
  const { tool, contestant, work, options, workers, runs, plausibleError, agreesWith } = entry;
  const { files, truth } = prepareInput(join(folder, 'inputs'), work);
  const [output, memory] = [join(folder, 'inputs/answer'), join(folder, 'inputs/memory')];
  rmSync(output, { force: true });
  const job = { dimension: work.dimension ?? 2, side: work.side, files, options, workers, runs, output };
  const watched = canMeasureMemory && !TOOLS[tool].sharesProcess;
  const printed = execute([
    ...(watched ? [GNU_TIME, '-f', '%M', '-o', memory] : []),
    ...TOOLS[tool].command(contestant, job),
  ]);
  const seconds = JSON.parse(printed.split('\n').at(-1));
  const totals = seconds.evaluate.map((time, run) => time + (seconds.fit?.[run] ?? 0));

  const answer = readDoubles(output);
  const { error, gap, deviation } = compareWithTruth(answer, readDoubles(truth));
  const isOurs = entry.name.startsWith('scatterfit');
  if (gap > (isOurs ? 0 : LARGEST_GAP)) throw new Error(`${(100 * gap).toPrecision(2)}% of its answer is NaN.`);
  if (!(error <= plausibleError * deviation)) throw new Error(`Its RMS error is ${error.toExponential(1)}.`);

  const sample = Array.from({ length: SAMPLE_SIZE }, (_, i) => answer[Math.floor((i * answer.length) / SAMPLE_SIZE)]);
  const twin = earlier[agreesWith?.[0]];
  if (twin?.sample) {
    const difference = disagreement(sample, twin.sample);
    if (!(difference <= agreesWith[1] * deviation)) throw new Error(`It differs from ${twin.name} by ${difference}.`);
  }
  return {
    time: median(totals),
    first: totals[0],
    fit: seconds.fit && median(seconds.fit),
    peakBytes: watched ? 1024 * Number(readFileSync(memory, 'utf8')) : undefined,
    error,
    gap,
    sample,
  };
}
