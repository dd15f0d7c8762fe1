import type { Estimate } from '../estimate.ts';

const MOST_DECIMALS = 6;
const FOUR_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });
const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

/** A table whose numbers have been written out. */
export interface TextTable {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** To four digits, or as many as its whole part has. */
export function numberText(value: number): string {
  return (Math.abs(value) < 1000 ? FOUR_DIGITS : WHOLE).format(value);
}

/** `4.03 ± 0.12`: the margin to two digits, and the mean to the same place. */
export function estimateText({ mean, margin }: Estimate): string {
  if (margin === null || margin < 10 ** -MOST_DECIMALS) return numberText(mean);

  const decimals = Math.max(0, 1 - Math.floor(Math.log10(margin)));
  const { format } = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  });
  return `${format(mean)} ± ${format(margin)}`;
}
