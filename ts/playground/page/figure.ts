import { COAST_CREDIT } from '../coast.js';
import type { Dataset, Layer, Picture, Style, View } from '../model.js';
import { type Disc, residualDiscs } from '../residuals.js';
import type { Atlas } from './atlas.js';
import { byId, fields } from './dom.js';
import { showLegend, showReading, showResidualKey } from './key.js';
import { coalesce, type Lane } from './lane.js';
import { MapView } from './map.js';

/** Where a picture takes longer than this, a coarse one first fills what would be blank. */
const SLOW_MILLISECONDS = 200;
const DRAFT_COARSENING = 5;

export function chosenStyle(): Style {
  const { layer, palette, points, contours, relief, residuals, coast } = fields('style');
  const isAngular = !!fields('columns').angles;
  return {
    layer: layer === 'atlas' ? 'value' : (layer as Layer),
    isAtlas: layer === 'atlas',
    isAngular,
    palette: (palette ?? (layer === 'uncertainty' ? 'magma' : 'cyclic')) as Style['palette'],
    points: !!points,
    contours: !!contours,
    relief: !!relief,
    residuals: !!residuals,
    coast: !!coast,
  };
}

/** The map with its legend and readout, kept up to date with the surface that a worker holds. */
export class Figure {
  readonly #lane: Lane;
  readonly #fail: (error: unknown) => void;
  readonly #chart = new MapView({ view: () => chosenStyle().isAtlas || this.repaint(), cursor: () => this.#probe() });
  /** Opened when it is first asked for. */
  #atlas: Atlas | undefined;
  /** Absent while there is no surface to ask. */
  #tasks: Record<'paint' | 'probe', () => Promise<void>> | undefined;
  /** The atlas takes one change at a time, whichever surface it is for. */
  #atlasTurn: Promise<unknown> = Promise.resolve();
  #residuals: Float64Array | Error | undefined;
  #discs: Disc[] = [];
  #isSlow = true;

  constructor(lane: Lane, fail: (error: unknown) => void) {
    this.#lane = lane;
    this.#fail = fail;
    byId('style').addEventListener('change', () => this.repaint());
    byId('zoom-in').onclick = () => this.#view?.zoomBy(2);
    byId('zoom-out').onclick = () => this.#view?.zoomBy(0.5);
  }

  get #view(): Atlas | MapView | undefined {
    return chosenStyle().isAtlas ? this.#atlas : this.#chart;
  }

  /** Frames the data, while its surface is being fitted. */
  prepare(dataset: Dataset | undefined): void {
    this.#tasks = undefined;
    byId('figure').classList.toggle('empty', !dataset);
    this.#chart.setDataset(dataset);
    if (!dataset) return;
    const isOnEarth = dataset.choice.axes === 'lonlat';
    for (const input of byId('style').querySelectorAll<HTMLInputElement>('[data-on-earth]'))
      input.disabled = !isOnEarth;
    for (const input of document.querySelectorAll<HTMLInputElement>('[data-not-angles]'))
      input.disabled = chosenStyle().isAngular;
    if (!fields('style').layer) byId<HTMLInputElement>('value-layer').checked = true;
    byId('coast-credit').textContent = isOnEarth ? COAST_CREDIT : '';
    byId('map').dataset.axes = dataset.choice.axes;
    const unit = isOnEarth ? ['East, per m', 'North, per m'] : ['∂/∂x', '∂/∂y'];
    byId('readout')
      .querySelectorAll('dt')
      .forEach((cell, index) => {
        cell.textContent = [...dataset.names, 'Uncertainty', ...unit][index];
      });
    showReading(dataset, []);
  }

  /** The held-out residuals of the method on show, if they are known yet, or why there are none. */
  setResiduals(residuals: Float64Array | Error | undefined): void {
    if (residuals === this.#residuals) return;
    this.#residuals = residuals;
    this.#discs = residuals instanceof Float64Array ? residualDiscs(residuals) : [];
    if (chosenStyle().residuals) this.repaint();
  }

  /** Shows the surface that the worker now holds. */
  async present(dataset: Dataset): Promise<void> {
    let model: Uint8Array | undefined;
    const tasks = {
      paint: coalesce(async () => {
        const style = chosenStyle();
        byId('figure').classList.toggle('atlas', style.isAtlas);
        showResidualKey(this.#residuals, style.residuals);
        if (!style.isAtlas) return this.#paintChart(dataset, style);
        model ??= await this.#lane.run((calls) => calls.saveModel());
        await this.#paintAtlas(dataset, style, model);
      }),
      probe: coalesce(async () => {
        const point = this.#view?.point;
        const spans = this.#chart.view.extent.map(([low, high]) => high - low);
        showReading(dataset, spans, point, point && (await this.#lane.run((calls) => calls.probe(point))));
      }),
    };
    this.#tasks = tasks;
    await Promise.all([tasks.paint(), tasks.probe()]);
  }

  repaint(): void {
    this.#tasks?.paint().catch(this.#fail);
  }

  #probe(): void {
    this.#tasks?.probe().catch(this.#fail);
  }

  async #paintChart(dataset: Dataset, style: Style): Promise<void> {
    const { view } = this.#chart;
    const draw = async (view: View, style: Style): Promise<Picture> => {
      const picture = await this.#lane.run((calls) => calls.paint(view, style, this.#discs));
      this.#chart.show(picture.bitmap, view.extent);
      return picture;
    };
    if (this.#isSlow && !this.#chart.isCovered) {
      const size = view.size.map((length) => Math.ceil(length / DRAFT_COARSENING)) as View['size'];
      await draw({ ...view, size }, { ...style, points: false, contours: false, residuals: false, coast: false });
      // The view is still moving, and another run is due.
      if (String(view.extent) !== String(this.#chart.view.extent)) return;
    }
    const start = performance.now();
    showLegend(dataset, style, await draw(view, style));
    this.#isSlow = performance.now() - start > SLOW_MILLISECONDS;
  }

  async #paintAtlas(dataset: Dataset, style: Style, model: Uint8Array): Promise<void> {
    const [range, discs] = [await this.#lane.run((calls) => calls.paletteRange(style)), this.#discs];
    showLegend(dataset, style, {
      range,
      isOpen: [dataset.range[0] < range[0], dataset.range[1] > range[1]],
      levels: [],
    });
    const turn = this.#atlasTurn.then(async () => {
      this.#atlas ??= await (await import('./atlas.js')).Atlas.open(byId('atlas'), () => this.#probe());
      await this.#atlas.show(dataset, model, style, range, discs);
    });
    this.#atlasTurn = turn.catch(() => {});
    await turn;
  }
}
