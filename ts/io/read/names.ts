import { axisName, QUALIFIER, withoutUnit, wordsOf } from './axis-names.js';

export type Role = 'x' | 'y' | 'z' | 'longitude' | 'latitude' | 'value' | 'identifier';

const NAMES = {
  z: 'z zcoord zcoor',
  value: 'value values val',
  identifier:
    'id fid gid objectid index idx row no nr number station site sample point well name unnamed date time timestamp datetime',
};
const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(' ').map((name) => [name, role as Role] as const)),
);

const PLANE = ['x', 'y'] as const;
const DEGREES = ['longitude', 'latitude'] as const;

/** A name without its letter case, its form of accents and its kind of spaces. */
export function foldName(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** What a column with this name usually holds. */
export function roleOf(name: string): Role | undefined {
  const { axis = 0, family, isFirm } = axisName(name) ?? {};
  if (isFirm && family !== 'letters') return (family === 'degrees' ? DEGREES : PLANE)[axis];
  const bare = withoutUnit(name);
  const essential = wordsOf(bare).filter((word) => !QUALIFIER.test(word));
  return ROLES.get(foldName(bare)) ?? (essential.length === 1 ? ROLES.get(essential[0]) : undefined);
}

export function namesCoordinates(names: readonly string[]): boolean {
  const roles = new Set(names.map(roleOf));
  return (roles.has('x') && roles.has('y')) || (roles.has('longitude') && roles.has('latitude'));
}

const AXES = 'xyz';

/** "dxy" gives [1, 1] in two dimensions. Undefined for any other name. */
export function derivativeOrder(name: string, dimension: number): number[] | undefined {
  const letters = /^d([xyz]+)$/.exec(foldName(name))?.[1].split('') ?? [];
  const order = Array.from(
    { length: dimension },
    (_, axis) => letters.filter((letter) => letter === AXES[axis]).length,
  );
  return letters.length > 0 && order.reduce((a, b) => a + b) === letters.length ? order : undefined;
}

/** [1, 1] gives "dxy". */
export function derivativeName(order: readonly number[]): string {
  return `d${order.map((count, axis) => AXES[axis].repeat(count)).join('')}`;
}
