// Each step starts the next: a source is read, its columns are selected, a surface is fitted, and the figure shows it.
import '@fontsource-variable/inter/wght.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/figure.css';
import type { FitOptions, MaskOptions } from '../index.js';
import type { ReadOptions } from '../io/index.js';
import { counted } from '../io/wording.js';
import { METHODS } from './methods.js';
import {
  type Axes,
  type Choice,
  type Dataset,
  type Filter,
  type Format,
  FULL_TURN,
  type Measure,
  type Source,
} from './model.js';
import { clearComparison, compareMethods } from './page/comparison.js';
import { byId, control, element, fields } from './page/dom.js';
import { chosenStyle, Figure } from './page/figure.js';
import { Lane } from './page/lane.js';
import { listenForSources, showSource } from './page/sources.js';
import { callText, formatDuration, sentence } from './page/wording.js';
import { SAMPLES, type Sample } from './samples.js';

const COLUMN_MENUS = ['x', 'y', 'value'] as const;
const DISTANCE_UNITS = { cartesian: '', lonlat: 'km', unrelated: '× the range' };

const reader = new Lane();
const mapper = new Lane();
const validator = new Lane();
const figure = new Figure(mapper, fail);
let source: Source = 'volcano';
/** The columns as they were last asked for. What is left out is found from the table. */
let lastChoice: Choice = {};
let dataset: Dataset | undefined;
/** The options whose residuals are on show, or on their way. */
let validated: string | undefined;

function setState(state: 'busy' | 'ready' | 'failed', status: string): void {
  document.body.dataset.state = state;
  byId('status').textContent = status;
  Object.assign(byId('save'), { disabled: state !== 'ready', ariaBusy: 'false' });
  byId('problem').textContent = '';
  byId('download-problem').textContent = '';
}

function fail(error: unknown): void {
  setState('failed', '');
  figure.prepare(undefined);
  const { message } = error as Error;
  byId('problem').textContent = sentence(message);
  if (/--(sheet|nodata|decimal|delimiter|encoding|skip-rows|where|below-limit)/.test(message))
    byId<HTMLDetailsElement>('reading-options').open = true;
}

function showNotes(notes: readonly string[]): void {
  byId('notes').replaceChildren(...notes.map((note) => element('li', {}, sentence(note))));
}

function forgetResiduals(): void {
  validated = undefined;
  validator.interrupt();
  figure.setResiduals(undefined);
}

function forgetDataset(status: string): void {
  dataset = undefined;
  mapper.interrupt();
  clearComparison();
  forgetResiduals();
  figure.prepare(undefined);
  showNotes([]);
  setState('busy', status);
}

async function read(choice: Choice): Promise<void> {
  forgetDataset('Reading…');
  lastChoice = choice;
  reader.interrupt();
  showSource(source);
  const menus = COLUMN_MENUS.map((name) => control<HTMLSelectElement>('columns', name));
  for (const menu of menus) menu.replaceChildren();
  const { nodata, skipRows, decimal, delimiter, encoding, sheet } = fields('reading');
  const options = {
    decimal,
    delimiter,
    encoding,
    sheet,
    skipRows: skipRows && Number(skipRows),
    nodata: nodata ? [Number.isNaN(Number(nodata)) ? nodata : Number(nodata)] : undefined,
  };
  const columns = await reader.run((calls) => calls.openTable(source, options as ReadOptions));
  menus.forEach((menu, index) => {
    menu.append(...columns.map(({ number, name }) => new Option(name, String(number))));
    menu.selectedIndex = Math.min(index, columns.length - 1);
  });
  await select(choice);
}

async function select(choice: Choice): Promise<void> {
  forgetDataset('Reading…');
  lastChoice = choice;
  const { where, belowLimit } = fields('reading');
  const filter = { where: where?.split(';').filter((condition) => condition.trim()), belowLimit } as Filter;
  dataset = await reader.run((calls) => calls.selectDataset(choice, filter));
  for (const [name, value] of Object.entries(dataset.choice)) control('columns', name).value = String(value);
  control('download', 'crs').placeholder = dataset.system?.label ?? 'None';
  byId('distance-unit').textContent = DISTANCE_UNITS[dataset.choice.axes];
  await refit(true);
}

function chosenColumns(): Choice {
  const chosen = fields('columns');
  if (!chosen.value) return {};
  return { x: Number(chosen.x), y: Number(chosen.y), value: Number(chosen.value), axes: chosen.axes as Axes };
}

/** The options that hold for every method, and that change its errors. */
function commonOptions({ choice, range }: Dataset): FitOptions {
  return {
    ...(choice.axes === 'lonlat' && { coordinates: 'lonlat' }),
    ...(choice.axes === 'unrelated' && { scale: 'auto' }),
    ...(fields('columns').angles && { period: FULL_TURN }),
    ...(fields('fit').bounds && { bounds: range }),
    ...(fields('fit').robust && { robust: true }),
  };
}

function chosenMethod(data: Dataset): FitOptions {
  return { ...METHODS[Number(fields('fit').method)].options, ...commonOptions(data) } as FitOptions;
}

function chosenMask({ choice }: Dataset): { mask?: MaskOptions } {
  const { hull, near, maxDistance } = fields('fit');
  const distance = maxDistance ? Number(maxDistance) * (choice.axes === 'lonlat' ? 1000 : 1) : 'auto';
  return hull || near ? { mask: { ...(hull && { hull: true }), ...(near && { maxDistance: distance }) } } : {};
}

function compare(): void {
  if (dataset) compareMethods(dataset, commonOptions(dataset), fields('fit').measure as Measure);
}

/** They take ten fits, so they are computed only while they are shown. */
async function updateResiduals(): Promise<void> {
  if (!dataset) return;
  const [{ samples }, options] = [dataset, chosenMethod(dataset)];
  if (validated === JSON.stringify(options)) return;
  forgetResiduals();
  if (!chosenStyle().residuals) return;
  validated = JSON.stringify(options);
  figure.setResiduals(await validator.run((calls) => calls.residualsOf(samples, options)).catch((error) => error));
}

async function refit(withComparison: boolean): Promise<void> {
  const data = dataset;
  if (!data) return;
  mapper.interrupt();
  setState('busy', 'Fitting…');
  figure.prepare(data);
  if (withComparison) compare();
  updateResiduals();
  const options = { ...chosenMethod(data), ...chosenMask(data) };
  byId('code').textContent = callText(options);
  const fitted = await mapper.run((calls) => calls.fitDataset(data, options));
  showNotes([...data.notes, ...fitted.notes]);
  await figure.present(data);
  const settled: Record<string, unknown> = { ...fitted.options };
  const name = [
    settled.method,
    settled.kernel ?? (settled.degree !== undefined && `degree ${settled.degree}`),
    settled.smoothing && `smoothing ${settled.smoothing}`,
  ];
  const summary = [counted(fitted.count, 'point'), name.filter(Boolean).join(', ')];
  setState('ready', [...summary, `fitted in ${formatDuration(fitted.milliseconds)}`].join(' · '));
}

async function save(): Promise<void> {
  const { format, cells, crs = dataset?.system?.crs } = fields('download');
  const [title, style] = [byId('title').textContent, chosenStyle()];
  const button = byId<HTMLButtonElement>('save');
  if (button.ariaBusy === 'true') return;
  button.ariaBusy = 'true';
  byId('download-problem').textContent = '';
  try {
    const order = { format: format as Format, cells: Number(cells), crs, title, style };
    const href = URL.createObjectURL(await mapper.run((calls) => calls.download(order)));
    const stem = typeof source === 'string' ? source : source[0].name.replace(/\.\w+(\.gz)?$/, '');
    element('a', { href, download: `${stem}-${style.layer === 'value' ? 'surface' : style.layer}.${format}` }).click();
    // The browser reads the address some time after the click.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    byId('download-problem').textContent = sentence((error as Error).message);
  }
  button.ariaBusy = 'false';
}

listenForSources((next) => {
  source = next;
  byId<HTMLFormElement>('reading').reset();
  control('download', 'crs').value = '';
  control('fit', 'maxDistance').value = '';
  control('columns', 'angles').checked = false;
  read((typeof next === 'string' && (SAMPLES[next] as Sample).choice) || {}).catch(fail);
});
byId('reading').addEventListener('change', ({ target }) => {
  const keepsColumns = ['nodata', 'where', 'belowLimit'].includes((target as HTMLInputElement).name);
  read(keepsColumns ? lastChoice : {}).catch(fail);
});
byId('columns').addEventListener('change', ({ target }) => {
  // Empty menus mean that no table is open.
  if (!fields('columns').value) return;
  // New coordinates say by their names whether they are degrees.
  const isMoved = target === control('columns', 'x') || target === control('columns', 'y');
  select({ ...chosenColumns(), ...(isMoved && { axes: undefined }) }).catch(fail);
});
byId('fit').addEventListener('change', ({ target }) => {
  const { name } = target as HTMLInputElement;
  if (name === 'maxDistance') control('fit', 'near').checked = true;
  if (name === 'measure') compare();
  else refit(name === 'bounds' || name === 'robust').catch(fail);
});
byId('style').addEventListener('change', updateResiduals);
byId('download').addEventListener('submit', save);
addEventListener('submit', (event) => event.preventDefault());
read({}).catch(fail);
