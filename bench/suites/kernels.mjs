// The inner loops that are written here although libraries have them.
import { within } from '../entries.mjs';
import { execute, nativeExample } from '../tools.mjs';

const LU_RUNS = 200;

async function luInWebAssembly({ runs }) {
  const [{ lejaPoints }, { halton }] = await Promise.all([import('scatterfit'), import('scatterfit/testing')]);
  const points = halton(800);
  const once = () => {
    const start = performance.now();
    if (lejaPoints(points, { degree: 25, center: [0.5, 0.5] }).length !== 351) throw new Error('Pivots are missing.');
    return (performance.now() - start) / 1000;
  };
  return { time: Math.min(...Array.from({ length: runs }, once)) };
}

function luInLapack({ runs }) {
  const code = `import numpy, timeit
from scipy.linalg import lu_factor
matrix = numpy.asfortranarray(numpy.random.default_rng(1).random((800, 351)))
print(min(timeit.repeat(lambda: lu_factor(matrix, check_finite=False), number=1, repeat=${runs})))`;
  return { time: Number(execute(['python3', '-c', code])) };
}

export const lu = {
  title: 'LU of an 800×351 matrix',
  about:
    'The least time, not the median, for the Leja points of degree 25 among 800 nodes. scatterfit uses the structure of ' +
    "the Vandermonde matrix, and finds the same pivots with about a seventh of the arithmetic of LAPACK's dgetrf, which " +
    "has the processor's widest vectors.",
  entries: {
    wasm: { name: 'scatterfit lejaPoints', tool: 'node', runs: LU_RUNS, measure: luInWebAssembly },
    native: {
      name: 'scatterfit lejaPoints, native',
      tool: 'native',
      measure: () => ({ time: Number(execute([nativeExample('leja')])) / 1000, runs: LU_RUNS }),
    },
    lapack: { name: 'LAPACK dgetrf, through SciPy', tool: 'scipy', runs: LU_RUNS, measure: luInLapack },
  },
  targets: [within('LU of an 800×351 matrix against the native build', 'wasm', 'native', 2)],
};

// One program times both trees, and checks that they find the same neighbours.
let searches;

function search(name) {
  const measure = () => {
    searches ??= JSON.parse(execute([nativeExample('neighbors')]));
    return { time: searches.find((row) => row.name === name).time };
  };
  return { name, tool: 'native', measure };
}

export const neighbors = {
  title: 'Neighbour search',
  about: 'Building a k-d tree on 100,000 random points and finding the 20 nearest to each, as native code.',
  entries: { ours: search("scatterfit's tree"), kiddo: search('kiddo') },
  targets: [],
};
