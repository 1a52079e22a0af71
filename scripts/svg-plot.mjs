import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

const LEGEND_WIDTH = 190;
const LEGEND_ROW = 18;

/**
 * Draws an Observable Plot chart into a self-contained SVG file, on white so that it reads on dark pages too. Plot's own
 * title and legend are HTML, so `title` and `color: { legend: true }` are drawn here as marks instead.
 */
export function writeSvgPlot(path, { title, x, y, color: { legend, ...color } = {}, marks, ...options }) {
  const { document } = parseHTML('<!doctype html><html></html>');
  const draw = (extraMarks) =>
    Plot.plot({
      document,
      width: 760,
      height: 440,
      marginTop: title ? 44 : 20,
      marginRight: legend ? LEGEND_WIDTH : 30,
      marginBottom: 44,
      marginLeft: 68,
      style: { background: 'white', color: '#222', fontSize: '12px' },
      ...options,
      x: { labelAnchor: 'center', labelArrow: false, ...x },
      y: { labelAnchor: 'center', labelArrow: false, ...y },
      color,
      marks: [...marks, ...extraMarks],
    });
  const extras = title ? [Plot.text([title], { frameAnchor: 'top-left', dy: -34, fontSize: 15, fontWeight: 600 })] : [];
  if (legend) {
    const { domain, apply } = draw([]).scale('color');
    for (const [row, name] of domain.entries()) {
      const place = { frameAnchor: 'top-right', textAnchor: 'start', dy: row * LEGEND_ROW };
      extras.push(Plot.text(['●'], { ...place, dx: 14, fill: apply(name) }), Plot.text([name], { ...place, dx: 28 }));
    }
  }
  const svg = draw(extras);
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  mkdirSync(dirname(path), { recursive: true });
  // Hundredths of a pixel are enough, and keep the file small.
  const rounded = (tag) => tag.replace(/(\.\d\d)\d+/g, '$1');
  writeFileSync(path, `${svg.outerHTML.replace(/ (d|transform|c?[xy][12]?)="[^"]*"/g, rounded)}\n`);
}
