import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { numberOf } from './figures.ts';

const LEAST_MHZ = 1;
const MOST_MHZ = 300_000;

/** It is kept from one pass to the next. */
export const carrierMhz = signal(2200);

export function CarrierField(): VNode {
  const [draft, setDraft] = useState(String(carrierMhz.peek()));
  const isUsable = (text: string): boolean => Number(text) >= LEAST_MHZ && Number(text) <= MOST_MHZ;
  const change = (text: string): void => {
    setDraft(text);
    if (isUsable(text)) carrierMhz.value = Number(text);
  };

  return (
    <>
      <label class="pass-carrier muted">
        Carrier frequency
        <input
          class="field"
          inputMode="decimal"
          value={draft}
          aria-invalid={!isUsable(draft)}
          onInput={({ currentTarget }) => change(currentTarget.value)}
        />
        MHz
      </label>
      {!isUsable(draft) && (
        <p class="state error" role="alert">
          Type a number from {LEAST_MHZ} to {numberOf(MOST_MHZ)}, such as 437.5. The curve is still
          for {carrierMhz.value} MHz.
        </p>
      )}
    </>
  );
}
