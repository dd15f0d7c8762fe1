// Numbers as people and spreadsheets write them.

/** Stricter than `Number`, which reads "" as 0 and "0x10" as 16. */
export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** The true minus sign, and the dashes that word processors put in place of a hyphen. */
const MINUS = /[\u2212\u2010-\u2014\uFE63\uFF0D]/g;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

export function withPlainMinus(text: string): string {
  return text.replace(MINUS, '-');
}

/** Reads a finite number with a decimal point or a decimal comma. Null if the text is none. */
export function tryParseDecimal(text: string): number | null {
  const plain = DECIMAL.test(text) ? text : withPlainMinus(text.trim()).replace(',', '.');
  const value = DECIMAL.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(value) ? value : null;
}

/** The mark in a number such as `1,234`, where it may as well set off thousands; or else null. */
export function doubtfulMarkIn(text: string): string | null {
  return THOUSANDS.exec(withPlainMinus(text.trim()))?.[1] ?? null;
}

export function describeDoubtfulNumber(text: string): string {
  const [whole, fraction] = text.trim().split(/[.,]/);
  return `"${text}" is ambiguous; write ${whole}${fraction} or, for a fraction, ${text.trim()}0`;
}
