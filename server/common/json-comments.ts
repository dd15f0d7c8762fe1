import { blanked } from './text.ts';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
/** Only where a token may begin, so that an unquoted path or address in YAML is left alone. */
const COMMENT = String.raw`(?<![^\s,{}[\]"\d])(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|(?<!\S)#.*`;
const STRING_OR_COMMENT = new RegExp(`${STRING}|(?<=[:,[] ?)'[^'\\n]*'|${COMMENT}`, 'g');

/** Blanks the comments that people add to JSON. Everything else keeps its line and column. */
export function withoutJsonComments(text: string): string {
  if (!/\/[/*]|#/.test(text)) return text;
  return text.replace(STRING_OR_COMMENT, (token) => (/^["']/.test(token) ? token : blanked(token)));
}
