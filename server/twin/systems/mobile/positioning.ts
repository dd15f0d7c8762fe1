import type { Address } from '../../../chord/ring.ts';
import { SECOND_MS } from '../../../common/time.ts';
import type { Identity } from '../../identities.ts';
import { slotOf } from '../../names.ts';
import { LINK_TIMEOUT_MS } from '../../overlay/fabric.ts';
import type { GatewayHost } from '../../overlay/gateway-host.ts';
import type { Figures } from '../../run-result.ts';
import { renewGateway, retireGateway } from '../lives.ts';
import type { Signal } from '../signal.ts';
import type { Activity, Stage } from '../system.ts';
import {
  centreOf,
  distanceBetween,
  fitPoint,
  idAt,
  type Point,
  relativeTo,
  type Sounding,
} from './coordinates.ts';
import { Landmarks } from './landmarks.ts';
import type { Radio } from './radio.ts';
import type { MobileSettings } from './schema.ts';
import type { Survey } from './survey.ts';

/** The label of a life in which a node is one. */
export const LANDMARK = 'landmark';
/** Longer than the link layer tries. */
const AWAIT_ECHOES_MS = 2500;
/** Fewer do not fix a point in a plane. */
const FEWEST_SOUNDINGS = 3;

/** What one node knows of where it is. */
interface Bearings {
  coordinates: Point;
  /** Those from which it has its id. */
  anchor: Point;
  soundings: Sounding[];
}

export function identityAt(
  point: Point,
  reach: number,
  name: string,
  isLandmark: boolean,
): Identity {
  return { id: idAt(point, reach, name), ...(isLandmark && { label: LANDMARK }) };
}

/** Nodes ping the landmarks, fit their coordinates, and take a new id once those have moved. */
export class Positioning implements Activity {
  readonly #stage: Stage;
  readonly #settings: MobileSettings;
  readonly #radio: Radio;
  readonly #reach: number;
  readonly #landmarks: Landmarks;
  readonly #bearings: readonly Bearings[];
  #renewals = 0;

  constructor(stage: Stage, settings: MobileSettings, radio: Radio, survey: Survey) {
    this.#stage = stage;
    this.#settings = settings;
    this.#radio = radio;
    this.#reach = survey.reach;
    this.#landmarks = new Landmarks(stage, settings.landmarks);
    this.#bearings = survey.coordinates.map((point) => {
      return { coordinates: point, anchor: point, soundings: [] };
    });
  }

  /** The nodes take turns through each round, so that neighbours seldom renew at once. */
  startRound(): void {
    const { world, subChord } = this.#stage;
    const periodMs = this.#settings.measureEveryS * SECOND_MS;
    for (const slot of this.#bearings.keys()) {
      const turnMs = ((periodMs - AWAIT_ECHOES_MS) * (slot + 0.5)) / this.#bearings.length;
      world.afterInRun(turnMs, () => this.#ping(slot));
    }

    world.afterInRun(periodMs, () => {
      for (const heir of this.#landmarks.closeRound())
        this.#radio.broadcast(subChord.gateways[heir]);
      this.startRound();
    });
  }

  takeSignal(receiver: GatewayHost, from: Address, signal: Signal): void {
    if (signal.kind !== 'echo' && signal.kind !== 'echo-reply') return;
    const { world, subChord } = this.#stage;
    const { coordinates, soundings } = this.#bearings[slotOf(receiver.address)];
    const { nowMs } = world.simulator;
    // Pieces of the ring that have lost one another have the landmarks in common.
    receiver.node.meet(subChord.name, world.identities.peerOf(from));

    if (signal.kind === 'echo') {
      receiver.signal(from, { kind: 'echo-reply', sentMs: nowMs, coordinates });
      return;
    }
    // The way back is timed, since the way there may have had to be discovered.
    const delayMs = nowMs - signal.sentMs;
    const wasRepeated = delayMs >= LINK_TIMEOUT_MS;
    const distance = delayMs / this.#settings.hopMs;
    if (!wasRepeated) soundings.push({ landmark: signal.coordinates, distance });
    this.#landmarks.answered(slotOf(from));
  }

  signalLost(sender: GatewayHost, to: Address, { kind }: Signal): void {
    if (kind === 'echo') this.#landmarks.missed(slotOf(to), slotOf(sender.address));
  }

  figures(): Figures {
    const landmarksReplaced = this.#landmarks.replacements;
    return { renewals: this.#renewals, landmarksReplaced, ...this.#radio.figures() };
  }

  #ping(slot: number): void {
    const { world, subChord } = this.#stage;
    const gateway = world.gateways.get(subChord.gateways[slot]);
    if (!gateway) return;

    this.#bearings[slot].soundings = [];
    for (const landmark of this.#landmarks.slots()) {
      if (landmark !== slot) gateway.signal(subChord.gateways[landmark], { kind: 'echo' });
    }
    world.afterInRun(AWAIT_ECHOES_MS, () => {
      if (gateway.isUp) this.#refit(slot, gateway);
    });
  }

  #refit(slot: number, gateway: GatewayHost): void {
    const bearings = this.#bearings[slot];
    const { soundings, coordinates } = bearings;
    const isLandmark = this.#landmarks.has(slot);
    if (soundings.length + Number(isLandmark) < FEWEST_SOUNDINGS) return;

    const others = soundings.map(({ landmark }) => landmark);
    const point = fitPoint(soundings, isLandmark ? [coordinates] : [coordinates, ...others]);
    // Landmarks keep their common centre at the origin, or the frame would drift off the curve.
    bearings.coordinates = isLandmark ? relativeTo(centreOf([point, ...others]), point) : point;

    const wasLandmark = this.#stage.world.identities.labelOf(gateway.address) === LANDMARK;
    const movedHops = distanceBetween(bearings.coordinates, bearings.anchor);
    if (movedHops > this.#settings.renewAfterHops || isLandmark !== wasLandmark) {
      this.#renew(slot, gateway);
    }
  }

  /** It hands its keys over and leaves, and joins again through a node in range. */
  #renew(slot: number, { address }: GatewayHost): void {
    const { world, subChord } = this.#stage;
    const inRange = this.#radio.topology.neighboursOf(slot, world.simulator.nowMs);
    const contact = inRange
      .map((other) => subChord.gateways[other])
      .find(
        (other) => world.gateways.get(other)?.node.members.get(subChord.name)?.tables.successor,
      );
    if (contact === undefined) return;

    const bearings = this.#bearings[slot];
    bearings.anchor = bearings.coordinates;
    const name = `after ${address}`;
    const identity = identityAt(bearings.anchor, this.#reach, name, this.#landmarks.has(slot));
    retireGateway(this.#stage, address);
    renewGateway(this.#stage, slot, identity).node.join(subChord.ring, contact);
    this.#renewals++;
  }
}
