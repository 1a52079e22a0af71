import { franke, halton, seededRandom } from 'scatterfit/testing';
import { entry, faster } from '../entries.mjs';

const STATIONS = 1000;
/** Just north-east of 0°, 0°, where a tile is square in degrees to within a fifth of a pixel. */
const TILE = { z: 6, x: 32, y: 31 };
const DEGREES = 360 / 2 ** TILE.z;
const work = { label: '1,000 stations → a 256×256 tile' };

function stations(noise = 0) {
  const [unit, random] = [halton(STATIONS), seededRandom(1)];
  return {
    points: unit.map((share) => DEGREES * share),
    values: franke.evaluate(unit).map((value) => value + noise * (2 * random() - 1)),
  };
}

/** `valueAt` takes a column and a row from the south. */
function check(side, valueAt, tolerance) {
  for (const [column, row] of [
    [side / 4, side / 4],
    [side / 2, (3 * side) / 4],
  ]) {
    const truth = franke.at([(column + 0.5) / side, (row + 0.5) / side]);
    if (!(Math.abs(valueAt(column, row) - truth) < tolerance)) throw new Error('The answer is wrong.');
  }
}

/** `before` is what precedes the tile in each run: nothing, `'values'`, or a whole `'fit'`. */
export async function tile({ options: { before, noise = 0, ...layer } }) {
  const [{ createPool }, { tileRenderer }] = await Promise.all([import('scatterfit/pool'), import('scatterfit/map')]);
  const [pool, samples] = [createPool({ workers: 1 }), stations(noise)];
  const fit = () => pool.fit(samples, { coordinates: 'lonlat' });
  const tiles = await tileRenderer(await fit(), { palette: ['#000', '#fff'], range: [0, 1.275], ...layer });
  return {
    fit: { values: () => tiles.setValues(samples.values), fit: async () => tiles.setSurface(await fit()) }[before],
    async evaluate() {
      const { data } = await tiles.tile(TILE);
      check(256, (column, row) => data[4 * (256 * (255 - row) + column)] / 200, 0.01 + noise / 2);
    },
    close: () => pool.close(),
  };
}

export async function turf({ smoke }) {
  const { interpolate } = await import('@turf/interpolate');
  const { points, values } = stations();
  const features = Array.from(values, (value, i) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [points[2 * i], points[2 * i + 1]] },
    properties: { value },
  }));
  const side = smoke ? 16 : 256;
  const cell = DEGREES / side;
  // turf centres as many whole cells as fit in the box, so this box gives the pixels' centres.
  const bbox = [cell / 4, cell / 4, DEGREES - cell / 4, DEGREES - cell / 4];
  const options = { gridType: 'point', property: 'value', units: 'degrees', weight: 2, bbox };
  return {
    evaluate() {
      const cells = interpolate({ type: 'FeatureCollection', features }, cell, options).features;
      if (cells.length !== side * side) throw new Error(`turf gave ${cells.length} cells.`);
      check(side, (column, row) => cells[side * column + row].properties.value, 0.3);
    },
  };
}

const ours = (name, options) => entry(name, 'node', 'suites/map.mjs#tile', work, { options });

export default {
  order: 45,
  title: 'Map tiles',
  about:
    'A coloured tile of the default surface on the sphere, from one worker, with the messages to and from it. Where ' +
    'the surface is smooth, three pixels in four or more are filled in, to within a level of colour. turf gives ' +
    'the values at the same cells, by inverse distance weighting, which has no fit to keep.',
  entries: {
    tile: ours('scatterfit/map, a tile', {}),
    noisy: ours('scatterfit/map, a tile of noisy values, which are kriged', { noise: 0.05 }),
    values: ours('scatterfit/map, new values and a tile', { before: 'values' }),
    fit: ours('scatterfit/map, a fit and a tile', { before: 'fit' }),
    turf: entry('@turf/interpolate', 'npm', 'suites/map.mjs#turf', work, { runs: 5 }),
  },
  choices: [['A map tile, 1,000 stations', 'tile', 'turf']],
  targets: [
    faster('A 256×256 tile of 1,000 stations against turf', 'tile', 'turf', 300),
    faster('The same, of noisy values', 'noisy', 'turf', 300),
  ],
};
