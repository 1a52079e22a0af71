// A contestant's process. It prepares and prints a line of JSON, and then answers each line that it reads with another:
//   run     {"fit": seconds, "evaluate": seconds}, and "peakBytes" if its own process's memory is not the one that counts
//   answer  {}, once it has written the last run's answer to the job's `output` as doubles
// It ends with its input. In place of any reply it may print {"missing": "what it lacks"}.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** A tool, package or method that is not there, which is no failure. */
export class Missing extends Error {}

export async function launch([program, ...args], env) {
  const child = spawn(program, args, { env });
  let complaints = '';
  const complain = (text) => {
    complaints = `${complaints}${text}`.slice(-2000);
  };
  child.stderr.on('data', complain);
  child.stdin.on('error', complain);
  child.on('error', complain);
  const closed = new Promise((resolve) => child.on('close', resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const close = () => {
    child.stdin.end();
    return closed;
  };
  const reply = async () => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (!line.value.startsWith('{')) continue;
      const message = JSON.parse(line.value);
      if (!message.missing) return message;
      await close();
      throw new Missing(message.missing);
    }
    const status = await close();
    throw new Error(complaints.trim() || `It ended with status ${status}.`);
  };
  await reply();
  return {
    ask(command) {
      child.stdin.write(`${command}\n`);
      return reply();
    },
    /** The largest resident size so far, which Linux keeps. */
    peakBytes() {
      const status = `/proc/${child.pid}/status`;
      return existsSync(status) ? 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1]) : undefined;
    },
    close,
  };
}
