import { withCore } from './core.js';
import { encodeOptions } from './option-rules.js';
import type { FitOptions } from './options.js';
import { readSamples, type Samples } from './samples.js';
import { Surface } from './surface.js';

/**
 * Fits a surface to scattered samples. With no options, it chooses the method that predicts held-out points best.
 *
 * @example
 * const surface = fit({ points: [[0, 0], [1, 0], [0, 1], [1, 1]], values: [1, 2, 3, 5] });
 * surface.at([0.5, 0.5]);
 */
export function fit(samples: Samples, options?: FitOptions): Surface {
  const encoded = encodeOptions(options);
  const checked = readSamples(samples);
  return withCore((core) => new Surface(core.fit(checked, encoded)));
}
