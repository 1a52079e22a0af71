import { checkOptions, integer } from '../rules.js';

/** A tile of the web's usual pyramid: 2^z along each side of the Mercator square, counted from the north-west. */
export interface TileAddress {
  z: number;
  /** Beyond the square, the world repeats. */
  x: number;
  y: number;
}

/** Where a tile lies: degrees for a share of the way from its left edge, and from its top edge. */
export interface Footprint {
  longitude(share: number): number;
  latitude(share: number): number;
}

const MAX_ZOOM = 30;

export function mercatorFootprint(address: TileAddress): Footprint {
  const given = checkOptions(address, { z: (value) => value, x: (value) => value, y: (value) => value }, 'a tile');
  const count = 2 ** integer(0, MAX_ZOOM)(given.z, 'z');
  const x = ((integer(-(2 ** 31))(given.x, 'x') % count) + count) % count;
  const y = integer(0, count - 1)(given.y, 'y');
  return {
    longitude: (share) => (360 * (x + share)) / count - 180,
    latitude: (share) => (180 / Math.PI) * Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + share)) / count))),
  };
}
