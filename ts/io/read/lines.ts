import { withRoom } from './column.js';

/** The line of each row. Rows on lines that follow one another, as nearly all are, take no room. */
export class Lines {
  /** For each run, its first row and that row's line. */
  private runs = new Float64Array(0);
  private length = 0;

  /** It holds for the rows after it too, until the next call. */
  set(row: number, line: number): void {
    const { runs, length } = this;
    if (length > 0 && line - row === runs[length - 1] - runs[length - 2]) return;
    this.runs = withRoom(runs, length + 1);
    this.runs[this.length++] = row;
    this.runs[this.length++] = line;
  }

  of(row: number): number {
    let [low, high] = [0, this.length / 2];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.runs[2 * middle] <= row) low = middle;
      else high = middle;
    }
    return this.runs[2 * low + 1] + row - this.runs[2 * low];
  }
}
