import { refuse } from '../rules.js';
import { type LayerControls, type MapSurface, withControls } from './controls.js';
import type { LayerOptions } from './options.js';
import { TileRenderer } from './renderer.js';

/** What is used of the module `maplibre-gl`. */
interface MapLibre {
  addProtocol(name: string, load: (request: { url: string }, abort: AbortController) => Promise<{ data: never }>): void;
  removeProtocol(name: string): void;
}

type MapEvent = 'styledata' | 'render' | 'remove';

/** What is used of its `Map`. */
interface MapLibreMap {
  addSource(id: string, source: { type: 'raster'; tiles: string[]; tileSize: number }): unknown;
  addLayer(layer: { id: string; type: 'raster'; source: string; paint: object }, beforeId?: string): unknown;
  getSource(id: string): unknown;
  getLayer(id: string): unknown;
  getStyle(): unknown;
  isSourceLoaded(id: string): boolean | undefined;
  removeLayer(id: string): unknown;
  removeSource(id: string): unknown;
  on(type: MapEvent, listener: () => void): unknown;
  off(type: MapEvent, listener: () => void): unknown;
}

export interface MapLibreLayer extends LayerControls {
  /** Of both its source and its layer in the map's style. */
  readonly id: string;
  /** Adds it as soon as the map has a style, and to each later style: below the layer `beforeId` if the style has it, or on top. */
  addTo(map: MapLibreMap, beforeId?: string): this;
  /** Takes it off its map. It can be added again. */
  remove(): this;
}

/** In CSS pixels. */
const TILE_SIZE = 256;

let lastId = 0;

/** A layer's stay on one map. */
class Placement {
  readonly #map: MapLibreMap;
  readonly #id: string;
  readonly #listeners: [MapEvent, () => void][];
  #version = 0;
  #onDrawn: (() => void) | undefined;
  #hasEnded = false;

  constructor(map: MapLibreMap, id: string, beforeId: string | undefined) {
    this.#map = map;
    this.#id = id;
    this.#listeners = [
      ['styledata', () => this.#add(beforeId)],
      ['render', () => (!map.getSource(id) || map.isSourceLoaded(id)) && this.#onDrawn?.()],
      ['remove', () => this.#stopListening()],
    ];
    for (const [type, listener] of this.#listeners) map.on(type, listener);
    this.#add(beforeId);
  }

  get #tiles(): string[] {
    return [`${this.#id}://${this.#version}/{z}/{x}/{y}`];
  }

  #add(beforeId: string | undefined): void {
    const [map, id] = [this.#map, this.#id];
    if (map.getSource(id) || !map.getStyle()) return;
    map.addSource(id, { type: 'raster', tiles: this.#tiles, tileSize: TILE_SIZE });
    // Fading a clear tile in over its parent would darken it for a moment.
    const paint = { 'raster-fade-duration': 0 };
    map.addLayer({ id, type: 'raster', source: id, paint }, beforeId && map.getLayer(beforeId) ? beforeId : undefined);
  }

  /** The old tiles stay until the new ones replace them. */
  async redraw(): Promise<void> {
    this.#version++;
    const source =
      !this.#hasEnded && (this.#map.getSource(this.#id) as { setTiles(tiles: string[]): void } | undefined);
    if (!source) return;
    source.setTiles(this.#tiles);
    await new Promise<void>((resolve) => {
      this.#onDrawn = resolve;
    });
  }

  #stopListening(): void {
    this.#hasEnded = true;
    for (const [type, listener] of this.#listeners) this.#map.off(type, listener);
    this.#onDrawn?.();
  }

  end(): void {
    if (this.#hasEnded) return;
    this.#stopListening();
    if (this.#map.getLayer(this.#id)) this.#map.removeLayer(this.#id);
    if (this.#map.getSource(this.#id)) this.#map.removeSource(this.#id);
  }
}

/**
 * A surface as a raster layer of MapLibre GL JS.
 *
 * @example
 * const layer = await maplibreLayer(maplibregl, fit(stations, { coordinates: 'lonlat' }));
 * layer.addTo(map);
 */
export async function maplibreLayer(
  maplibre: MapLibre,
  surface: MapSurface,
  options?: LayerOptions,
): Promise<MapLibreLayer> {
  if (typeof maplibre?.addProtocol !== 'function') refuse('The first argument', 'the module maplibre-gl', maplibre);
  const renderer = await TileRenderer.create(surface, options, 'maplibreLayer');
  const id = `scatterfit-${++lastId}`;
  maplibre.addProtocol(id, async ({ url }, { signal }) => {
    const [z, x, y] = url.split('/').slice(-3).map(Number);
    const { data, width, height } = await renderer.tile({ z, x, y }, { signal });
    const bitmap = await createImageBitmap(new ImageData(data, width, height), { premultiplyAlpha: 'premultiply' });
    return { data: bitmap as never };
  });

  let placement: Placement | undefined;
  renderer.onChange = async () => placement?.redraw();
  const layer = {
    id,
    addTo(map: MapLibreMap, beforeId?: string) {
      placement?.end();
      placement = new Placement(map, id, beforeId);
      return this;
    },
    remove() {
      placement?.end();
      return this;
    },
  };
  return withControls(layer, renderer, () => {
    layer.remove();
    maplibre.removeProtocol(id);
  }) as MapLibreLayer;
}
