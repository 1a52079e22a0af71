// Writes ts/io/crs/epsg-table.ts from PROJ's copy of the EPSG dataset. Needs the sqlite3 program.
//   node scripts/build-epsg.mjs /usr/share/proj/proj.db
// Lists of PROJ strings on npm lack what is needed here: the kind of each code, areas of use, and the datum shifts with
// their accuracies.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const database = process.argv[2] ?? '/usr/share/proj/proj.db';
const query = (sql) => JSON.parse(execFileSync('sqlite3', ['-json', database, sql], { maxBuffer: 1 << 28 }));
const rows = (table) => query(`select * from ${table} where auth_name = 'EPSG' order by code`);
const byCode = (table) => new Map(rows(table).map((row) => [row.code, row]));
const short = (number) => Number(number.toPrecision(14));

const [units, datums, ellipsoids, meridians, conversions, extents, geodetic] = [
  'unit_of_measure',
  'geodetic_datum',
  'ellipsoid',
  'prime_meridian',
  'conversion_table',
  'extent',
  'geodetic_crs',
].map(byCode);
const axes = rows('axis');
const axesOf = (crs) => axes.filter((axis) => axis.coordinate_system_code === crs.coordinate_system_code);

/** In degrees, metres or as a plain ratio. The unit 9110 writes 12°34′56″ as 12.3456. */
function inBaseUnit(value, unit) {
  if (unit === 9110) {
    const [, whole, minutes, seconds, rest] = /(\d+)\.(\d\d)(\d\d)(\d+)/.exec(Math.abs(value).toFixed(12));
    return short(Math.sign(value) * (Number(whole) + minutes / 60 + `${seconds}.${rest}` / 3600));
  }
  const { type, conv_factor } = units.get(unit);
  return short((value * conv_factor) / (type === 'angle' ? units.get(9102).conv_factor : 1));
}

const usages = new Map(
  query("select * from usage where object_auth_name = 'EPSG' and extent_auth_name = 'EPSG' order by code desc").map(
    (usage) => [`${usage.object_table_name} ${usage.object_code}`, extents.get(usage.extent_code)],
  ),
);
/** West, east, south and north, rounded outwards to this many parts of a degree. */
function areaOf(table, code, parts = 1) {
  const { west_lon, east_lon, south_lat, north_lat } = usages.get(`${table} ${code}`) ?? {};
  const ends = [west_lon ?? -180, east_lon ?? 180, south_lat ?? -90, north_lat ?? 90];
  return ends.map((end, index) => (index % 2 ? Math.ceil : Math.floor)(short(end * parts)) / parts).join(' ');
}

/** The EPSG methods that proj4 computes as PROJ does. */
const METHODS = {
  1024: 'merc',
  1027: 'laea',
  1041: 'krovak',
  1052: 'col_urban',
  1078: 'eqearth',
  9801: 'lcc',
  9802: 'lcc',
  9804: 'merc',
  9805: 'merc',
  9806: 'cass',
  9807: 'tmerc',
  9808: 'tmerc axis=wsu',
  9809: 'sterea',
  9810: 'stere',
  9811: 'nzmg',
  9812: 'omerc no_uoff',
  9815: 'omerc',
  9818: 'poly',
  9820: 'laea',
  9822: 'aea',
  9829: 'stere',
  9835: 'cea',
};
const PARAMETERS = {
  lat_0: [8801, 8811, 8821],
  lon_0: [8802, 8822, 8833],
  lonc: [8812],
  lat_1: [8823],
  lat_2: [8824],
  lat_ts: [8832],
  alpha: [8813, 1036],
  gamma: [8814],
  k: [8805, 8815, 8819],
  x_0: [8806, 8816, 8826],
  y_0: [8807, 8817, 8827],
  h_0: [1039],
};

/** A PROJ string without its plus signs, its ellipsoid and its first "proj=". */
function projectionOf(crs) {
  const conversion = conversions.get(crs.conversion_code);
  const method = conversion?.method_code;
  let name = METHODS[method];
  if (!name) return '';
  const given = {};
  for (let k = 1; k <= 7; k++) {
    const key = Object.keys(PARAMETERS).find((key) => PARAMETERS[key].includes(conversion[`param${k}_code`]));
    if (key) given[key] = inBaseUnit(conversion[`param${k}_value`], conversion[`param${k}_uom_code`]);
  }
  if (method === 9801) given.lat_1 = given.lat_0;
  if (method === 9829) given.lat_0 = 90 * Math.sign(given.lat_ts);
  if ([9805, 9835].includes(method)) Object.assign(given, { lat_ts: given.lat_1, lat_1: undefined });
  if (method === 1024) Object.assign(given, { a: 6378137, b: 6378137 });
  if (method === 9815 && given.alpha === 90 && given.gamma === 90) {
    name = 'somerc';
    Object.assign(given, { lon_0: given.lonc, lonc: undefined, alpha: undefined, gamma: undefined });
  }
  const metres = units.get(axesOf(crs)[0].uom_code).conv_factor;
  if (metres !== 1) given.to_meter = metres;
  const pairs = Object.entries(given).filter(([, value]) => value !== undefined);
  return [name, ...pairs.map((pair) => pair.join('='))].join(' ');
}

const aliases = query("select * from alias_name where table_name = 'geodetic_crs' and auth_name = 'EPSG'");
const geographicRows = [...geodetic.values()].filter(({ type }) => type.startsWith('geographic'));
/** Each datum is known by its first two-dimensional system that is still in use. */
const datumOf = (code) => {
  const same = geographicRows.filter((crs) => crs.datum_code === geodetic.get(code)?.datum_code);
  return (same.find((crs) => crs.type === 'geographic 2D' && !crs.deprecated) ?? same[0])?.code;
};
const parisAndTheLike = new Map(
  query(`select * from other_transformation
    where auth_name = 'EPSG' and method_code = 9601 and not deprecated order by code desc`)
    .filter(({ target_crs_code }) => datums.get(geodetic.get(target_crs_code).datum_code).prime_meridian_code === 8901)
    .map((row) => [row.source_crs_code, row]),
);

const geographic = geographicRows.map((crs) => {
  const datum = datums.get(crs.datum_code);
  const { semi_major_axis, semi_minor_axis, inv_flattening, uom_code } = ellipsoids.get(datum.ellipsoid_code);
  const meridian = meridians.get(datum.prime_meridian_code);
  const turn = parisAndTheLike.get(crs.code);
  // Tokyo 1892 is registered as from Greenwich, but its longitudes are ten seconds short.
  const start = meridian.longitude
    ? inBaseUnit(meridian.longitude, meridian.uom_code)
    : turn && inBaseUnit(turn.param1_value, turn.param1_uom_code);
  const shape = [
    `a=${inBaseUnit(semi_major_axis, uom_code)}`,
    inv_flattening ? `rf=${inv_flattening}` : `b=${inBaseUnit(semi_minor_axis, uom_code)}`,
    ...(start ? [`pm=${start}`] : []),
  ];
  const isInGrads = axesOf(crs)[0].uom_code === 9105;
  const others = aliases.filter(({ code }) => code === crs.code && crs.type === 'geographic 2D' && !crs.deprecated);
  const names = [crs.name, ...others.map(({ alt_name }) => alt_name).filter((name) => !/[|`\\]/.test(name))];
  const shifted = datumOf(turn?.target_crs_code ?? crs.code);
  return [crs.code, shifted, shape.join(' '), isInGrads ? '' : 'longlat', ...names];
});

const projections = [];
const projected = rows('projected_crs').map((crs) => {
  const projection = projectionOf(crs);
  if (!projections.includes(projection)) projections.push(projection);
  const base = geodetic.get(crs.geodetic_crs_code);
  const name = crs.name.replace(`${base.name} / `, '/');
  const area = areaOf('projected_crs', crs.code);
  return [crs.code, base.code, projections.indexOf(projection), area, name, ...(crs.deprecated ? ['old'] : [])];
});

/** PROJ's `towgs84`: metres, then arc-seconds in the position vector convention, then parts per million. */
function helmert(row) {
  const sign = [9607, 9636].includes(row.method_code) ? -1 : 1;
  const [rx, ry, rz] = [row.rx, row.ry, row.rz].map((angle) =>
    angle ? sign * angle * units.get(row.rotation_uom_code).conv_factor : 0,
  );
  const scale = row.scale_difference ? inBaseUnit(row.scale_difference, row.scale_difference_uom_code) : 0;
  // A rotation about a pivot is one about the centre, and a further translation.
  const [px, py, pz] = [row.px ?? 0, row.py ?? 0, row.pz ?? 0];
  const turned = [px - rz * py + ry * pz, rz * px + py - rx * pz, -ry * px + rx * py + pz];
  const translation = [row.tx, row.ty, row.tz].map(
    (length, axis) => inBaseUnit(length, row.translation_uom_code) + [px, py, pz][axis] - (1 + scale) * turned[axis],
  );
  const seconds = [rx, ry, rz].map((angle) => angle / units.get(9104).conv_factor);
  return [...translation, ...seconds, 1e6 * scale].map((value) => Number(value.toPrecision(10))).join(',');
}

const superseded = new Set(
  query("select * from supersession where superseded_auth_name = 'EPSG' and same_source_target_crs")
    .filter((row) => row.superseded_table_name === row.replacement_table_name)
    .map((row) => row.superseded_code),
);
const shiftsIn = (table, methods, parameters) =>
  rows(table)
    .filter((row) => methods.includes(row.method_code) && !row.deprecated && !superseded.has(row.code))
    .filter((row) => !parisAndTheLike.has(row.source_crs_code))
    // Of shifts that are as good, PROJ takes "… (4)" before "… (3)".
    .sort((a, b) => a.name.length - b.name.length || (a.name < b.name) - (a.name > b.name))
    .map((row) => [
      datumOf(row.source_crs_code),
      datumOf(row.target_crs_code),
      row.accuracy ?? 999,
      areaOf(table, row.code, 100),
      parameters(row),
    ]);
const shifts = [
  ...shiftsIn('helmert_transformation', [9603, 9606, 9607, 9636, 1063], helmert),
  ...shiftsIn('grid_transformation', [9613, 9614, 9615, 9655, 1074, 1075, 1087], () => 'grid'),
];

const compound = rows('compound_crs').map((crs) => [crs.code, crs.horiz_crs_code, crs.vertical_crs_code]);
const placeless = [...rows('vertical_crs'), ...[...geodetic.values()].filter(({ type }) => type === 'geocentric')];
const [{ value: version }] = query("select value from metadata where key = 'EPSG.VERSION'");
const text = (list) => `\`${list.map((row) => row.join('|')).join('\n')}\``;
writeFileSync(
  new URL('../ts/io/crs/epsg-table.ts', import.meta.url),
  `// Written by scripts/build-epsg.mjs.
/*! Derived from the EPSG Geodetic Parameter Dataset ${version}, © IOGP, under the terms at https://epsg.org/terms-of-use.html */

export const VERSION: string = '${version}';

/** code | datum | ellipsoid and prime meridian | "longlat", if it is in degrees | name | other names… */
export const GEOGRAPHIC: string = ${text(geographic)};

/** code | geographic system | line of PROJECTIONS | area of use | name | "old", if it is deprecated */
export const PROJECTED: string = ${text(projected)};

/** Empty for those that proj4 does not have. */
export const PROJECTIONS: string = \`${projections.join('\n')}\`;

/** code | horizontal system | vertical system */
export const COMPOUND: string = ${text(compound)};

/** Vertical and geocentric systems. */
export const PLACELESS: string = '${placeless.map(({ code }) => code).join(' ')}';

/** from datum | to datum | accuracy in metres | area of use | Helmert parameters, or "grid" */
export const SHIFTS: string = ${text(shifts)};
`,
);
