import type { FitOptions } from '../../options.js';
import { cannotTile } from '../refusal.js';
import type { Engine } from '../site.js';
import { blendEngine } from './blend.js';
import { krigingEngine } from './kriging.js';
import { ALL_ROWS } from './learning.js';
import { multilevelEngine } from './multilevel.js';
import { fitsInJob, orWhole } from './whole.js';

/** The options that jobs honour. Any other is refused, so that none is ever ignored. */
const SERVED =
  `method outside duplicates mergeClose coordinates scale bounds mask power support neighbors fitNeighbors degree
  smoothing kernel tolerance covariance`.split(/\s+/);

const ENGINES: Record<string, (options: { degree?: number }) => Engine> = {
  // Past `ALL_ROWS`, that is what the default chooses.
  auto: () => orWhole(multilevelEngine, ({ count }) => count <= ALL_ROWS),
  multilevel: () => orWhole(multilevelEngine, () => false),
  // Its model takes far less for each row than a tile does, with its rings.
  kriging: () => orWhole(krigingEngine, (plan) => fitsInJob(plan, 3)),
  shepard: () => blendEngine(200),
  lshep: () => blendEngine(220, true),
  qshep: () => blendEngine(250),
  cshep: () => blendEngine(280),
  'least-squares': ({ degree = 2 }) => blendEngine(200 + 4 * (degree + 1) * (degree + 2)),
  rbf: () => blendEngine(900),
};

export function engineFor(options: FitOptions): Engine {
  const given = options as Record<string, unknown> & { method?: string; degree?: number };
  const { method = 'auto', support = 'local' } = given;
  if (!Object.hasOwn(ENGINES, method)) {
    throw cannotTile(`The method '${method}'`, `Choose ${Object.keys(ENGINES).join(', ')}`);
  }
  if (support !== 'local') throw cannotTile(`The method '${method}' with support: '${support}'`, 'Use local weights');
  const other = Object.keys(given).find(
    (name) => given[name] !== undefined && given[name] !== false && !SERVED.includes(name),
  );
  if (other) throw cannotTile(`The option ${other}`, 'Remove it');
  if ((options.mask?.maxDistance as unknown) === 'auto') throw cannotTile("maxDistance: 'auto'", 'Give a length');
  const weighing = ['power', 'support', 'neighbors'].find((name) => given[name] !== undefined);
  if (method === 'auto' && (weighing || options.outside === 'nan')) {
    throw cannotTile(`The default method with ${weighing ?? "outside: 'nan'"}`, "Name a method, such as 'qshep'");
  }
  return ENGINES[method](given);
}
