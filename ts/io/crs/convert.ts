import { ScatterfitError } from '../../error.js';
import { metresBetween } from '../check/measure.js';
import { rounded, WARNING } from '../wording.js';
import { type DatumRoute, datumRoute } from './datum.js';
import { type Position, type Projection, parseProjection } from './projection.js';
import { isInArea, type System } from './system.js';
import type { Reprojected } from './types.js';

/** In degrees. Zones are often used a little past their edges. */
const AREA_MARGIN = 4;
const SAMPLE_SIZE = 101;

function projectionOf({ definition, name }: System): Projection {
  if (definition) return parseProjection(definition);
  const message = `Points cannot be converted from or to ${name}. Reproject them with GDAL first.`;
  throw new ScatterfitError('UNSUPPORTED', message);
}

/** A position in the middle of the points, in degrees. */
function middleOf(points: ArrayLike<number>, { unproject }: Projection): Position {
  const stride = 2 * Math.ceil(points.length / 2 / SAMPLE_SIZE);
  const places: Position[] = [];
  for (let at = 0; at < points.length; at += stride) places.push(unproject([points[at], points[at + 1]]));
  const found = places.filter(([longitude]) => !Number.isNaN(longitude));
  const median = (axis: number): number => Float64Array.from(found, (place) => place[axis]).sort()[found.length >> 1];
  return [median(0), median(1)];
}

function follow({ steps }: DatumRoute, place: Position): Position {
  return steps.reduce((position, step) => step(position), place);
}

function datumNotes(route: DatumRoute, from: System, to: System, middle: Position): string[] {
  const { accuracy, lacksGrid, isBorrowed } = route;
  const shift = `the datum shift from ${from.name} to ${to.name}`;
  if (!Number.isFinite(accuracy))
    return [
      `${WARNING}${shift} is not known here without a grid file, so none is made: places may be off by up to about 1,000 m`,
    ];
  const size = `${Number(accuracy.toPrecision(2))} m`;
  if (isBorrowed) {
    const length = rounded(metresBetween(middle, follow(route, middle)), 2);
    return [
      `${WARNING}${shift} is registered for an area beside the points, where it is good to about ${size}. It is ` +
        `made all the same, and moves them by ${length} m. GDAL may make none there, and differ by that much`,
    ];
  }
  if (lacksGrid)
    return [
      `${WARNING}${shift} needs a grid file, which is not included: without it, places may be off by about ${size}`,
    ];
  return accuracy > 1 ? [`${shift} is good to about ${size}`] : [];
}

export function convert(points: ArrayLike<number>, from: System, to: System, near = points): Reprojected {
  const [source, target] = [projectionOf(from), projectionOf(to)];
  const middle = middleOf(near, source);
  const route = datumRoute([from, source], [to, target], middle);
  const converted = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 2) {
    converted.set(target.project(follow(route, source.unproject([points[at], points[at + 1]]))), at);
  }

  const notes = datumNotes(route, from, to, middle);
  for (const { area, name } of [from, to]) {
    if (!area || isInArea(area, middle, AREA_MARGIN)) continue;
    const [longitude, latitude] = middle.map((degrees) => degrees?.toFixed(1));
    const place = longitude ? `near longitude ${longitude}, latitude ${latitude}` : 'off the Earth';
    notes.push(
      `${WARNING}the points lie ${place}, outside the area of ${name}: longitude ${area[0]} to ${area[1]}, latitude ${area[2]} to ${area[3]}. Check the code, and the order of x and y`,
    );
  }
  return { points: converted, notes };
}
