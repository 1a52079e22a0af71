import { copy } from '../core.js';
import { ScatterfitError } from '../error.js';
import { CALL_RULES } from '../pool/options.js';
import { createPool, type Pool } from '../pool/pool.js';
import { PoolSurface } from '../pool/surface.js';
import { checkOptions, refuse } from '../rules.js';
import { readPoint, readValues, type Values } from '../samples.js';
import { Surface } from '../surface.js';
import { type Calibration, calibrate } from './calibration.js';
import type { LayerControls, MapSurface } from './controls.js';
import { fadePixels } from './fade.js';
import { type AnyPoolSurface, checkGeographic, Field } from './field.js';
import { type Footprint, mercatorFootprint, type TileAddress } from './mercator.js';
import { COLORING_RULES, type Coloring, DEFAULTS, type Interval, LAYER_RULES, type LayerOptions } from './options.js';

/** Red, green, blue and alpha for each pixel, in rows from the top, as in `ImageData`. */
export interface TileImage {
  data: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
}

/** All that decides a tile's pixels. */
interface Scene extends Calibration {
  field: Field;
  options: Required<LayerOptions>;
}

/** A screen holds a few dozen tiles, and the map library needs cores too. */
const MOST_OWN_WORKERS = 4;

const rowsOf = ({ count, dropped, merged }: MapSurface['report']): number => count + dropped + merged;

/** Coloured tiles of a surface, computed on workers. The layers of Leaflet and MapLibre each wrap one. */
export class TileRenderer implements LayerControls {
  /** @internal Redraws the map. The next change waits for it. */
  onChange: (() => Promise<void>) | undefined;
  #current: Scene | undefined;
  #pool: Pool | undefined;
  #isDisposed = false;
  /** The surfaces that it made, and so frees. */
  readonly #owned = new Set<AnyPoolSurface>();
  /** Changes run one at a time, in order. */
  #lastChange: Promise<unknown> = Promise.resolve();
  /** The last change, if it is new values and has not begun. Newer values take their place. */
  #waiting: { values: Float64Array; outcome: Promise<void> } | undefined;
  /** The input rows of the surface that was given last. */
  #rows = 0;

  private constructor() {}

  /** @internal */
  static async create(surface: MapSurface, given: unknown, owner: string): Promise<TileRenderer> {
    const renderer = new TileRenderer();
    const options = { ...DEFAULTS, ...checkOptions(given, LAYER_RULES, owner) };
    try {
      await renderer.#show(await renderer.#receive(surface)(), options);
    } catch (error) {
      await renderer.dispose();
      throw error;
    }
    return renderer;
  }

  get range(): Interval {
    return [...this.#scene.colors.range];
  }

  get fade(): Interval | false {
    const { fade } = this.#scene;
    return fade && [...fade];
  }

  colorOf(value: number): string {
    return this.#scene.colors.css(value);
  }

  async valueAt(place: readonly [number, number]): Promise<number> {
    const [longitude, latitude] = readPoint(place, 2);
    const { field } = this.#scene;
    return field.surface.at([field.wrap(longitude), latitude]);
  }

  /** A tile of the Web Mercator pyramid. One whose signal is aborted rejects, and if it was waiting, costs nothing. */
  async tile(address: TileAddress, options?: { signal?: AbortSignal }): Promise<TileImage> {
    const { signal } = checkOptions(options, { signal: CALL_RULES.signal }, 'tile');
    return this.render(mercatorFootprint(address), signal);
  }

  /** @internal */
  async render(footprint: Footprint, signal: AbortSignal | undefined): Promise<TileImage> {
    const scene = this.#scene;
    const [{ field, colors, fade }, side] = [scene, scene.options.resolution];
    const { values, uncertainty } = await field.tile(footprint, side, colors.tolerance, !!fade, signal);
    // A stale tile could land on top of its successor.
    if (scene !== this.#scene) return this.render(footprint, signal);
    const data = colors.paint(values);
    if (fade) fadePixels(data, side, uncertainty, fade);
    return { data, width: side, height: side };
  }

  async setValues(values: Values): Promise<void> {
    const numbers = copy(readValues(values, this.#rows));
    if (this.#waiting) return Object.assign(this.#waiting, { values: numbers }).outcome;
    const waiting = {
      values: numbers,
      outcome: this.#change(async ({ field: { original }, options }): Promise<void> => {
        if (this.#waiting === waiting) this.#waiting = undefined;
        await this.#show(new Field(this.#own(await original.withValues(waiting.values)), original), options);
      }),
    };
    this.#waiting = waiting;
    return waiting.outcome;
  }

  async setSurface(surface: MapSurface): Promise<void> {
    const open = this.#receive(surface);
    return this.#change(async ({ field, options }) => {
      try {
        await this.#show(await open(), options);
      } catch (error) {
        this.#rows = rowsOf((this.#current?.field ?? field).surface.report);
        throw error;
      }
    });
  }

  async setColors(coloring: Coloring): Promise<void> {
    const changes = checkOptions(coloring, COLORING_RULES, 'setColors');
    return this.#change(({ field, options }) => this.#show(field, { ...options, ...changes }));
  }

  async dispose(): Promise<void> {
    this.#isDisposed = true;
    this.#current = undefined;
    this.#freeUnused();
    await this.#pool?.close();
  }

  get #scene(): Scene {
    if (this.#current) return this.#current;
    throw new ScatterfitError('DISPOSED', 'This layer has been disposed of. Make another, or dispose of it later.');
  }

  /** Checks a surface, and copies a plain one at once. The result puts it on workers. */
  #receive(surface: MapSurface): () => Promise<Field> {
    if (!(surface instanceof Surface || surface instanceof PoolSurface)) {
      refuse('surface', 'the result of fit, or the awaited result of pool.fit', surface);
    }
    checkGeographic(surface.report);
    this.#rows = rowsOf(surface.report);
    if (surface instanceof PoolSurface) return async () => new Field(surface);
    const model = surface.save();
    return async () => {
      const workers = Math.min(MOST_OWN_WORKERS, globalThis.navigator?.hardwareConcurrency ?? 2);
      this.#pool ??= createPool({ workers });
      return new Field(this.#own(await this.#pool.load(model)));
    };
  }

  #change(step: (scene: Scene) => Promise<void>): Promise<void> {
    this.#waiting = undefined;
    const outcome = this.#lastChange.then(() => step(this.#scene));
    this.#lastChange = outcome.catch(() => {}).then(() => this.#freeUnused());
    return outcome;
  }

  async #show(field: Field, options: Required<LayerOptions>): Promise<void> {
    const calibration = await calibrate(field, options);
    if (this.#isDisposed) return;
    this.#current = { field, options, ...calibration };
    await this.onChange?.();
  }

  #own(surface: AnyPoolSurface): AnyPoolSurface {
    this.#owned.add(surface);
    return surface;
  }

  #freeUnused(): void {
    for (const surface of this.#owned) {
      if (surface === this.#current?.field.surface || surface === this.#current?.field.original) continue;
      surface.dispose();
      this.#owned.delete(surface);
    }
  }
}

/**
 * Tiles for any other map library, or for a tile server.
 *
 * @example
 * const tiles = await tileRenderer(surface, { range: [0, 30] });
 * const { data, width, height } = await tiles.tile({ z: 5, x: 16, y: 10 });
 */
export function tileRenderer(surface: MapSurface, options?: LayerOptions): Promise<TileRenderer> {
  return TileRenderer.create(surface, options, 'tileRenderer');
}
