// ASPRS, "LAS Specification 1.4", which also describes the files of versions 1.0 to 1.3.
import { ScatterfitError } from '../../error.js';

const LAS_HEADER_BYTES = 375;
/** Of the point formats 0 to 10, without extra bytes. */
const RECORD_BYTES = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67];
const SHORTEST_HEADER = 227;
const RECORD_HEADER = 54;
const [WKT, GEO_KEYS, GEOGRAPHIC, PROJECTED] = [2112, 34_735, 2048, 3072];

export interface LasHeader {
  count: number;
  format: number;
  recordBytes: number;
  /** The offsets of the variable-length records, and of the points. */
  recordsAt: number;
  pointsAt: number;
  isCompressed: boolean;
  scale: number[];
  offset: number[];
}

export function damagedLas(reason: string, cause?: unknown): ScatterfitError {
  const message = `This LAS file is damaged (${reason}). Copy or export it again.`;
  return new ScatterfitError('INVALID_FILE', message, { cause });
}

export function readLasHeader(head: Uint8Array): LasHeader {
  if (head.length < SHORTEST_HEADER) throw damagedLas('it ends in its header');
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const triple = (at: number): number[] => [0, 8, 16].map((step) => view.getFloat64(at + step, true));
  const recordsAt = view.getUint16(94, true);
  const hasLongCount = head[25] >= 4 && Math.min(recordsAt, head.length) >= LAS_HEADER_BYTES;
  const header: LasHeader = {
    count: (hasLongCount && Number(view.getBigUint64(247, true))) || view.getUint32(107, true),
    format: head[104] & 0x3f,
    recordBytes: view.getUint16(105, true),
    recordsAt,
    pointsAt: view.getUint32(96, true),
    isCompressed: head[104] >= 0x40,
    scale: triple(131),
    offset: triple(155),
  };
  if (!(header.recordBytes >= RECORD_BYTES[header.format])) throw damagedLas('its point format is unknown');
  if (header.pointsAt < SHORTEST_HEADER) throw damagedLas('its points start in its header');
  if (header.scale.includes(0) || ![...header.scale, ...header.offset].every(Number.isFinite)) {
    throw damagedLas('its scales are not numbers');
  }
  return header;
}

/** The coordinate system that the records within `head` give, as WKT or by a code among GeoTIFF's keys. */
export function lasCrs(head: Uint8Array, { recordsAt, pointsAt }: LasHeader): string | undefined {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const text = (at: number, length: number): string =>
    new TextDecoder().decode(head.subarray(at, at + length)).split('\0')[0];
  const codes = new Map<number, number>();
  for (let at = recordsAt; at + RECORD_HEADER <= Math.min(pointsAt, head.length); ) {
    const [body, kind] = [at + RECORD_HEADER, text(at + 2, 16) === 'LASF_Projection' && view.getUint16(at + 18, true)];
    at = body + view.getUint16(at + 20, true);
    if (at > head.length) break;
    if (kind === WKT && text(body, at - body).includes('[')) return text(body, at - body);
    for (let key = body + 8; kind === GEO_KEYS && key + 8 <= at; key += 8) {
      codes.set(view.getUint16(key, true), view.getUint16(key + 6, true));
    }
  }
  const code = codes.get(PROJECTED) ?? codes.get(GEOGRAPHIC) ?? 0;
  return code >= 1024 && code < 32_767 ? `EPSG:${code}` : undefined;
}
