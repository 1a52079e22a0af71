import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';

/** Removes the declaration files that no entry reaches. They may name what `@internal` has stripped from others. */
export function pruneDeclarations() {
  const declarationOf = (script) => normalize(script.replace(/\.js$/, '.d.ts'));
  const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports);
  const reached = new Set(entries.filter((file) => file.endsWith('.js')).map(declarationOf));
  for (const file of reached) {
    const imports = readFileSync(file, 'utf8').matchAll(/(?:from |import[ (])['"](\.[^'"]+\.js)['"]/g);
    for (const [, path] of imports) reached.add(declarationOf(join(dirname(file), path)));
  }
  for (const name of readdirSync('dist', { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(join('dist', name))) rmSync(join('dist', name));
  }
}
