const QUOTE_LENGTH = 40;

/** Text from a file, shortened and with nothing left in it that a terminal would act on. */
export function printable(text: string, length = QUOTE_LENGTH): string {
  const short = text.length > length ? `${text.slice(0, length)}…` : text;
  return short.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

export function quote(text: string): string {
  return `"${printable(text)}"`;
}

export function quoteAll(texts: readonly string[], most = 12): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : '';
  return texts.slice(0, most).map(quote).join(', ') + rest;
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Starts a note about something that may well make the result wrong. */
export const WARNING = 'warning: ';

/** A number with the few digits that a message needs. */
export function rounded(value: number, digits = 4): string {
  return String(
    Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e15 ? Math.round(value) : Number(value.toPrecision(digits)),
  );
}

/** Text as it would be typed in a shell. */
export function asArgument(text: string): string {
  const shown = printable(text, 200);
  return /^[\p{L}\d_.,:=/+-]+$/u.test(shown) ? shown : `'${shown.replaceAll("'", "'\\''")}'`;
}
