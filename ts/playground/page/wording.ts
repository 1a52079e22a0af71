import type { FitOptions } from '../../index.js';

/** The page's control for each flag that the readers' messages name. */
const CONTROLS: Readonly<Record<string, string>> = {
  x: 'X',
  y: 'Y',
  value: 'Value',
  coordinates: 'Axes',
  where: 'Keep rows',
  'below-limit': 'Below limit',
  sheet: 'Sheet',
  nodata: 'No-data value',
  decimal: 'Decimal mark',
  delimiter: 'Delimiter',
  encoding: 'Encoding',
  'skip-rows': 'Skip rows',
};

/** A message or note of the library, as a sentence about this page. */
export function sentence(message: string): string {
  const text = message
    .replace(/ \(--z makes[^)]*\)/, '')
    .replace(/Name the decimal mark with .*/, 'Choose the --decimal.')
    .replace(/Make a map of each with --by .*, or of one (with --where (?:'.*?'|[^\s,]+)).*/, 'Map one of them $1')
    .replace(/--where (?:'(.*?)'|(?=\S+[=<>]))/, '--where: $1')
    .replace(/add (?:--crs EPSG:4326|--coordinates lonlat)/, 'choose --coordinates: Longitude, latitude')
    .replace(/ \(--derivative-columns[^)]*\)| To take its cells, give it to --like\./, '')
    .replace(/robust: true|--robust/, '“Leave out gross outliers”')
    .replace("scale: 'auto'", '--coordinates: In different units')
    .replace('--coordinates cartesian', '--coordinates: Flat')
    .replace(/--([a-z-]+)/g, (flag, name: string) => (Object.hasOwn(CONTROLS, name) ? `“${CONTROLS[name]}”` : flag));
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}

export function formatNumber(value: number, digits: number): string {
  if (Number.isNaN(value)) return '–';
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-3 || size >= 1e9)
      ? value.toExponential(Math.min(digits, 4) - 1).replace('e+', 'e')
      : value.toLocaleString('en-US', { minimumSignificantDigits: digits, maximumSignificantDigits: digits });
  return text.replaceAll('-', '−');
}

/** With the digits that tell a thousand places within `span` apart. */
export function formatWithin(value: number, span: number): string {
  const digits = Math.floor(Math.log10(Math.abs(value) || span)) - Math.floor(Math.log10(span)) + 4;
  return formatNumber(value, Math.min(15, Math.max(1, digits)));
}

export function formatDuration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)}\u00a0ms` : `${(milliseconds / 1000).toFixed(1)}\u00a0s`;
}

/** The call that gives the surface on show. */
export function callText(options: FitOptions): string {
  const literal = (value: unknown): string => {
    if (typeof value === 'string') return `'${value}'`;
    if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
    return typeof value === 'object' && value ? `{ ${entries(value).join(', ')} }` : String(value);
  };
  const entries = (object: object): string[] =>
    Object.entries(object).map(([key, value]) => `${key}: ${literal(value)}`);
  const lines = entries(options).map((entry) => `  ${entry},\n`);
  return `fit({ points, values }${lines.length > 0 ? `, {\n${lines.join('')}}` : ''});`;
}
