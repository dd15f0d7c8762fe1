import { chordIdOf } from '../common/chord-id.ts';
import { formatKeyPath, type KeyPath } from '../common/schema-problem.ts';
import type { RunInput } from '../twin/run-result.ts';

export interface SettingDifference {
  /** Such as `handoff.policy`. A sub-chord goes by its name: `subChords.Cairo.maskDeg`. */
  readonly setting: string;
  /** As JSON. Null where the scenario has no such setting. */
  readonly values: readonly (string | null)[];
}

/** All but the name, and with what else decides a run: the sub-chords' order, and the element sets. */
export function settingDifferences(first: RunInput, second: RunInput): SettingDifference[] {
  const isInBoth = (name: string): boolean =>
    [first, second].every(({ scenario }) => scenario.subChords.some((each) => each.name === name));

  const [a, b] = [first, second].map(
    ({ scenario: { name: _, subChords, ...settings }, elementSets }) => ({
      ...settings,
      subChords: Object.fromEntries(subChords.map(({ name, ...site }) => [name, site])),
      'order of subChords': subChords
        .map(({ name }) => name)
        .filter(isInBoth)
        .join(', '),
      'element sets': `${elementSets.length}, hash ${chordIdOf(JSON.stringify(elementSets)).slice(0, 7)}`,
    }),
  );
  return differencesIn([], a, b);
}

function differencesIn(path: KeyPath, a: unknown, b: unknown): SettingDifference[] {
  const values = [a, b].map((value) => (value === undefined ? null : JSON.stringify(value)));
  if (values[0] === values[1]) return [];
  if (!hasParts(a) || !hasParts(b) || Array.isArray(a) !== Array.isArray(b)) {
    return [{ setting: formatKeyPath(path), values }];
  }

  const [aParts, bParts] = [a, b].map((each) => new Map<string, unknown>(Object.entries(each)));
  return [...new Set([...aParts.keys(), ...bParts.keys()])].flatMap((key) =>
    differencesIn(
      [...path, Array.isArray(a) ? Number(key) : key],
      aParts.get(key),
      bParts.get(key),
    ),
  );
}

function hasParts(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
