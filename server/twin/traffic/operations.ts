import type { DirectPath } from '../../network/underlay.ts';
import type { GroundSegment } from '../handoff/ground-segment.ts';
import { homeNamedBy } from '../names.ts';
import { failed, type OnOutcome, type Outcome } from '../overlay/calls.ts';
import { keyNamed } from '../overlay/directory.ts';
import type { Address, WriteEvent } from '../run-result.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import { Ledger, type Write } from './ledger.ts';

export interface Origin {
  readonly subChord: SubChord;
  readonly gateway: Address;
}

export interface WriteOrder {
  readonly key: string;
  /** Null deletes. */
  readonly value: string | null;
  readonly onlyIfPresent: boolean;
  /** The key is at home here and listed already, so nothing has to leave the sub-chord. */
  readonly isResident?: boolean;
}

export type OnWritten = (word: WriteEvent['outcome'], outcome: Outcome) => void;

/** Starts lookups and writes at gateways, and keeps account of them. */
export class Operations {
  readonly ledger = new Ledger();
  readonly #world: World;
  readonly #ground: GroundSegment;

  constructor(world: World, ground: GroundSegment) {
    this.#world = world;
    this.#ground = ground;
  }

  lookUp({ subChord, gateway }: Origin, key: string): void {
    const { recorder, gateways } = this.#world;
    const direct = this.#directPath(subChord, key);
    const id = recorder.startLookup({ subChord: subChord.name, origin: gateway, key, direct });
    const done: OnOutcome = (outcome) => recorder.finishLookup(id, outcome);

    const host = gateways.get(gateway);
    if (host) host.operate({ kind: 'read', key: keyNamed(key) }, id, done);
    else done(failed('origin-failed'));
  }

  write(gateway: Address, order: WriteOrder, onWritten?: OnWritten): void {
    const { value, onlyIfPresent } = order;
    const version = this.#world.stamp();
    const write: Write = { kind: 'write', key: keyNamed(order.key), value, version, onlyIfPresent };
    const close = this.ledger.open(write);
    const done: OnOutcome = (outcome) => {
      const word = close(outcome);
      onWritten?.(word, outcome);
    };

    const host = this.#world.gateways.get(gateway);
    if (!host) done(failed('origin-failed'));
    else if (order.isResident) host.performHere(write, null, done);
    else host.operate(write, null, done);
  }

  /** A sensor has moved away from this gateway, which takes it off its other rings. */
  withdraw(gateway: Address, key: string): void {
    const host = this.#world.gateways.get(gateway);
    host?.copyToPeerRings({ key: keyNamed(key), value: null, version: this.#world.stamp() });
  }

  #directPath(origin: SubChord, key: string): DirectPath | null {
    const { subChords, underlay } = this.#world;
    const homeName = homeNamedBy(key) ?? this.ledger.acknowledged.get(key)?.home;
    const home = subChords.find(({ name }) => name === homeName);
    if (!home || home === origin) return null;

    const [up, down] = [this.#ground.satelliteOf(origin), this.#ground.satelliteOf(home)];
    if (up === null || down === null) return null;
    return underlay.directPath(origin.station, up, down, home.station);
  }
}
