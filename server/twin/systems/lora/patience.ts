// The protocol's time-outs suit hops of milliseconds. On a LoRa ring they grow with its hops.
import type { RingName } from '../../../chord/ring.ts';
import { timeOnAirMs } from '../../../network/lora-airtime.ts';
import type { Scenario } from '../../scenario.ts';
import { profileBytes } from './sizes.ts';

/** Up to this, the link layer's wait does not depend on the hop. */
const QUICK_HOP_MS = 125;

const slowRings = new WeakMap<Scenario, ReadonlyMap<RingName | null, number>>();

/** How many times longer than usual a ring's time-outs are. @param ring Null for the slowest. */
export function patienceOf(scenario: Scenario, ring: RingName | null): number {
  let known = slowRings.get(scenario);
  if (!known) {
    known = slowRingsOf(scenario);
    slowRings.set(scenario, known);
  }
  return known.get(ring) ?? 1;
}

function slowRingsOf({ subChords, chord }: Scenario): Map<RingName | null, number> {
  const rings = new Map<RingName | null, number>();
  for (const { name, lora, successors = chord.successors } of subChords) {
    if (lora)
      rings.set(name, Math.ceil(timeOnAirMs(lora, profileBytes(successors)) / QUICK_HOP_MS));
  }
  return rings.set(null, Math.max(1, ...rings.values()));
}
