import { GeoTIFF, type GeoTIFFImage, type Pool } from 'geotiff';
import { ScatterfitError } from '../../error.js';
import { coordinateSystem } from '../crs/system.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { printable } from '../wording.js';
import { boundedDecoders } from './decoders.js';
import { crsOfKeys, type GeoKeys } from './geo-keys.js';

/** The first band of a GeoTIFF, in the file's own order of rows. */
export interface Image {
  size: [columns: number, rows: number];
  /** The outer corner of the first cell. */
  origin: [x: number, y: number];
  /** From one column, and from one row, to the next. */
  step: [x: number, y: number];
  /** The cells that are stored together. */
  block: [columns: number, rows: number];
  /** Null where the file defines one that is not understood. */
  crs?: string | null;
  /** The cells from `left` and `top` up to `right` and `bottom`, with NaN for no data. */
  read(window: [left: number, top: number, right: number, bottom: number]): Promise<Float64Array>;
}

/** The package asks for this much more than it needs, to save requests to a server. */
const READ_AHEAD = 1 << 16;
const PIXEL_IS_POINT = 2;

function invalid(message: string): ScatterfitError {
  return new ScatterfitError('INVALID_FILE', message);
}

async function guarded<Result>(read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof ScatterfitError && cause.code !== 'INVALID_OPTION') throw cause;
    const reason = printable(cause instanceof Error ? cause.message : String(cause), 80);
    const message = `This is not a GeoTIFF, or it is damaged (${reason}). Write it again with gdal_translate.`;
    throw new ScatterfitError('INVALID_FILE', message, { cause });
  }
}

async function firstImage(file: Blob): Promise<GeoTIFFImage> {
  const fetchOne = async ({ offset, length }: { offset: number; length: number }): Promise<ArrayBuffer> => {
    // Node 20 aborts the process on a slice whose ends are not plain whole numbers.
    const isWhole = [offset, length].every((count) => Number.isInteger(count) && count >= 0);
    if (!isWhole || offset + length > file.size + READ_AHEAD) throw new Error('it ends too soon');
    return file.slice(Math.abs(offset), Math.abs(offset + length)).arrayBuffer();
  };
  const source = { fetch: (slices: { offset: number; length: number }[]) => Promise.all(slices.map(fetchOne)) };
  const tiff = await GeoTIFF.fromSource(source as Parameters<typeof GeoTIFF.fromSource>[0]);
  // Lists that are read later are taken as little-endian whatever the file is.
  tiff.parser.eager = true;
  return tiff.getImage();
}

function placement(image: GeoTIFFImage, keys: GeoKeys): Pick<Image, 'origin' | 'step'> {
  const [scale, tie, matrix] = (['ModelPixelScale', 'ModelTiepoint', 'ModelTransformation'] as const).map(
    (tag) => image.fileDirectory.getValue(tag) as number[] | undefined,
  );
  let [origin, step]: Image['step'][] = [];
  if (scale && tie) {
    step = [scale[0], -scale[1]];
    origin = [tie[3] - tie[0] * step[0], tie[4] - tie[1] * step[1]];
  } else if (matrix) {
    if (matrix[1] !== 0 || matrix[4] !== 0) throw invalid('The raster is rotated. Turn it north up with gdalwarp.');
    step = [matrix[0], matrix[5]];
    origin = [matrix[3], matrix[7]];
  } else throw invalid('The TIFF file does not say where its cells lie. Give a GeoTIFF.');
  if (![...origin, ...step].every((value) => Math.abs(value) < 1e100) || step.includes(0))
    throw new Error('its cells have no size');
  const shift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  return { origin: [origin[0] - shift * step[0], origin[1] - shift * step[1]], step };
}

async function describe(file: Blob): Promise<Image> {
  const image = await firstImage(file);
  const size: Image['size'] = [image.getWidth(), image.getHeight()];
  const block: Image['block'] = [image.getTileWidth(), image.getTileHeight()];
  if (![...size, ...block].every((count) => Number.isInteger(count) && count > 0)) throw new Error('it has no cells');
  const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
  const crs = await crsOfKeys(keys);
  const metadata = (await image.getGDALMetadata(0)) ?? {};
  const [scale, offset] = [Number(metadata.SCALE ?? 1), Number(metadata.OFFSET ?? 0)];
  const marker = image.getGDALNoData();
  const pixelBytes = image.planarConfiguration === 1 ? image.getBytesPerPixel() : image.getSampleByteSize(0);
  const blockBytes = block[0] * block[1] * Math.max(1, pixelBytes);

  const read: Image['read'] = (window) =>
    guarded(async () => {
      if (blockBytes > LIMITS.blockBytes) {
        throw limitExceeded(
          'A block of the raster',
          LIMITS.blockBytes,
          'bytes',
          'Write it in tiles: gdal_translate -co TILED=YES.',
        );
      }
      const pool = boundedDecoders(blockBytes) as Pool;
      const [stored] = await image.readRasters({ window, samples: [0], pool });
      const missing = stored instanceof Float32Array && marker !== null ? Math.fround(marker) : marker;
      const values = new Float64Array(stored);
      for (let at = 0; at < values.length; at++) {
        values[at] = values[at] === missing || !Number.isFinite(values[at]) ? Number.NaN : values[at] * scale + offset;
      }
      return values;
    });
  return { size, block, ...placement(image, keys), crs: crs && (await coordinateSystem(crs)).crs, read };
}

export function openImage(file: Blob): Promise<Image> {
  return guarded(() => describe(file));
}
