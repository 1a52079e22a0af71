import { ScatterfitError } from '../../error.js';
import { type ByteSource, chunksOf, toBytes } from '../bytes.js';
import type { Crs } from '../crs/code.js';
import { reproject } from '../crs/reproject.js';
import { coordinateSystem } from '../crs/system.js';
import { cellCentres, type Interval, type Raster } from '../raster.js';
import { sampleImage } from './sample.js';

/** The cells of a GeoTIFF, and the values of its first band. */
export interface GeoTiff extends Required<Omit<Raster, 'rows'>> {
  /** As in 'EPSG:28992', or WKT. */
  crs?: string;
  /**
   * The values at flat x, y: bilinear between the centres of cells, and NaN outside or where there is no data. With
   * `crs`, the points are in that system, and are converted to the file's.
   */
  sample(points: ArrayLike<number>, crs?: Crs): Promise<Float64Array>;
  /** The same at the centres of other cells. */
  resample(cells: Omit<Raster, 'rows'>, crs?: Crs): Raster;
}

/** Opens a GeoTIFF. Of a `Blob` or `File`, only the parts that are needed are read. */
export async function openGeoTiff(source: ByteSource): Promise<GeoTiff> {
  const { openImage } = await import('./image.js');
  const image = await openImage(source instanceof Blob ? source : new Blob([await toBytes(chunksOf(source))]));
  const { size, origin, step, crs: own } = image;
  if (own === null) {
    const message =
      "The raster's coordinate system is of a kind that cannot be read. Give it an EPSG code with gdalwarp.";
    throw new ScatterfitError('UNSUPPORTED', message);
  }
  const isGeographic = own !== undefined && (await coordinateSystem(own)).isGeographic === true;
  const edges = (axis: number): Interval => {
    const far = origin[axis] + size[axis] * step[axis];
    return step[axis] > 0 ? [origin[axis], far] : [far, origin[axis]];
  };
  const sample = async (points: ArrayLike<number>, crs?: Crs, near = points): Promise<Float64Array> =>
    sampleImage(image, own && crs ? (await reproject(points, crs, own, near)).points : points, isGeographic);
  return {
    size,
    extent: [edges(0), edges(1)],
    cell: [Math.abs(step[0]), Math.abs(step[1])],
    crs: own,
    sample: (points, crs) => sample(points, crs),
    resample: (cells, crs) => {
      const middle = cells.extent.map(([low, high]) => (low + high) / 2);
      const rows: Raster['rows'] = (first, count) => sample(cellCentres(cells, first, count), crs, middle);
      return { size: cells.size, extent: cells.extent, cell: cells.cell, rows };
    },
  };
}
