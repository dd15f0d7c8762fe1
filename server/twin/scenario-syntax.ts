// Mends what people write around and inside a scenario that YAML itself would misread or refuse.
import { type Document, isScalar, type Pair, visit } from 'yaml';
import { withoutJsonComments } from '../common/json-comments.ts';
import { foldName, tidyText } from '../common/text.ts';

/** Other languages' comments, and the fences of a Markdown code block. */
const NO_CONTENT = /^\s*(?:\/\/|```)/;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
const SYNTAX = /^\s*(?:[{[%]|\/\*|-(?:--)?(?:\s|$)|["']?[\w$-]+["']?\s*[:=])/;
const OPENS_AS_JSON = /^\s*(?:\{|\/\*)/;

/**
 * Blanks a title and foreign comments. Everything else keeps its line.
 * @param keys A line that begins with one of these is a mistyped setting, never a title.
 */
export function scenarioLines(text: string, keys: readonly string[]): string[] {
  const lines = tidyText(text)
    .split('\n')
    .map((line) => (NO_CONTENT.test(line) ? '' : line));

  const isSetting = (line: string): boolean => {
    const [word, ...rest] = line.trim().split(/\s+/);
    return keys.includes(word) || (rest.length < 2 && keys.map(foldName).includes(foldName(word)));
  };
  const start = lines.findIndex(
    (line) => !BLANK_OR_COMMENT.test(line) && (SYNTAX.test(line) || isSetting(line)),
  );
  const body = lines.map((line, index) => (index < start ? '' : line));

  const joined = body.join('\n');
  return OPENS_AS_JSON.test(joined) ? withoutJsonComments(joined).split('\n') : body;
}

/** In `{ latDeg: 41,39 }` YAML ends the value at the comma, and takes 39 for a key. */
export function rejoinDecimalCommas(document: Document, text: string): void {
  visit(document, {
    Map(_, map): void {
      if (!map.flow) return;

      const kept: Pair[] = [];
      for (const pair of map.items) {
        const whole = kept.at(-1)?.value;
        if (!rejoin(whole, pair, text)) kept.push(pair);
      }
      map.items = kept;
    },
  });
}

function rejoin(whole: unknown, { key: fraction, value }: Pair, text: string): boolean {
  if (!isScalar(whole) || !isScalar(fraction) || value !== null) return false;
  if (!whole.range || !fraction.range) return false;
  if (!/^\d,\d$/.test(text.slice(whole.range[1] - 1, fraction.range[0] + 1))) return false;

  whole.value = text.slice(whole.range[0], fraction.range[1]);
  return true;
}
