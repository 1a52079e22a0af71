import { ScatterfitError } from '../../error.js';
import { printable } from '../wording.js';
import type { Cell } from './types.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? (Array.isArray(value) ? '[…]' : '{…}') : String(value);
}

/** Lines that are not JSON but often stand in it: comments, and the fence of a code block. */
const REMARKS = /^[ \t]*(?:\/\/|```).*/gm;

export function looksLikeJson(beginning: string): boolean {
  return /^(?:\{|\[\s*(?:[[\]{"\d-]|$))/.test(beginning.replace(REMARKS, '').trimStart());
}

/** Drops remarks and trailing commas, and quotes Python's bare NaN and Infinity. Every line keeps its number. */
function toStrict(text: string): string {
  let isInString = false;
  return text.replace(REMARKS, '').replace(/\\.|"|NaN|-?Infinity|,(?=\s*[\]}])/g, (token) => {
    if (token === '"') isInString = !isInString;
    if (isInString || token === '"' || token[0] === '\\') return token;
    return token === ',' ? '' : `"${token}"`;
  });
}

/** Engines give a position, or quote the ten characters on each side of it. */
function errorPosition(reason: string, text: string): number {
  const position = /position (\d+)/.exec(reason)?.[1];
  if (position) return Number(position);
  const [, isCut, context] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(reason) ?? [];
  return context ? text.indexOf(context) + (isCut ? 10 : 0) : text.trimEnd().length;
}

function parseStrict(text: string, firstLine: number, notes: readonly string[]): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = (cause as Error).message;
    const line = firstLine + (text.slice(0, errorPosition(reason, text)).match(/\n/g)?.length ?? 0);
    const remedy = notes.length > 0 ? `Note that ${notes.join('; ')}.` : 'Correct it, or export the file again.';
    const message = `line ${line}: the JSON is damaged (${printable(reason, 120)}). ${remedy}`;
    throw new ScatterfitError('INVALID_FILE', message, { cause });
  }
}

/** Parses JSON as people and programs write it, or JSON Lines as an array. `notes` are on how it was decoded. */
export function parseJson(text: string, notes: readonly string[] = []): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const strict = toStrict(text);
    const lines = strict.split('\n');
    const first = lines.find((line) => line.trim())?.trim() ?? '';
    const isLines = ['{}', '[]'].includes(`${first[0]}${first.at(-1)}`) && first.length < strict.trim().length;
    if (!isLines) return parseStrict(strict, 1, notes);
    return lines.flatMap((line, index) => (line.trim() ? [parseStrict(line, index + 1, notes)] : []));
  }
}
