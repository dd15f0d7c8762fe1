import { formatKeyPath, type KeyPath } from '../common/schema-problem.ts';
import type { Scenario } from '../twin/scenario.ts';

export interface SettingDifference {
  /** Such as `handoff.policy`. A sub-chord goes by its name: `subChords.Cairo.maskDeg`. */
  readonly setting: string;
  /** As JSON. Null where the scenario has no such setting. */
  readonly values: readonly (string | null)[];
}

/** All but the name. */
export function settingDifferences(first: Scenario, second: Scenario): SettingDifference[] {
  const [a, b] = [first, second].map(({ name: _, subChords, ...settings }) => ({
    ...settings,
    subChords: Object.fromEntries(subChords.map(({ name, ...site }) => [name, site])),
  }));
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
