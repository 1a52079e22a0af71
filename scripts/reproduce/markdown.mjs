// What the sections are written with.
import { fileURLToPath } from 'node:url';
import * as Plot from '@observablehq/plot';
import { writeSvgPlot } from '../svg-plot.mjs';

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** 1.23e-4 */
export function scientific(number, digits = 3) {
  return number.toExponential(digits - 1).replace('e+', 'e');
}

/** The least-squares slope of log y against log x, over `[x, y]` pairs. */
export function logSlope(pairs) {
  const logs = pairs.map(([x, y]) => [Math.log(x), Math.log(y)]);
  const mean = (term) => logs.reduce((sum, pair) => sum + term(pair), 0) / logs.length;
  const center = mean(([x]) => x);
  return mean(([x, y]) => (x - center) * y) / mean(([x]) => (x - center) ** 2);
}

/**
 * Draws `series`, an object of labels and their `[x, y]` pairs, to docs/plots/`name`.svg, and returns the Markdown that
 * shows it. `x` and `y` name the axes, which are logarithmic unless `linearX` is set.
 */
export function convergencePlot(name, { title, x, y, series, linearX = false }) {
  const data = Object.entries(series).flatMap(([label, pairs]) => pairs.map(([x, y]) => ({ label, x, y })));
  const ticks = [...new Set(data.map((point) => point.x))];
  writeSvgPlot(fileURLToPath(new URL(`../../docs/plots/${name}.svg`, import.meta.url)), {
    title,
    x: { type: linearX ? 'linear' : 'log', label: x, ticks, tickFormat: (tick) => tick.toLocaleString('en') },
    y: { type: 'log', label: y, grid: true, nice: true, ticks: 6, tickFormat: '.0e' },
    color: { legend: true, domain: Object.keys(series) },
    marks: [Plot.line(data, { x: 'x', y: 'y', stroke: 'label', marker: 'circle' })],
  });
  return `![${title}](plots/${name}.svg)`;
}
