import { zlibSync } from 'fflate';
import { crc32 } from '../../crc32.js';
import { concatenate } from '../bytes.js';
import type { Canvas } from './canvas.js';

// W3C, "Portable Network Graphics (PNG) Specification".
const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const EIGHT_BIT_RGB = Uint8Array.of(8, 2, 0, 0, 0);
/** Each byte less the one above it, which is next to zero on a smooth surface. */
const FILTER_UP = 2;

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type: string, ...data: Uint8Array[]): Uint8Array {
  const body = concatenate([new TextEncoder().encode(type), ...data]);
  return concatenate([bigEndian(body.length - type.length), body, bigEndian(crc32(body))]);
}

export function encodePng({ width, height, pixels }: Canvas): Uint8Array {
  const stride = 3 * width;
  const filtered = new Uint8Array((stride + 1) * height);
  for (let row = 0, from = 0, to = 0; row < height; row++) {
    filtered[to++] = FILTER_UP;
    for (let byte = 0; byte < stride; byte++, from++)
      filtered[to++] = pixels[from] - (row > 0 ? pixels[from - stride] : 0);
  }
  return concatenate([
    SIGNATURE,
    chunk('IHDR', bigEndian(width), bigEndian(height), EIGHT_BIT_RGB),
    chunk('IDAT', zlibSync(filtered, { level: 4 })),
    chunk('IEND'),
  ]);
}
