import { delaunator, entry, faster, linearND, ours, W } from '../entries.mjs';

const [linear, sibson] = [{ method: 'linear' }, { method: 'natural-neighbor' }];
const scattered = { count: 1e5, queries: 1e5 };

export default {
  order: 35,
  title: 'Linear and natural neighbour interpolation',
  about:
    'On the Delaunay triangulation. Outside the hull the others give NaN, and scatterfit the value at its nearest point.',
  entries: {
    linear: ours(linear, W(1e5), { agreesWith: ['linearND', 1e-12] }),
    delaunator: delaunator(W(1e5)),
    linearND: linearND(W(1e5)),
    sibson: ours(sibson, W(1e5), { agreesWith: ['startinpy', 1e-9] }),
    startinpy: entry('startinpy NNI', 'python', 'peers/startin.py#natural_neighbor', W(1e5), {
      needs: ['startinpy'],
      runs: 1,
    }),
    'linear at points': ours(linear, scattered),
    'sibson at points': ours(sibson, scattered),
  },
  choices: [
    ['Linear, 100,000 points', 'linear', 'delaunator'],
    ['Natural neighbours, 100,000 points', 'sibson', 'startinpy'],
  ],
  targets: [
    faster('`linear` against delaunator, N = 1e5', 'linear', 'delaunator', 1),
    faster('`linear` against LinearND, N = 1e5', 'linear', 'linearND', 6),
    faster('`natural-neighbor` against startinpy, N = 1e5', 'sibson', 'startinpy', 3),
  ],
};
