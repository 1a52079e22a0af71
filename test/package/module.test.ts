import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sourceHash } from '../../scripts/source-hash.mjs';

test('the WebAssembly module in ts/generated was built from the present Rust sources', () => {
  const recorded = readFileSync(new URL('../../ts/generated/source-hash.txt', import.meta.url), 'utf8').trim();
  const remedy = 'The module is stale. Run `bash scripts/toolchain.sh && npm run build:wasm`, and commit ts/generated';
  expect(recorded, remedy).toBe(sourceHash());
});
