// Every option of release 0.1.0, with each word that it took and one value of each other form. Only ever add to this.

const SQUARE = JSON.parse('{ "type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]] }');
const estimate = ['quadratic', 'cubic', 'leja'];
const ofNodes = {
  duplicates: ['mean', 'first', 'error'],
  coordinates: ['cartesian', 'lonlat'],
  scale: ['auto', [1, 2]],
};

export const COMMON = {
  ...ofNodes,
  power: [4.5],
  support: ['local', 'global'],
  neighbors: [12],
  outside: ['extend', 'blend', 'nan'],
  mergeClose: [true, false],
  bounds: [[0, 1]],
  mask: [{ hull: true, maxDistance: 0.5, polygon: SQUARE }],
};

export const FIT = {
  auto: { tolerance: [0.01] },
  shepard: { support: ['local', 'global', 'nearest'] },
  'least-squares': { degree: [0, 3], fitNeighbors: [20], smoothing: [0, 0.1] },
  lshep: { fitNeighbors: [20] },
  qshep: { fitNeighbors: [20] },
  cshep: { fitNeighbors: [20] },
  rbf: { kernel: ['linear', 'thin-plate', 'cubic', 'quintic'], degree: [2], fitNeighbors: [20], smoothing: [0, 0.1] },
  leja: { degree: [0, 3] },
  multinode: { degree: [1] },
  taylor: { degree: [1], estimate },
  lagrange: {
    degree: [2],
    ends: ['shift', 'cyclic'],
    coordinates: ['cartesian'],
    scale: ['auto', [2]],
    mask: [{ hull: true }],
  },
  bernoulli: { degree: [2], estimate },
  hermite: { degree: [2], estimate },
  lidstone: { degree: [1], estimate },
  'complementary-lidstone': { degree: [2], estimate },
  birkhoff: { scheme: ['least-squares', 'taylor', 'triangle', 'coman'], degree: [2], fitNeighbors: [28] },
  triangular: { degree: [1, 2], triangles: ['compact', 'delaunay', [0, 1, 2], [[0, 1, 2]]] },
};

export const FIT_GRID = {
  multiquadric: { shape: [0.1, [0.1, 0.2]] },
  'multiquadric-lidstone': { degree: [1, [1, 3]], shape: [0.1, [0.1, 0.2]] },
  bernoulli: { degree: [2, [1, 3]] },
};

export const GRID = {
  extent: [[0, 1].map(() => [0, 1])],
  registration: ['node', 'cell'],
  derivative: [[1, 1]],
};

export const DIFFERENTIATE = {
  ...ofNodes,
  at: [[0.5, 0.5], [[0.5, 0.5]]],
  degree: [2],
  radius: [0.8],
  neighbors: [20],
  noise: [0.01],
};

export const VALIDATION = {
  folds: [3, 'leave-one-out', Array.from({ length: 30 }, (_, row) => row % 2)],
  blockSize: [0.2],
  seed: [5],
};

export const GEOJSON = {
  gridType: ['square', 'point', 'hex', 'triangle', 'squares', 'points', 'hexes', 'triangles'],
  property: ['elevation'],
  units: ['kilometers', 'miles'],
  weight: [2],
  bbox: [[0, 0, 1, 1]],
  mask: [{ type: 'Feature', properties: {}, geometry: SQUARE }],
  properties: [{ name: 'cell' }],
  triangles: [true],
  fit: [{ method: 'qshep' }],
};

/** One set of options for each value of each option. */
export function singly(table: Record<string, unknown[]>, base = {}): object[] {
  return Object.entries(table).flatMap(([name, values]) => values.map((value) => ({ ...base, [name]: value })));
}
