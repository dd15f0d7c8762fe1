// What the headings of a site list mean.
import { InputError } from '../common/errors.ts';
import { foldName } from '../common/text.ts';
import type { Warn } from '../common/warn.ts';

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** As the heading names it, folded. */
  readonly unit: string | undefined;
}

export interface SiteColumns {
  readonly name: Column | undefined;
  readonly latitude: Column;
  readonly longitude: Column;
  readonly height: Column | undefined;
  readonly mask: Column | undefined;
  readonly minDuration: Column | undefined;
}

export const METRES_PER_UNIT = unitsOf([
  [1, 'm meter meters metre metres masl'],
  [1000, 'km kilometers kilometres'],
  [0.3048, 'ft feet foot'],
]);
export const SECONDS_PER_UNIT = unitsOf([
  [1, 's sec secs second seconds'],
  [60, 'min mins minute minutes'],
]);

const OWNER = '(?:site|station|groundstation|gs|gateway|city|antenna|geodetic|decimal|gps)?';
const DEGREES = '(?:in)?(?:decimal|dec)?(?:deg|degs|degrees?|dd|dms)?(?:wgs84)?';
const DATUM = '(?:a?msl|asl|wgs84)?';
const LENGTH = `${DATUM}(?:in)?(?<unit>${[...METRES_PER_UNIT.keys()].join('|')})?${DATUM}`;
const DURATION = `(?:in)?(?<unit>${[...SECONDS_PER_UNIT.keys()].join('|')})?`;
const ELEVATION = '(?:el|elev|elevation)';

const LATITUDE = headingForm(
  `(?:lat|latitude?|latitudine|breite|breitengrad)${DEGREES}(?:n|north)?`,
);
const LONGITUDE = headingForm(
  `(?:lon|long|lng|longitude?|longitudine|lange|langengrad)${DEGREES}(?:e|east)?`,
);
const HEIGHT = headingForm(`(?:h|hae|height|hohe|alt|altitude?|elev|elevation)${LENGTH}`);
const MASK = headingForm(
  `(?:(?:${ELEVATION}|horizon)?mask${ELEVATION}?|min(?:imum)?${ELEVATION}|${ELEVATION}` +
    `(?:min|cutoff|(?=angle|(?:in)?deg)))(?:angle)?${DEGREES}`,
);
const MIN_DURATION = headingForm(`min(?:imum)?(?:pass|contact)?(?:dur|duration|time)${DURATION}`);
/** Best first: a list may well have a name, a city and an id. */
const NAMES = [
  headingForm('name'),
  /^(?:site|station|groundstation|gateway|nom|nombre|nome)$/,
  /^(?:city|town|place|location|label|title|ort|stadt|ville|ciudad)(?:name)?$/,
  headingForm('(?:id|code)'),
];
/** Left out, such a column would move every site. */
const PART_OF_A_COORDINATE =
  /^(?:(?:lat|lon|lng).*(?:min|sec|dir|hem|ref).*|(?:lat|long?)[ms]|(?:lat|long?)?(?:ns|ew)|hemisphere.*)$/;
const RESEMBLES_A_SETTING = /mask|elev|^alt|height|duration|^el$/;

export function isSiteHeader(headings: readonly string[]): boolean {
  const folded = headings.map(foldName);
  return [LATITUDE, LONGITUDE].every((form) => folded.some((name) => form.test(name)));
}

/** @param headings Of a row that `isSiteHeader` accepts. */
export function siteColumnsOf(headings: readonly string[], place: string, warn: Warn): SiteColumns {
  const matching = (form: RegExp): Column[] =>
    headings.flatMap((text, index) => {
      const match = form.exec(foldName(text.replace('°', 'deg')));
      return match ? [{ index, heading: text, unit: match.groups?.unit }] : [];
    });
  const only = (form: RegExp, meaning: string): Column | undefined => {
    const [first, second] = matching(form);
    if (!second) return first;
    throw new InputError(
      `${place}: both "${first.heading}" and "${second.heading}" may be the ${meaning}; rename one`,
    );
  };

  const [part] = matching(PART_OF_A_COORDINATE);
  if (part) {
    throw new InputError(`${place}: "${part.heading}" splits a coordinate; give each in one cell`);
  }
  const [latitude, longitude] = [only(LATITUDE, 'latitude'), only(LONGITUDE, 'longitude')];
  if (!latitude || !longitude) throw new InputError(`${place}: no latitude or no longitude`);

  const columns = {
    name: NAMES.flatMap(matching).at(0),
    latitude,
    longitude,
    height: only(HEIGHT, 'height'),
    mask: only(MASK, 'mask'),
    minDuration: only(MIN_DURATION, 'minimum duration'),
  };
  for (const { index, heading } of matching(RESEMBLES_A_SETTING)) {
    if (Object.values(columns).some((column) => column?.index === index)) continue;
    warn(`${place}: "${heading}" is ignored; the settings are heightM, maskDeg and minDurationS`);
  }
  return columns;
}

function headingForm(form: string): RegExp {
  return new RegExp(`^${OWNER}${form}$`);
}

function unitsOf(sizes: readonly [size: number, names: string][]): ReadonlyMap<string, number> {
  return new Map(sizes.flatMap(([size, names]) => names.split(' ').map((name) => [name, size])));
}
