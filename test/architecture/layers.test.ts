// The two tables of layers in docs/architecture.md are the rule, and these tests hold the sources to them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path/posix';
import { describe, expect, test } from 'vitest';

type Import = { file: string; target: string };

const read = (path: string) => readFileSync(path, 'utf8');
const filesIn = (folder: string, ending: RegExp) =>
  (readdirSync(folder, { recursive: true }) as string[])
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => ending.test(file));

/** The row of each name in the first column of the table under a heading. */
function layers(heading: string): Map<string, number> {
  const section = read('docs/architecture.md').split(`# ${heading}\n`)[1].split('\n#')[0];
  const cells = section.match(/^\| `[^|]*/gm) ?? [];
  return new Map(
    cells.flatMap((cell, row) =>
      [...cell.matchAll(/`([\w/-]+?)(?:\/|\.rs)`/g)].map(([, name]) => [name, row] as const),
    ),
  );
}

/** Imports of a module that is not in a row above the importer's. A module that no row lists can import nothing. */
function against(rows: Map<string, number>, imports: Import[], moduleOf: (path: string) => string): string[] {
  return imports
    .filter(
      ({ file, target }) =>
        moduleOf(file) !== moduleOf(target) && !(Number(rows.get(moduleOf(target))) < Number(rows.get(moduleOf(file)))),
    )
    .map(({ file, target }) => `${file} imports ${target}`);
}

describe('in Rust', () => {
  const [root, rows] = ['crates/core/src', layers('Layers of the core')];
  const moduleOf = (path: string) => path.split(/[/.]/)[0];
  const files = filesIn(root, /\.rs$/).filter((file) => file !== 'lib.rs');
  const exported = [...read(`${root}/lib.rs`).matchAll(/^(?:pub )?use (\w+)::([^;]*);/gm)];
  const home = new Map(
    exported.flatMap(([, module, names]) => (names.match(/\w+/g) ?? []).map((name) => [name, module])),
  );

  /** Every path from the crate's root, whether it starts with `crate` or with enough `super`s. */
  function importsOf(file: string, text: string): Import[] {
    const depth = file.replace(/\/mod\.rs$/, '').split('/').length;
    const [code, tests = ''] = text.replace(/\/\/.*/g, '').split('mod tests {');
    const paths = (part: string, supers: number) => [
      ...part.matchAll(new RegExp(`\\b(?:crate::|(?:super::){${supers}})(\\w+|\\{[^;]*)`, 'g')),
    ];
    return [...paths(code, depth), ...paths(tests, depth + 1)]
      .flatMap(([, names]) => names.replace(/::\{[^{}]*\}|::\w+| as \w+/g, '').match(/\w+/g) ?? [])
      .map((name) => ({ file, target: home.get(name) ?? name }));
  }

  test('the table lists every module and no other', () => {
    expect([...rows.keys()].sort()).toEqual([...new Set(files.map(moduleOf))].sort());
  });

  test('a module imports only from the rows above it', () => {
    expect(
      against(
        rows,
        files.flatMap((file) => importsOf(file, read(`${root}/${file}`))),
        moduleOf,
      ),
    ).toEqual([]);
  });

  test.each([
    ['nodes/mod.rs', 'use crate::methods::Options;'],
    ['nodes/mod.rs', 'use crate::{Options, Result};'],
    ['nodes/mod.rs', 'use crate::{base::{Groups, Sparse}, methods::plan};'],
    ['nodes/mod.rs', 'let plan = super::methods::plan();'],
    ['nodes/data.rs', 'use super::super::methods::plan;'],
  ])('in %s, "%s" would be found', (file, text) => {
    expect(against(rows, importsOf(file, text), moduleOf)).toEqual([`${file} imports methods`]);
  });
});

describe('in ts/', () => {
  const rows = layers('Layers of the package');
  const moduleOf = (path: string) => (rows.has(`ts/${path.split('/')[0]}`) ? `ts/${path.split('/')[0]}` : 'ts');
  const files = filesIn('ts', /(?<!\.d)\.ts$/).filter((file) => !file.includes('node_modules'));
  const specifiers = (file: string) =>
    [
      ...read(`ts/${file}`)
        .replace(/^\s*(\/\/|\/?\*).*/gm, '')
        .matchAll(/(?:\bfrom |^import |\bimport\()'([^']+)'/gm),
    ].map(([, path]) => path);
  const imports = files.flatMap((file) =>
    specifiers(file)
      .filter((path) => path.startsWith('.'))
      .map((path) => ({ file, target: relative('ts', join('ts', dirname(file), path)).replace(/\.js$/, '.ts') })),
  );

  test('an entry imports only from the rows above it', () => {
    expect(imports.length).toBeGreaterThan(files.length);
    expect(against(rows, imports, moduleOf)).toEqual([]);
  });

  test('the main entry imports no package, and nothing from Node', () => {
    expect(
      files
        .filter((file) => moduleOf(file) === 'ts')
        .flatMap(specifiers)
        .filter((path) => !path.startsWith('.')),
    ).toEqual([]);
  });

  test('no file imports itself through others, even for types', () => {
    const [cleared, circles] = [new Set<string>(), [] as string[]];
    const visit = (file: string, path: string[]) => {
      if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
      else if (!cleared.has(file))
        for (const { target } of imports.filter((one) => one.file === file)) visit(target, [...path, file]);
      cleared.add(file);
    };
    for (const file of files) visit(file, []);
    expect(circles).toEqual([]);
  });
});
