import { printable } from '../io/wording.js';
import { withoutPasswords } from '../queue/connection.js';

/** A job that ends sooner than this shows no progress bar. */
const DELAY_MS = 300;
const REDRAW_MS = 80;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Notes and progress, on standard error. Progress shows only on a terminal. */
export class Terminal {
  private readonly started = Date.now();
  private drawnAt = 0;
  private label?: string;

  isQuiet = false;

  note(text: string): void {
    if (!this.isQuiet) this.print(text);
  }

  /** Shown in spite of --quiet. */
  print(text: string): void {
    this.clear();
    process.stderr.write(
      `${withoutPasswords(text)
        .split('\n')
        .map((line) => printable(line, line.length))
        .join('\n')}\n`,
    );
  }

  /** Without `share`, a step of unknown length, which is shown at once because it may block the thread. */
  progress(label: string, share?: number): void {
    if (this.isQuiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const now = Date.now();
    const isTooSoon = now - this.started < DELAY_MS || (label === this.label && now - this.drawnAt < REDRAW_MS);
    if (share !== undefined && isTooSoon) return;
    let line = `${label}…`;
    if (share !== undefined) {
      const filled = Math.round(BAR_WIDTH * Math.min(1, share));
      line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${String(Math.floor(100 * Math.min(1, share))).padStart(3)}%  ${label}`;
    }
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.label = label;
    this.drawnAt = now;
  }

  clear(): void {
    if (this.label !== undefined) process.stderr.write(CLEAR_LINE);
    this.label = undefined;
  }
}
