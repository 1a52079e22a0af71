// The inputs, as files of little-endian doubles that every contestant reads, and the true answers.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineFunction, franke, halton, randomPoints, seededRandom } from 'scatterfit/testing';
import { readDoubles } from './doubles.mjs';

/** Inputs are kept between runs, for as long as this file stays the same. */
const EDITION = createHash('sha256')
  .update(readFileSync(new URL(import.meta.url)))
  .digest('hex')
  .slice(0, 8);
const FOLDER = `.cache/bench/inputs/${EDITION}`;

const CLUSTERS = 100;
const CLUSTER_DEVIATION = 0.005;
const TRACKS = 60;
const TRACK_WAVER = 0.01;

/** Franke's function times cos 3z. Only its values are used. */
const solid = defineFunction('solid', 3, ([x, y, z]) => franke.at([x, y]) * Math.cos(3 * z));

function seededNormal(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Like terrain: 12 octaves of waves in random directions, whose height falls as the wavelength to the power 0.7. */
function roughField() {
  const random = seededRandom(6);
  const waves = Array.from({ length: 36 }, (_, k) => {
    const [frequency, angle] = [4 * 2 ** (k / 3), 2 * Math.PI * random()];
    return [frequency ** -0.7, frequency * Math.cos(angle), frequency * Math.sin(angle), 2 * Math.PI * random()];
  });
  return defineFunction('rough', 2, ([x, y]) => {
    let sum = 0;
    for (const wave of waves) sum += wave[0] * Math.sin(wave[1] * x + wave[2] * y + wave[3]);
    return sum;
  });
}

function clusters(count) {
  const normal = seededNormal(2);
  const centres = randomPoints(CLUSTERS, 2, 3);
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
function lattice(side, dimension) {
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

/**
 * Writes the files for a work, unless they are there. It has `count` nodes in a `layout`, and either the `side` of a grid
 * or a number of random `queries`. The field may be `rough`, and its values may have normal `noise` of this deviation,
 * which the true answer lacks. With `gradients` those are given too. With `slope`, the answer asked for is ∂f/∂x.
 */
export function prepareInput(work) {
  const { layout = 'Halton', count, dimension = 2, side, queries, rough, noise = 0, gradients, slope } = work;
  mkdirSync(FOLDER, { recursive: true });
  const f = dimension === 3 ? solid : rough ? roughField() : franke;
  const file = (name, make) => {
    const path = join(FOLDER, `${name}-${dimension}d`);
    if (!existsSync(path)) {
      writeFileSync(`${path}.part`, make());
      renameSync(`${path}.part`, path);
    }
    return path;
  };
  const nodes = `${layout}-${count}`;
  const files = { points: file(nodes, () => LAYOUTS[layout](count, dimension)) };
  files.values = file(`${nodes}-${f.name}-${noise}`, () => {
    const [values, normal] = [f.evaluate(readDoubles(files.points)), seededNormal(7)];
    return noise ? values.map((value) => value + noise * normal()) : values;
  });
  if (gradients) {
    files.dx = file(`${nodes}-dx`, () => f.derivative(readDoubles(files.points), [1, 0]));
    files.dy = file(`${nodes}-dy`, () => f.derivative(readDoubles(files.points), [0, 1]));
  }
  if (queries) files.queries = file(`queries-${queries}`, () => randomPoints(queries, dimension, 5));
  const truth = file(`truth-${f.name}-${side}-${queries}-${slope}`, () => {
    const places = queries ? readDoubles(files.queries) : lattice(side, dimension);
    return slope ? f.derivative(places, [1, 0]) : f.evaluate(places);
  });
  return { files, truth };
}

export function describeWork({ label, layout = 'Halton', count, dimension = 2, side, queries, rough, noise, slope }) {
  if (label) return label;
  const number = (n) => n.toLocaleString('en-US');
  const nodes = [`${number(count)} ${layout}`, rough && 'rough', noise && 'noisy'].filter(Boolean).join(', ');
  const output = queries ? `${number(queries)} points` : new Array(dimension).fill(side).join('×');
  return `${nodes} → ${output}${slope ? ', slopes' : ''}`;
}
