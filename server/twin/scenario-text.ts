// Reads a scenario from YAML or from JSON, which is YAML too, and knows the line of every key.
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml';
import type { z } from 'zod';
import { InputError, messageOf } from '../common/errors.ts';
import { check, formatKeyPath, type KeyPath, quote } from '../common/schema-problem.ts';
import { foldName } from '../common/text.ts';
import { type Scenario, scenarioSchema } from './scenario.ts';
import { refuseDeepNesting, refuseVastAliases } from './scenario-bulk.ts';
import { respell } from './scenario-spelling.ts';
import { rejoinDecimalCommas, scenarioLines } from './scenario-syntax.ts';

export interface ParsedScenario {
  readonly scenario: Scenario;
  /** Where a key stands, to open an error message: `plan.yaml, line 9: subChords[1].latDeg`. */
  placeOf(path: KeyPath): string;
}

/** @param source What to call the text in error messages. */
export function parseScenario(text: string, source: string): ParsedScenario {
  const what = 'a scenario, which has the keys start, durationS, constellation and subChords';
  const { value, placeOf } = parseSettings(text, source, scenarioSchema, what);
  return { scenario: value, placeOf };
}

/** Reads anything that is written as a scenario is. @param what Such as "a scenario". */
export function parseSettings<Schema extends z.ZodObject>(
  text: string,
  source: string,
  schema: Schema,
  what: string,
): { value: z.output<Schema>; placeOf: ParsedScenario['placeOf'] } {
  const lineCounter = new LineCounter();
  const lines = scenarioLines(text, Object.keys(schema.shape));
  const yaml = lines.join('\n');
  refuseDeepNesting(yaml, source);
  const document = parseDocument(yaml, {
    lineCounter,
    schema: 'core',
    merge: true,
    stringKeys: true,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const lineAt = (offset: number): string => `${source}, line ${lineCounter.linePos(offset).line}`;
  const placeOf = (path: KeyPath): string => {
    const offset = offsetOf(document, path);
    return `${offset === null ? source : lineAt(offset)}: ${formatKeyPath(path) || 'the scenario'}`;
  };

  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const [offset] = fault.pos;
    const line = lines[lineCounter.linePos(offset).line - 1] ?? '';
    throw new InputError(`${lineAt(offset)}: ${describeFault(fault, line)}`);
  }
  refuseVastAliases(document, lineAt);
  rejoinDecimalCommas(document, yaml);
  refuseRepeatedKeys(document, lineAt);

  const value = respell(valueOfDocument(document, source, what), schema, placeOf);
  const checked = check(schema, value);
  if ('value' in checked) return { value: checked.value, placeOf };
  throw new InputError(`${placeOf(checked.problem.path)}: ${checked.problem.message}`);
}

function describeFault(fault: YAMLError, line: string): string {
  if (fault.code === 'MULTIPLE_DOCS') return 'a second document begins here; give one scenario';
  const cause = line.trimStart().startsWith('/*') ? 'a comment must begin with #' : fault.message;
  return `not valid YAML or JSON: ${cause}`;
}

/** The library can check this too, but does not name the key and takes quadratic time. */
function refuseRepeatedKeys(document: Document, lineAt: (offset: number) => string): void {
  visit(document, {
    Map(_, map): void {
      const seen = new Set<string>();
      for (const { key } of map.items) {
        const name = String(key);
        if (seen.has(name)) {
          throw new InputError(`${lineAt(startOf(key))}: the key ${quote(name)} is given twice`);
        }
        seen.add(name);
      }
    },
  });
}

function valueOfDocument(document: Document, source: string, what: string): unknown {
  let value: unknown;
  try {
    // Aliases have been measured. The library's own limit would not let 100 sites share a mask.
    value = document.toJS({ maxAliasCount: -1 });
  } catch (error) {
    // An alias that names no anchor, or a merge of what has no keys.
    throw new InputError(`${source}: not valid YAML: ${messageOf(error)}`);
  }

  if (value === null) throw new InputError(`${source} is empty`);
  if (typeof value !== 'object' || Array.isArray(value)) {
    throw new InputError(`${source} is not ${what}`);
  }
  return value;
}

/** The offset of the deepest part of the path that the text has; null if it has none of it. */
function offsetOf(document: Document, path: KeyPath): number | null {
  let node: unknown = document.contents;
  let offset: number | null = null;

  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const child = childOf(node, step);
    if (!child) break;
    offset = startOf(child.key);
    node = child.value;
  }
  return offset;
}

function childOf(node: unknown, step: PropertyKey): { key: unknown; value: unknown } | undefined {
  if (isMap(node)) {
    return node.items.find(({ key }) => foldName(String(key)) === foldName(String(step)));
  }
  if (!isSeq(node) || typeof step !== 'number') return undefined;
  return { key: node.items[step], value: node.items[step] };
}

function startOf(node: unknown): number {
  return isNode(node) ? (node.range?.[0] ?? 0) : 0;
}
