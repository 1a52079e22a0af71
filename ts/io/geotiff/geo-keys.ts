import { coordinateSystem } from '../crs/system.js';

// OGC GeoTIFF 1.1, by the names that the geotiff package gives its keys.
export type GeoKeys = Partial<Record<string, number | string>>;

const USER_DEFINED = 32767;
/** By ProjCoordTransGeoKey: the name in WKT. */
const METHODS: Record<number, string> = {
  1: 'Transverse_Mercator',
  7: 'Mercator_1SP',
  8: 'Lambert_Conformal_Conic_2SP',
  9: 'Lambert_Conformal_Conic_1SP',
  10: 'Lambert_Azimuthal_Equal_Area',
  11: 'Albers_Conic_Equal_Area',
  12: 'Azimuthal_Equidistant',
  15: 'Polar_Stereographic',
  16: 'Oblique_Stereographic',
  18: 'Cassini_Soldner',
  24: 'Sinusoidal',
};
/** Each parameter of WKT, and the keys that may hold it. */
const PARAMETERS = {
  standard_parallel_1: ['StdParallel1'],
  standard_parallel_2: ['StdParallel2'],
  latitude_of_origin: ['NatOriginLat', 'FalseOriginLat', 'CenterLat'],
  central_meridian: ['NatOriginLong', 'FalseOriginLong', 'CenterLong', 'StraightVertPoleLong'],
  scale_factor: ['ScaleAtNatOrigin'],
  false_easting: ['FalseEasting', 'FalseOriginEasting'],
  false_northing: ['FalseNorthing', 'FalseOriginNorthing'],
};
const METRES: Record<number, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937, 9036: 1000 };

function codeIn(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 1024 && value < USER_DEFINED ? value : undefined;
}

async function geographicWkt(keys: GeoKeys): Promise<string | undefined> {
  const code = codeIn(keys.GeographicTypeGeoKey);
  const { name = '', definition = '' } = code ? await coordinateSystem(code) : {};
  const term = (key: string): number | undefined =>
    Number(new RegExp(`\\+${key}=(\\S+)`).exec(definition)?.[1]) || undefined;
  const major = Number(term('a') ?? keys.GeogSemiMajorAxisGeoKey);
  const minor = Number(term('b') ?? keys.GeogSemiMinorAxisGeoKey ?? major);
  const flattening = term('rf') ?? keys.GeogInvFlatteningGeoKey ?? (minor < major ? major / (major - minor) : 0);
  if (!(major > 0)) return undefined;
  const title = /\((.*)\)/.exec(name)?.[1] ?? 'unknown';
  const meridian = term('pm') ?? keys.GeogPrimeMeridianLongGeoKey ?? 0;
  return `GEOGCS["${title}",DATUM["${title}",SPHEROID["unknown",${major},${flattening}]],PRIMEM["${meridian ? 'unknown' : 'Greenwich'}",${meridian}],UNIT["degree",0.0174532925199433]]`;
}

/** The coordinate system that the keys name or define. Null where they define one that is not understood. */
export async function crsOfKeys(keys: GeoKeys): Promise<string | undefined | null> {
  const projected = codeIn(keys.ProjectedCSTypeGeoKey);
  if (projected) return `EPSG:${projected}`;
  const cited = /ESRI PE String = (.*\])/s.exec(`${keys.PCSCitationGeoKey} ${keys.GTCitationGeoKey}`)?.[1];
  if (cited) return cited;
  const isGeographic = keys.GTModelTypeGeoKey === 2;
  if (isGeographic && codeIn(keys.GeographicTypeGeoKey)) return `EPSG:${keys.GeographicTypeGeoKey}`;
  if (!isGeographic && keys.GTModelTypeGeoKey !== 1) return undefined;
  const base = await geographicWkt(keys);
  if (isGeographic) return base ?? null;

  const method = METHODS[Number(keys.ProjCoordTransGeoKey)];
  const metres = METRES[Number(keys.ProjLinearUnitsGeoKey ?? 9001)] ?? keys.ProjLinearUnitSizeGeoKey;
  if (!base || !method || !metres) return null;
  const parameters = Object.entries(PARAMETERS).flatMap(([name, holders]) => {
    const value = holders.map((holder) => keys[`Proj${holder}GeoKey`]).find((found) => found !== undefined);
    return value === undefined ? [] : [`PARAMETER["${name}",${value}]`];
  });
  return `PROJCS["${method}",${base},PROJECTION["${method}"],${parameters},UNIT["${metres === 1 ? 'metre' : 'unit'}",${metres}]]`;
}
