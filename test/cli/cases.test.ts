// Files that invite a wrong map. The figures are those of the functions that they were made from.
import { chmodSync, statSync } from 'node:fs';
import { readTable, selectPoints } from 'scatterfit/io';
import { describe, expect, test } from 'vitest';
import { describeCovariance } from '../../ts/cli/covariance.js';
import { withQueryColumns } from '../../ts/cli/queries.js';
import { caseFiles, caseFolder } from './cases.js';
import { tableOf } from './command.js';

const { path, write, attempt, at } = caseFolder();
const ALPS = 'lon,lat\n12,46';
/** The quickest method that is good on these. What is tested is what it is given. */
const SPLINE = '-m spline';
const grid = (line: string) => attempt(`grid ${line} -m idw${/--(?:cell|size)/.test(line) ? '' : ' --size 20'}`);

test.each([
  ['lat-first.csv', ALPS, 19.2, 0.2],
  ['dms.csv', ALPS, 19.2, 0.2],
  ['packed.csv.gz', ALPS, 19.2, 0.2],
  ['wkt.csv --value temp', ALPS, 19.2, 0.2],
  ['sentinel.csv --nodata 999.9', ALPS, 19.2, 0.2],
  ['long-date.csv --where date=2024-01-15', ALPS, -0.8, 0.2],
  ['long-date.csv --by date', ALPS, 19.2, 0.2],
  ['pandas-split.json', 'lat,lon\n52.6949,5.2687', 1530.55, 1e-6],
  ['nondetect.csv --below-limit half', 'x,y\n457.7,263.2', 0.25, 1e-6],
  ['nondetect.csv --below-limit limit', 'x,y\n457.7,263.2', 0.5, 1e-6],
  ['utm.csv --crs EPSG:32633', 'lon,lat\n15.02,46.07', 51.3, 0.15],
  ['utm.csv --from-crs EPSG:32633 --to-crs EPSG:4326', 'lon,lat\n15.05,46.08', 54.8, 0.15],
  ['utm.csv --from-crs EPSG:4326 --to-crs EPSG:32633', 'lon,lat\n15.05,46.08', 54.8, 0.15],
  ['utm.geojson --at-crs EPSG:4326', 'x,y\n15.05,46.08', 54.8, 0.15],
  ['heights-4617.geojson --derivative slope', 'lon,lat\n-114,52', 0.573, 0.005],
  ['xy-degrees.csv --crs EPSG:4326 --derivative slope', 'X,Y\n10.01,60.004', 2.86, 0.02],
  ['geoeas.dat --value lead', 'x,y\n420.1,244.3', 41.2, 1e-6],
  ['lines.xyz', 'x,y\n0,75', 50003, 1e-6],
  ['shore.geojson', 'x,y\n1173.2,2100', 0, 1e-6],
  ['workbook-at-root.xlsx', 'x,y\n0,1', 3, 1e-6],
  ['dot-target.xlsx', 'x,y\n0,1', 3, 1e-6],
  ['backslash.xlsx', 'x,y\n0,1', 3, 1e-6],
  ['escape.xlsx --value zinc', 'x,y\n0,1', 3, 1e-6],
])('%s is right, without a warning', async (line, place, expected, tolerance) => {
  const { value, warnings, said } = await at(`${line} ${SPLINE}`, place);
  expect(Math.abs(value - expected), said).toBeLessThan(tolerance);
  expect(warnings).toBe('');
});

test('displacements are not taken as derivatives', async () => {
  const { value, warnings } = await at('settlement.csv', 'x,y\n250,200');
  // The file samples a Gaussian bowl that is 40 deep there.
  expect(Math.abs(value + 40)).toBeLessThan(2);
  expect(warnings).toMatch(/"dx", "dy" do not match.*--derivative-columns/);
});

test.each([
  ['sentinel.csv', /999\.9.*--nodata 999\.9/],
  ['nondetect.csv --nodata <0.5', /--below-limit/],
  ['long-date.csv', /"date".*--by date.*--where date=/],
  ['null-island.csv', /12 rows.*0,0.*--where 'latitude!=0'/],
  ['wind.csv', /--period 360/],
  ['utm.csv --mask region.geojson', /every cell is empty.*--mask spans 9 to 15\.5.*--crs/],
  ['stations.csv --max-distance 0.5', /every cell is empty.*--max-distance 0\.5.*metres/],
  ['stations.csv --cell 10', /only 1 cell.*degrees/],
  ['stations.csv --extent 10,45,14,47', /--extent 10,14,45,47/],
  ['stations.csv --crs EPSG:32633', /in degrees.*--to-crs/],
  ['utm.csv --crs EPSG:4326', /too large/],
  ['utm.csv --x northing --y easting --crs EPSG:32633', /outside the area.*order of x and y/],
])('a grid of %s comes with a warning', async (line, warning) => {
  expect(await grid(line)).toMatchObject({ status: 0, warnings: expect.stringMatching(warning) });
});

test.each([
  [`grid rain.csv ${SPLINE} --size 30`, /leaves the data's range.*below zero.*--bounds 0,inf/],
  [`eval hotspot.csv ${SPLINE} --smoothing 10 --at hotspot.csv`, /from 5000 to .*--transform log/],
  [`eval utm.csv ${SPLINE} --at at-lonlat.csv`, /far outside the data.*--crs/],
  [`eval utm.csv ${SPLINE} --at at-id.csv`, /first column is passed over/],
])('%s comes with a warning', async (line, warning) => {
  expect((await attempt(line)).warnings).toMatch(warning);
});

test.each([
  ['grid rain.csv --size 30', /--bounds 0,inf/g],
  ['fit rain.csv -o rain.sfit', /--bounds 0,inf/g],
  ['grid hotspot.csv --size 30', /line 2 from 5000 .*--transform log|from 5000 to/g],
  ['grid hotspot.csv --size 30', /line 2.*--robust\b/g],
])('%s gives the advice %s once', async (line, advice) => {
  expect((await attempt(line)).said.match(advice)).toHaveLength(1);
});

test('a covariance is given as a variogram', () => {
  const structures = [
    { model: 'matern', smoothness: 2.5, sill: 12.91, range: [127_252, 720], azimuth: 124.8 },
    { sill: 2, range: 5000, rounding: 0.02 },
  ] as const;
  expect(describeCovariance({ nugget: 0.01857, structures, trend: 'linear' }, true)).toBe(
    'nugget 0.0186 + Matérn 5/2 (sill 12.9, range 127 km × 720 m, azimuth 125°) + exponential (sill 2, range 5 km), with a linear trend',
  );
});

test.each([
  ['nondetect.csv', 1, /line 2.*--below-limit/],
  ['utm.csv --to-crs EPSG:4326', 2, /--from-crs/],
  ['long-date.csv --where date=2023', 1, /No row.*"2024-07-15"/],
  ['long-date.csv --by date -o months.asc', 2, /one band/],
])('a grid of %s is refused', async (line, status, message) => {
  expect(await grid(line)).toMatchObject({ status, said: expect.stringMatching(message) });
});

test('the advice for rows at 0, 0 leaves the pond, and the summary gives range and empty share', async () => {
  const { columns, warnings, said } = await grid('null-island.csv --where latitude!=0 --hull');
  expect([warnings, Math.min(...columns.latitude) > 54.69]).toEqual(['', true]);
  expect(said).toMatch(/values \d\.\d+ to \d\.\d+, \d+% empty/);
});

test('a mask is converted, and can be covered', async () => {
  expect((await grid('utm.csv --crs EPSG:32633 --mask region.geojson')).said).toMatch(
    /converted from EPSG:4326.* 0% empty/s,
  );
  expect((await grid('stations.csv --mask region.geojson')).said).toMatch(/--extent mask/);
  expect((await grid('stations.csv --mask region.geojson --extent mask --cell 0.1')).said).toMatch(
    /extent 9,15\.5,44\.5,47\.6/,
  );
});

describe('contours', () => {
  test('keep the system of their input', async () => {
    expect(JSON.parse((await grid('utm.geojson -o lines.geojson')).text).crs.properties.name).toMatch(/EPSG::32633$/);
  });

  test.each(['', ' --filled'])('across the antimeridian are cut there%s', async (flag) => {
    write('turned.csv', 'lon,lat,t\n170,0,1\n190,0,2\n170,10,3\n190,10,4');
    for (const name of ['pacific.csv', 'turned.csv']) {
      const { features } = JSON.parse((await grid(`${name} -o cut.geojson${flag}`)).text);
      const lines = features.flatMap(({ geometry }) => geometry.coordinates.flat(flag ? 1 : 0));
      const longitudes = lines.map((line) => line.map(([x]) => x));
      expect([Math.min(...longitudes.flat()), Math.max(...longitudes.flat())]).toEqual([-180, 180]);
      expect(Math.max(...longitudes.map((own) => Math.max(...own) - Math.min(...own)))).toBeLessThan(30);
    }
  });
});

describe("the queries' cells", () => {
  test.each(['ids.csv', 'quoted-space.csv', 'quoted-hash.csv'])('of %s are copied as they are', async (name) => {
    const { text } = await attempt(`eval ids-data.csv -m idw --at ${name}`);
    expect(text.replace(/,(?:depth|-\d+\.\d{6,})\n/g, '\n')).toBe(String(caseFiles()[name]));
  });

  test('bring no control codes to a screen', async () => {
    const table = await readTable(caseFiles()['escape-codes.csv'], { labels: true });
    const [names] = withQueryColumns({ ...selectPoints(table, 2), table }, [], true);
    expect(names.labels[0]).toBe(' [31mred ]0;title ');
  });
});

describe('several fields', () => {
  const alone = async (flags: string) => (await at(flags, ALPS)).value;

  test.each(['--value temp --value rain', '--value temp,rain'])('from %s are those of separate runs', async (flags) => {
    expect((await at(`wkt.csv ${SPLINE} ${flags}`, ALPS)).columns).toMatchObject({
      temp: [expect.closeTo(await alone(`wkt.csv ${SPLINE} --value temp`), 9)],
      rain: [expect.closeTo(await alone(`wkt.csv ${SPLINE} --value rain`), 9)],
    });
  });

  test('share a choice only if they are alike, with or without the same stations', async () => {
    const f = (x: number, y: number) => Math.sin(x / 4) + Math.cos(y / 5);
    const rows = tableOf(f, 510)
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',').map(Number));
    const hours = [0, 1, 2, 3].flatMap((hour) =>
      rows.slice(hour === 3 ? 1 : 0).map(([x, y, z]) => [hour, x, y, hour + (1 + hour) * z]),
    );
    const noise = rows.map(([x, y], k) => [4, x, y, (k * k) % 7]);
    write('hours.csv', `hour,x,y,z\n${[...hours, ...noise].join('\n')}`);
    const { columns, said } = await at('hours.csv --by hour', 'x,y\n5,5');
    expect(said).toMatch(/4 more fields; 3 took/);
    for (const hour of [0, 1, 2, 3]) expect(columns[hour][0]).toBeCloseTo(hour + (1 + hour) * f(5, 5), 1);
  });
});

test('a file that is replaced keeps a mode that the umask would trim', async () => {
  write('shared.csv', 'old');
  chmodSync(path('shared.csv'), 0o666);
  await grid('stations.csv -o shared.csv');
  expect(statSync(path('shared.csv')).mode & 0o777).toBe(0o666);
});

test.each([
  ['idw', '--method shepard'],
  ['nearest', '--method shepard.* --support nearest'],
  ['tin', '--method linear'],
  ['spline', '--method rbf.* --kernel thin-plate'],
])('--method %s is %s', async (name, flags) => {
  expect((await at(`stations.csv -m ${name}`, ALPS)).said).toMatch(new RegExp(flags));
});
