import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

const FIRST_LISTED = 4;

interface Props {
  readonly label: string;
  /** Its `li` elements. */
  readonly rows: readonly VNode[];
  /** How many there are, if the rows are only the first of them. */
  readonly count?: number;
}

/** A list that shows only its first rows until it is asked for more. */
export function Shortened({ label, rows, count = rows.length }: Props): VNode {
  const [isLong, setIsLong] = useState(false);
  const offer = `Show ${count > rows.length ? 'the first' : 'all'} ${rows.length}`;

  return (
    <>
      <ol aria-label={label}>{isLong ? rows : rows.slice(0, FIRST_LISTED)}</ol>
      {rows.length > FIRST_LISTED && (
        <button type="button" class="link more" onClick={() => setIsLong(!isLong)}>
          {isLong ? 'Show fewer' : offer}
        </button>
      )}
    </>
  );
}
