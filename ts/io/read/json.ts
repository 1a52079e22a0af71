import { ScatterfitError } from '../../error.js';
import { quote, quoteAll } from '../wording.js';
import { parseJson } from './json-text.js';
import { RowReader } from './rows.js';
import { checkTableSize, TableBuilder } from './table-builder.js';
import type { Cell, ReadOptions, Table } from './types.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? (Array.isArray(value) ? '[…]' : '{…}') : String(value);
}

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

function positionsOf(feature: unknown, number: number): unknown[][] {
  const geometry = isObject(feature) && feature.type === 'Feature' ? feature.geometry : feature;
  if (geometry === null) return [[]];
  const { type, coordinates } = isObject(geometry) ? geometry : ({} as JsonObject);
  const positions = type === 'Point' ? [coordinates] : type === 'MultiPoint' ? coordinates : undefined;
  if (Array.isArray(positions) && positions.every(Array.isArray)) return positions;
  const found = typeof type === 'string' && !positions ? `is a ${quote(type)}` : 'has no valid geometry';
  throw new ScatterfitError(
    'INVALID_FILE',
    `feature ${number} ${found}. Only Point and MultiPoint features can be read.`,
  );
}

/** RFC 7946 makes coordinates degrees. Older files name another system, and some just use one. */
function readFeatures(features: unknown[], crs: unknown, options: ReadOptions, notes: string[]): Table {
  const positions = features.map((feature, index) => positionsOf(feature, index + 1));
  const properties = features.map((feature) =>
    isObject(feature) && isObject(feature.properties) ? feature.properties : {},
  );
  const all = positions.flat();
  const system = isObject(crs) && isObject(crs.properties) ? String(toCell(crs.properties.name)) : '';
  const isProjected = system !== '' && !/CRS:?8[34]|\b(?:4326|4269|4258|4283|7844)$/i.test(system);
  const isPastDegrees = all.some(([x, y]) => Math.abs(Number(toCell(x))) > 360 || Math.abs(Number(toCell(y))) > 90);
  if (isProjected) notes.push(`the coordinates are in ${quote(system)}`);
  else if (isPastDegrees) notes.push('the coordinates are too large for degrees: taken as x and y on a plane');

  const axes = isProjected || isPastDegrees ? ['x', 'y'] : ['longitude', 'latitude'];
  if (all.some((position) => position.length > 2)) axes.push('z');
  const keys = keysOf(properties);
  const names = [...axes.map((axis) => (keys.includes(axis) ? `geometry.${axis}` : axis)), ...keys];
  const builder = new TableBuilder(names, 'feature', options);
  for (const [index, points] of positions.entries()) {
    const cells = cellsOf(properties[index], keys);
    for (const position of points) builder.add([...axes.map((_, axis) => toCell(position[axis])), ...cells], index + 1);
  }
  return { ...builder.finish(notes), geometryColumns: axes.length };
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
  const [first] = list;
  if (isObject(first) && first.type === 'Feature') return readFeatures(list, undefined, options, notes);
  if (list.length === 0 || !list.every(Array.isArray)) return readRecords(list, options, notes);
  const reader = new RowReader(options);
  for (const [index, row] of list.entries()) reader.push(row.map(toCell), index + 1);
  return reader.finish(notes);
}

/** Reads GeoJSON points, or a list of records or of rows, or an object that holds one such list or one list a column. */
export function readJson(text: string, options: ReadOptions, notes: string[]): Table {
  const document = parseJson(text, notes);
  if (!isObject(document)) return readList(Array.isArray(document) ? document : [document], options, notes);
  if (Array.isArray(document.features)) return readFeatures(document.features, document.crs, options, notes);
  if ('geometry' in document || 'coordinates' in document)
    return readFeatures([document], document.crs, options, notes);

  const lists = Object.entries(document).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const nested = lists.filter(([, [first]]) => typeof first === 'object' && first !== null);
  if (nested.length > 1) {
    const message = `The JSON holds several lists (${quoteAll(nested.map(([name]) => name))}). Keep only the one with the points.`;
    throw new ScatterfitError('INVALID_FILE', message);
  }
  if (nested.length === 1) return readList(nested[0][1], options, notes);
  return lists.length > 0 ? readColumns(lists, options, notes) : readRecords([document], options, notes);
}
