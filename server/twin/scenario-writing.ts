// From a checked scenario back to what a person would write.
import { isDeepStrictEqual } from 'node:util';
import { Document, isScalar, visit } from 'yaml';
import { type Scenario, scenarioSchema } from './scenario.ts';

const LINE_WIDTH = 100;
/** How many nodes stand above a section: the document, its map and a pair. */
const SECTION_DEPTH = 3;

/** With every default spelt out, so that it means the same if a default changes. */
export function scenarioYaml(scenario: Scenario): string {
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list, ancestors): void {
      list.flow = ancestors.length > SECTION_DEPTH && list.items.every(isScalar);
    },
  });
  return document.toString({ lineWidth: LINE_WIDTH });
}

/** The same scenario, saying only what is required or is not the default. */
export function withoutDefaults(scenario: Scenario): Record<string, unknown> {
  const { start, durationS, constellation } = scenario;
  const required = { start, durationS, constellation };
  const anywhere = { name: 'Anywhere', latDeg: 0, lonDeg: 0 };
  const defaults = scenarioSchema.parse({ ...required, subChords: [anywhere] });

  const subChords = scenario.subChords.map((subChord) => {
    const { name, latDeg, lonDeg } = subChord;
    return { name, latDeg, lonDeg, ...differences(subChord, defaults.subChords[0]) };
  });
  return { ...differences(scenario, defaults), ...required, subChords };
}

function differences(settings: object, defaults: object): Record<string, unknown> {
  const usual = new Map(Object.entries(defaults));
  const changed = Object.entries(settings)
    .filter(([key, value]) => !isDeepStrictEqual(value, usual.get(key)))
    .map(([key, value]) => {
      const fallback = usual.get(key);
      return [key, isSection(value) && isSection(fallback) ? differences(value, fallback) : value];
    });
  return Object.fromEntries(changed);
}

function isSection(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
