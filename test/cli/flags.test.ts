import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flagName } from '../../ts/cli/flags.js';
import { createProgram } from '../../ts/cli/program.js';
import { Terminal } from '../../ts/cli/terminal.js';
import { encodeOptions, METHODS } from '../../ts/option-rules.js';
import { expectError } from '../support/errors.js';
import { tableOf, workspace } from './command.js';

const { commands } = createProgram(new Terminal());
const { run } = workspace({ 'p.csv': tableOf((x, y) => Math.sin(x) * y) });

test('every method of fit is in the help, and every option is a flag', () => {
  const grid = commands.find((command) => command.name() === 'grid');
  for (const method of METHODS) {
    expect(grid?.helpInformation()).toContain(method);
    const { message } = expectError(() => encodeOptions({ method, unheardOf: 1 }), 'INVALID_OPTION');
    const options = (/The options are (.*)\./.exec(message) as string[])[1].split(', ');
    expect(grid?.options.map(({ long }) => long)).toEqual(expect.arrayContaining(options.map(flagName)));
  }
});

test('every flag is in the manual', () => {
  const manual = ['command-line', 'coordinate-systems', 'formats', 'large-files']
    .map((page) => readFileSync(new URL(`../../docs/${page}.md`, import.meta.url)))
    .join();
  for (const { long } of commands.flatMap((command) => command.options)) {
    if (long !== '--output') expect(manual).toContain(long);
  }
});

test.each(['', '--scale auto --bounds 0,inf', '--method triangular'])(
  'the flags printed for "%s" give the same surface',
  (flags) => {
    const first = run(`grid p.csv --size 9x9 ${flags}`);
    const printed = (/ with (--method .*)/.exec(first.stderr) as string[])[1];
    expect(run(`grid p.csv --size 9x9 ${printed}`).stdout).toBe(first.stdout);
  },
);
