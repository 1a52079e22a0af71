// Each measurement minus its prediction from the other points, as a disc whose area is in proportion.
import { valueRange } from '../io/raster.js';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export interface Disc {
  /** The input row. */
  row: number;
  /** In CSS pixels. */
  radius: number;
  color: string;
}

export const RESIDUAL_COLORS = { above: '#e4402f', below: '#2a7de1' };
export const LARGEST_RADIUS = 13;
/** More would hide the map, so only the largest are drawn. */
export const MOST_DISCS = 600;

export function largestResidual(residuals: Float64Array): number {
  return Math.max(...(valueRange(residuals) ?? [0]).map(Math.abs));
}

/** From the largest down, so that no disc hides a smaller one. */
export function residualDiscs(residuals: Float64Array): Disc[] {
  const largest = largestResidual(residuals);
  const size = (row: number): number => Math.abs(residuals[row]);
  return [...residuals.keys()]
    .filter((row) => size(row) > 0)
    .sort((a, b) => size(b) - size(a))
    .slice(0, MOST_DISCS)
    .map((row) => ({
      row,
      radius: LARGEST_RADIUS * Math.sqrt(size(row) / largest),
      color: RESIDUAL_COLORS[residuals[row] > 0 ? 'above' : 'below'],
    }));
}

export function drawDisc(context: Context, [left, top]: readonly number[], { radius, color }: Omit<Disc, 'row'>): void {
  context.beginPath();
  context.arc(left, top, radius + 0.5, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: color, strokeStyle: '#fffd', lineWidth: Math.min(1, radius / 2) });
  context.fill();
  context.stroke();
}
