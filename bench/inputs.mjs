// The inputs, as files of little-endian doubles that every contestant reads, and the true answers.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineFunction, franke, halton, randomPoints, seededRandom } from 'scatterfit/testing';

const CLUSTERS = 100;
const CLUSTER_DEVIATION = 0.005;
const TRACKS = 60;
const TRACK_WAVER = 0.01;

/** Franke's function times cos 3z. Only its values are used. */
const solid = defineFunction('solid', 3, ([x, y, z]) => franke.at([x, y]) * Math.cos(3 * z));

function clusters(count) {
  const random = seededRandom(2);
  const centres = randomPoints(CLUSTERS, 2, 3);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return new Float64Array(2 * count).map((_, k) => centres[k % centres.length] + CLUSTER_DEVIATION * normal());
}

/** Slightly winding tracks, half from left to right and half from bottom to top, evenly sampled. */
function tracks(count) {
  const ends = randomPoints(TRACKS, 2, 4);
  const points = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const track = Math.floor((i * TRACKS) / count);
    const t = (i * TRACKS) / count - track;
    points[2 * i + (track % 2)] = t;
    points[2 * i + 1 - (track % 2)] =
      (1 - t) * ends[2 * track] + t * ends[2 * track + 1] + TRACK_WAVER * Math.sin(20 * t + track);
  }
  return points;
}

/** The nodes of a grid on the unit cube, x fastest. */
export function lattice(side, dimension) {
  const points = new Float64Array(side ** dimension * dimension);
  for (let k = 0; k < points.length; ) {
    let rest = k / dimension;
    for (let axis = 0; axis < dimension; axis++, rest = Math.floor(rest / side))
      points[k++] = (rest % side) / (side - 1);
  }
  return points;
}

const LAYOUTS = {
  Halton: halton,
  random: randomPoints,
  clustered: clusters,
  track: tracks,
  lattice: (count) => lattice(Math.sqrt(count), 2),
};

export function readDoubles(path) {
  const bytes = readFileSync(path);
  // Node reads small files into a shared pool, at any alignment.
  const own = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return new Float64Array(own.buffer);
}

/**
 * Writes the files for `work` into `folder`, unless they are there. `work` has `count` nodes in a `layout`, and either
 * the `side` of a grid or a number of random `queries`. With `slope`, the answer asked for is ∂f/∂x.
 */
export function prepareInput(folder, { layout = 'Halton', count, dimension = 2, side, queries, gradients, slope }) {
  mkdirSync(folder, { recursive: true });
  const f = dimension === 3 ? solid : franke;
  const file = (name, make) => {
    const path = join(folder, `${name}-${dimension}d`);
    if (!existsSync(path)) writeFileSync(path, make());
    return path;
  };
  const nodes = `${layout}-${count}`;
  const files = { points: file(nodes, () => LAYOUTS[layout](count, dimension)) };
  files.values = file(`${nodes}-values`, () => f.evaluate(readDoubles(files.points)));
  if (gradients) {
    files.dx = file(`${nodes}-dx`, () => f.derivative(readDoubles(files.points), [1, 0]));
    files.dy = file(`${nodes}-dy`, () => f.derivative(readDoubles(files.points), [0, 1]));
  }
  if (queries) files.queries = file(`queries-${queries}`, () => randomPoints(queries, dimension, 5));
  const truth = file(`truth-${side}-${queries}-${slope}`, () => {
    const places = queries ? readDoubles(files.queries) : lattice(side, dimension);
    return slope ? f.derivative(places, [1, 0]) : f.evaluate(places);
  });
  return { files, truth };
}

export function describeWork({ layout = 'Halton', count, dimension = 2, side, queries }) {
  const number = (n) => n.toLocaleString('en-US');
  const output = queries ? `${number(queries)} points` : new Array(dimension).fill(side).join('×');
  return `${number(count)} ${layout} → ${output}`;
}
