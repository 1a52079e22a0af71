// Runs the manual's examples against dist/, which `npm run test:manual` builds first. A page's examples run in order, in a folder
// of their own, so one may use the files that an earlier one wrote.
//   js, ts   run in Node, or in Chromium if they use `document`. TypeScript is checked in strict mode.
//   sh       run in bash if they call `scatterfit`.
// In `console.log(…); // 2.5, NaN, 'rbf'`, a comment of nothing but literals is checked against what is printed.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../io/gdal.js';
import { browserTest, withPage } from '../support/page.js';
import { writeInputs } from './inputs.js';
import { PAGES, root } from './pages.mjs';

const scratch = scratchFolder();
const project = scratch('project');
const COMMAND = /(^|\| )(npx )?scatterfit /m;
const LITERAL = String.raw`\[*(?:-?\d[\d.e-]*|NaN|true|false|'[^' ]*')\]*`;
const CLAIM = new RegExp(String.raw`console\.log\((.*)\); // (${LITERAL}(?:,? ${LITERAL})*)$`, 'gm');

const pages = PAGES.map(({ name, blocks }) => ({
  name,
  folder: join(project, name),
  examples: blocks.filter(
    ({ language, code }) => /^[jt]s$/.test(language) || (language === 'sh' && COMMAND.test(code)),
  ),
})).filter(({ examples }) => examples.length > 0);

function run(folder: string, command: string, ...args: string[]): void {
  // Offline, npx can only find the command that is under test.
  const env = {
    ...process.env,
    npm_config_offline: 'true',
    PATH: [join(project, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  };
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    timeout: 240_000,
    maxBuffer: 1 << 28,
  });
  expect(status, stderr + stdout.slice(0, 4000)).toBe(0);
}

function compile(...flags: string[]): void {
  run(project, join(root, 'node_modules/.bin/tsc'), ...flags);
}

/** Writes an example's JavaScript with its claims turned into checks, and returns the file's name. */
function writeChecked(folder: string, line: number): string {
  const code = readFileSync(join(folder, `line-${line}.js`), 'utf8');
  const checked = code.replace(CLAIM, (_, values, comment) => `printed(${JSON.stringify(comment)}, ${values});`);
  writeFileSync(
    join(folder, `checked-${line}.js`),
    `import { printed } from ${JSON.stringify(join(root, 'test/docs/printed.mjs'))};\n${checked}`,
  );
  return `checked-${line}.js`;
}

beforeAll(() => {
  // The checkout stands in for the installed package, and its own packages for any others that an example imports.
  symlinkSync(join(root, 'node_modules'), scratch('node_modules'));
  const modules = join(project, 'node_modules');
  mkdirSync(join(modules, '.bin'), { recursive: true });
  symlinkSync(root, join(modules, 'scatterfit'));
  const command = `#!/bin/sh\nexec "${process.execPath}" "${join(root, 'dist/cli/bin.js')}" "$@"\n`;
  writeFileSync(join(modules, '.bin/scatterfit'), command, { mode: 0o755 });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], skipLibCheck: true };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['**/line-*.ts'] }));
  for (const { name, folder, examples } of pages) {
    mkdirSync(folder, { recursive: true });
    // The README must work in an empty folder.
    if (name !== 'README.md') writeInputs(folder);
    for (const { language, code, line } of examples) writeFileSync(join(folder, `line-${line}.${language}`), code);
  }
  writeFileSync(join(project, 'line-0.ts'), 'console.log([2.56, 1]); // [2.5, 1]\n');
  compile('--noCheck');
});

test('the TypeScript examples pass the type checker', () => compile('--noEmit'));

test('a wrong claim in a comment is caught', () => {
  expect(() => run(project, process.execPath, writeChecked(project, 0))).toThrow(/The comment says/);
});

describe.each(pages)('$name', ({ folder, examples }) => {
  for (const { language, code, line } of examples) {
    if (language === 'sh') {
      test(`the commands at line ${line} succeed`, () => run(folder, 'bash', '-eo', 'pipefail', `line-${line}.sh`));
    } else if (/\bdocument\./.test(code)) {
      browserTest(`the example at line ${line} draws in a page`, async () => {
        writeFileSync(
          join(folder, 'index.html'),
          `<script type="module" src="${writeChecked(folder, line)}"></script>`,
        );
        await build({ root: folder, configFile: false, logLevel: 'silent' });
        await withPage(join(folder, 'dist'), (page) => page.waitForSelector('body > *'));
      });
    } else {
      test(`the example at line ${line} runs`, () => run(folder, process.execPath, writeChecked(folder, line)));
    }
  }
});
