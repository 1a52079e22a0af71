// A JavaScript contestant's process, as process.mjs describes: node bench/in-node.mjs FILE#NAME JOB
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { readDoubles } from './doubles.mjs';
import { timeRun } from './time-run.mjs';

const [file, name] = process.argv[2].split('#');
const job = JSON.parse(process.argv[3]);
const say = (message) => console.log(JSON.stringify(message));

/** An entry or a method that this build of scatterfit lacks. */
const isMissing = ({ code, message }) =>
  code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' || message.includes('method cannot be');

let steps;
try {
  const arrays = Object.entries(job.files).map(([key, path]) => [key, readDoubles(path)]);
  steps = await (await import(`./${file}`))[name]({ ...job, ...Object.fromEntries(arrays) });
  say({});
  let last;
  for await (const command of createInterface({ input: process.stdin })) {
    if (command === 'run') {
      last = undefined;
      last = await timeRun(steps);
      say(last.run);
    } else {
      writeFileSync(job.output, (await steps.answer?.()) ?? last.answer);
      say({});
    }
  }
} catch (error) {
  if (isMissing(error)) say({ missing: error.message.split('\n')[0].split('. ')[0] });
  else {
    console.error(error.stack);
    process.exitCode = 1;
  }
} finally {
  process.stdin.destroy();
  await steps?.close?.();
}
