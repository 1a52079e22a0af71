// Which columns are coordinates, going by their names.

/** Longitude and latitude; eastings and northings; x and y; words that may as well name the parts of a vector. */
export type Family = 'degrees' | 'grid' | 'xy' | 'compass' | 'letters';

export interface AxisName {
  axis: 0 | 1;
  family: Family;
  /** Whether the other words are all ones that go with coordinates. */
  isFirm: boolean;
  /** The other words. */
  rest: string[];
}

/** For each axis, without accents. A word that ends in ? has other meanings too. */
const STEMS: Record<Family, [string, string]> = {
  degrees: [
    'lon long lng longitude longitudes longitud longitudine langengrad laengengrad lengtegraad lengdegrad ' +
      'langdegrad pituusaste boylam bujur долгота 经度 經度 経度 경도 lange? laenge? lengte? dlugosc? delka? lambda?',
    'lat latitude latitudes lattitude latitud latitudine breitengrad breedtegraad breddegrad leveysaste enlem ' +
      'lintang широта 纬度 緯度 위도 breite? breedte? szerokosc? sirka? phi?',
  ],
  grid: [
    'easting eastings rechtswert ostwert abscisa abscisse utme utmx rechts? este? leste? oost?',
    'northing northings hochwert nordwert ordenada ordonnee utmn utmy hoch? norte? noord?',
  ],
  xy: ['x', 'y'],
  compass: ['east ost est', 'north nord'],
  letters: ['e', 'n'],
};

const WORDS = new Map(
  (Object.entries(STEMS) as [Family, string[]][]).flatMap(([family, lists]) =>
    lists.flatMap((list, axis) =>
      list.split(' ').map((word) => {
        const stem = { family, axis: axis as 0 | 1, isFirm: !word.endsWith('?') };
        return [word.replace('?', '').normalize('NFKD').replace(/\p{M}/gu, ''), stem] as const;
      }),
    ),
  ),
);
const FAMILIES = Object.keys(STEMS) as Family[];

const SYSTEMS = 'utm|gps|gnss|wgs|nad|etrs|osgb|bng|gda|mga|nztm|rd|lv|gk|epsg|lambert|sirgas|geo';
const PLACES =
  'coord|coords|coor|coordinate|coordinates|coordenada|pos|position|point|station|site|sample|well|location|loc';
const FORMS = 'decimal|dec|dd|dms|deg|degree|degrees';
/** Words that may stand beside a usual name, as in UTM_X, lon_deg, dec_lat_va or station_id. */
export const QUALIFIER = new RegExp(
  `^(?:${SYSTEMS}|${PLACES}|${FORMS}|e|n|0|\\d{2,5}|m|km|mm|cm|ft|meters|metres|feet|va|measure|zone)$`,
);
const HEMISPHERE = /^(?:[ws]|west|south|east|north)$/;
/** Words that make a column something about a coordinate, or along one. */
const MEASURED =
  /^(?:err|error|sig|sigma|sd|std|stdev|rms|var|unc|uncertainty|acc|accuracy|precision|res|residual|diff|delta|offset|shift|disp|displacement|vel|velocity|speed|rate|wind|current|grad|gradient|flux|min|mins|minutes?|sec|secs|seconds?|dir|direction|hem|hemi|hemisphere|ref|ns|ew)$/;
/** Names that are written without a break: latdd, xcoord, gpslon. */
const AFFIX = `${SYSTEMS}|${PLACES}|${FORMS}`;
const JOINED = new RegExp(`^(${AFFIX})?(longitude|latitude|long|lon|lat|easting|northing|x|y)(${AFFIX})?$`);

/** "Depth (m)" gives "Depth". */
export function withoutUnit(name: string): string {
  const unit = name.search(/[([]/);
  return unit > 0 ? name.slice(0, unit).trim() : name;
}

/** "GPSLatitude_84" gives gps, latitude, 84. */
export function wordsOf(name: string): string[] {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ł', 'l');
  const parted = plain.replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$1$2 ').toLowerCase();
  return parted.match(/\p{L}+|\d+/gu) ?? [];
}

export function axisName(name: string): AxisName | undefined {
  const words = wordsOf(withoutUnit(name)).flatMap((word) =>
    WORDS.has(word) ? word : (JOINED.exec(word)?.slice(1).filter(Boolean) ?? word),
  );
  const stems = words.flatMap((word, at) => (WORDS.has(word) ? [{ at, ...WORDS.get(word) }] : []));
  const family = FAMILIES.find((wanted) => stems.some((stem) => stem.family === wanted));
  const own = stems.filter((stem) => stem.family === family);
  const [{ at, axis, isFirm } = { at: 0 }] = own;
  if (!family || axis === undefined || own.some((other) => other.axis !== axis)) return undefined;
  const rest = words.toSpliced(at, 1);
  if (rest.some((word) => MEASURED.test(word))) return undefined;
  const isUsual = (word: string): boolean => QUALIFIER.test(word) || (family === 'degrees' && HEMISPHERE.test(word));
  return { axis, family, isFirm: isFirm === true && rest.every(isUsual), rest };
}

/** Whether a name such as "Longitude (°W)" or "lat_S" says that degrees are counted westwards or southwards. */
export function countsBackwards(name: string, axis: number): boolean {
  const words = wordsOf(name).map((word) => word.replace(/^deg(?:rees?)?(?=.)/, ''));
  const [backwards, forwards] = [
    [/^(?:w|west|westing|oeste|ouest)$/, /^(?:e|east)$/],
    [/^(?:s|south|southing|sur|sud|sul)$/, /^(?:n|north)$/],
  ][axis];
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  // "E/W", "negative west" and "d m s" say no such thing.
  return has(backwards) && !has(forwards) && !has(/^(?:neg|negative|minus|m)$/) && !/[(\s,]-\s*[ws]/i.test(name);
}
