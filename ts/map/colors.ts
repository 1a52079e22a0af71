import { colorScale } from '../io/palettes.js';
import type { Colors, Interval } from './options.js';

/** Enough that neighbouring steps differ by about one level of a channel, at most. */
const STEPS = 1024;

/** Red, green, blue and alpha, from 0 to 255. */
function channelsOf(hex: string): number[] {
  const digits = hex.length > 5 ? hex.slice(1) : hex.slice(1).replace(/./g, '$&$&');
  return [0, 2, 4, 6].map((at) => Number.parseInt(digits.slice(at, at + 2) || 'ff', 16));
}

function scaleOf(palette: Colors): (share: number) => number[] {
  if (typeof palette === 'string') {
    const color = colorScale(palette);
    return (share) => [...color(share), 255];
  }
  const stops = palette.map(channelsOf);
  return (share) => {
    const position = share * (stops.length - 1);
    const index = Math.min(Math.floor(position), stops.length - 2);
    return stops[index].map((from, channel) => from + (position - index) * (stops[index + 1][channel] - from));
  };
}

/** A palette, laid over a range of values. */
export class ColorTable {
  readonly range: Interval;
  readonly #channels = new Uint8ClampedArray(4 * STEPS);

  constructor(palette: Colors, range: Interval, opacity: number) {
    this.range = range;
    const color = scaleOf(palette);
    for (let step = 0; step < STEPS; step++) {
      const [red, green, blue, alpha] = color(step / (STEPS - 1));
      this.#channels.set([red, green, blue, alpha * opacity], 4 * step);
    }
  }

  /** An error in a value that changes its colour by about one level of 256. */
  get tolerance(): number {
    return (this.range[1] - this.range[0]) / 256;
  }

  /** Four channels for each value. NaN is clear, and values beyond the range get its ends' colours. */
  paint(values: ArrayLike<number>): Uint8ClampedArray<ArrayBuffer> {
    const [low, high] = this.range;
    const scale = (STEPS - 1) / (high - low);
    const [colors, pixels] = [new Uint32Array(this.#channels.buffer), new Uint32Array(values.length)];
    for (let at = 0; at < values.length; at++) {
      const step = (values[at] - low) * scale;
      if (!Number.isNaN(step)) pixels[at] = colors[Math.round(Math.min(STEPS - 1, Math.max(0, step)))];
    }
    return new Uint8ClampedArray(pixels.buffer);
  }

  css(value: number): string {
    const [red, green, blue, alpha] = this.paint([value]);
    return `rgb(${red} ${green} ${blue} / ${Number((alpha / 255).toFixed(3))})`;
  }
}
