// Plain JavaScript, so that the script which draws the pictures can use it too.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const names = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The manual: each page's text, its fenced blocks, and its prose without them. */
export const PAGES = names.map((name) => {
  const text = readFileSync(join(root, name), 'utf8');
  const fenced = /^```(\w*).*\n([\s\S]*?)^```$/gm;
  const blocks = [...text.matchAll(fenced)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
  return { name, text, blocks, prose: text.replace(fenced, '') };
});
