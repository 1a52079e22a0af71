import { ScatterfitError } from '../../error.js';
import { contradicts } from '../check/derivatives.js';
import { looksLikeDegrees, markerDoubts, type Picked, repeatDoubts, strayDoubts } from '../check/doubts.js';
import { boxOf } from '../check/measure.js';
import { counted, quote, WARNING } from '../wording.js';
import { BELOW_LIMIT, type BelowLimit } from './below-limit.js';
import { gather, numbersOf } from './cells.js';
import { chooseSampleColumns, isNumeric } from './choose.js';
import { groupsBy, rowsWhere } from './groups.js';
import { ask, type ColumnName, listed, lookUp, lookUpAll } from './lookup.js';
import { derivativeOrder, roleOf } from './names.js';
import { describeAxes, type PointOptions, pickPoints } from './points.js';
import type { Column, Table } from './types.js';

export interface SampleOptions extends PointOptions {
  value?: ColumnName;
  /** Whether columns named dx, dy, dxx, … are derivatives. By default they are, unless they contradict the values. */
  derivatives?: boolean;
  /** The column of each row's measurement error. */
  sigma?: ColumnName;
  /** Keeps only the rows that meet these conditions, such as 'date=2024-01-15' or 'depth<10'. */
  where?: string | readonly string[];
  /** What "<0.5" counts as. */
  belowLimit?: BelowLimit;
}

export interface FieldOptions extends Omit<SampleOptions, 'value'> {
  /** A field for each of these columns. */
  value?: ColumnName | readonly ColumnName[];
  /** A field for each group of rows that agree in these columns. */
  by?: ColumnName | readonly ColumnName[];
}

/** One quantity at some places. */
export interface TableField {
  /** That of its column, of its group of rows, or both. */
  name: string;
  /** For `fit`. Rows without coordinates are left out; a missing value is NaN. */
  samples: {
    points: Float64Array;
    values: Float64Array;
    derivatives?: { order: number[]; values: Float64Array }[];
    sigma?: Float64Array;
    covariates?: Record<string, Float64Array>;
  };
  value: Column;
  /** The table's row for each point. */
  rows: Uint32Array;
}

export interface TableFields {
  fields: TableField[];
  /** For the option of `fit`. */
  coordinates: 'cartesian' | 'lonlat';
  axes: Column[];
  /** @internal That of the points, unless they are parted into groups. */
  box?: [low: number, high: number][];
  /** The choice of columns, and all that was skipped, missing or assumed: show these to the user. */
  notes: string[];
}

export type TableSamples = Omit<TableFields, 'fields'> & Omit<TableField, 'name'>;

type Samples = TableField['samples'];

/** The samples at some of their points. */
export function subset({ points, values, derivatives, sigma, covariates }: Samples, members: Uint32Array): Samples {
  const dimension = points.length / values.length;
  const kept = new Float64Array(dimension * members.length);
  for (let at = 0; at < kept.length; at++)
    kept[at] = points[dimension * members[Math.floor(at / dimension)] + (at % dimension)];
  const each = Object.entries(covariates ?? {}).map(([name, own]) => [name, gather(own, members)]);
  return {
    points: kept,
    values: gather(values, members),
    ...(derivatives && { derivatives: derivatives.map((own) => ({ ...own, values: gather(own.values, members) })) }),
    ...(sigma && { sigma: gather(sigma, members) }),
    ...(covariates && { covariates: Object.fromEntries(each) }),
  };
}

function noteMissing({ table, rows }: Picked, name: string, values: Float64Array, notes: string[]): void {
  let missing = 0;
  for (let point = 0; point < values.length; point++) if (Number.isNaN(values[point])) missing++;
  if (missing === 0) return;
  const first = table.place(rows[values.findIndex(Number.isNaN)]);
  notes.push(`${counted(missing, 'missing value')} in ${quote(name)} (first at ${first})`);
}

/** Parts each field by the columns of `by`, and leaves out those without a value. */
function split(whole: TableField[], by: Column[], notes: string[]): TableField[] {
  const groups = by.length > 0 ? groupsBy(by, whole[0].rows) : undefined;
  const fields = whole.flatMap(
    (field) =>
      groups?.map(([group, members]) => ({
        name: whole.length > 1 ? `${field.name} ${group}` : group,
        samples: subset(field.samples, Uint32Array.from(members)),
        value: field.value,
        rows: Uint32Array.from(members, (point) => field.rows[point]),
      })) ?? field,
  );
  const empty = fields.filter(({ samples }) => samples.values.every(Number.isNaN));
  if (empty.length === 0) return fields;
  if (!groups || empty.length === fields.length) {
    const message = `No point has a value in ${quote(empty[0].value.name)}. Check --value and --nodata.`;
    throw new ScatterfitError('NO_DATA', message);
  }
  notes.push(`${WARNING}left out ${counted(empty.length, 'group')} without any value (first: ${quote(empty[0].name)})`);
  return fields.filter((field) => !empty.includes(field));
}

/** Picks the coordinates and one or more fields of values out of a table. */
export function selectFields(table: Table, options: FieldOptions = {}): TableFields {
  const { belowLimit } = options;
  if (belowLimit !== undefined && !Object.hasOwn(BELOW_LIMIT, belowLimit)) {
    throw ask(`--below-limit must be one of ${Object.keys(BELOW_LIMIT).join(', ')}.`);
  }
  const notes = [...table.notes];
  const [kept, tested] = rowsWhere(table, options.where);
  const by = lookUpAll(table, options.by, 'by');
  const sigma = options.sigma === undefined ? [] : [lookUp(table, options.sigma, 'sigma')];
  const covariates = (options.covariates ?? []).map((name) => [name, lookUp(table, name, 'covariate')] as const);
  const aside = [...by, ...sigma, ...covariates.map(([, column]) => column)];
  const { axes, values, isGuess } = chooseSampleColumns(table, options, aside, tested, notes);
  const picked = pickPoints(table, axes, kept, options, notes);
  const { points, rows, lonlat } = picked;
  const read = (column: Column, limit?: BelowLimit): Float64Array =>
    gather(numbersOf(table, column, kept, notes, limit), rows, table.nodata);

  const shared = {
    ...(sigma[0] && { sigma: read(sigma[0]) }),
    ...(covariates[0] && { covariates: Object.fromEntries(covariates.map(([name, column]) => [name, read(column)])) }),
  };
  const whole = values.map((value): TableField => {
    const samples = { points, values: read(value, belowLimit), ...shared };
    noteMissing(picked, value.name, samples.values, notes);
    notes.push(...markerDoubts(picked, value.name, samples.values));
    return {
      name: table.hasHeader || values.length > 1 ? value.name.replace(/\s*[\r\n]\s*/g, ' ') : 'value',
      samples,
      value,
      rows,
    };
  });
  let choice = `${describeAxes(axes, lonlat)}, value = ${listed(values)}`;

  const unused = table.columns.filter((column) => ![...axes, ...values, ...aside].includes(column));
  const slopes = unused.flatMap((column) => {
    const order =
      options.derivatives === false || values.length > 1 ? undefined : derivativeOrder(column.name, axes.length);
    return order && column.numberCount + column.textCount > 0 ? [{ order, column }] : [];
  });
  if (slopes.length > 0) {
    const derivatives = slopes.map(({ order, column }) => ({ order, values: read(column) }));
    const [{ samples, name }] = whole;
    const names = listed(slopes.map(({ column }) => column));
    if (options.derivatives === undefined && contradicts(picked, samples.values, derivatives)) {
      notes.push(
        `${WARNING}${names} do not match the slopes of ${quote(name)}, so they are not taken as its derivatives ` +
          '(--derivative-columns takes them; --no-derivative-columns silences this)',
      );
    } else {
      samples.derivatives = derivatives;
      choice += `, derivatives = ${names}`;
    }
  }

  const fields = split(whole, by, notes);
  const [first] = fields;
  const ownRows = { ...picked, points: first.samples.points, rows: first.rows, box: undefined };
  notes.push(...strayDoubts(picked), ...repeatDoubts(ownRows, first.samples.values, unused, by));
  const isSettled = options.coordinates !== undefined || options.geographic !== undefined;
  const mayBeDegrees = !lonlat && !isSettled && looksLikeDegrees(picked);
  if (isGuess && (table.hasHeader || mayBeDegrees)) {
    notes.push(
      `${WARNING}${describeAxes(axes, lonlat)} is a guess by their position. Name them with --x and --y` +
        (mayBeDegrees ? ', and add --coordinates lonlat if they are degrees' : ''),
    );
  } else if (mayBeDegrees) {
    notes.push(`if ${listed(axes)} are degrees, add --crs EPSG:4326: they are taken as lengths on a plane`);
  }
  const third = axes.length === 2 && unused.find((column) => roleOf(column.name) === 'z' && isNumeric(column));
  if (third) notes.push(`the column ${quote(third.name)} is not used (--z makes it a third coordinate)`);
  if (by.length > 0) choice += `, in ${counted(fields.length, 'field')} by ${listed(by)}`;
  const share = kept.length < table.rowCount ? `${kept.length.toLocaleString('en-US')} of ` : '';
  notes.unshift(`${share}${counted(table.rowCount, 'row')}; ${choice}`);
  return {
    fields,
    coordinates: options.coordinates ?? (lonlat ? 'lonlat' : 'cartesian'),
    axes,
    notes,
    box: by.length > 0 ? undefined : boxOf(picked),
  };
}

/** Picks the coordinates, the values and any derivatives out of a table. */
export function selectSamples(table: Table, options: SampleOptions = {}): TableSamples {
  const { fields, box: _, ...common } = selectFields(table, options);
  if (fields.length > 1)
    throw ask('These options give several fields. Name one column of values, or use selectFields.');
  const [{ samples, value, rows }] = fields;
  return { samples, value, rows, ...common };
}
