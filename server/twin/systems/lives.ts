// A gateway's coming and going of its own accord.
import type { Address } from '../../chord/ring.ts';
import { MINUTE_MS } from '../../common/time.ts';
import type { Identity } from '../identities.ts';
import { gatewayAddress, parseGateway } from '../names.ts';
import type { GatewayHost } from '../overlay/gateway-host.ts';
import type { Stage } from './system.ts';

/** One that has left stays on the air, to see its farewells through and to turn others away. */
const LINGER_MS = MINUTE_MS;

/** It leaves its rings in good order, and is switched off a little later. */
export function retireGateway({ world, subChord }: Stage, address: Address): void {
  const gateway = world.gateways.get(address);
  if (!gateway) return;

  for (const ring of gateway.node.rings()) gateway.node.leave(ring);
  world.gateways.delete(address);
  world.simulator.after(LINGER_MS, () => gateway.crash());
  for (const activity of subChord.activities) activity.gatewayChanged?.(address, 'retired');
}

/** Switches on the next life of a gateway that has retired or crashed. It is on no ring yet. */
export function renewGateway(
  { world, subChord }: Stage,
  slot: number,
  identity: Identity,
): GatewayHost {
  const { name, gateways } = subChord;
  const life = (parseGateway(gateways[slot])?.life ?? 1) + 1;
  const address = gatewayAddress(name, slot + 1, life);

  gateways[slot] = address;
  world.identities.set(address, identity);
  world.journal.codebook.addNode(address);
  world.lives.push({ address, subChord: name });
  return world.bootGateway(address, subChord);
}
