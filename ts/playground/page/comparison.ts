import type { FitOptions } from '../../index.js';
import { METHODS } from '../methods.js';
import type { Dataset } from '../model.js';
import { byId, element } from './dom.js';
import { Lane } from './lane.js';
import { formatNumber } from './wording.js';

/** Above this many points, three folds stand in for ten: the errors are well measured, and come three times sooner. */
const MANY_POINTS = 20_000;
/** Errors further apart than this factor are drawn on a logarithmic scale. */
const WIDE_SPREAD = 20;
const DIGITS = 3;

const lane = new Lane();
let residuals: Float64Array[] = [];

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

function drawBars(errors: readonly number[], folds: number): void {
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
    `Root mean square error at held-out points, in ${folds} folds. Lower is better.` +
    (isWide ? ' The bars are logarithmic.' : '');
}

export function clearComparison(): void {
  lane.interrupt();
  residuals = [];
  for (const { row, error, bar } of rows) {
    row.classList.remove('best');
    Object.assign(error, { textContent: '', title: '' });
    bar.style.width = '0';
  }
  byId('comparison-note').textContent = '';
  byId('methods').ariaBusy = 'false';
}

/** A method's residuals, once the comparison has reached it. */
export function residualsOf(method: number): Float64Array | undefined {
  return residuals[method];
}

/** Cross-validates each method in turn, fills in its row, and calls `onMethod` with its number. */
export async function compareMethods(
  { samples }: Dataset,
  common: FitOptions,
  onMethod: (method: number) => void,
): Promise<void> {
  clearComparison();
  byId('methods').ariaBusy = 'true';
  const count = samples.values.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0);
  const folds = Math.min(count, count > MANY_POINTS ? 3 : 10);
  const errors: number[] = [];
  for (const [index, method] of METHODS.entries()) {
    const options = { ...method.options, ...common } as FitOptions;
    try {
      const validation = await lane.run((calls) => calls.crossValidate(samples, options, { folds }));
      errors.push(validation.rmse);
      residuals[index] = validation.residuals;
    } catch (error) {
      errors.push(Number.NaN);
      rows[index].error.title = (error as Error).message;
    }
    rows[index].error.textContent = formatNumber(errors[index], DIGITS);
    drawBars(errors, folds);
    onMethod(index);
  }
  byId('methods').ariaBusy = 'false';
}
