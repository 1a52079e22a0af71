// The tests' plain TypeScript version of the formulas, as a contestant.
import { runnerImport } from 'vite';
import { lattice } from '../inputs.mjs';

export async function plain({ points, values, side, options }) {
  const { oracle, tuples } = (await runnerImport('./test/engine/oracle.ts', { configFile: './vitest.config.ts' }))
    .module;
  const [nodes, places] = [tuples(points, 2), tuples(lattice(side, 2), 2)];
  return { fit: () => oracle(nodes, values, options), evaluate: (f) => Float64Array.from(places, f) };
}
