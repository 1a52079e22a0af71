// Both libraries behind one face. Zooms are Leaflet's, at which the world is 256 × 2^zoom pixels wide.
import { ON_SPHERE, stations } from './globe.mjs';
import { leafletLayer, maplibreLayer } from './scatterfit/map.js';
import { fit } from './scatterfit/scatterfit.js';

const samples = stations(1000);
const surface = fit(samples, ON_SPHERE);
const OPTIONS = { palette: ['#000', '#fff'], range: [-1, 1], opacity: 0.6 };

async function leaflet() {
  const L = await import('./leaflet/leaflet-src.esm.js');
  const map = L.map('map', { zoomControl: false, attributionControl: false, zoomSnap: 0, fadeAnimation: false });
  const layer = (await leafletLayer(L, surface, OPTIONS)).addTo(map);
  const look = ([longitude, latitude], zoom) =>
    new Promise((resolve) => {
      layer.once('load', resolve);
      map.setView([latitude, longitude], zoom, { animate: false });
    });
  return { L, map, layer, look };
}

async function maplibre() {
  const maplibregl = await import('./maplibre-gl/maplibre-gl.mjs');
  const layer = await maplibreLayer(maplibregl, surface, OPTIONS);
  const style = { version: 8, sources: {}, layers: [] };
  const map = new maplibregl.Map({ container: 'map', style, attributionControl: false });
  map.on('error', ({ error }) => reportError(error));
  layer.addTo(map, 'labels');
  const look = (center, zoom) => map.jumpTo({ center, zoom: zoom - 1 }).once('idle');
  return { map, style, layer, look };
}

window.start = async (library) => {
  Object.assign(window, { samples, surface, leafletLayer }, await { leaflet, maplibre }[library]());
};

/** The green channel of a PNG file. */
window.greenOf = async (base64) => {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data.filter((_, at) => at % 4 === 1);
};
