// proj4 reads some projections in Esri's WKT wrongly and without a word, so those are given to it as PROJ strings.

/** A parameter of the WKT by name, or 0. */
type Parameter = (name: string) => number;

const cylindrical = (name: string) => (given: Parameter) =>
  `${name} +lon_0=${given('Central_Meridian')} +lat_ts=${given('Standard_Parallel_1')}`;

const polar = (pole: number) => (given: Parameter) =>
  `stere +lat_0=${pole} +lon_0=${given('Central_Meridian')} +lat_ts=${given('Standard_Parallel_1')}`;

function oblique(given: Parameter, origin: string, rotation = 'Azimuth'): string {
  const common = `+lat_0=${given('Latitude_Of_Center')} +k=${given('Scale_Factor')}`;
  if (!origin && given('Azimuth') === 90) return `somerc ${common} +lon_0=${given('Longitude_Of_Center')}`;
  return `omerc ${origin}${common} +lonc=${given('Longitude_Of_Center')} +alpha=${given('Azimuth')} +gamma=${given(rotation)}`;
}

const METHODS = new Map<string, (given: Parameter) => string>([
  ['Mercator', cylindrical('merc')],
  ['Behrmann', cylindrical('cea')],
  ['Cylindrical_Equal_Area', cylindrical('cea')],
  ['Stereographic_North_Pole', polar(90)],
  ['Stereographic_South_Pole', polar(-90)],
  ['New_Zealand_Map_Grid', () => 'nzmg +lat_0=-41 +lon_0=173'],
  ['Rectified_Skew_Orthomorphic_Natural_Origin', (given) => oblique(given, '+no_uoff ', 'XY_Plane_Rotation')],
  ['Rectified_Skew_Orthomorphic_Center', (given) => oblique(given, '', 'XY_Plane_Rotation')],
  ['Hotine_Oblique_Mercator_Azimuth_Center', (given) => oblique(given, '', 'Azimuth')],
]);

/** What to give proj4 for some WKT. Undefined where no form of it is computed as GDAL does. */
export function forProj4(wkt: string): string | undefined {
  const numbers = (keyword: string, name = '[^"]*'): number[] =>
    [...wkt.matchAll(new RegExp(`${keyword}\\["${name}",([^\\][A-Z]*(?:E[-+\\d]+)?)`, 'gi'))]
      .at(-1)?.[1]
      .split(',')
      .map(Number) ?? [];
  const given: Parameter = (name) => numbers('PARAMETER', name)[0] ?? 0;
  const method = /PROJECTION\["([^"]*)"/.exec(wkt)?.[1] ?? '';
  if (/^Equi(?:distant_Cylindrical|rectangular)/.test(method) || (method === 'Krovak' && given('X_Scale') > 0))
    return undefined;
  const terms = METHODS.get(method)?.(given);
  // GDAL's own WKT has two of these names too, with a rotation or a shift that proj4 reads.
  if (!terms || /TOWGS84|rectified_grid_angle/.test(wkt)) return wkt;
  const [[major, flattening], [meridian], [metres]] = ['SPHEROID', 'PRIMEM', 'UNIT'].map((keyword) => numbers(keyword));
  const shape = `+a=${major} ${flattening ? `+rf=${flattening}` : `+b=${major}`}${meridian ? ` +pm=${meridian}` : ''}`;
  return `+proj=${terms} +x_0=${metres * given('False_Easting')} +y_0=${metres * given('False_Northing')} +to_meter=${metres} ${shape}`;
}
