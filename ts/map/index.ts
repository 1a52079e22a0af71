/** A surface as a raster layer of a web map. Neither map library is imported: the caller passes it in. */
export type { LayerControls, MapSurface } from './controls.js';
export { leafletLayer } from './leaflet.js';
export { type MapLibreLayer, maplibreLayer } from './maplibre.js';
export type { TileAddress } from './mercator.js';
export type { Coloring, LayerOptions } from './options.js';
export { type TileImage, type TileRenderer, tileRenderer } from './renderer.js';
