import { readFileSync } from 'node:fs';

/** A paper's table from tables/, as one object a row. Numbers are parsed; `printed` keeps each cell as it was written. */
export function publishedTable(name) {
  const text = readFileSync(new URL(`./tables/${name}.csv`, import.meta.url), 'utf8');
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const record = (cells) => Object.fromEntries(header.map((column, k) => [column, cells[k]]));
  const parse = (cell) => (cell === '' || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return rows.map((cells) => ({ ...record(cells.map(parse)), printed: record(cells) }));
}
