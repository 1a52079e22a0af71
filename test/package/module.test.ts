import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { asSource } from '../../scripts/module-text.mjs';
import { sourceHash } from '../../scripts/source-hash.mjs';

test('the WebAssembly module in ts/generated was built from the present Rust sources', () => {
  const recorded = readFileSync(new URL('../../ts/generated/source-hash.txt', import.meta.url), 'utf8').trim();
  const remedy = 'The module is stale. Run `bash scripts/toolchain.sh && npm run build:wasm`, and commit ts/generated';
  expect(recorded, remedy).toBe(sourceHash());
});

test('any bytes come back from their text, even if they are no instructions', async () => {
  const noise = Array.from({ length: 40000 }, (_, k) => Math.floor(256 * ((k * k * Math.SQRT2) % 1)));
  // A header, a code section of 2¹⁴ bytes, and a data section.
  const bytes = Uint8Array.from([0, 97, 115, 109, 1, 0, 0, 0, 10, 0x80, 0x80, 1, ...noise]);
  bytes.set([11, 0xff, 0xff, 0x7f], 12 + 2 ** 14);
  const fields = JSON.parse(asSource(bytes).slice('export default '.length, -2));
  vi.doMock('../../ts/generated/module.js', () => ({ default: fields }));
  const { moduleBytes } = await import('../../ts/embedded.js');
  expect(Buffer.compare(moduleBytes(), bytes)).toBe(0);
});
