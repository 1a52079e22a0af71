/** Adapters for Observable Plot, and for code written against @turf/interpolate. */
export { type GeoJsonOptions, type GridType, interpolateGeoJson } from './geojson.js';
export { interpolate, interpolator, type PlotInterpolate } from './observable.js';
