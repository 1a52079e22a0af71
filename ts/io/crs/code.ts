import { ScatterfitError } from '../../error.js';
import { quote } from '../wording.js';

/** A coordinate system: an EPSG code as in 'EPSG:28992' or 28992, or well-known text (WKT). */
export type Crs = string | number;

export const WGS84 = 'EPSG:4326';

/** The codes that GeoTIFF's keys can hold. */
const CODES = [1024, 32766];
const SPELLED_CODE = /^(?:EPSG:*\s*|urn:(?:x-)?ogc:def:crs:EPSG:(?:[\d.]*:)?|https?:\S+\/EPSG\/[\d.]+\/)?(\d+)$/i;
/** The OGC's names for longitude and latitude on WGS 84, NAD83 and NAD27. */
const OGC_CODES: Record<string, number> = { 84: 4326, 83: 4269, 27: 4267 };

/** The codes that Web Mercator had before the registry gave it one. */
const WEB_MERCATOR = /(?:^|:)(?:900913|102100|102113)$/;

function isWkt(text: string): boolean {
  return /^\s*(?:PROJ|GEO[GD]|COMP(?:D_|OUND)|BOUND)CR?S\s*\[/i.test(text);
}

/** The code in "EPSG:28992", or undefined for WKT. Anything else is refused. */
export function epsgCode(crs: Crs): number | undefined {
  const text = String(crs).trim();
  if (isWkt(text)) return undefined;
  const code = OGC_CODES[/(?:^|[:/])CRS:?(\d\d)h?$/i.exec(text)?.[1] ?? ''] ?? Number(SPELLED_CODE.exec(text)?.[1]);
  if (WEB_MERCATOR.test(text)) return 3857;
  if (code >= CODES[0] && code <= CODES[1]) return code;
  throw new ScatterfitError(
    'INVALID_OPTION',
    `${quote(text)} is not a coordinate system. Give an EPSG code from ${CODES.join(' to ')}, as in EPSG:28992, or WKT.`,
  );
}
