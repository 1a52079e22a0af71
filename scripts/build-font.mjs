// Writes ts/io/picture/glyphs.ts: the outlines that pictures are lettered with, so that they need no system font.
// Run `npm install --no-save opentype.js @fontsource/inter` first.
import { readFileSync, writeFileSync } from 'node:fs';
import opentype from 'opentype.js';

const UNITS_PER_EM = 256;
const FONT = new URL('../node_modules/@fontsource/inter/', import.meta.url);
const RANGES = {
  latin: [' ~', '¡¬', '®ÿ', '–—', '‘’', '“”', '……', '€€', '−−'],
  'latin-ext': ['Āž'],
  greek: ['Άώ'],
  cyrillic: ['Ёџ', 'Ґґ'],
};

const glyphs = [];
for (const [subset, ranges] of Object.entries(RANGES)) {
  const font = opentype.parse(
    Uint8Array.from(readFileSync(new URL(`files/inter-${subset}-400-normal.woff`, FONT))).buffer,
  );
  for (const range of ranges) {
    for (let code = range.charCodeAt(0); code <= range.charCodeAt(1); code++) {
      const glyph = font.charToGlyph(String.fromCharCode(code));
      if (glyph.index === 0) continue;
      const steps = glyph
        .getPath(0, 0, UNITS_PER_EM)
        .commands.filter(({ type }) => type !== 'Z')
        .map(({ type, x1, y1, x, y }) => type + (type === 'Q' ? [x1, y1, x, y] : [x, y]).map(Math.round).join(' '))
        .filter(
          (step, index, all) => step[0] !== 'L' || !all[index - 1].replace(/^./, ' ').endsWith(` ${step.slice(1)}`),
        );
      glyphs.push(`${code} ${Math.round((glyph.advanceWidth * UNITS_PER_EM) / font.unitsPerEm)}${steps.join('')}`);
    }
  }
}

const licence = readFileSync(new URL('LICENSE', FONT), 'utf8').trim().replace(/ +$/gm, '');
writeFileSync(
  new URL('../ts/io/picture/glyphs.ts', import.meta.url),
  `// Written by scripts/build-font.mjs from the typeface Inter, under this licence:
/*!
${licence}
*/

export const UNITS_PER_EM = ${UNITS_PER_EM};

/** Glyphs between semicolons: the character's code, its advance, then an SVG path of M, L and Q steps. */
export const GLYPHS: string =
  '${glyphs.join(';')}';
`,
);
