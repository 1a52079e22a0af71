// Runs one JavaScript contestant in this process: node bench/in-node.mjs MODULE EXPORT JOB
import { writeFileSync } from 'node:fs';
import { readDoubles } from './inputs.mjs';
import { timeRuns } from './time-runs.mjs';

const [module, name, text] = process.argv.slice(2);
const job = JSON.parse(text);
const arrays = Object.entries(job.files).map(([key, path]) => [key, readDoubles(path)]);
const { seconds, answer } = await timeRuns((await import(module))[name], job, Object.fromEntries(arrays));
writeFileSync(job.output, answer);
console.log(JSON.stringify(seconds));
