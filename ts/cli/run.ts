import { CommanderError } from 'commander';
import { ScatterfitError } from '../error.js';
import { EXIT, systemCode } from './failure.js';
import { inFlagTerms } from './flags.js';
import { createProgram } from './program.js';
import { Terminal } from './terminal.js';

/** Runs one command, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  // `Output` deals with a failed write of results; for help and notes, a closed pipe is no reason to stop.
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error) => {
    if (systemCode(error) !== 'EPIPE') process.exitCode = EXIT.badData;
  });
  try {
    await createProgram(terminal).parseAsync(args, { from: 'user' });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
    if (!(error instanceof ScatterfitError)) throw error;
    terminal.print(`error: ${inFlagTerms(error.message, error.option)}`);
    return error.code === 'INVALID_OPTION' ? EXIT.badUsage : EXIT.badData;
  } finally {
    terminal.clear();
  }
}
