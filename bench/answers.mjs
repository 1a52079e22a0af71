// A time counts only if its answer is right.

/** Triangulations give nothing outside the hull of the nodes. No input leaves more than this share of the cube there. */
const LARGEST_GAP = 0.3;
const SAMPLE_SIZE = 997;

function rootMeanSquare(length, term) {
  let [count, sum] = [0, 0];
  for (let i = 0; i < length; i++) {
    const value = term(i);
    if (Number.isNaN(value)) continue;
    count++;
    sum += value * value;
  }
  return { rms: Math.sqrt(sum / count), count };
}

/** For each answer to one work: its `error` where it has a number, and its `innerError` where they all have. */
export function scoreAnswers(answers, truth) {
  const { length } = truth;
  const mean = truth.reduce((sum, value) => sum + value) / length;
  const deviation = rootMeanSquare(length, (i) => truth[i] - mean).rms;
  const isOuter = new Uint8Array(length);
  for (const answer of answers.filter((values) => values.length === length)) {
    for (let i = 0; i < length; i++) isOuter[i] |= Number.isNaN(answer[i]);
  }
  return answers.map((answer) => {
    if (answer.length !== length)
      return { problem: 'failed', reason: `It gave ${answer.length} values, not ${length}.` };
    const { rms: error, count } = rootMeanSquare(length, (i) => answer[i] - truth[i]);
    const innerError = rootMeanSquare(length, (i) => (isOuter[i] ? Number.NaN : answer[i] - truth[i])).rms;
    const sample = Array.from({ length: SAMPLE_SIZE }, (_, i) => answer[Math.floor((i * length) / SAMPLE_SIZE)]);
    return { error, innerError, gap: 1 - count / length, deviation, sample };
  });
}

/** The difference that nine in ten sampled values stay within. Libraries differ in the rest, at the edges of the data. */
function disagreement(a, b) {
  const differences = a.map((value, i) => Math.abs(value - b[i])).filter((difference) => !Number.isNaN(difference));
  return differences.sort((x, y) => x - y)[Math.floor(0.9 * differences.length)];
}

/** What is wrong with a scored answer, if anything. `twin` is the result of the entry that it `agreesWith`. */
export function faultOf({ name, options, plausibleError, agreesWith }, { error, gap, deviation, sample }, twin) {
  if (!sample) return undefined;
  const mayHaveGaps = !name.startsWith('scatterfit') || options?.outside === 'nan';
  if (gap > (mayHaveGaps ? LARGEST_GAP : 0)) return `${(100 * gap).toPrecision(2)}% of its answer is NaN.`;
  if (!(error <= plausibleError * deviation)) return `Its RMS error is ${error.toExponential(1)}.`;
  const difference = twin?.sample && disagreement(sample, twin.sample);
  if (twin?.sample && !(difference <= agreesWith[1] * deviation)) {
    return `It differs from ${agreesWith[0]} by ${difference}.`;
  }
  return undefined;
}
