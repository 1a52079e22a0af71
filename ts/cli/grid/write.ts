import { deflateBlock } from '../../disk/deflate.js';
import { type Raster, writeAsciiGrid, writeCog, writeContours, writeGeoTiff } from '../../io/index.js';
import { LIMITS } from '../../io/limits.js';
import { printable, WARNING } from '../../io/wording.js';
import { hasSquareCells } from '../../io/write/ascii-grid.js';
import { writeLatticeCsv } from '../../io/write/csv.js';
import { usageError } from '../failure.js';
import { cellsOf, type Geometry } from '../geometry.js';
import { resultAxes } from '../systems.js';
import type { Terminal } from '../terminal.js';
import type { Format, GridFlags } from './flags.js';
import type { Layer } from './layers.js';
import { drawLayers } from './picture.js';
import type { Result } from './result.js';

export function rasterOf(geometry: Geometry, { rows }: Pick<Layer, 'rows'>): Raster {
  return { ...cellsOf(geometry), rows };
}

/** The file, as it is computed. */
export function writeResult(
  result: Result,
  format: Format,
  flags: GridFlags,
  terminal: Terminal,
): AsyncIterable<Uint8Array> {
  const { layers, geometry, space } = result;
  const names = layers.map(({ name }) => name);
  const rasters = layers.map((layer) => rasterOf(geometry, layer));
  const crs = space.system?.crs;
  switch (format) {
    case 'tif': {
      const { spool } = result;
      const options = { crs, names, float32: flags.float32 };
      const cells = rasters.length * geometry.size[0] * geometry.size[1];
      if (!(flags.cog ?? (spool !== undefined || cells > LIMITS.rasterCells))) return writeGeoTiff(rasters, options);
      const isAngle = flags.derivative === 'aspect' || 'period' in layers[0].field.surface.report.options;
      return writeCog(rasters, {
        ...options,
        spool,
        deflate: deflateBlock,
        resampling: isAngle ? 'nearest' : 'average',
      });
    }
    case 'csv': {
      const header = [...resultAxes(space), ...names].map((name) => printable(name, name.length));
      return writeLatticeCsv({ ...geometry, fields: layers.map(({ rows }) => rows) }, header);
    }
    case 'geojson': {
      const { levels, interval, filled } = flags;
      const lonlat = space.coordinates === 'lonlat';
      return writeContours(rasters, {
        levels,
        interval,
        filled,
        crs,
        lonlat,
        names: layers.length > 1 ? names : undefined,
      });
    }
    case 'png':
      return drawLayers(result, rasters, flags);
    case 'asc':
      if (layers.length > 1) {
        throw usageError(`An .asc file holds one band, and there are ${layers.length}. Write a .tif or a .csv file.`);
      }
      if (!hasSquareCells(rasters[0])) {
        terminal.print(
          `${WARNING}the cells are not square, which GDAL and QGIS read but ArcGIS does not. --cell makes them square.`,
        );
      }
      if (crs) terminal.note(`an .asc file holds no coordinate system: this one is in ${space.system?.name}`);
      return writeAsciiGrid(rasters[0]);
  }
}
