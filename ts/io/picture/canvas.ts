export type Color = readonly [red: number, green: number, blue: number];
export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Lines sampled in each row of pixels when filling; coverage along a line is exact. */
const SCANLINES = 8;

/** Whether a light mark shows better on this than a dark one: luma (ITU-R BT.601) under a share of white's. */
export function isDark([red, green, blue]: Color, share = 1 / 3): boolean {
  return 0.299 * red + 0.587 * green + 0.114 * blue < 255 * share;
}

/** An RGB image on white, with the few anti-aliased shapes that a map needs. */
export class Canvas {
  readonly pixels: Uint8ClampedArray;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8ClampedArray(3 * width * height).fill(255);
  }

  blend(x: number, y: number, color: Color, opacity = 1): void {
    if (!(x >= 0 && y >= 0 && x < this.width && y < this.height && opacity > 0)) return;
    const at = 3 * (y * this.width + x);
    const share = Math.min(1, opacity);
    for (let channel = 0; channel < 3; channel++) {
      this.pixels[at + channel] += share * (color[channel] - this.pixels[at + channel]);
    }
  }

  colorAt(x: number, y: number): Color {
    const at = 3 * (y * this.width + x);
    return [this.pixels[at], this.pixels[at + 1], this.pixels[at + 2]];
  }

  /** Copies a smaller image in, with its top left corner at the given pixel. */
  paste({ pixels, width, height }: Canvas, left: number, top: number): void {
    for (let y = 0; y < height; y++) {
      this.pixels.set(pixels.subarray(3 * y * width, 3 * (y + 1) * width), 3 * ((top + y) * this.width + left));
    }
  }

  /** Snapped to whole pixels, so that thin lines stay sharp. */
  rectangle({ left, top, width, height }: Box, color: Color): void {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) this.blend(Math.round(left) + x, Math.round(top) + y, color);
    }
  }

  /** A line just outside a box. */
  frame({ left, top, width, height }: Box, color: Color, thickness: number): void {
    const across = { left: left - thickness, width: width + 2 * thickness, height: thickness };
    for (const edge of [top - thickness, top + height]) this.rectangle({ ...across, top: edge }, color);
    for (const edge of [left - thickness, left + width])
      this.rectangle({ left: edge, top, width: thickness, height }, color);
  }

  disc([centreX, centreY]: Point, radius: number, color: Color, opacity = 1): void {
    for (let y = Math.floor(centreY - radius - 1); y <= centreY + radius; y++) {
      for (let x = Math.floor(centreX - radius - 1); x <= centreX + radius; x++) {
        const inside = radius + 0.5 - Math.hypot(x + 0.5 - centreX, y + 0.5 - centreY);
        this.blend(x, y, color, opacity * Math.min(1, inside));
      }
    }
  }

  /** Fills closed outlines by the non-zero winding rule. */
  fill(outlines: readonly (readonly Point[])[], color: Color): void {
    const edges = outlines.flatMap((outline) =>
      outline.map((from, index) => [from, outline[(index + 1) % outline.length]]),
    );
    const ys = edges.map(([[, y]]) => y);
    const coverage = new Map<number, number>();
    for (let row = Math.floor(Math.min(...ys)); row < Math.max(...ys); row++) {
      for (let line = 0; line < SCANLINES; line++) {
        const y = row + (line + 0.5) / SCANLINES;
        const crossings = edges
          .filter(([from, to]) => from[1] <= y !== to[1] <= y)
          .map(([[x0, y0], [x1, y1]]) => ({ x: x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), turn: Math.sign(y1 - y0) }))
          .sort((a, b) => a.x - b.x);
        let winding = 0;
        crossings.forEach(({ x: start, turn }, index) => {
          winding += turn;
          if (winding === 0) return;
          const end = crossings[index + 1].x;
          for (let x = Math.floor(start); x < end; x++) {
            coverage.set(x, (coverage.get(x) ?? 0) + Math.min(end, x + 1) - Math.max(start, x));
          }
        });
      }
      for (const [x, covered] of coverage) this.blend(x, row, color, covered / SCANLINES);
      coverage.clear();
    }
  }
}
