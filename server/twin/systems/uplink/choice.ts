// Which gateway gets a site's only radio.
import { SHA1_SPACE } from '../../../chord/identifiers.ts';
import { steadyStateOfRing } from '../../../chord/markov.ts';
import { inIdOrder, type Peer } from '../../../chord/ring.ts';
import type { SubChordSettings } from '../../scenario.ts';

export type UplinkRule = NonNullable<SubChordSettings['uplink']>;

export function uplinkRuleOf({ uplink, lora, mobile }: SubChordSettings): UplinkRule {
  return uplink ?? (lora || mobile ? 'elected' : 'shared');
}

/** A temporary node wins only where there is no other. @param candidates At least one. */
export function winnerOf(rule: UplinkRule, candidates: readonly Peer[]): Peer {
  const ranked = rule === 'steady-state' ? bySteadyState(candidates) : candidates;
  return ranked.find(({ stores }) => stores) ?? ranked[0];
}

function bySteadyState(peers: readonly Peer[]): Peer[] {
  const ring = inIdOrder(peers);
  const shares = steadyStateOfRing(
    ring.map(({ id }) => id),
    SHA1_SPACE,
  );
  return [...ring.keys()].sort((a, b) => shares[b] - shares[a]).map((index) => ring[index]);
}
