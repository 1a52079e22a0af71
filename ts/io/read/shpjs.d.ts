/** The part of shpjs that is used here. The package has no types of its own. */
declare module 'shpjs' {
  /** One GeoJSON geometry, or null, for each record. Without a second argument it converts nothing. */
  export function parseShp(shp: Uint8Array): unknown[];
}
