import type { Fabric } from '../overlay/fabric.ts';
import type { SubChord } from '../sub-chord.ts';

/** Gives a site its local network, if it has one. */
export function equipSite(
  { simulator, transport, underlay }: Fabric,
  { system, station }: SubChord,
  isOn: (slot: number) => boolean,
): void {
  const network = system?.localNetwork?.({
    nowMs: () => simulator.nowMs,
    isOn,
    count: (transmissions) => transport.count(transmissions),
  });
  if (network) underlay.equip(station, network);
}
