import { entry } from '../entries.mjs';

const table = { layout: 'lattice', count: 1000 ** 2, side: 2000 };

export default {
  order: 62,
  title: 'Gridded data',
  about: 'A 1000×1000 table taken to a 2000×2000 grid, with default options.',
  entries: {
    fitGrid: entry('scatterfit fitGrid', 'node', 'ours/contestants.mjs#gridded', table),
    spline: entry('SciPy RectBivariateSpline', 'python', 'peers/scipy_peers.py#spline', table),
  },
  choices: [['A 1000×1000 table', 'fitGrid', 'spline']],
};
