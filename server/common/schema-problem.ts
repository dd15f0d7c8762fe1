// Says in plain words why a value does not fit its schema.
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';

export type KeyPath = readonly PropertyKey[];

export interface SchemaProblem {
  readonly path: KeyPath;
  readonly message: string;
}

export type Checked<Value> = { readonly value: Value } | { readonly problem: SchemaProblem };

const LONGEST_QUOTE = 60;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'a set of keys and values',
  string: 'text',
};

/** @param keyNoun What the user calls a key of this value, such as "parameter". */
export function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  keyNoun = 'key',
): Checked<z.output<Schema>> {
  const result = schema.safeParse(input, { error: (issue) => explain(issue, keyNoun) });
  if (result.success) return { value: result.data };

  // A misspelt key also leaves the right one missing, and the misspelling is the cause.
  const issues = result.error.issues.flatMap(insideUnions);
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (!unknown) return { problem: issues[0] };
  return { problem: { path: [...unknown.path, unknown.keys[0]], message: unknown.message } };
}

/** Of a union's forms, the one of the value's own type is the one that was meant. */
function insideUnions(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue];

  const meant = issue.errors.find((issues) => expectedTypeOf(issues) === undefined);
  if (!meant) return [issue];
  return meant.flatMap(insideUnions).map((inner) => ({
    ...inner,
    path: [...issue.path, ...inner.path],
  }));
}

/** Undefined unless the value as a whole has the wrong type. */
function expectedTypeOf([first]: readonly z.core.$ZodIssue[]): string | undefined {
  if (first.code !== 'invalid_type' || first.path.length > 0) return undefined;
  return TYPE_NAMES[first.expected] ?? first.expected;
}

/** Such as `subChords[1].latDeg`. */
export function formatKeyPath(path: KeyPath): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${cut(String(key))}`));
  return steps.join('').replace(/^\./, '');
}

/** A hint for a word that is none of the known ones: the nearest if it is near, or else all. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return 'none is accepted here';

  const typed = cut(word).toLowerCase();
  const candidates = known.map((name) => name.toLowerCase());
  const nearest = closest(typed, candidates);
  const isTypo = distance(typed, nearest) <= Math.max(2, nearest.length / 3);
  // `latitude` and `lat` are both far from `latDeg`, but only one key begins as they do.
  const alike = candidates.filter((name) => name.slice(0, 3) === typed.slice(0, 3));

  if (!isTypo && alike.length !== 1) return `the known ones are ${known.join(', ')}`;
  return `did you mean "${known[candidates.indexOf(isTypo ? nearest : alike[0])]}"?`;
}

export function quote(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'string') return `"${cut(value)}"`;
  if (typeof value === 'object') return TYPE_NAMES[Array.isArray(value) ? 'array' : 'object'];
  return String(value);
}

function cut(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** Undefined leaves zod's own message. */
function explain(issue: z.core.$ZodRawIssue, keyNoun: string): string | undefined {
  if (issue.input === undefined) return 'is required, but missing';

  switch (issue.code) {
    case 'unrecognized_keys': {
      // In `{ latDeg: 41, 39 }` the comma starts a new key.
      if (/^\d+$/.test(issue.keys[0])) return `unknown ${keyNoun}; write decimals with a point`;
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      return `unknown ${keyNoun}; ${suggest(issue.keys[0], known)}`;
    }
    case 'invalid_type':
      return explainType(issue.expected, issue.input);
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}, not ${quote(issue.input)}`;
    case 'invalid_union': {
      if (Array.isArray(issue.options)) return `must be one of ${issue.options.join(', ')}`;
      const types = issue.errors.flatMap((issues) => expectedTypeOf(issues) ?? []);
      if (types.length === 0) return `cannot be ${quote(issue.input)}`;
      return `must be ${types.join(' or ')}, not ${quote(issue.input)}`;
    }
    case 'too_small':
      if (issue.origin !== 'number' && issue.minimum === 1) return 'must not be empty';
      return explainBound(issue.inclusive ? 'at least' : 'more than', issue.minimum, issue.input);
    case 'too_big':
      return explainBound(issue.inclusive ? 'at most' : 'less than', issue.maximum, issue.input);
    default:
      return undefined;
  }
}

function explainType(expected: string, input: unknown): string {
  const message = `must be ${TYPE_NAMES[expected] ?? expected}, not ${quote(input)}`;
  if (expected === 'string' && typeof input === 'number') return `${message}; put it in quotes`;
  if (expected === 'number' && typeof input === 'string' && /\d/.test(input)) {
    return `${message}; write it like -12.5, without quotes, commas or units`;
  }
  return message;
}

function explainBound(relation: string, bound: number | bigint, input: unknown): string {
  if (typeof input === 'string') return `must have ${relation} ${bound} characters`;
  if (Array.isArray(input)) return `must have ${relation} ${bound} entries`;
  return `must be ${relation} ${bound}, not ${quote(input)}`;
}
