import { colorScale, type Palette } from '../../io/palettes.js';
import { fittingTicks, type TickKind } from '../../io/picture/ticks.js';
import type { Interval } from '../../io/raster.js';
import { element } from './dom.js';

const CHARACTER_WIDTH = 7;
const LABEL_GAP = 26;
const ROW_HEIGHT = 40;

/** Fills an axis with round labels. Each carries its share of the way along as the CSS variable `--at`. */
export function drawAxis(axis: HTMLElement, range: Interval, direction: 'across' | 'up', kind?: TickKind): void {
  const ticks =
    direction === 'up'
      ? fittingTicks(range, axis.clientHeight, () => ROW_HEIGHT, kind)
      : fittingTicks(range, axis.clientWidth, (label) => CHARACTER_WIDTH * label.length + LABEL_GAP, kind);
  axis.replaceChildren(
    ...ticks.map(({ value, label }) => {
      const tick = element('span', {}, label);
      tick.style.setProperty('--at', `${(100 * (value - range[0])) / (range[1] - range[0])}%`);
      return tick;
    }),
  );
}

export function paletteGradient(palette: Palette): string {
  const color = colorScale(palette);
  const stops = Array.from(
    { length: 33 },
    (_, step) =>
      `rgb(${color(step / 32)
        .map(Math.round)
        .join(' ')})`,
  );
  return `linear-gradient(to right, ${stops.join()})`;
}
