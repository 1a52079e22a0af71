// Reads vitest's JSON report, and fails unless every test ran and passed.
import { readFileSync } from 'node:fs';

const { testResults } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const tests = testResults.flatMap((file) => file.assertionResults.map((test) => ({ ...test, file: file.name })));
const others = tests.filter((test) => test.status !== 'passed');
const failed = others.filter((test) => test.status === 'failed').length;

for (const { status, file, fullName } of others) console.error(`${status}: ${file} > ${fullName}`);
console.log(`${tests.length - others.length} passed, ${failed} failed, ${others.length - failed} skipped`);
process.exitCode = tests.length > 0 && others.length === 0 ? 0 : 1;
