import { ScatterfitError } from '../error.js';
import { refuse } from '../rules.js';
import { type LayerControls, type MapSurface, withControls } from './controls.js';
import type { Footprint, TileAddress } from './mercator.js';
import type { LayerOptions } from './options.js';
import { type TileImage, TileRenderer } from './renderer.js';

interface LeafletMap {
  unproject(pixel: [number, number], zoom: number): { lng: number; lat: number };
}

/** What is used of `L.GridLayer`. */
interface GridLayer {
  createTile(address: TileAddress, done: (error: unknown, tile: HTMLElement) => void): HTMLElement;
  beforeAdd(map: LeafletMap): void;
  getTileSize(): { x: number; y: number };
  on(type: 'tileunload', listener: (event: { tile: HTMLCanvasElement }) => void): unknown;
  remove(): unknown;
}

/** Tiles are computed as grids, so meridians and parallels must run along their sides. */
function checkProjection(map: LeafletMap): void {
  const [corner, right, below] = [map.unproject([70, 70], 0), map.unproject([90, 70], 0), map.unproject([70, 90], 0)];
  if (right.lat === corner.lat && below.lng === corner.lng && right.lng > corner.lng && below.lat < corner.lat) return;
  const message = "The map's projection is not cylindrical. Use L.CRS.EPSG3857, which is the default, or EPSG4326.";
  throw new ScatterfitError('UNSUPPORTED', message);
}

function draw(canvas: HTMLCanvasElement, { data, width, height }: TileImage): void {
  Object.assign(canvas, { width, height })
    .getContext('2d')
    ?.putImageData(new ImageData(data, width, height), 0, 0);
}

/** Has the renderer fill the layer's tiles, and fill them again at each change. */
function connect(layer: GridLayer, renderer: TileRenderer): void {
  const tiles = new Map<HTMLCanvasElement, { footprint: Footprint; unloading: AbortController }>();
  let map: LeafletMap;

  /** Nothing, if the tile leaves the map first. */
  const render = async (canvas: HTMLCanvasElement): Promise<TileImage | undefined> => {
    const tile = tiles.get(canvas);
    return (
      tile &&
      renderer.render(tile.footprint, tile.unloading.signal).catch((error) => {
        if (tiles.has(canvas)) throw error;
        return undefined;
      })
    );
  };

  const { beforeAdd } = layer;
  layer.beforeAdd = (target) => {
    checkProjection(target);
    map = target;
    beforeAdd.call(layer, target);
  };

  layer.createTile = ({ z, x, y }, done) => {
    const canvas = document.createElement('canvas');
    // Between whole zooms two tiles share a pixel. Adding their parts leaves no line, as Leaflet does for images.
    canvas.style.mixBlendMode = 'plus-lighter';
    const size = layer.getTileSize();
    const place = (across: number, down: number) => map.unproject([(x + across) * size.x, (y + down) * size.y], z);
    const footprint: Footprint = {
      longitude: (share) => place(share, 0).lng,
      latitude: (share) => place(0, share).lat,
    };
    tiles.set(canvas, { footprint, unloading: new AbortController() });
    render(canvas).then(
      (image) => {
        if (!image) return;
        draw(canvas, image);
        done(undefined, canvas);
      },
      (error) => done(error, canvas),
    );
    return canvas;
  };

  layer.on('tileunload', ({ tile }) => {
    tiles.get(tile)?.unloading.abort();
    tiles.delete(tile);
  });

  // In place and all at once, so that the map neither blinks nor shows two fields side by side.
  renderer.onChange = async () => {
    const images = await Promise.all([...tiles.keys()].map(async (canvas) => [canvas, await render(canvas)] as const));
    for (const [canvas, image] of images) if (image) draw(canvas, image);
  };
}

/**
 * A surface as an `L.GridLayer`. `gridOptions` are Leaflet's own, such as `attribution`, `pane` and `bounds`.
 *
 * @example
 * const layer = await leafletLayer(L, fit(stations, { coordinates: 'lonlat' }));
 * layer.addTo(map);
 */
export async function leafletLayer<Layer extends object, GridOptions>(
  leaflet: { GridLayer: new (options?: GridOptions) => Layer },
  surface: MapSurface,
  options?: LayerOptions,
  gridOptions?: GridOptions,
): Promise<Layer & LayerControls> {
  if (typeof leaflet?.GridLayer !== 'function') refuse('The first argument', 'Leaflet itself, L', leaflet);
  const renderer = await TileRenderer.create(surface, options, 'leafletLayer');
  // Above the base map, whichever is added first.
  const layer = new leaflet.GridLayer({ zIndex: 100, ...gridOptions } as GridOptions) as Layer & GridLayer;
  connect(layer, renderer);
  return withControls(layer, renderer, () => layer.remove());
}
