/** An angle as it is written in a cell. */
export interface Angle {
  degrees: number;
  /** 0 if it has E or W, and 1 if N or S. */
  axis?: 0 | 1;
  /** Whether it can be nothing else. "12 N" and "10:30:00" are angles only in a column of coordinates. */
  isCertain: boolean;
}

const PART = '(\\d{1,3}(?:[.,]\\d+)?)';
const LETTER = '(north|south|east|west|[NSEWO])';
const ANGLE = new RegExp(
  `^${LETTER}? ?([+-])?${PART}(?:(?: ?[°d:] ?|[ -])${PART}(?:(?: ?['m:] ?|[ -])${PART} ?["s]?| ?['m])?| ?°)? ?${LETTER}?$`,
  'i',
);

/** Reads 45°32'07"N, N 45° 32.12', 12.5W, 45d32m07s, 45:32:07, 45 32 07 S and the like. */
export function readAngle(cell: string): Angle | undefined {
  const text = cell
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[º˚]| ?deg\b/g, '°')
    .replace(/[′’‘´`]/g, "'")
    .replace(/''|[″”“]/g, '"')
    .replace(/[−–]/g, '-');
  const [, before, sign, whole, minutes, seconds, last] = ANGLE.exec(text) ?? [];
  if (!whole) return undefined;
  // The pattern takes a last S for seconds, which it is only in 45d32m07s.
  const after = last ?? (/s$/i.test(text) && !/m ?[\d.,]+ ?s$/i.test(text) ? 'S' : undefined);
  const letter = (before ?? after)?.[0].toUpperCase();
  const parts = [whole, minutes, seconds].filter(Boolean).map((part) => Number(part.replace(',', '.')));
  const isSound = parts.every((part, at) => (at === 0 || part <= 60) && (at === parts.length - 1 || part % 1 === 0));
  const isBackwards = letter === 'S' || letter === 'W';
  // O is east in German, and west in Spanish and French.
  if (!isSound || (before && after) || letter === 'O' || (sign === '-' && letter && !isBackwards)) return undefined;
  const size = parts.reduce((sum, part, at) => sum + part / 60 ** at, 0);
  return {
    degrees: isBackwards || sign === '-' ? -size : size,
    axis: letter === undefined ? undefined : 'NS'.includes(letter) ? 1 : 0,
    isCertain:
      text.includes('°') ||
      (!!letter && (parts.length === 3 || (!/[ns]$/.test(text) && /^\d+[.,]\d{3}/.test(minutes ?? whole)))),
  };
}
