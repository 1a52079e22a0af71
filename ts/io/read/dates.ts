const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** Year, month, day, and then the time, from a date whose parts stand in this order. */
function partsOf(text: string, order: 'ymd' | 'dmy' | 'mdy'): number[] | undefined {
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  if (month > 0) numbers.splice(order.indexOf('m'), 0, month);
  const [year, inYear, day] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
  if (!(year >= 1000 && inYear <= 12 && (day <= 31 || (order === 'ymd' && day === undefined)))) return undefined;
  const [hour = 0, ...rest] = numbers.slice(3);
  const half = /\d\s*([ap])\.?m\b/i.exec(text)?.[1].toLowerCase();
  return [year, inYear, day ?? 0, half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour, ...rest];
}

function compare(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((part, index) => part !== (b[index] ?? 0));
  return at < 0 ? a.length - b.length : a[at] - (b[at] ?? 0);
}

/** Dates or times from the earliest. Undefined for other texts, and where day and month might be either way round. */
export function inTimeOrder(texts: readonly string[]): string[] | undefined {
  const clock = (text: string): number[] | undefined =>
    /^\d\d?:\d\d/.test(text) ? partsOf(`2000-1-1 ${text}`, 'ymd') : undefined;
  const readings = [clock, ...(['ymd', 'dmy', 'mdy'] as const).map((order) => (text: string) => partsOf(text, order))];
  const orders = readings.flatMap((read) => {
    const parts = new Map(texts.map((text) => [text, read(text) ?? []]));
    const isWhole = [...parts.values()].every(({ length }) => length > 0);
    return isWhole ? [texts.toSorted((a, b) => compare(parts.get(a) ?? [], parts.get(b) ?? []))] : [];
  });
  return orders.every((order) => String(order) === String(orders[0])) ? orders[0] : undefined;
}
