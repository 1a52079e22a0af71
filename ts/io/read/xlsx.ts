import { Parser } from 'saxen';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { quote, quoteAll } from '../wording.js';
import { markedEncoding } from './decode.js';
import { foldName } from './names.js';
import { RowReader } from './rows.js';
import { checkTableSize } from './table-builder.js';
import type { Cell, ReadOptions, Table } from './types.js';
import { damagedWorkbook, openZip } from './zip.js';

// ECMA-376, "Office Open XML File Formats", part 1, section 18.

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  /** `text` is what stands between the last opening tag and this closing one. */
  close?(tag: string, text: string): void;
}

interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function walk(xml: Uint8Array | undefined, visitor: Visitor): void {
  if (!xml) throw damagedWorkbook();
  let text = '';
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) => {
    text = '';
    visitor.open?.(localName(name), () => {
      const decoded: Attributes = {};
      for (const [key, value] of Object.entries(attributes())) decoded[localName(key)] = decode(value);
      return decoded;
    });
  });
  parser.on('text', (more, decode) => {
    text += decode(more);
  });
  parser.on('cdata', (more) => {
    text += more;
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name), text));
  parser.on('error', (error) => {
    throw damagedWorkbook(error);
  });
  parser.parse(new TextDecoder(markedEncoding(xml)).decode(xml));
}

function elements(xml: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (tag, attributes) => tag === wanted && found.push(attributes()) });
  return found;
}

function readSharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let runs: string[] = [];
  walk(xml, {
    close(tag, text) {
      if (tag === 't') runs.push(text);
      else if (tag === 'rPh')
        runs.pop(); // A guide to pronunciation, not part of the text.
      else if (tag === 'si') {
        strings.push(runs.join(''));
        runs = [];
      }
    },
  });
  return strings;
}

/** "AB12" gives 27. */
function columnIndex(reference: string): number {
  let number = 0;
  for (const letter of /^[A-Z]*/.exec(reference)?.[0] ?? '') number = 26 * number + letter.charCodeAt(0) - 64;
  if (number === 0) throw damagedWorkbook();
  return number - 1;
}

function cellValue(type: string | undefined, text: string, strings: readonly string[]): Cell {
  if (type === 's') {
    const shared = strings[Number(text)];
    if (shared === undefined) throw damagedWorkbook();
    return shared;
  }
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  return (type ?? 'n') === 'n' && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** What the sheets of a workbook share. */
interface Book {
  strings: readonly string[];
  cellCount: number;
}

function readSheet(xml: Uint8Array | undefined, book: Book, options: ReadOptions, notes: string[]): Table {
  const reader = new RowReader(options);
  let cells: Cell[] = [];
  let row = 0;
  let column = -1;
  let type: string | undefined;
  let content: Cell = '';
  walk(xml, {
    open(tag, attributes) {
      if (tag === 'row') {
        row = Number(attributes().r) || row + 1;
        cells = [];
        column = -1;
      } else if (tag === 'c') {
        const { r, t } = attributes();
        column = r ? columnIndex(r) : column + 1;
        checkTableSize(column + 1);
        type = t;
        content = '';
      }
    },
    close(tag, text) {
      // A formula stays as text, and so is refused, unless its result was saved after it.
      if (tag === 'f') content = `=${text}`;
      else if (tag === 'v' && (text !== '' || type === 'str')) content = cellValue(type, text, book.strings);
      else if (tag === 't') content += text;
      else if (tag === 'c' && content !== '') {
        while (cells.length < column) cells.push('');
        cells[column] = content;
      } else if (tag === 'row') {
        book.cellCount += cells.length;
        if (book.cellCount > LIMITS.workbookCells) {
          throw limitExceeded(
            'The workbook',
            LIMITS.workbookCells,
            'cells',
            'Export the columns that are needed as CSV.',
          );
        }
        reader.push(cells, row);
      }
    },
  });
  return reader.finish(notes);
}

function chooseSheets(sheets: Sheet[], wanted: string | number | undefined): Sheet[] {
  if (wanted === undefined) return sheets.filter((sheet) => !sheet.isHidden);
  const sheet = sheets.find(({ name }) => foldName(name) === foldName(String(wanted))) ?? sheets[Number(wanted) - 1];
  if (sheet) return [sheet];
  const message = `There is no sheet ${quote(String(wanted))}. Give --sheet one of ${quoteAll(sheets.map(({ name }) => name))}.`;
  throw new ScatterfitError('INVALID_OPTION', message);
}

/** Reads the sheet asked for, or else the first visible one that has two columns of numbers. */
export function readWorkbook(bytes: Uint8Array, options: ReadOptions): Table {
  const unpack = openZip(bytes);
  const workbook = unpack('xl/workbook.xml');
  if (!workbook) {
    throw new ScatterfitError(
      'INVALID_FILE',
      'This ZIP archive is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  const parts = elements(unpack('xl/_rels/workbook.xml.rels'), 'Relationship');
  const pathOf = (part: Attributes | undefined): string => (part?.Target ?? '').replace(/^(?:\/?xl\/)?/, 'xl/');
  const paths = new Map(parts.map((part) => [part.Id, pathOf(part)]));
  const sheets = elements(workbook, 'sheet').map(({ name = '', id, state = 'visible' }) => ({
    name,
    path: paths.get(id) ?? '',
    isHidden: state !== 'visible',
  }));
  const stringsPart = parts.find((part) => part.Type?.endsWith('/sharedStrings'));
  const book = { strings: stringsPart ? readSharedStrings(unpack(pathOf(stringsPart))) : [], cellCount: 0 };

  let fallback: Table | undefined;
  for (const sheet of chooseSheets(sheets, options.sheet)) {
    const others = sheets.filter((other) => other !== sheet).map(({ name }) => name);
    const isChoice = others.length > 0 && options.sheet === undefined;
    const notes = isChoice ? [`read the sheet ${quote(sheet.name)} (--sheet picks ${quoteAll(others)})`] : [];
    try {
      const table = readSheet(unpack(sheet.path), book, options, notes);
      if (table.columns.filter((column) => column.numberCount > 0).length >= 2) return table;
      fallback ??= table;
    } catch (error) {
      if (!(error instanceof ScatterfitError && error.code === 'NO_DATA')) throw error;
    }
  }
  if (fallback) return fallback;
  throw new ScatterfitError(
    'NO_DATA',
    'No sheet that was read has rows of numbers. Name the one with the points with --sheet.',
  );
}
