import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { gdal, gdalInfo, gdalValues, hasGdal } from '../io/gdal.js';
import { maxError, relativeError } from '../support/norms.js';
import { sharedPath, sharedTest } from '../support/shared.js';
import { workspace } from './command.js';

const { path, write, run, csv } = workspace();
const zinc = [sharedPath('data/meuse.csv'), '--value', 'zinc'];

/** The centres of every seventh cell, by GDAL's account of the raster. */
function centres(raster: string): number[][] {
  const { size, geoTransform } = gdalInfo(raster);
  const [west, width, , north, , height] = geoTransform;
  return Array.from({ length: Math.floor((size[0] * size[1]) / 7) }, (_, k) => [
    west + (((7 * k) % size[0]) + 0.5) * width,
    north + (Math.floor((7 * k) / size[0]) + 0.5) * height,
  ]);
}

describe.skipIf(!hasGdal)('the zinc of the Meuse flood plain', () => {
  sharedTest('is a GeoTIFF that covers the points, north up, and agrees with eval at the cell centres', () => {
    run(['grid', ...zinc, '--crs', 'EPSG:28992', '-o', 'zinc.tif']);
    const info = gdalInfo(path('zinc.tif'));
    // The points span 178605 to 181390 and 329714 to 333611.
    expect(info).toMatchObject({
      size: [557, 781],
      geoTransform: [178605, 5, 0, 333615, 0, -5],
      bands: [{ noDataValue: 'NaN' }],
    });
    expect(info.coordinateSystem.wkt).toMatch(/ID\["EPSG",28992\]\]$/);
    const places = centres(path('zinc.tif'));
    const evaluated = csv(['eval', ...zinc, '--at', '-'], places.join('\n')).zinc;
    expect(relativeError(gdalValues(path('zinc.tif'), places), evaluated)).toBeLessThan(1e-11);
  });

  sharedTest('has no coordinate system without --crs, and the extent given as its outer edges', () => {
    run([
      'grid',
      ...zinc,
      '--method',
      'qshep',
      '--extent',
      '178000,182000,329000,334000',
      '--size',
      '40x100',
      '-o',
      'plain.tif',
    ]);
    const info = gdalInfo(path('plain.tif'));
    expect(info.coordinateSystem).toBeUndefined();
    expect(info.geoTransform).toEqual([178000, 100, 0, 334000, 0, -50]);
  });

  sharedTest.each([2, 3.5])('by inverse distance to the power %d agrees with gdal_grid to 1e-9', (power) => {
    write('meuse.csv', readFileSync(zinc[0]));
    write(
      'meuse.vrt',
      `<OGRVRTDataSource><OGRVRTLayer name="meuse"><SrcDataSource>${path('meuse.csv')}</SrcDataSource>
      <GeometryField encoding="PointFromColumns" x="x" y="y" z="zinc"/></OGRVRTLayer></OGRVRTDataSource>`,
    );
    // GDAL's vector code works in single precision.
    const exact = '--config GDAL_USE_AVX NO --config GDAL_USE_SSE NO -ot Float64';
    const shape = `-a invdist:power=${power} -txe 178500 181500 -tye 329600 333700 -outsize 60 82`;
    gdal('gdal_grid', [...`-q ${exact} ${shape}`.split(' '), path('meuse.vrt'), path('theirs.tif')]);
    run(
      `grid meuse.csv --value zinc --method shepard --support global --power ${power} --extent 178500,181500,329600,333700 --cell 50 -o ours.tif`,
    );
    const places = centres(path('theirs.tif'));
    expect(maxError(gdalValues(path('ours.tif'), places), gdalValues(path('theirs.tif'), places))).toBeLessThan(1e-9);
  });
});
