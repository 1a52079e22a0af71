import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { COMMON, METHODS, WEIGHTS } from '../../ts/option-rules.js';
import { PAGES, root } from './pages.mjs';

const page = (name: string) => PAGES.find((other) => other.name === name);
const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** The anchors that GitHub gives to a page's headings. */
function anchors(prose: string): string[] {
  const headings = [...prose.matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('every link in $name leads to a file, and to a heading in it', ({ name, prose }) => {
  const links = [...prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^):]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? posix.join(posix.dirname(name), path) : name;
    return !existsSync(join(root, target)) || (anchor && !anchors(page(target).prose).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  expect(
    PAGES.slice(1)
      .map(({ name }) => name)
      .filter((name) => !page('README.md').prose.includes(`(${name})`)),
  ).toEqual([]);
});

test('the reference names every export, member of Surface, method, option and error code', async () => {
  const entries = Object.keys(JSON.parse(read('package.json')).exports).filter((entry) => /^\.(\/\w+)?$/.test(entry));
  const modules = await Promise.all(entries.map((entry) => import(join(root, 'ts', entry, 'index.ts'))));
  const names = [
    ...modules.flatMap(Object.keys),
    ...[...read('dist/surface.d.ts').matchAll(/^ {4}(?:readonly )?(\w+)[(:]/gm)].map(([, member]) => member),
    ...METHODS,
    ...Object.keys({ ...COMMON, ...WEIGHTS }),
    ...[...read('ts/options.ts').matchAll(/^ {2}(\w+)\?:/gm)].map(([, option]) => option),
    ...read('ts/error.ts').match(/(?<=\| ')[A-Z_]+/g),
  ];
  const quoted = page('docs/reference.md')
    .prose.match(/`[^`\n]+`/g)
    .join(' ');
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(quoted))).toEqual([]);
});
