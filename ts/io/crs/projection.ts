import proj4 from 'proj4';
import { ScatterfitError } from '../../error.js';
import { printable } from '../wording.js';

export type Position = [x: number, y: number];
/** Gives NaN where a position has no counterpart. */
export type Step = (position: Position) => Position;

/** Between a system's coordinates and degrees from Greenwich on its own datum. */
export interface Projection {
  isGeographic: boolean;
  project: Step;
  unproject: Step;
  /** The ellipsoid, as terms of a PROJ string. */
  ellipsoid: string;
  /** The shift to WGS 84, where the definition has one. */
  helmert?: string;
}

const NOWHERE: Position = [Number.NaN, Number.NaN];

function guarded(convert: (position: Position) => number[]): Step {
  return (position) => {
    try {
      const [x, y] = convert(position);
      return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : NOWHERE;
    } catch {
      return NOWHERE;
    }
  };
}

export function parseProjection(definition: string): Projection {
  let parsed: InstanceType<typeof proj4.Proj>;
  try {
    parsed = new proj4.Proj(definition);
  } catch (cause) {
    const message = `The coordinate system cannot be read (${printable(String(cause), 80)}). Give its EPSG code.`;
    throw new ScatterfitError('INVALID_OPTION', message, { cause });
  }
  const { datum } = parsed;
  const ellipsoid = `+a=${datum.a} +b=${datum.b}`;
  const helmert = /TOWGS84\[([^\]]*)\]/i.exec(definition)?.[1].replaceAll(' ', '');
  // Without a datum on either side, proj4 only projects.
  const degrees = new proj4.Proj(`+proj=longlat ${ellipsoid}`);
  parsed.datum = degrees.datum;
  const converter = proj4(degrees, parsed);
  // Easting comes first whatever order WKT gives the axes, but South Africa's run west and south.
  const keepsAxes = parsed.axis === 'wsu';
  const isGeographic = parsed.names.includes('longlat');
  const unproject = guarded((position) => converter.inverse(position, keepsAxes));
  return {
    isGeographic,
    project: guarded((position) => converter.forward(position, keepsAxes)),
    unproject: isGeographic ? (position) => (Math.abs(position[1]) > 90 ? NOWHERE : unproject(position)) : unproject,
    ellipsoid,
    helmert,
  };
}

/** Degrees on one ellipsoid to degrees on another, and back. */
export function helmertSteps(from: string, to: string, helmert: string): [forward: Step, back: Step] {
  const converter = proj4(`+proj=longlat ${from} +towgs84=${helmert}`, `+proj=longlat ${to} +towgs84=0,0,0`);
  return [guarded((position) => converter.forward(position)), guarded((position) => converter.inverse(position))];
}
