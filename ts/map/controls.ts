import type { PoolSurface } from '../pool/surface.js';
import type { Values } from '../samples.js';
import type { Surface } from '../surface.js';
import type { Coloring, Interval } from './options.js';

/** A surface in longitude and latitude. A pool's is drawn by that pool; a plain one is copied to the layer's own. */
export type MapSurface = Surface<{ method?: string }> | PoolSurface<{ method?: string }>;

/** What every layer can do. A change resolves once the map shows it. One that rejects leaves the map as it was. */
export interface LayerControls {
  /** The values at the palette's ends, for a legend. */
  readonly range: Interval;
  /** The uncertainties between which the layer fades, for a legend. */
  readonly fade: Interval | false;
  /** The CSS colour of a value, for a legend or a marker. */
  colorOf(value: number): string;
  /** The value on show at a place. */
  valueAt(place: readonly [longitude: number, latitude: number]): Promise<number>;
  /** Redraws with one new value for each row of the fit. Of calls that pile up, only the last is drawn. */
  setValues(values: Values): Promise<void>;
  /** Redraws with another surface, such as one on other stations. */
  setSurface(surface: MapSurface): Promise<void>;
  /** Redraws with these options changed. */
  setColors(coloring: Coloring): Promise<void>;
  /** Takes the layer off its map, and frees what it made. The caller's surface and pool are left alone. */
  dispose(): Promise<void>;
}

/** Gives a map library's layer the controls of its renderer. `remove` takes it off the map. */
export function withControls<Layer extends object>(
  layer: Layer,
  renderer: LayerControls,
  remove: () => void,
): Layer & LayerControls {
  const methods: Omit<LayerControls, 'range' | 'fade'> = {
    colorOf: (value) => renderer.colorOf(value),
    valueAt: (place) => renderer.valueAt(place),
    setValues: (values) => renderer.setValues(values),
    setSurface: (surface) => renderer.setSurface(surface),
    setColors: (coloring) => renderer.setColors(coloring),
    dispose() {
      remove();
      return renderer.dispose();
    },
  };
  for (const name of ['range', 'fade'] as const)
    Object.defineProperty(layer, name, { get: () => renderer[name], enumerable: true });
  return Object.assign(layer, methods) as Layer & LayerControls;
}
