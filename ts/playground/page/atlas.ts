// The map view: the surface as a layer of scatterfit/map, on land and sea that need no tile server.
import * as L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import type { Interval } from '../../io/raster.js';
import { type LayerControls, leafletLayer } from '../../map/index.js';
import { createPool } from '../../pool/index.js';
import type { PoolSurface } from '../../pool/surface.js';
import { loadCoasts, WORLD_COPIES } from '../coast.js';
import type { Dataset, Style } from '../model.js';
import { type Disc, drawDisc, LARGEST_RADIUS } from '../residuals.js';

const TILE_SIZE = 256;
/** More points than this on one tile would hide it, so they wait for a closer zoom. */
const MOST_DOTS = 400;
const DOT = { radius: 1.6, color: '#10141c' };

/** The points and their residuals, drawn by the tile, which is quick for any number of them. */
class Marks extends L.GridLayer {
  /** Each point as shares of the world's width and height. */
  #places: L.Point[] = [];
  #dots: Disc[] = [];
  #discs: readonly Disc[] = [];

  setPoints({ samples: { points, values } }: Dataset): void {
    this.#places = Array.from(values, (_, row) => {
      const place = L.latLng(points[2 * row + 1], points[2 * row]).wrap();
      return L.CRS.EPSG3857.latLngToPoint(place, 0).divideBy(TILE_SIZE);
    });
  }

  show({ samples: { values } }: Dataset, style: Style, discs: readonly Disc[]): void {
    const rows = style.points ? [...values.keys()].filter((row) => !Number.isNaN(values[row])) : [];
    this.#dots = rows.map((row) => ({ row, ...DOT }));
    this.#discs = style.residuals ? discs : [];
    this.redraw();
  }

  protected override createTile({ x, y, z }: L.Coords): HTMLElement {
    const side = Math.round(TILE_SIZE * devicePixelRatio);
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.scale(side / TILE_SIZE, side / TILE_SIZE);
    const place = ({ row }: Disc): number[] => {
      const across = this.#places[row].x - (x + 0.5) / 2 ** z;
      return [(across - Math.round(across)) * 2 ** z + 0.5, this.#places[row].y * 2 ** z - y].map(
        (at) => at * TILE_SIZE,
      );
    };
    const isNear = (disc: Disc): boolean =>
      place(disc).every((at) => at > -LARGEST_RADIUS && at < TILE_SIZE + LARGEST_RADIUS);
    const dots = this.#dots.filter(isNear);
    for (const disc of [...(dots.length > MOST_DOTS ? [] : dots), ...this.#discs.filter(isNear)]) {
      drawDisc(context, place(disc), disc);
    }
    return canvas;
  }
}

export class Atlas {
  readonly #map: L.Map;
  readonly #pool = createPool({ workers: 2 });
  readonly #marks = new Marks({ pane: 'markerPane' });
  readonly #coast = L.layerGroup();
  #shown: { model: Uint8Array; surface: PoolSurface; layer: L.GridLayer & LayerControls } | undefined;
  #dataset: Dataset | undefined;
  /** The place under the pointer. */
  point: number[] | undefined;

  private constructor(frame: HTMLElement, rings: number[][][], onCursor: () => void) {
    const map = L.map(frame, { attributionControl: false, zoomControl: false, worldCopyJump: true, zoomSnap: 0.25 });
    this.#map = map.setMaxZoom(16);
    map.createPane('land').style.zIndex = '100';
    const copies = WORLD_COPIES.flatMap((shift) => rings.map((ring) => ring.map(([x, y]) => L.latLng(y, x + shift))));
    const land = { renderer: L.canvas({ pane: 'land' }), stroke: false, fillColor: '#f6f4ee', fillOpacity: 1 };
    L.polygon(copies, { ...land, interactive: false }).addTo(map);
    this.#coast.addLayer(
      L.polyline(copies, { renderer: L.canvas(), color: '#10141c', weight: 0.7, interactive: false }),
    );
    this.#marks.addTo(map);
    map.on('mousemove click mouseout', (event) => {
      const place = (event as L.LeafletMouseEvent).latlng.wrap();
      this.point = event.type === 'mouseout' || Math.abs(place.lat) > 90 ? undefined : [place.lng, place.lat];
      onCursor();
    });
    new ResizeObserver(() => frame.clientWidth > 0 && map.invalidateSize()).observe(frame);
  }

  static async open(frame: HTMLElement, onCursor: () => void): Promise<Atlas> {
    return new Atlas(frame, await loadCoasts(), onCursor);
  }

  zoomBy(factor: number): void {
    this.#map.zoomIn(Math.log2(factor));
  }

  /** `model` is the saved surface. Calls must not overlap. */
  async show(
    dataset: Dataset,
    model: Uint8Array,
    style: Style,
    range: Interval,
    discs: readonly Disc[],
  ): Promise<void> {
    const [old, coloring] = [this.#shown, { palette: style.palette, range }];
    if (dataset !== this.#dataset) this.#frame(dataset);
    this.#marks.show(dataset, style, discs);
    if (style.coast) this.#coast.addTo(this.#map);
    else this.#coast.remove();
    if (old?.model === model) return old.layer.setColors(coloring);
    this.#shown = undefined;
    await old?.layer.dispose();
    old?.surface.dispose();
    const surface = (await this.#pool.load(model)) as PoolSurface;
    const layer = await leafletLayer(L, surface, { ...coloring, opacity: 0.9 });
    this.#shown = { model, surface, layer: layer.addTo(this.#map) };
  }

  /** Keeps the view if the new data covers the same ground. */
  #frame(dataset: Dataset): void {
    const [x, y] = dataset.extent;
    if (String(dataset.extent) !== String(this.#dataset?.extent)) {
      const bounds = L.latLngBounds([y[0], x[0]], [y[1], x[1]]);
      this.#map.invalidateSize().fitBounds(bounds, { animate: false, padding: [30, 30] });
    }
    this.#dataset = dataset;
    this.#marks.setPoints(dataset);
  }
}
