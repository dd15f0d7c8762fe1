import type { Ring } from './run-state.ts';

/** Only a failure takes a gateway off its own ring: in a merge it is on two. */
export function isGatewayDown(
  rings: ReadonlyMap<string, Ring>,
  subChord: string,
  gateway: string,
): boolean {
  return !rings.get(subChord)?.has(gateway);
}
