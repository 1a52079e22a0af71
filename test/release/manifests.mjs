// The files that each release left behind, with their checksums. Plain JavaScript, for scripts/model-fixtures.mjs too.
import { readdirSync, readFileSync } from 'node:fs';

export const FIXTURES = new URL('../fixtures/', import.meta.url);

export const RELEASES = readdirSync(new URL('releases/', FIXTURES))
  .filter((name) => name.endsWith('.sha256'))
  .map((name) => name.replace('.sha256', ''));

export const readManifest = (release) => readFileSync(new URL(`releases/${release}.sha256`, FIXTURES), 'utf8');

/** The checksum of each released file, by its path under test/fixtures/. A manifest is the output of `sha256sum`. */
export function releasedFiles() {
  const lines = RELEASES.flatMap((release) => readManifest(release).trim().split('\n'));
  return lines.map((line) => ({ checksum: line.slice(0, 64), path: line.slice(66) }));
}
