import type { Activity, Stage } from '../system.ts';

/** Null where all gateways share the site's radio. */
export function startUplink({ subChord }: Stage): Activity | null {
  if (!subChord.system?.localNetwork) return null;
  subChord.station.uplink = subChord.gateways[0];
  return { figures: () => ({}) };
}
