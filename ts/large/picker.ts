// Picks the points and the values out of a batch of rows. What it goes by is plain data, so a job can do so too.

import { ScatterfitError } from '../error.js';
import { type SampleOptions, selectFields, type TableFields } from '../io/read/samples.js';
import type { Table } from '../io/read/types.js';
import type { Pinned } from '../io/stream/selection.js';
import { counted } from '../io/wording.js';
import type { SelectionFlags } from '../selection/flags.js';
import type { Systems } from '../selection/space.js';
import { cannotTile } from './refusal.js';

/** The command's flags, or the options of `gridFiles`. */
export type Recipe = { flags: SelectionFlags; systems: Omit<Systems, 'like'> } | { options: SampleOptions };

/** What the first rows showed. */
export interface About {
  name: string;
  coordinates: 'cartesian' | 'lonlat';
  axisNames?: string[];
  isReversed?: boolean;
  /** The coordinate systems of the result and, if they are converted, of the rows. */
  system?: string;
  source?: string;
}

export type Picked = Pick<TableFields, 'axes' | 'fields'> & { about: About };
type Picker = (table: Table, pinned: Pinned, first?: About) => Promise<[Picked, notes: string[]]>;

function byFlags(flags: SelectionFlags, systems: Systems): Picker {
  return async (table, pinned, first) => {
    const { selectData } = await import('../selection/data.js');
    const columns = Object.fromEntries(
      Object.entries(pinned).map(([name, at]) => [name, name === 'value' ? [at] : at]),
    );
    const [{ axes, fields, space }, notes] = await selectData(table, systems, { ...flags, ...columns });
    const { dimension, coordinates, axisNames, isReversed, system, source } = space;
    if (dimension !== 2)
      throw cannotTile(`Data with ${counted(dimension, 'coordinate')}`, 'Check --x, --y and --value');
    if (fields[0].samples.derivatives && !('method' in flags)) {
      throw cannotTile('Columns of derivatives', 'Add --no-derivative-columns');
    }
    if (first && (coordinates !== first.coordinates || system?.crs !== first.system)) {
      const message = `from ${table.place(0)} on, the points seem to be in another system than before. Name theirs with --coordinates or --from-crs.`;
      throw new ScatterfitError('INVALID_DATA', message);
    }
    const about = {
      name: fields[0].name,
      coordinates,
      axisNames,
      isReversed,
      system: system?.crs,
      source: source?.crs,
    };
    return [{ axes, fields, about }, notes];
  };
}

function byOptions(options: SampleOptions): Picker {
  return async (table, pinned, first) => {
    const { axes, fields, coordinates, notes } = selectFields(table, {
      ...options,
      ...pinned,
      coordinates: first?.coordinates ?? options.coordinates,
      derivatives: false,
    });
    if (axes.length !== 2 || fields.length > 1 || Object.keys(fields[0].samples).length > 2) {
      throw cannotTile('Anything but two coordinates and one column of values', 'Choose those with x, y and value');
    }
    return [{ axes, fields, about: { name: fields[0].name, coordinates, system: table.crs } }, notes];
  };
}

export function pickerFor(recipe: Recipe): Picker {
  return 'flags' in recipe ? byFlags(recipe.flags, recipe.systems) : byOptions(recipe.options);
}
