// The legend and the readout below the map.
import { type Dataset, type Legend, layerName, type Reading, type Style } from '../model.js';
import { largestResidual, MOST_DISCS, RESIDUAL_COLORS } from '../residuals.js';
import { byId, element } from './dom.js';
import { drawAxis, paletteGradient } from './scales.js';
import { formatNumber, formatWithin, sentence } from './wording.js';

export function showResidualKey(residuals: Float64Array | Error | undefined, isShown: boolean): void {
  const key = byId('residual-key');
  key.hidden = !isShown;
  if (!(residuals instanceof Float64Array)) {
    key.textContent = residuals ? sentence(residuals.message) : 'Cross-validating…';
    return;
  }
  const disc = (color: string): HTMLElement => {
    const sample = element('span', { className: 'disc' });
    sample.style.background = color;
    return sample;
  };
  key.replaceChildren(
    disc(RESIDUAL_COLORS.above),
    'Measured above, ',
    disc(RESIDUAL_COLORS.below),
    `or below, its prediction from other points. The largest disc is ${formatNumber(largestResidual(residuals), 3)}.`,
    residuals.length > MOST_DISCS ? ` Only the ${MOST_DISCS} largest are drawn.` : '',
  );
}

export function showLegend(dataset: Dataset, style: Style, { range, isOpen, levels }: Legend): void {
  byId('legend-name').textContent = layerName(dataset, style.layer);
  const step = Number((levels[1] - levels[0]).toPrecision(1));
  byId('legend-step').textContent = step ? `Contours every ${step}` : '';
  byId('legend-bar').style.background = paletteGradient(style.palette);
  byId('legend-bar').classList.toggle('open-below', isOpen[0]);
  byId('legend-bar').classList.toggle('open-above', isOpen[1]);
  drawAxis(byId('legend-axis'), range, 'across');
}

export function showReading({ extent, range }: Dataset, spans: number[], point?: number[], reading?: Reading): void {
  const [dx, dy] = reading?.gradient ?? [];
  const texts =
    point && reading
      ? [
          ...point.map((coordinate, axis) => formatWithin(coordinate, spans[axis])),
          Number.isNaN(reading.value)
            ? '–'
            : formatWithin(reading.value, range[1] - range[0] || Math.abs(range[0]) || 1),
          `${Number.isNaN(reading.uncertainty) ? '' : '±'}${formatNumber(reading.uncertainty, 2)}`,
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
