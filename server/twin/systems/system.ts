// What makes a sub-chord something other than a wired ring of gateways that are always on.
import type { Address, Ring } from '../../chord/ring.ts';
import type { LocalNetwork } from '../../network/local-network.ts';
import type { GroundSegment } from '../handoff/ground-segment.ts';
import type { Identity } from '../identities.ts';
import type { OverlayMessage } from '../overlay/calls.ts';
import type { GatewayHost } from '../overlay/gateway-host.ts';
import type { Figures } from '../run-result.ts';
import type { SubChord } from '../sub-chord.ts';
import type { Operations } from '../traffic/operations.ts';
import type { World } from '../world.ts';
import type { Signal } from './signal.ts';

/** A gateway as the run starts. */
export interface FirstNode {
  readonly identity: Identity;
  /** It keeps its address and is meant to stay, so it is on the ring's roster. */
  readonly isLasting: boolean;
  /** Whether it starts on the ring. If not, it is switched on and left for the system to join. */
  readonly isSeated: boolean;
}

/** All that a local network may know, since a replay has no more to give it. */
export interface Surroundings {
  nowMs(): number;
  /** Whether any life of this gateway is switched on. @param slot Its number, less one. */
  isOn(slot: number): boolean;
  /** Charges transmissions that the link layer does not see, such as relays and floods. */
  count(transmissions: number): void;
}

/** It is made from the scenario alone, for a run and for each of its replays. */
export interface GroundSystem {
  readonly kind: 'hybrid' | 'lora' | 'mobile';
  /** One for each gateway, in order. */
  readonly firstNodes: readonly FirstNode[];
  /** Where its ring departs from the scenario's. */
  readonly ring: Partial<Pick<Ring, 'replicas' | 'storers' | 'placeKey' | 'gathers' | 'patience'>>;
  /** It writes its sensors' keys itself. */
  readonly attachesSensors: boolean;
  localNetwork?(surroundings: Surroundings): LocalNetwork<OverlayMessage>;
  /** Never called in a replay. */
  start(stage: Stage): Activity;
}

export interface Stage {
  readonly world: World;
  readonly ground: GroundSegment;
  readonly operations: Operations;
  readonly subChord: SubChord;
}

export type GatewayChange = 'booted' | 'crashed' | 'retired';

/** What goes on in a sub-chord besides Chord. Each ignores the signals of the others. */
export interface Activity {
  takeSignal?(receiver: GatewayHost, from: Address, signal: Signal): void;
  signalLost?(sender: GatewayHost, to: Address, signal: Signal): void;
  /** For the record, and for starting timers: nodes learn of it only by messages and time-outs. */
  gatewayChanged?(address: Address, change: GatewayChange): void;
  /** For the run's summary. */
  figures(): Figures;
}
