import { afterEach, expect, test, vi } from 'vitest';
import { Terminal } from '../../ts/cli/terminal.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** What reaches standard error when a job is half done after this long, and then ends with a note. */
function shown(isTTY: boolean, milliseconds: number): string {
  let text = '';
  const write = (more: string) => {
    text += more;
  };
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY, write } as never);
  vi.stubEnv('TERM', 'xterm');
  vi.useFakeTimers();
  const terminal = new Terminal();
  vi.advanceTimersByTime(milliseconds);
  terminal.progress('gridding', 0.5);
  terminal.note('done');
  return text;
}

test('a long job shows a bar on a terminal, which is wiped before the next note', () => {
  expect(shown(true, 2000).split('\r\x1b[K')).toEqual([
    '',
    `${'█'.repeat(12)}${'░'.repeat(12)}  50%  gridding`,
    'done\n',
  ]);
});

test('a short job, or one whose notes go to a file, shows none', () => {
  expect([shown(true, 10), shown(false, 2000)]).toEqual(['done\n', 'done\n']);
});
