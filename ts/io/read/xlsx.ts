import { Parser } from 'saxen';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { quote, quoteAll } from '../wording.js';
import { markedEncoding } from './decode.js';
import { foldName } from './names.js';
import { RowReader } from './rows.js';
import { checkTableSize } from './table-builder.js';
import type { Cell, ReadOptions, Table } from './types.js';
import { type Archive, damagedArchive } from './zip.js';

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
  if (!xml) throw damagedArchive();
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
    throw damagedArchive(error);
  });
  parser.parse(new TextDecoder(markedEncoding(xml)).decode(xml));
}

function elements(xml: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (tag, attributes) => tag === wanted && found.push(attributes()) });
  return found;
}

/** Text has _x000D_ for a character that XML cannot hold. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The parts that `part` refers to, with their paths in the archive. */
function relationships(archive: Archive, part: string): { id?: string; type: string; path: string }[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const xml = archive.unpack(`${folder}_rels/${part.slice(folder.length)}.rels`);
  return (xml ? elements(xml, 'Relationship') : []).map(({ Id, Type = '', Target = '' }) => {
    const target = Target.replaceAll('\\', '/');
    const steps: string[] = [];
    for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
      if (step === '..') steps.pop();
      else if (step !== '.' && step !== '') steps.push(step);
    }
    const path = steps.join('/');
    // Some programs escape spaces, and some give a path from the root without its slash.
    const forms = [path, path.replaceAll('%20', ' '), target];
    return { id: Id, type: Type.slice(Type.lastIndexOf('/') + 1), path: forms.find(archive.has) ?? path };
  });
}

/** For each style of cell, whether it shows a date or a time. */
function readDateStyles(xml: Uint8Array): boolean[] {
  const own = new Map<string | undefined, string>();
  let styles: boolean[] = [];
  let found: boolean[] = [];
  walk(xml, {
    open(tag, attributes) {
      if (tag === 'numFmt') own.set(attributes().numFmtId, attributes().formatCode ?? '');
      else if (tag === 'cellXfs') styles = [];
      else if (tag === 'xf') {
        const id = attributes().numFmtId;
        const code = own.get(id)?.replace(/"[^"]*"|\[[^[\]]*\]|\\./g, '');
        styles.push(code === undefined ? Number(id) >= 14 && Number(id) <= 22 : /yy|dd|mmm|h:m/i.test(code));
      }
    },
    close(tag) {
      if (tag === 'cellXfs') found = [...styles];
    },
  });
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
        strings.push(unescaped(runs.join('')));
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
  if (number === 0) throw damagedArchive();
  return number - 1;
}

function cellValue(type: string | undefined, text: string, strings: readonly string[]): Cell {
  if (type === 's') {
    const shared = strings[Number(text)];
    if (shared === undefined) throw damagedArchive();
    return shared;
  }
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  return (type ?? 'n') === 'n' && Number.isFinite(Number(text)) ? Number(text) : unescaped(text);
}

/** What the sheets of a workbook share. */
interface Book {
  strings: readonly string[];
  dateStyles: readonly boolean[];
  cellCount: number;
}

function readSheet(xml: Uint8Array | undefined, book: Book, options: ReadOptions, notes: string[]): Table {
  const reader = new RowReader(options);
  let cells: Cell[] = [];
  let row = 0;
  let column = -1;
  let type: string | undefined;
  let content: Cell = '';
  let isDate = false;
  const dateCounts: number[] = [];
  walk(xml, {
    open(tag, attributes) {
      if (tag === 'row') {
        row = Number(attributes().r) || row + 1;
        cells = [];
        column = -1;
      } else if (tag === 'c') {
        const { r, t, s } = attributes();
        isDate = book.dateStyles[Number(s)] === true;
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
      else if (tag === 't') content += unescaped(text);
      else if (tag === 'c' && content !== '') {
        while (cells.length < column) cells.push('');
        cells[column] = content;
        if (isDate && typeof content === 'number') dateCounts[column] = (dateCounts[column] ?? 0) + 1;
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
  const table = reader.finish(notes);
  if (table.geometryColumns) return table;
  for (const [at, own] of table.columns.entries()) if (2 * dateCounts[at] > own.numberCount) own.isDate = true;
  return table;
}

function chooseSheets(sheets: Sheet[], wanted: string | number | undefined): Sheet[] {
  if (wanted === undefined) return sheets.filter((sheet) => !sheet.isHidden);
  const sheet = sheets.find(({ name }) => foldName(name) === foldName(String(wanted))) ?? sheets[Number(wanted) - 1];
  if (sheet) return [sheet];
  const message = `There is no sheet ${quote(String(wanted))}. Give --sheet one of ${quoteAll(sheets.map(({ name }) => name))}.`;
  throw new ScatterfitError('INVALID_OPTION', message);
}

/** Reads the sheet asked for, or else the first visible one that has two columns of numbers. */
export function readWorkbook(archive: Archive, options: ReadOptions): Table {
  const { unpack } = archive;
  const path = relationships(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = path.endsWith('.bin') ? undefined : unpack(path);
  const listed = workbook ? elements(workbook, 'sheet') : [];
  if (listed.length === 0)
    throw new ScatterfitError('INVALID_FILE', 'This is not an .xlsx workbook. Save it as .xlsx or CSV.');
  const parts = relationships(archive, path);
  const paths = new Map(parts.map((part) => [part.id, part.path]));
  const sheets = listed.map(({ name = '', id, state = 'visible' }) => ({
    name: unescaped(name),
    path: paths.get(id) ?? '',
    isHidden: state !== 'visible',
  }));
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) => parts.find(({ type }) => type === wanted));
  // Old workbooks from a Mac count days from 1904. Their dates stay numbers.
  const isFrom1904 = elements(workbook, 'workbookPr').some(({ date1904 }) => date1904 === '1' || date1904 === 'true');
  const stylesXml = styles && !isFrom1904 ? unpack(styles.path) : undefined;
  const book = {
    strings: strings ? readSharedStrings(unpack(strings.path)) : [],
    dateStyles: stylesXml ? readDateStyles(stylesXml) : [],
    cellCount: 0,
  };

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
