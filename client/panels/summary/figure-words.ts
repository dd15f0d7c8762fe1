// A sub-chord's figures have keys such as `meanLookupMs`: the name, and then the unit.
import { durationOf, numberOf, percentOf } from '../tables/figures.ts';

const ACRONYMS = new Set(['aodv', 'gnp', 'mac']);

function amountOf(value: number): string {
  if (Number.isInteger(value) || Math.abs(value) >= 100) return numberOf(value);
  return numberOf(value, Math.abs(value) < 1 ? 3 : 2);
}

function withSymbol(symbol: string): (value: number) => string {
  return (value) => `${amountOf(value)} ${symbol}`;
}

/** The first ending that fits is taken. */
const UNITS: readonly (readonly [ending: string, textOf: (value: number) => string])[] = [
  ['MPerS', withSymbol('m/s')],
  ['PerS', withSymbol('a second')],
  ['Ms', withSymbol('ms')],
  ['S', durationOf],
  ['Km', withSymbol('km')],
  ['M', withSymbol('m')],
  ['Bps', withSymbol('bit/s')],
  ['Bytes', withSymbol('bytes')],
  ['Share', percentOf],
  ['Fraction', percentOf],
];

/** Keys that say too little on their own. */
const FULLER_KEYS = new Map([
  ['bitsPerS', 'bitRateBps'],
  ['airtimeS', 'timeOnAirS'],
  ['meanElectionMs', 'meanTimeToElectMs'],
  ['alpha', 'onlineTimeRatio'],
  ['buildS', 'timeToBuildTheRingS'],
]);

export function describeFigure(given: string, value: number | null): [name: string, text: string] {
  const key = FULLER_KEYS.get(given) ?? given;
  const [ending, textOf] = UNITS.find(([each]) => key.endsWith(each)) ?? ['', amountOf];
  const name = key
    .slice(0, key.length - ending.length)
    .split(/(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : word))
    .join(' ');
  return [name.charAt(0).toUpperCase() + name.slice(1), value === null ? '–' : textOf(value)];
}
