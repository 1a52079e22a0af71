import { entry, ours, treeIdw } from '../entries.mjs';

const [fine, coarse] = [
  { count: 1e5, side: 500 },
  { count: 1000, side: 50 },
];
// Global weights of power 2 flatten the surface a great deal.
const flattened = { plausibleError: 0.6 };

export default {
  order: 40,
  title: 'Inverse distance weighting',
  about:
    "gdal_grid's time leaves out reading its input. It and cKDTree weight the 12 nearest nodes, where scatterfit uses " +
    'continuous compact weights. turf measures great-circle distances, and has no planar option.',
  entries: {
    local: ours({ method: 'shepard', neighbors: 12 }, fine),
    tree: treeIdw(fine),
    gdal: entry('gdal_grid invdistnn, 12 points', 'gdal', 'peers/commands.mjs#gdal', fine, {
      options: { neighbors: 12 },
      runs: 2,
      agreesWith: ['tree', 1e-9],
    }),
    global: ours({ method: 'shepard', support: 'global', power: 2 }, coarse, flattened),
    turf: entry('@turf/interpolate', 'npm', 'peers/javascript.mjs#turf', coarse, {
      ...flattened,
      runs: 5,
      agreesWith: ['global', 1e-3],
    }),
  },
  choices: [
    ['Inverse distance, 100,000 points', 'local', 'gdal'],
    ['Inverse distance, 1,000 points', 'global', 'turf'],
  ],
};
