export type Role = 'x' | 'y' | 'z' | 'longitude' | 'latitude' | 'value' | 'identifier';

const NAMES: Record<Role, string> = {
  x: 'x easting eastings east xcoord xcoor rechtswert ostwert',
  y: 'y northing northings north ycoord ycoor hochwert nordwert',
  z: 'z zcoord zcoor',
  longitude: 'lon long lng longitude longitud longitudine längengrad',
  latitude: 'lat latitude latitud latitudine breitengrad',
  value: 'value values val',
  identifier:
    'id fid gid objectid index idx row no nr number station site sample point well name unnamed date time timestamp datetime',
};
const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(' ').map((name) => [name, role as Role] as const)),
);
/** Words that may stand beside a usual name, as in UTM_X, lon_deg, decimalLatitude or station_id. */
const QUALIFIER =
  /^(?:e|n|coord|coords|coordinate|pos|position|point|station|site|sample|well|utm|gps|wgs|wgs84|84|0|decimal|dd|deg|degrees|m|km|mm|cm|ft|meters|metres|feet)$/;

/** A name without its letter case, its form of accents and its kind of spaces. */
export function foldName(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** "Depth (m)" gives "Depth". */
export function withoutUnit(name: string): string {
  const unit = name.search(/[([]/);
  return unit > 0 ? name.slice(0, unit).trim() : name;
}

/** What a column with this name usually holds. */
export function roleOf(name: string): Role | undefined {
  const bare = withoutUnit(name);
  const words = foldName(bare.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\d]+/gu) ?? [];
  const essential = words.filter((word) => !QUALIFIER.test(word));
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
