/** In degrees. East is below west in an area across the antimeridian. */
export type Area = [west: number, east: number, south: number, north: number];

/** What is known of a coordinate system. */
export interface System {
  /** 'EPSG:28992' where it has a code, and else its definition. */
  crs: string;
  /** For people. */
  name: string;
  code?: number;
  /** The codes within a compound system. */
  parts?: [horizontal: number, vertical: number];
  /** Whether it is longitude and latitude. Undefined for a code that is not in the registry. */
  isGeographic?: boolean;
  /** For proj4. Absent where points cannot be converted. */
  definition?: string;
  /** The code of a geographic system on the same datum. */
  datum?: number;
  /** Where it is meant to be used. */
  area?: Area;
}

export interface Reprojected {
  /** Flat x, y, with NaN for a point that has no place in the new system. */
  points: Float64Array;
  /** The error of the datum shift, and whether the points lie outside a system's area: show these to the user. */
  notes: string[];
}
