import { type Dataset, type Layer, layerName, type Picture, type Reading, type Style, type View } from '../model.js';
import { byId, fields } from './dom.js';
import { coalesce, type Lane } from './lane.js';
import { MapView } from './map.js';
import { drawAxis, paletteGradient } from './scales.js';
import { formatNumber, formatWithin } from './wording.js';

/** Where a picture takes longer than this, a coarse one first fills what would be blank. */
const SLOW_MILLISECONDS = 200;
const DRAFT_COARSENING = 5;

export function chosenStyle(): Style {
  const { layer, palette, points, contours, relief } = fields('style');
  return {
    layer: layer as Layer,
    palette: palette as Style['palette'],
    points: !!points,
    contours: !!contours,
    relief: !!relief,
  };
}

function showLegend(dataset: Dataset, style: Style, { range, isOpen, levels }: Picture): void {
  byId('legend-name').textContent = layerName(dataset, style.layer);
  const step = Number((levels[1] - levels[0]).toPrecision(1));
  byId('legend-step').textContent = step ? `Contours every ${step}` : '';
  byId('legend-bar').style.background = paletteGradient(style.palette);
  byId('legend-bar').classList.toggle('open-below', isOpen[0]);
  byId('legend-bar').classList.toggle('open-above', isOpen[1]);
  drawAxis(byId('legend-axis'), range, 'across');
}

function showReading({ extent, range }: Dataset, spans: number[], point?: number[], reading?: Reading): void {
  const [dx, dy] = reading?.gradient ?? [];
  const texts =
    point && reading
      ? [
          ...point.map((coordinate, axis) => formatWithin(coordinate, spans[axis])),
          Number.isNaN(reading.value)
            ? '–'
            : formatWithin(reading.value, range[1] - range[0] || Math.abs(range[0]) || 1),
          formatNumber(dx, 3),
          formatNumber(dy, 3),
        ]
      : [];
  byId('readout')
    .querySelectorAll('dd')
    .forEach((cell, index) => {
      cell.textContent = texts[index] ?? '–';
    });
  // The arrow points uphill as the map is drawn.
  const { clientWidth, clientHeight } = byId('map');
  const [across, up] = extent.map(([low, high]) => high - low);
  const angle =
    byId('map').dataset.axes === 'lonlat'
      ? Math.atan2(dx, dy)
      : Math.atan2((dx * across) / clientWidth, (dy * up) / clientHeight);
  byId('uphill').hidden = !(dx || dy);
  byId('uphill').style.rotate = `${angle}rad`;
}

/** The map with its legend and readout, kept up to date with the surface that a worker holds. */
export class Figure {
  readonly #lane: Lane;
  readonly #fail: (error: unknown) => void;
  readonly #map = new MapView({ view: () => this.repaint(), cursor: () => this.#tasks?.probe().catch(this.#fail) });
  /** Absent while there is no surface to ask. */
  #tasks: Record<'paint' | 'probe', () => Promise<void>> | undefined;
  #isSlow = true;

  constructor(lane: Lane, fail: (error: unknown) => void) {
    this.#lane = lane;
    this.#fail = fail;
    byId('style').addEventListener('change', () => this.repaint());
  }

  /** Frames the data, while its surface is being fitted. */
  prepare(dataset: Dataset | undefined): void {
    this.#tasks = undefined;
    byId('figure').classList.toggle('empty', !dataset);
    this.#map.setDataset(dataset);
    if (!dataset) return;
    byId('map').dataset.axes = dataset.choice.axes;
    const unit = dataset.choice.axes === 'lonlat' ? ['East, per m', 'North, per m'] : ['∂/∂x', '∂/∂y'];
    byId('readout')
      .querySelectorAll('dt')
      .forEach((cell, index) => {
        cell.textContent = [...dataset.names, ...unit][index];
      });
    showReading(dataset, []);
  }

  /** Shows the surface that the worker now holds. */
  async present(dataset: Dataset): Promise<void> {
    const tasks = {
      paint: coalesce(async () => {
        const [view, style] = [this.#map.view, chosenStyle()];
        const draw = async (view: View, style: Style): Promise<Picture> => {
          const picture = await this.#lane.run((calls) => calls.paint(view, style));
          this.#map.show(picture.bitmap, view.extent);
          return picture;
        };
        if (this.#isSlow && !this.#map.isCovered) {
          const size = view.size.map((length) => Math.ceil(length / DRAFT_COARSENING)) as View['size'];
          await draw({ ...view, size }, { ...style, points: false, contours: false });
          // The view is still moving, and another run is due.
          if (String(view.extent) !== String(this.#map.view.extent)) return;
        }
        const start = performance.now();
        showLegend(dataset, style, await draw(view, style));
        this.#isSlow = performance.now() - start > SLOW_MILLISECONDS;
      }),
      probe: coalesce(async () => {
        const { point, view } = this.#map;
        const spans = view.extent.map(([low, high]) => high - low);
        showReading(dataset, spans, point, point && (await this.#lane.run((calls) => calls.probe(point))));
      }),
    };
    this.#tasks = tasks;
    await Promise.all([tasks.paint(), tasks.probe()]);
  }

  repaint(): void {
    this.#tasks?.paint().catch(this.#fail);
  }
}
