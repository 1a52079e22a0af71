// gdal_grid's invdistnn: node bench/peers/gdal.mjs JOB
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { readDoubles } from '../inputs.mjs';

const { files, side, runs, output, options } = JSON.parse(process.argv[2]);
const [points, values] = [readDoubles(files.points), readDoubles(files.values)];
const [table, raster] = [`${output}.csv`, `${output}.envi`];
const rows = Array.from(values, (value, i) => `"POINT (${points[2 * i]} ${points[2 * i + 1]} ${value})",${i}`);
writeFileSync(table, `WKT,row\n${rows.join('\n')}\n`);

function timeGrid(algorithm, size) {
  // GDAL samples at cell centres, so the extent reaches half a cell beyond the outer nodes.
  const range = [-0.5 / (side - 1), 1 + 0.5 / (side - 1)];
  const grid = ['-txe', ...range, '-tye', ...range, '-outsize', size, size];
  const flags = ['-q', '--config', 'GDAL_NUM_THREADS', 1, '-a', algorithm, '-ot', 'Float64', '-of', 'ENVI', ...grid];
  const start = performance.now();
  execFileSync('gdal_grid', [...flags, table, raster].map(String));
  return (performance.now() - start) / 1000;
}

// A larger radius only slows it down: this one holds twice the neighbours wanted, on average.
const radius = Math.sqrt((2 * options.neighbors) / (Math.PI * values.length));
const algorithm = `invdistnn:power=2:max_points=${options.neighbors}:radius=${radius}:nodata=nan`;
// Starting up and parsing text are not interpolation, so the time for a grid of one cell is taken off.
const evaluate = Array.from({ length: runs }, () => -timeGrid('invdist', 1) + timeGrid(algorithm, side));

const northUp = readDoubles(raster);
writeFileSync(
  output,
  northUp.map((_, k) => northUp[(side - 1 - Math.floor(k / side)) * side + (k % side)]),
);
console.log(JSON.stringify({ evaluate }));
