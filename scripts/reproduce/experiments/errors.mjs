// How the scattered-data experiments measure a surface.
import { evenAxis, lattice } from './wu.mjs';

const truths = new Map();

/** The largest, mean and root mean square error at `count` even steps along each axis of the unit box. */
export function gridErrors(surface, f, count) {
  const key = `${f.name} in ${f.dimension}-D at ${count}`;
  const axes = new Array(f.dimension).fill(evenAxis(count));
  if (!truths.has(key)) truths.set(key, f.evaluate(lattice(axes)));
  const exact = truths.get(key);
  const { values } = surface.grid({ size: axes.map(() => count), extent: axes.map(() => [0, 1]) });
  const errors = values.map((value, k) => Math.abs(value - exact[k]));
  const mean = (terms) => terms.reduce((sum, term) => sum + term) / terms.length;
  const max = errors.reduce((most, error) => Math.max(most, error));
  return { max, mean: mean(errors), rms: Math.sqrt(mean(errors.map((error) => error ** 2))) };
}
