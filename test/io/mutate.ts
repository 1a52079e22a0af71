import { type ReadOptions, readTable, selectSamples } from 'scatterfit/io';
import { expect } from 'vitest';

const TROUBLE = Buffer.from('",;\t \n\r.-e#[]{}<>:0\0\xff', 'latin1');

export function mutate(original: Uint8Array, random: () => number): Uint8Array {
  const bytes = [...original];
  const pick = (count: number) => Math.floor(random() * count);
  for (let edits = 1 + pick(4); edits > 0; edits--) {
    const at = pick(bytes.length);
    [
      () => bytes.splice(at, 1, pick(256)),
      () => bytes.splice(at, pick(2), TROUBLE[pick(TROUBLE.length)]),
      () => bytes.splice(at, pick(12)),
      () => bytes.splice(pick(bytes.length), 0, ...bytes.slice(at, at + pick(40))),
      () => random() < 0.3 && bytes.splice(at),
    ][pick(5)]();
  }
  return Uint8Array.from(bytes);
}

/** Finite points, or else a coded error. */
export async function readOrRefuse(file: Uint8Array, options?: ReadOptions) {
  let samples: ReturnType<typeof selectSamples>['samples'];
  try {
    ({ samples } = selectSamples(await readTable(file, options)));
  } catch (error) {
    if ((error as Error).name === 'ScatterfitError') return undefined;
    throw new Error(`crashed on ${JSON.stringify(Buffer.from(file).toString('latin1'))}`, { cause: error });
  }
  expect(samples.points.every(Number.isFinite) && samples.points.length % samples.values.length === 0).toBe(true);
  return samples;
}
