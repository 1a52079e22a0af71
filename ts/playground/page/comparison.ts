import type { FitOptions } from '../../index.js';
import { METHODS } from '../methods.js';
import type { Dataset, Measure } from '../model.js';
import { byId, element } from './dom.js';
import { Lane } from './lane.js';
import { formatNumber } from './wording.js';

/** Errors further apart than this factor are drawn on a logarithmic scale. */
const WIDE_SPREAD = 20;
const DIGITS = 3;
const NOTES = {
  map: 'The RMS error to expect at a random place of the map, gaps included.',
  folds: 'The RMS error at held-out points, which says little about the gaps.',
};

const lane = new Lane();

const rows = METHODS.map(({ label, detail }, index) => {
  const error = element('span', { className: 'error' });
  const bar = element('span', { className: 'bar' });
  const row = element(
    'label',
    { className: 'method' },
    element('input', { type: 'radio', name: 'method', value: String(index), defaultChecked: index === 0 }),
    element('span', { className: 'name' }, label),
    error,
    element('span', { className: 'detail' }, detail),
    element('span', { className: 'track' }, bar),
  );
  byId('methods').append(row);
  return { row, error, bar };
});

function drawBars(errors: readonly number[], measure: Measure): void {
  const known = errors.filter((error) => error > 0);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const isWide = most > WIDE_SPREAD * least;
  const best = Math.min(...errors.filter((error) => error >= 0));
  rows.forEach(({ row, bar }, index) => {
    const error = errors[index];
    const share = isWide ? Math.log((3 * error) / least) / Math.log((3 * most) / least) : error / most;
    bar.style.width = `${error > 0 ? 100 * share : 0}%`;
    row.classList.toggle(
      'best',
      error?.toPrecision(DIGITS) === best.toPrecision(DIGITS) && errors.length === rows.length,
    );
  });
  byId('comparison-note').textContent =
    `${NOTES[measure]} Lower is better.${isWide ? ' The bars are logarithmic.' : ''}`;
}

export function clearComparison(): void {
  lane.interrupt();
  for (const { row, error, bar } of rows) {
    row.classList.remove('best');
    Object.assign(error, { textContent: '', title: '' });
    bar.style.width = '0';
  }
  byId('comparison-note').textContent = '';
  byId('methods').ariaBusy = 'false';
}

/** Measures each method in turn, and fills in its row. */
export async function compareMethods({ samples }: Dataset, common: FitOptions, measure: Measure): Promise<void> {
  clearComparison();
  byId('methods').ariaBusy = 'true';
  const errors: number[] = [];
  for (const [index, method] of METHODS.entries()) {
    const options = { ...method.options, ...common } as FitOptions;
    try {
      errors.push(await lane.run((calls) => calls.errorOf(samples, options, measure)));
    } catch (error) {
      errors.push(Number.NaN);
      rows[index].error.title = (error as Error).message;
    }
    rows[index].error.textContent = formatNumber(errors[index], DIGITS);
    drawBars(errors, measure);
  }
  byId('methods').ariaBusy = 'false';
}
