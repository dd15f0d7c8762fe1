// Rewrites what a person typed as the schema spells it. What does not fit is left for the schema.
import { z } from 'zod';
import { parseLatitudeDeg, parseLongitudeDeg } from '../common/coordinates.ts';
import { describeDoubtfulNumber, doubtfulMarkIn, tryParseDecimal } from '../common/decimal.ts';
import { InputError } from '../common/errors.ts';
import { type KeyPath, quote } from '../common/schema-problem.ts';
import { foldName } from '../common/text.ts';

type Schema = z.core.$ZodType;
type PlaceOf = (path: KeyPath) => string;

interface Position {
  readonly path: KeyPath;
  readonly placeOf: PlaceOf;
}

const BOOLEANS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

export function respell(value: unknown, schema: Schema, placeOf: PlaceOf): unknown {
  return respellAs(value, [schema], { path: [], placeOf });
}

function respellAs(value: unknown, schemas: readonly Schema[], position: Position): unknown {
  const forms = schemas.flatMap(formsOf);
  if (forms.length === 0) return value;

  if (Array.isArray(value)) {
    const entries = forms.filter((form) => form instanceof z.ZodArray).map((list) => list.element);
    return value.map((entry, index) => respellAs(entry, entries, inside(position, index)));
  }
  if (typeof value === 'object' && value !== null) return respellObject(value, forms, position);
  return typeof value === 'string' ? respellText(value, forms, position) : value;
}

/** All that a schema accepts, without defaults, wrappers and unions. */
function formsOf(schema: Schema): Schema[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(formsOf);
  if (schema instanceof z.ZodPipe) return formsOf(schema.in);

  const isWrapper =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault;
  return isWrapper ? formsOf(schema.unwrap()) : [schema];
}

function respellObject(value: object, forms: readonly Schema[], position: Position): object {
  const known = forms
    .filter((form) => form instanceof z.ZodObject)
    .flatMap(({ shape }) => Object.entries<Schema>(shape));
  const respelt = new Map<string, unknown>();

  for (const [written, child] of Object.entries(value)) {
    const matches = known.filter(([key]) => foldName(key) === foldName(written));
    const key = matches.at(0)?.[0] ?? written;
    const place = inside(position, key);
    if (respelt.has(key)) {
      throw new InputError(`${place.placeOf(place.path)}: is given again as ${quote(written)}`);
    }

    const schemas = matches.map(([, schema]) => schema);
    respelt.set(key, respellAs(child, schemas, place));
  }
  return Object.fromEntries(respelt);
}

function respellText(text: string, forms: readonly Schema[], position: Position): unknown {
  const choice = forms.flatMap(choicesOf).find((name) => foldName(name) === foldName(text));
  if (choice !== undefined) return choice;
  if (forms.some((form) => form instanceof z.ZodString)) {
    // A name's accents may be composed or not. A path must stay as the file system has it.
    return position.path.at(-1) === 'name' ? text.normalize() : text;
  }

  if (forms.some((form) => form instanceof z.ZodNumber)) return numberOf(text, position) ?? text;
  const isSwitch = forms.some((form) => form instanceof z.ZodBoolean);
  return isSwitch ? (BOOLEANS.get(foldName(text)) ?? text) : text;
}

function choicesOf(form: Schema): string[] {
  if (form instanceof z.ZodEnum) return form.options.filter((name) => typeof name === 'string');
  if (form instanceof z.ZodLiteral)
    return [...form.values].filter((name) => typeof name === 'string');
  return [];
}

function numberOf(text: string, { path, placeOf }: Position): number | null {
  // Names end in their unit, so the key tells what kind of number this is.
  const key = String(path.at(-1));
  if (/latDeg$/i.test(key)) return parseLatitudeDeg(text, placeOf(path));
  if (/lonDeg$/i.test(key)) return parseLongitudeDeg(text, placeOf(path));
  if (key.endsWith('Deg')) return tryParseDecimal(text.replace(/°$/, ''));

  if (doubtfulMarkIn(text) === ',') {
    throw new InputError(`${placeOf(path)}: ${describeDoubtfulNumber(text)}`);
  }
  return tryParseDecimal(text);
}

function inside({ path, placeOf }: Position, key: PropertyKey): Position {
  return { path: [...path, key], placeOf };
}
