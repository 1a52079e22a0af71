// One set of measurements, saved in the ways that people and programs save them.
import { workbook } from './workbook.js';

export const ROWS = [
  [181072, 333611.5, 1022.25],
  [181025, 333558.25, -1141.5],
  [181165, 333537, 640],
  [181298, 333484, 0.257],
];

const lines = (format: (row: number[], k: number) => string) => `${ROWS.map(format).join('\n')}\n`;
const body = (delimiter: string, format: (value: number) => string = String) =>
  lines((row) => row.map(format).join(delimiter));
const localized = (locale: string) => (value: number) => value.toLocaleString(locale);
const comma = (value: number) => String(value).replace('.', ',');
const records = ROWS.map(([x, y, zinc]) => ({ site: 'A', x, y, zinc }));
const features = ROWS.map(([x, y, zinc]) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [x, y] },
  properties: { site: 'A', zinc },
}));

export const CLEAN = `x,y,zinc\n${body(',')}`;

export const FORMS: Record<string, string | Uint8Array> = {
  'plain CSV': CLEAN,
  'a byte-order mark': `\ufeff${CLEAN}`,
  'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
  'big-endian UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
  'UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le'),
  'Windows-1252': Buffer.from(`site,x,y,zinc (µg)\n${lines((row) => `Café,${row}`)}`, 'latin1'),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
  'mixed line ends': CLEAN.replace('\n', '\r\n'),
  'no last line end': CLEAN.trim(),
  "DOS's end-of-file mark": `${CLEAN}\x1a`,
  tabs: `x\ty\tzinc\n${body('\t')}`,
  'tabs that align': `x\t\ty\t\tzinc\n${lines(([x, y, z], k) => `${x}${k % 2 ? '\t' : '\t\t'}${y}\t${z}`)}`,
  bars: `x|y|zinc\n${body('|')}`,
  'XYZ with runs of spaces': body(' ', (value) => String(value).padStart(12)),
  'XYZ with units in the header': `x (m) y (m) zinc [mg/kg]\n${body(' ')}`,
  'XYZ with decimal commas': body(' ', comma),
  "NumPy's header in a comment": `# zinc y x\n${lines((row) => row.toReversed().join(' '))}`,
  "Fortran's exponents": body(' ', (value) => value.toExponential().replace('e', 'D')),
  'semicolons with decimal commas': `x;y;zinc\n${body(';', comma)}`,
  'semicolons with decimal commas and no header': body(';', comma),
  'quoted decimal commas': `x,y,zinc\n${body(',', (value) => `"${comma(value)}"`)}`,
  'thousands commas': `x,y,zinc\n${body(',', (value) => `"${localized('en-US')(value)}"`)}`,
  'thousands points': `x;y;zinc\n${body(';', localized('de-DE'))}`,
  'thousands spaces': `x;y;zinc\n${body(';', localized('fr-FR'))}`,
  'thousands apostrophes': `x;y;zinc\n${body(';', localized('de-CH'))}`,
  'Indian grouping': `x\ty\tzinc\n${body('\t', localized('en-IN'))}`,
  'a typographic minus': CLEAN.replace('-', '−'),
  'full-width digits': CLEAN.replace('640', '６４０'),
  'quoted numbers': `"x","y","zinc"\n${body(',', (value) => `"${value}"`)}`,
  'spaces before quotes': `site, x, y, zinc\n${lines((row) => ` "A, north", "${row.join('", "')}"`)}`,
  'stray spaces': ` x , y , zinc \n${body(' ,\u00a0')}`,
  'a title': `Soil survey, spring 2024\n\n${CLEAN}`,
  'a title as a spreadsheet saves it': `Soil survey,,\n,,\n${CLEAN}`,
  'details with numbers above the header': `Origin,100,200\nPoints,4\n${CLEAN}`,
  'a count above the points': `4\n${body(' ')}`,
  comments: `# by "the lab, 2024\n% second\n${CLEAN.replace('181165', '# 1,2,3\n181165')}`,
  "Excel's sep line": `sep=;\nx;y;zinc\n${body(';')}`,
  'a row of units': `x,y,zinc\nm,m,mg/kg\n${body(',')}`,
  'a row of groups above the header': `Position,,Result\n${CLEAN}`,
  'the header again': CLEAN.replace('181165', 'x,y,zinc\n181165'),
  'totals and a footnote': `site,x,y,zinc\n${lines((row) => `A,${row}`)}Total,724560,1334190.75,521\nSource: the lab\n`,
  'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  'no header': body(','),
  'unusual names': `a,b,c\n${body(',')}`,
  'empty rows': `\n${CLEAN.replace('181165', '\n  \n,,\n181165')},,\n\n`,
  'a delimiter at each line end': CLEAN.replaceAll('\n', ',\n'),
  'any letter case': `X,Y,ZINC\n${body(',')}`,
  'northing first': `Northing (m),Zinc,UTM_Easting\n${lines(([x, y, z]) => `${y},${z},${x}`)}`,
  'text columns': `site,x,y,zinc,date\n${lines((row) => `"Well ""7"",\nnorth",${row},2024-01-15 12:00`)}`,
  'remarks on some lines only': `x,y,zinc,remark\n${lines((row, k) => `${row}${k === 1 ? ',wet' : ''}`)}`,
  'dates as serial numbers': `x,y,zinc,Date\n${lines((row) => `${row},45306`)}`,
  "a surveyor's N and E": `Point,N,E,H\n${lines(([x, y, z], k) => `${k},${y},${x},${z}`)}`,
  'an id column': `id,x,y,zinc\n${lines((row, k) => `${k},${row}`)}`,
  'ids that begin like comments': `well,x,y,zinc\n${lines((row, k) => `#${k},${row}`)}`,
  "pandas' index": `,x,y,zinc\n${lines((row, k) => `${k},${row}`)}`,
  'JSON records': JSON.stringify(records, null, 2),
  'JSON records with quoted numbers': JSON.stringify(records, (_, v) => (typeof v === 'number' ? String(v) : v)),
  'JSON records in a wrapper': JSON.stringify({ source: 'lab', data: records }),
  'JSON with a comment, a fence and a trailing comma': `\`\`\`json\n// survey\n${JSON.stringify(records).replace(/]$/, ',\n]')}\n\`\`\``,
  'JSON rows': JSON.stringify(ROWS),
  'JSON columns': JSON.stringify(Object.fromEntries(['x', 'y', 'zinc'].map((n, k) => [n, ROWS.map((r) => r[k])]))),
  'JSON Lines': records.map((record) => JSON.stringify(record)).join('\n'),
  'JSON in UTF-16': Buffer.from(`\ufeff${JSON.stringify(records)}`, 'utf16le'),
  'GeoJSON points': JSON.stringify({ type: 'FeatureCollection', features }),
  'GeoJSON with heights': JSON.stringify({ type: 'MultiPoint', coordinates: ROWS }),
  'a workbook': workbook({ Data: [['x', 'y', 'zinc'], ...ROWS] }),
  'a workbook with a cover sheet, a title and a margin': workbook({
    Cover: [['Soil & water']],
    Data: [['Survey'], [], ['', 'x', 'y', 'zinc'], ...ROWS.map((row) => ['', ...row])],
  }),
  'a workbook with numbers as text': workbook({ Data: [['x', 'y', 'zinc'], ...ROWS.map((row) => row.map(comma))] }),
};
