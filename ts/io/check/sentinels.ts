// Numbers that instruments and programs write for "no data".

/** These are never measurements. */
const CERTAIN = [-999, -999.25, -999.9, -9999, -99999, -32768];
/** 99, 999.9, −8888, the ends of the integer types, and numbers near the largest in single precision. */
export function looksLikeMarker(value: number): boolean {
  const size = Math.abs(value);
  return (
    /^(?:9{2,}(?:\.9+|\.25)?|9{2,}[78]|8{3,}(?:\.8+)?|7{3,}(?:\.7+)?|6999|7999)$/.test(String(size)) ||
    [255, 32767, 32768, 65535, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1].includes(size) ||
    size >= 1e20
  );
}

/** The lowest and highest values, how often each comes, and the count of all, leaving some out. */
function endsOf(values: Float64Array, without: readonly number[]) {
  const ends = { low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY, lows: 0, highs: 0, count: 0 };
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value) || (without.length > 0 && without.includes(value))) continue;
    if (value < ends.low) [ends.low, ends.lows] = [value, 0];
    if (value > ends.high) [ends.high, ends.highs] = [value, 0];
    if (value === ends.low) ends.lows++;
    if (value === ends.high) ends.highs++;
    ends.count++;
  }
  return ends;
}

/** The extreme values that stand apart from the rest, and either look like markers or are repeated exactly. */
export function suspectedMarkers(values: Float64Array): { value: number; count: number }[] {
  const suspects: { value: number; count: number }[] = [];
  const without = (): number[] => suspects.map(({ value }) => value);
  let rest = endsOf(values, []);
  // Markers may hide one another, as 9999 does 999.
  while (rest.count > 0 && suspects.length < 4) {
    const ends = [
      { value: rest.low, count: rest.lows },
      { value: rest.high, count: rest.highs },
    ];
    const next =
      ends.find(({ value }) => looksLikeMarker(value)) ??
      ends.find(
        ({ value, count }) =>
          count > 1 && value !== 0 && !suspects.some((other) => other.value > value === (value === rest.high)),
      );
    if (!next) break;
    suspects.push(next);
    rest = endsOf(values, without());
  }
  const span = rest.high - rest.low;
  return suspects.filter(({ value, count }) => {
    if (CERTAIN.includes(value)) return true;
    const gap = Math.max(rest.low - value, value - rest.high);
    if (!looksLikeMarker(value)) return rest.count >= Math.max(8, count) && span > 0 && gap > 8 * span;
    return rest.count >= 3 && (gap > (count > 1 ? 0.5 : 2) * span || (value < 0 && rest.low >= 0));
  });
}
