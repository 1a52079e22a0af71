import { PALETTES, type Palette } from '../io/palettes.js';
import { finite, integer, isList, listOf, numberWhere, oneOf, type Rule, refuse } from '../rules.js';

export type Interval = readonly [low: number, high: number];
export type Colors = Palette | readonly string[];

export interface Coloring {
  /**
   * A name, or two or more evenly spaced colours such as `'#ff8800'` or `'#ff880080'`. The default, `'auto'`, is
   * `'viridis'`, or `'cyclic'` for angles.
   */
  palette?: Colors | 'auto';
  /** The values at the palette's ends. By default they suit the surface, and follow new values. */
  range?: Interval | 'auto';
  /** From 0 to 1. The default is 0.8. */
  opacity?: number;
  /** The uncertainties at which the layer starts to fade, and is clear. By default they suit the surface. */
  fade?: Interval | 'auto' | false;
}

export interface LayerOptions extends Coloring {
  /** The pixels along a tile's side. The default is 256; 512 is sharper on a dense screen, for four times the work. */
  resolution?: number;
}

const hexColor: Rule<string> = (value, name) =>
  typeof value === 'string' && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)
    ? value
    : refuse(name, "a colour in hexadecimal, such as '#ff8800'", value);

const palette: Rule<Coloring['palette']> = (value, name) => {
  if (!isList(value)) return oneOf('auto', ...PALETTES)(value, name);
  return value.length > 1 ? listOf(hexColor, 'colours')(value, name) : refuse(name, 'two or more colours', value);
};

const interval: Rule<Interval | 'auto'> = (value, name) => {
  if (value === 'auto') return value;
  const [low, high] = listOf(finite, "[low, high] or 'auto'", 2)(value, name);
  return low < high ? [low, high] : refuse(name, '[low, high] with low below high', value);
};

const fade: Rule<Coloring['fade']> = (value, name) => (value === false ? value : interval(value, name));

export const COLORING_RULES = {
  palette,
  range: interval,
  opacity: numberWhere('a number from 0 to 1', (value) => value >= 0 && value <= 1),
  fade,
};
export const LAYER_RULES = { ...COLORING_RULES, resolution: integer(16, 2048) };
export const DEFAULTS: Required<LayerOptions> = {
  palette: 'auto',
  range: 'auto',
  opacity: 0.8,
  fade: 'auto',
  resolution: 256,
};
