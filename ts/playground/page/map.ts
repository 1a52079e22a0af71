import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { aspectRatio, type Dataset, type Extent, type View } from '../model.js';
import { byId } from './dom.js';
import { drawAxis } from './scales.js';

/** More pixels than this would make a redraw lag, for little gain. */
const MOST_PIXELS = 1_200_000;
const MOST_ZOOM = 256;
/** A longer, thinner map is stretched, so that there is something to see. */
const MOST_ASPECT = 8;
const KEY_STEP = 0.02;
const ARROWS: Readonly<Record<string, number[]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The map's frame: its size, axes, zoom and cursor. What it shows is painted elsewhere. */
export class MapView {
  readonly #frame = byId('map');
  readonly #canvas = byId<HTMLCanvasElement>('picture');
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([1, MOST_ZOOM]);
  readonly #listeners: { view(): void; cursor(): void };
  #dataset: Dataset | undefined;
  #transform: ZoomTransform = zoomIdentity;
  #size = [1, 1];
  /** Where the picture on the canvas belongs. */
  #painted: Extent | undefined;
  /** As shares of the frame, from its top left. */
  #cursor: number[] | undefined;

  constructor(listeners: { view(): void; cursor(): void }) {
    this.#listeners = listeners;
    const frame = this.#frame;
    this.#zoom
      .filter((event) => this.#wantsGesture(event))
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.#transform = transform;
        this.#update();
      });
    select(frame).call(this.#zoom);
    for (const type of ['pointerdown', 'pointermove'] as const) {
      frame.addEventListener(type, ({ clientX, clientY }) => {
        const { left, top, width, height } = frame.getBoundingClientRect();
        this.#moveCursor([(clientX - left) / width, (clientY - top) / height]);
      });
    }
    frame.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'mouse' && this.#moveCursor(undefined));
    frame.addEventListener('focus', () => this.#moveCursor(this.#cursor ?? [0.5, 0.5]));
    frame.addEventListener('keydown', (event) => this.#press(event));
    new ResizeObserver(() => this.#layOut()).observe(byId('stage'));
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(select(this.#frame), factor);
  }

  /** Keeps the zoom if the new data covers the same ground. */
  setDataset(dataset: Dataset | undefined): void {
    if (String(dataset?.extent) !== String(this.#dataset?.extent)) {
      this.#transform = zoomIdentity;
      this.#painted = undefined;
      this.#cursor = undefined;
    }
    this.#dataset = dataset;
    this.#layOut();
  }

  get view(): View {
    const [width, height] = this.#size;
    const ratio = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
    const [[left, bottom], [right, top]] = [this.#place([0, 1]), this.#place([1, 0])];
    return {
      extent: [
        [left, right],
        [bottom, top],
      ],
      size: [Math.ceil(ratio * width), Math.ceil(ratio * height)],
      ratio,
    };
  }

  /** The data coordinates under the cursor. */
  get point(): number[] | undefined {
    return this.#cursor && this.#dataset && this.#place(this.#cursor);
  }

  /** Whether the last picture fills the frame. */
  get isCovered(): boolean {
    const { extent } = this.view;
    return this.#painted?.every(([low, high], axis) => low <= extent[axis][0] && high >= extent[axis][1]) ?? false;
  }

  show(bitmap: ImageBitmap, extent: Extent): void {
    Object.assign(this.#canvas, { width: bitmap.width, height: bitmap.height });
    this.#canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
    bitmap.close();
    this.#painted = extent;
    this.#placePicture();
  }

  /** One finger, or the wheel, scrolls a page that can scroll, until the map is zoomed in. */
  #wantsGesture(event: MouseEvent | TouchEvent): boolean {
    if (this.#transform.k > 1) return true;
    if ('touches' in event) return event.touches.length > 1;
    return event.type !== 'wheel' || event.ctrlKey || document.documentElement.scrollHeight <= innerHeight;
  }

  #place(shares: number[]): number[] {
    const [x, y] = (this.#dataset as Dataset).extent;
    const [width, height] = this.#size;
    const [left, top] = this.#transform.invert([shares[0] * width, shares[1] * height]);
    const within = (share: number): number => Math.min(1, Math.max(0, share));
    return [x[0] + within(left / width) * (x[1] - x[0]), y[1] - within(top / height) * (y[1] - y[0])];
  }

  #layOut(): void {
    if (!this.#dataset) return;
    const aspect = Math.min(MOST_ASPECT, Math.max(1 / MOST_ASPECT, aspectRatio(this.#dataset)));
    const stage = byId('stage');
    stage.style.setProperty('--aspect', String(aspect));
    const width = Math.max(1, Math.floor(Math.min(stage.clientWidth, stage.clientHeight * aspect)));
    const size: [number, number] = [width, Math.max(1, Math.floor(width / aspect))];
    const { k, x, y } = this.#transform;
    const kept = zoomIdentity.translate((x * size[0]) / this.#size[0], (y * size[1]) / this.#size[1]).scale(k);
    this.#size = size;
    Object.assign(byId('chart').style, { width: `${size[0]}px`, height: `${size[1]}px` });
    this.#zoom.extent([[0, 0], size]).translateExtent([[0, 0], size]);
    this.#zoom.transform(select(this.#frame), kept);
  }

  #update(): void {
    if (!this.#dataset) return;
    const { extent } = this.view;
    const inDegrees = this.#dataset.choice.axes === 'lonlat';
    drawAxis(byId('x-axis'), extent[0], 'across', inDegrees ? 'longitude' : 'number');
    drawAxis(byId('y-axis'), extent[1], 'up', inDegrees ? 'latitude' : 'number');
    this.#frame.classList.toggle('zoomed', this.#transform.k > 1);
    this.#placePicture();
    this.#moveCursor(this.#cursor);
    this.#listeners.view();
  }

  /** Moves and stretches the last picture to where it belongs now, until a sharp one comes. */
  #placePicture(): void {
    this.#canvas.hidden = !this.#painted;
    if (!this.#painted) return;
    const [[x, y], [oldX, oldY]] = [this.view.extent, this.#painted];
    const [width, height] = [x[1] - x[0], y[1] - y[0]];
    this.#canvas.style.transform =
      `translate(${(100 * (oldX[0] - x[0])) / width}%, ${(100 * (y[1] - oldY[1])) / height}%) ` +
      `scale(${(oldX[1] - oldX[0]) / width}, ${(oldY[1] - oldY[0]) / height})`;
  }

  #moveCursor(shares: number[] | undefined): void {
    this.#cursor = shares?.map((share) => Math.min(1, Math.max(0, share)));
    const mark = byId('cursor');
    mark.hidden = !this.#cursor;
    if (this.#cursor)
      Object.assign(mark.style, { left: `${100 * this.#cursor[0]}%`, top: `${100 * this.#cursor[1]}%` });
    this.#listeners.cursor();
  }

  #press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const frame = select(this.#frame);
    const [width, height] = this.#size;
    const [left, top] = this.#cursor ?? [0.5, 0.5];
    const factor = { '+': 2, '=': 2, '-': 0.5, '0': 1 / MOST_ZOOM }[event.key];
    if (factor) this.#zoom.scaleBy(frame, factor, [left * width, top * height]);
    else if (ARROWS[event.key]) {
      const [right, down] = ARROWS[event.key].map((sign) => sign * KEY_STEP * (event.shiftKey ? 5 : 1));
      // What would take the cursor past the edge pans the map.
      const excess = (share: number): number => (Math.min(1, Math.max(0, share)) - share) / this.#transform.k;
      const [panX, panY] = [excess(left + right) * width, excess(top + down) * height];
      if (panX || panY) this.#zoom.translateBy(frame, panX, panY);
      this.#moveCursor([left + right, top + down]);
    } else return;
    event.preventDefault();
  }
}
