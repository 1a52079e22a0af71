// Decimal digits to the nearest double, without a string. Up to 15 digits and 10²² one operation is exact (W. Clinger,
// "How to read floating point numbers accurately"). Up to 30 digits, the quotient is corrected by its exact remainder
// (T. Dekker, "A floating-point technique for extending the available precision").

/** Every whole number with this many digits is a double. */
export const EXACT_DIGITS = 15;
/** The powers of ten that are doubles. */
export const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const SPLITTER = 2 ** 27 + 1;
/** Far above the error of the correction, relative to itself. */
const DOUBT = 1e-9;

/** What rounding took from the product of `a` and `b`. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** (`head`·10^`tailDigits` + `tail`) / 10^`places`, or NaN where the last bit is in doubt. */
export function longDecimal(head: number, tail: number, tailDigits: number, places: number): number {
  if (tailDigits > EXACT_DIGITS || places < 0 || places >= POWERS.length) return Number.NaN;
  const divisor = POWERS[places];
  const shifted = head * POWERS[tailDigits];
  const high = shifted + tail;
  const part = high - shifted;
  const low = productError(head, POWERS[tailDigits], shifted) + (shifted - (high - part) + (tail - part));
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const result = quotient + correction * (1 + DOUBT);
  return result === quotient + correction * (1 - DOUBT) ? result : Number.NaN;
}
