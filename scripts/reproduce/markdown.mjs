// What the sections are written with.
import { fileURLToPath } from 'node:url';
import * as Plot from '@observablehq/plot';
import { writeSvgPlot } from '../svg-plot.mjs';

/** Observable Plot's own. */
const COLORS = ['#4269d0', '#efb118', '#ff725c', '#6cc5b0', '#3ca951', '#ff8ab7', '#a463f2', '#97bbf5', '#9c6b4e'];
/** With more places than this along x, a curve has no marks, and the axis has round ticks. */
const MOST_TICKS = 15;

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
 * shows it. `x` and `y` name the axes, which are logarithmic unless `linearX` is set. With `isPaired`, the series come
 * in twos of one colour: a limit, which is dashed, and what was measured.
 */
export function convergencePlot(name, { title, x, y, series, linearX = false, isPaired = false }) {
  const data = Object.entries(series).flatMap(([label, pairs]) => pairs.map(([x, y]) => ({ label, x, y })));
  const [labels, places] = [Object.keys(series), [...new Set(data.map((point) => point.x))]];
  const isDense = places.length > MOST_TICKS;
  const ticks = isDense ? 10 : places;
  const isLimit = ({ label }) => isPaired && labels.indexOf(label) % 2 === 0;
  const range = labels.map((_, k) => COLORS[(isPaired ? k >> 1 : k) % COLORS.length]);
  const channels = { x: 'x', y: 'y', stroke: 'label' };
  writeSvgPlot(fileURLToPath(new URL(`../../docs/plots/${name}.svg`, import.meta.url)), {
    title,
    x: { type: linearX ? 'linear' : 'log', label: x, ticks, tickFormat: (tick) => tick.toLocaleString('en') },
    y: { type: 'log', label: y, grid: true, nice: true, ticks: 6, tickFormat: '.0e' },
    color: { legend: true, domain: labels, range },
    marks: [
      Plot.line(data.filter(isLimit), { ...channels, strokeDasharray: '5 4' }),
      Plot.line(
        data.filter((point) => !isLimit(point)),
        { ...channels, marker: isDense ? null : 'circle' },
      ),
    ],
  });
  return `![${title}](plots/${name}.svg)`;
}
