// Tables whose coordinates are geometries.
import { ScatterfitError } from '../../error.js';
import { WGS84 } from '../crs/code.js';
import { coordinateSystem, type System } from '../crs/system.js';
import { quote, WARNING } from '../wording.js';
import { firstPastDegrees } from './degrees.js';
import { verticesOf } from './geometry.js';
import { isObject } from './json-text.js';
import { TableBuilder } from './table-builder.js';
import type { Cell, ReadOptions, Table } from './types.js';

export interface Features {
  names: string[];
  /** `geometry` is GeoJSON's, and `number` the feature's place in the file. */
  features: { geometry: unknown; cells: Cell[]; number: number }[];
  crs?: string;
}

/** The system that a GeoJSON object names, as files did before RFC 7946. */
export function crsMember(document: unknown): string | undefined {
  const crs = isObject(document) ? document.crs : undefined;
  const { name, code, href } =
    isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs, code: undefined, href: undefined };
  const given = name ?? code ?? href;
  return typeof given === 'string' || typeof given === 'number' ? String(given) : undefined;
}

async function systemNamed(crs: string, notes: string[]): Promise<System | undefined> {
  try {
    return await coordinateSystem(crs);
  } catch (error) {
    if (!(error instanceof ScatterfitError)) throw error;
    notes.push(`${WARNING}the file's coordinate system, ${quote(crs)}, is not known. Give its EPSG code with --crs`);
    return undefined;
  }
}

/**
 * Names the columns that a geometry gave, as degrees or as lengths. Without a system they are degrees if they can be,
 * and then in `usual`, if the format has a rule.
 */
export async function withSystem(table: Table, usual?: string): Promise<Table> {
  const { columns, notes, crs, geometryColumns = 0 } = table;
  if (geometryColumns === 0) return table;
  const system = crs === undefined ? undefined : await systemNamed(crs, notes);
  const canBe = [0, 1].every((axis) => firstPastDegrees(columns[axis].values, axis) < 0);
  const inDegrees = system?.isGeographic ?? (canBe && (crs === undefined || system !== undefined || /^GEO/i.test(crs)));
  if (system && system.code !== 4326) notes.push(`the coordinates are in ${system.name}`);
  else if (!crs && usual && !canBe)
    notes.push('the coordinates are too large for degrees: taken as x and y on a plane');
  else if (!crs && !usual && canBe) {
    notes.push('the geometry names no coordinate system: taken as degrees (--coordinates cartesian if it is not)');
  }
  const others = columns.slice(geometryColumns).map(({ name }) => name);
  for (const [axis, name] of [...(inDegrees ? ['longitude', 'latitude'] : ['x', 'y']), 'z']
    .slice(0, geometryColumns)
    .entries()) {
    columns[axis].name = others.includes(name) ? `geometry.${name}` : name;
  }
  return { ...table, hasHeader: true, crs: system?.crs ?? (!crs && canBe ? usual : undefined) };
}

/** A row for each point, and for each vertex of a line or polygon. */
export function tableOfFeatures(
  { names, features, crs }: Features,
  options: ReadOptions,
  notes: string[],
  isGeoJson = false,
): Promise<Table> {
  const builder = new TableBuilder(names, 'feature', options);
  for (const { geometry, cells, number } of features) {
    const vertices = verticesOf(geometry);
    if (!vertices) {
      const type = isObject(geometry) && typeof geometry.type === 'string' ? `${quote(geometry.type)} ` : '';
      throw new ScatterfitError(
        'INVALID_FILE',
        `feature ${number} has no valid ${type}geometry. Correct or remove it.`,
      );
    }
    builder.addVertices(vertices, cells, number);
  }
  return withSystem({ ...builder.finish(notes), crs }, isGeoJson ? WGS84 : undefined);
}
