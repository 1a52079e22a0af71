import { entry, faster } from '../entries.mjs';

const cloud = { count: 1e5, queries: 1e5, slope: true };
const options = { degree: 4, neighbors: 30 };

export default {
  order: 60,
  title: 'Derivatives',
  about: 'Gradients and Hessians from Leja interpolation of degree 4 on 30 candidates. The error is that of ∂f/∂x.',
  entries: {
    ours: entry('scatterfit differentiate', 'node', 'ours/contestants.mjs#derivatives', cloud, { options }),
    numpy: entry('NumPy, cKDTree and lu_factor', 'python', 'peers/scipy_peers.py#leja_derivatives', cloud, {
      options,
      runs: 3,
      agreesWith: ['ours', 1e-8],
    }),
  },
  choices: [['Derivatives at 100,000 points', 'ours', 'numpy']],
  targets: [faster('`differentiate` against the same algorithm in NumPy, 1e5 points', 'ours', 'numpy', 10)],
};
