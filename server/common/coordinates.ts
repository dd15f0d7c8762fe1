// Latitudes and longitudes as people write them: 41.39, 41,39, 41.39N, N 41.39 or 41°23'24"N.
import { tryParseDecimal, withPlainMinus } from './decimal.ts';
import { InputError } from './errors.ts';

interface Axis {
  readonly noun: string;
  readonly positive: string;
  readonly negative: string;
  readonly leastDeg: number;
  readonly mostDeg: number;
}

const LATITUDE: Axis = {
  noun: 'latitude',
  positive: 'N',
  negative: 'S',
  leastDeg: -90,
  mostDeg: 90,
};
const LONGITUDE: Axis = {
  noun: 'longitude',
  positive: 'E',
  negative: 'W',
  leastDeg: -180,
  mostDeg: 360,
};

const HEMISPHERE = 'north|south|east|west|[NSEW]';
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const DEGREES = String.raw`(?<degrees>${NUMBER})(?![\d.,]) ?(?:°|deg(?:rees?)?|d|:)? ?`;
const MINUTES = String.raw`(?<minutes>${NUMBER})(?![\d.,]) ?(?:'|min|m|:)? ?`;
const SECONDS = `(?<seconds>${NUMBER}) ?(?:"|sec)? ?`;
const ANGLE = new RegExp(
  `^(?<before>${HEMISPHERE})? ?(?<sign>[+-])? ?${DEGREES}(?:${MINUTES}(?:${SECONDS})?)?` +
    `(?<after>${HEMISPHERE})?$`,
  'i',
);
/** In `41d23m24s` the last letter is a unit, where elsewhere it would be the south. */
const LETTER_FOR_SECONDS = /(m ?[\d.,]+ ?)s/;

/** @param place Where the text came from, for the error message: an option, a key or a cell. */
export function parseLatitudeDeg(text: string, place: string): number {
  return parseAngleDeg(text, place, LATITUDE);
}

/** East is positive, from −180 to 360. */
export function parseLongitudeDeg(text: string, place: string): number {
  return parseAngleDeg(text, place, LONGITUDE);
}

function parseAngleDeg(text: string, place: string, axis: Axis): number {
  const refuse = (cause: string): never => {
    throw new InputError(`${place}: the ${axis.noun} "${text.trim()}" ${cause}`);
  };

  // In 2E10 the letter may be the east, as in 2°E10', and nobody writes an angle with that exponent.
  const decimal = /e\d/i.test(text) ? null : tryParseDecimal(text);
  const angleDeg = decimal ?? writtenAngleDeg(withPlainMarks(text), axis, refuse);
  if (angleDeg < axis.leastDeg || angleDeg > axis.mostDeg) {
    refuse(`is not between ${axis.leastDeg} and ${axis.mostDeg}`);
  }
  // Adding 0 turns −0 into 0.
  return angleDeg + 0;
}

function withPlainMarks(text: string): string {
  return withPlainMinus(text.trim())
    .replace(/\s+/g, ' ')
    .replace(/[º˚]/g, '°')
    .replace(/[′’‘´`ʹ]/g, "'")
    .replace(/[″”“ʺ]|''/g, '"')
    .replace(LETTER_FOR_SECONDS, '$1"');
}

function writtenAngleDeg(text: string, axis: Axis, refuse: (cause: string) => never): number {
  const { positive, negative } = axis;
  const parts = ANGLE.exec(text)?.groups;
  if (!parts) return refuse(`is not written like -41.39, 41.39${negative} or 41°23'24"${negative}`);

  const { before, after, sign, degrees, minutes, seconds } = parts;
  const hemisphere = (before ?? after)?.charAt(0).toUpperCase();
  if (before && after) refuse('has two hemispheres');
  if (hemisphere && hemisphere !== positive && hemisphere !== negative) {
    refuse(`must be ${positive} or ${negative}; are latitude and longitude swapped?`);
  }
  if (hemisphere && sign && (sign === '-' || hemisphere === negative)) {
    refuse('has both a sign and a hemisphere; give only one');
  }

  const written = [degrees, minutes, seconds].filter((part) => part !== undefined);
  if (written.slice(0, -1).some((part) => /[.,]/.test(part))) {
    refuse('has a fraction before its last part');
  }
  const [whole, arcMinutes = 0, arcSeconds = 0] = written.map((part) =>
    Number(part.replace(',', '.')),
  );
  if (arcMinutes >= 60 || arcSeconds >= 60) refuse('has 60 or more minutes or seconds');

  const sizeDeg = (whole * 3600 + arcMinutes * 60 + arcSeconds) / 3600;
  const direction = sign === '-' || hemisphere === negative ? -1 : 1;
  return direction * (minutes === undefined ? whole : sizeDeg);
}
