// What is drawn over a picture with the browser's own lines and discs.
import { loadCoasts, WORLD_COPIES } from '../coast.js';
import type { Dataset, Style, View } from '../model.js';
import { type Disc, drawDisc } from '../residuals.js';

export async function drawOverlay(
  context: OffscreenCanvasRenderingContext2D,
  { samples: { points }, choice }: Dataset,
  { extent: [x, y], size, ratio }: View,
  style: Style,
  discs: readonly Disc[],
): Promise<void> {
  const [width, height] = size.map((length) => length / ratio);
  const place = (east: number, north: number): [number, number] => [
    (width * (east - x[0])) / (x[1] - x[0]),
    (height * (y[1] - north)) / (y[1] - y[0]),
  ];
  context.scale(ratio, ratio);
  if (style.coast && choice.axes === 'lonlat') {
    const path = new Path2D();
    for (const ring of await loadCoasts()) {
      for (const shift of WORLD_COPIES) {
        if (ring.every(([east]) => east + shift < x[0]) || ring.every(([east]) => east + shift > x[1])) continue;
        path.moveTo(...place(ring[0][0] + shift, ring[0][1]));
        for (const [east, north] of ring) path.lineTo(...place(east + shift, north));
      }
    }
    Object.assign(context, { lineJoin: 'round', strokeStyle: '#fff9', lineWidth: 2 }).stroke(path);
    Object.assign(context, { strokeStyle: '#10141c', lineWidth: 0.7 }).stroke(path);
  }
  if (!style.residuals) return;
  for (const disc of discs) drawDisc(context, place(points[2 * disc.row], points[2 * disc.row + 1]), disc);
}
