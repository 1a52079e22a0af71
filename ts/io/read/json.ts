import { ScatterfitError } from '../../error.js';
import { quote, quoteAll } from '../wording.js';
import { crsMember, tableOfFeatures, withSystem } from './features.js';
import { isObject, type JsonObject, parseJson, toCell } from './json-text.js';
import { namesCoordinates } from './names.js';
import { RowReader } from './rows.js';
import { checkTableSize, TableBuilder } from './table-builder.js';
import type { Cell, ReadOptions, Table } from './types.js';

function keysOf(records: readonly JsonObject[]): string[] {
  const keys = new Set<string>();
  for (const record of records) {
    for (const key of Object.keys(record)) keys.add(key);
    checkTableSize(keys.size, records.length);
  }
  return [...keys];
}

function cellsOf(record: JsonObject, keys: readonly string[]): Cell[] {
  return keys.map((key) => (Object.hasOwn(record, key) ? toCell(record[key]) : ''));
}

function readRecords(records: unknown[], options: ReadOptions, notes: string[]): Table {
  const stray = records.findIndex((record) => !isObject(record));
  if (stray >= 0) {
    const message = `record ${stray + 1} is ${quote(String(toCell(records[stray])))}, not an object such as {"x": 1, "y": 2, "value": 3}. Correct or remove it.`;
    throw new ScatterfitError('INVALID_FILE', message);
  }
  const keys = keysOf(records as JsonObject[]);
  const builder = new TableBuilder(keys, 'record', options);
  for (const [index, record] of records.entries()) builder.add(cellsOf(record as JsonObject, keys), index + 1);
  return builder.finish(notes);
}

/** RFC 7946 makes coordinates degrees. Older files name another system, and some just use one. */
function readFeatures(list: unknown[], crs: string | undefined, options: ReadOptions, notes: string[]): Promise<Table> {
  const properties = list.map((feature) =>
    isObject(feature) && isObject(feature.properties) ? feature.properties : {},
  );
  const names = keysOf(properties);
  const features = list.map((feature, index) => ({
    geometry: isObject(feature) && feature.type === 'Feature' ? feature.geometry : feature,
    cells: cellsOf(properties[index], names),
    number: index + 1,
  }));
  return tableOfFeatures({ names, features, crs }, options, notes, true);
}

function readColumns(columns: [string, unknown[]][], options: ReadOptions, notes: string[]): Table {
  const [firstName, { length }] = columns[0];
  const uneven = columns.find(([, values]) => values.length !== length);
  if (uneven) {
    const message = `${quote(uneven[0])} has ${uneven[1].length} entries but ${quote(firstName)} has ${length}. Give each one entry a point.`;
    throw new ScatterfitError('INVALID_FILE', message);
  }
  const builder = new TableBuilder(
    columns.map(([name]) => name),
    'entry',
    options,
  );
  for (let row = 0; row < length; row++)
    builder.add(
      columns.map(([, values]) => toCell(values[row])),
      row + 1,
    );
  return builder.finish(notes);
}

function readList(list: unknown[], options: ReadOptions, notes: string[]): Table {
  if (list.length === 0 || !list.every(Array.isArray)) return readRecords(list, options, notes);
  const reader = new RowReader(options);
  for (const [index, row] of list.entries()) reader.push(row.map(toCell), index + 1);
  return reader.finish(notes);
}

/** Rows whose names are in a list of their own, as pandas and many services write them. */
function readNamedRows(lists: [string, unknown[]][], options: ReadOptions, notes: string[]): Table | undefined {
  const header = lists.find(([key]) =>
    /^(?:col(?:umn)?s?|fields?|head(?:er)?s?|keys|variables)?_?(?:names)?$/i.test(key),
  );
  const bodies = lists.filter((list) => list !== header && list[0] !== 'index' && Array.isArray(list[1][0]));
  if (!header || bodies.length !== 1) return undefined;
  const names = header[1].map((name) => String(toCell(isObject(name) ? (name.name ?? name.id ?? name.label) : name)));
  const builder = new TableBuilder(names, 'row', options);
  for (const [index, row] of bodies[0][1].entries()) {
    if (!Array.isArray(row) || row.length !== names.length) {
      const message = `row ${index + 1} does not have an entry for each of the ${names.length} names in ${quote(header[0])}. Correct or remove it.`;
      throw new ScatterfitError('INVALID_FILE', message);
    }
    builder.add(row.map(toCell), index + 1);
  }
  return builder.finish(notes);
}

/** An object of objects, as pandas writes by default: one for each column, or else one for each row. */
function readKeyed(document: Record<string, JsonObject>, options: ReadOptions, notes: string[]): Table {
  const inner = keysOf(Object.values(document).slice(0, 1));
  const isByColumn = namesCoordinates(Object.keys(document)) || inner.every((key) => /^\d+$/.test(key));
  if (!isByColumn) return readRecords(Object.values(document), options, notes);
  const rows = [...new Set(Object.values(document).flatMap(Object.keys))];
  checkTableSize(Object.keys(document).length, rows.length);
  return readColumns(
    Object.entries(document).map(([name, cells]) => [name, cellsOf(cells, rows)]),
    options,
    notes,
  );
}

function readObject(document: JsonObject, options: ReadOptions, notes: string[]): Table {
  const lists = Object.entries(document).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const named = readNamedRows(lists, options, notes);
  if (named) return named;
  const nested = lists.filter(([, [first]]) => typeof first === 'object' && first !== null);
  if (nested.length > 1) {
    const message = `The JSON holds several lists (${quoteAll(nested.map(([name]) => name))}). Keep only the one with the points.`;
    throw new ScatterfitError('INVALID_FILE', message);
  }
  if (nested.length === 1) return readList(nested[0][1], options, notes);
  if (lists.length > 0) return readColumns(lists, options, notes);
  const members = Object.values(document);
  const isKeyed = members.length > 1 && members.every(isObject);
  return isKeyed
    ? readKeyed(document as Record<string, JsonObject>, options, notes)
    : readRecords([document], options, notes);
}

/** Reads GeoJSON, or a list of records or of rows, or an object that holds one such list or one list a column. */
export function readJson(text: string, options: ReadOptions, notes: string[]): Promise<Table> {
  const document = parseJson(text, notes);
  const isFeatures = (list: unknown): list is unknown[] =>
    Array.isArray(list) && isObject(list[0]) && list[0].type === 'Feature';
  if (isFeatures(document)) return readFeatures(document, undefined, options, notes);
  if (!isObject(document)) return withSystem(readList(Array.isArray(document) ? document : [document], options, notes));
  const features = Array.isArray(document.features) ? document.features : Object.values(document).find(isFeatures);
  const isGeometry =
    ('geometry' in document || 'coordinates' in document || 'geometries' in document) && 'type' in document;
  if (features || isGeometry) return readFeatures(features ?? [document], crsMember(document), options, notes);
  return withSystem(readObject(document, options, notes));
}
