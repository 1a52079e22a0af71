// A released fixture stands for the files and programs that users have. If one no longer passes, mend the code.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIXTURES, RELEASES, readManifest, releasedFiles } from './manifests.mjs';

/** The checksum of each release's manifest. No script writes these. A release adds a line, and no line ever changes. */
const SEALS = {
  '0.1.0': 'ebc9d96b4ee884fd9f710eb056e7ed4bca29ee16c34c042a434748d02dd214c3',
};

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

test('each release has the manifest that it was sealed with', () => {
  expect(Object.fromEntries(RELEASES.map((release) => [release, sha256(readManifest(release))]))).toEqual(SEALS);
});

test('no released fixture is changed or removed', () => {
  const isIntact = ({ path, checksum }) =>
    existsSync(new URL(path, FIXTURES)) && sha256(readFileSync(new URL(path, FIXTURES))) === checksum;
  expect(releasedFiles().filter((file) => !isIntact(file))).toEqual([]);
});
