// The other operators, beside `cshep` or their counterparts in SciPy.
import { entry, faster, ours, target, W, within } from '../entries.mjs';

const LOCAL_METHODS = [
  { method: 'lshep' },
  { method: 'qshep' },
  { method: 'taylor', degree: 3 },
  { method: 'bernoulli', degree: 3 },
  { method: 'hermite', degree: 2 },
  { method: 'lidstone', degree: 3 },
  { method: 'complementary-lidstone', degree: 2 },
  { method: 'birkhoff', scheme: 'least-squares', degree: 3 },
  { method: 'birkhoff', scheme: 'triangle', degree: 3 },
  { method: 'triangular', support: 'local', degree: 1 },
  { method: 'triangular', support: 'local', degree: 2 },
  { method: 'multinode', support: 'local', degree: 2 },
  { method: 'leja', degree: 3 },
].map((options) => ours(options, { ...W(1e5), gradients: options.method === 'birkhoff' }, { runs: 3 }));

export const methods = {
  title: 'The local methods',
  about: '`birkhoff` is given exact gradients. The others estimate the derivatives that they need.',
  entries: {
    cshep: ours({ method: 'cshep' }, W(1e5)),
    ...Object.fromEntries(LOCAL_METHODS.map((local) => [local.name, local])),
  },
  targets: LOCAL_METHODS.map(({ name }) =>
    within(`${name.replace(/scatterfit ([\w-]+)/, '`$1`')} against \`cshep\`, W, N = 1e5`, name, 'cshep', 3),
  ),
};

export const reuse = {
  title: 'New values on the same points',
  about: 'The fit column is `withValues` itself.',
  entries: {
    fresh: ours({ method: 'qshep' }, W(1e5), { runs: 9 }),
    reused: entry('scatterfit qshep, withValues', 'node', 'withValues', W(1e5), {
      options: { method: 'qshep' },
      runs: 9,
      agreesWith: ['fresh', 1e-12],
    }),
  },
  targets: [
    target('`withValues` against a new `qshep` fit, N = 1e5', ['fresh', 'reused'], (a, b) => a.fit / b.fit, {
      atLeast: 3,
      unit: '× faster',
    }),
  ],
};

const table = { layout: 'lattice', count: 1000 ** 2, side: 2000 };

export const gridded = {
  title: 'Gridded data',
  about: 'A 1000×1000 table taken to a 2000×2000 grid, with default options.',
  entries: {
    fitGrid: entry('scatterfit fitGrid', 'node', 'gridded', table, { runs: 3 }),
    spline: entry('SciPy RectBivariateSpline', 'scipy', 'spline', table),
  },
  targets: [within('`fitGrid` against RectBivariateSpline', 'fitGrid', 'spline', 1)],
};

const cloud = { count: 1e5, queries: 1e5, slope: true };
const options = { degree: 4, neighbors: 30 };

export const derivatives = {
  title: 'Derivatives',
  about: 'Gradients and Hessians from Leja interpolation of degree 4 on 30 candidates. The error is that of ∂f/∂x.',
  entries: {
    ours: entry('scatterfit differentiate', 'node', 'derivatives', cloud, { options }),
    numpy: entry('NumPy, cKDTree and lu_factor', 'scipy', 'leja_derivatives', cloud, {
      options,
      runs: 3,
      agreesWith: ['ours', 1e-8],
    }),
  },
  targets: [faster('`differentiate` against the same algorithm in NumPy, 1e5 points', 'ours', 'numpy', 10)],
};
