import type { Canvas, Color, Point } from './canvas.js';
import { GLYPHS, UNITS_PER_EM } from './glyphs.js';

export interface TextStyle {
  /** The height of an em, in pixels. */
  size: number;
  color: Color;
  /** The share of the text's width that lies before its position: 0.5 centres it. */
  anchor?: number;
  /** Clockwise from level, in radians. */
  angle?: number;
  /** Longer text is cut, with an ellipsis. */
  maxWidth?: number;
}

/** The height of digits and capitals, in ems. */
export const CAP_HEIGHT = 0.73;
const CURVE_STEPS = 4;
const LONGEST_TEXT = 300;

const paths = new Map(GLYPHS.split(';').map((glyph) => [String.fromCharCode(Number.parseInt(glyph, 10)), glyph]));

/** A character that the font lacks is drawn as its plain form (₂ as 2), or else as a question mark. */
function glyphOf(character: string): string {
  return paths.get(character) ?? paths.get(character.normalize('NFKD')[0]) ?? (paths.get('?') as string);
}

function advanceOf(glyph: string): number {
  return Number.parseInt(glyph.slice(glyph.indexOf(' ')), 10) / UNITS_PER_EM;
}

/** In ems, with y downwards from the baseline. */
function outlinesOf(glyph: string): Point[][] {
  const outlines: Point[][] = [];
  for (const [, step, numbers] of glyph.matchAll(/([MLQ])([-\d ]+)/g)) {
    const [x1, y1, x2, y2] = numbers.split(' ').map((number) => Number(number) / UNITS_PER_EM);
    if (step === 'M') outlines.push([]);
    const outline = outlines[outlines.length - 1];
    if (step !== 'Q') {
      outline.push([x1, y1]);
      continue;
    }
    const [x0, y0] = outline[outline.length - 1];
    for (let part = 1; part <= CURVE_STEPS; part++) {
      const t = part / CURVE_STEPS;
      const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
      outline.push([a * x0 + b * x1 + c * x2, a * y0 + b * y1 + c * y2]);
    }
  }
  return outlines;
}

export function textWidth(text: string, size: number): number {
  return size * [...text].reduce((width, character) => width + advanceOf(glyphOf(character)), 0);
}

/** Draws one line of text with its baseline through the position. */
export function drawText(canvas: Canvas, text: string, [x, y]: Point, style: TextStyle): void {
  const { size, color, anchor = 0, angle = 0, maxWidth = Number.POSITIVE_INFINITY } = style;
  let shown = text.slice(0, LONGEST_TEXT).normalize().replace(/\s+/g, ' ');
  while (shown.length > 1 && textWidth(shown, size) > maxWidth) shown = `${shown.slice(0, -2)}…`;
  let pen = -anchor * textWidth(shown, size);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // A baseline that runs along the pixels is sharper on their edge.
  const [left, top] = [Math.abs(sin) === 1 ? Math.round(x) : x, angle === 0 ? Math.round(y) : y];
  const place = ([along, down]: Point): Point => [
    left + cos * (pen + size * along) - sin * size * down,
    top + sin * (pen + size * along) + cos * size * down,
  ];
  for (const character of shown) {
    const glyph = glyphOf(character);
    canvas.fill(
      outlinesOf(glyph).map((outline) => outline.map(place)),
      color,
    );
    pen += size * advanceOf(glyph);
  }
}
