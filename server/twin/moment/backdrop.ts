import type { Id } from '../../chord/identifiers.ts';
import type { Address, Ring, RingName } from '../../chord/ring.ts';
import type { Place } from '../../network/underlay.ts';
import { Orbit } from '../../orbit/orbit.ts';
import { Identities } from '../identities.ts';
import { layOutSubChords, partnersOf, ringOf } from '../layout.ts';
import { gatewayAddress, parseGateway } from '../names.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import { spanOf } from '../scenario.ts';
import type { SubChord } from '../sub-chord.ts';
import type { Past } from './past.ts';
import { PastNetwork } from './past-network.ts';

/** What the replays of one run share, because it is costly to set up. One may use it at a time. */
export class Backdrop {
  readonly past: Past;
  readonly network: PastNetwork;
  readonly subChords: readonly SubChord[];
  readonly places = new Map<Address, Place>();
  readonly #lives = new Map<Address, readonly Address[]>();
  readonly #mainChord: Ring;

  constructor(past: Past) {
    const { scenario, elementSets } = past.input;
    this.past = past;
    this.network = new PastNetwork(past);

    // The journal has the sensors, and whatever periodic stabilization did.
    const bare = {
      ...scenario,
      chord: { ...scenario.chord, stabilizeEveryS: undefined },
      subChords: scenario.subChords.map((each) => ({ ...each, sensors: 0, city: undefined })),
    };
    const { addresses, identities } = past.codebook;
    this.subChords = layOutSubChords(bare, new Identities()).map((subChord) => ({
      ...subChord,
      ring: { ...subChord.ring, stabilizeEveryMs: null, idOf: (node): Id => identities.idOf(node) },
    }));

    for (const { id } of elementSets) this.places.set(String(id), id);
    for (const address of addresses) {
      const gateway = parseGateway(address);
      if (!gateway) continue;
      const slot = gatewayAddress(gateway.subChord, gateway.number);
      this.places.set(address, this.subChordNamed(gateway.subChord).station);
      this.#lives.set(slot, [...this.livesOf(slot), address]);
    }

    // Those that decayed before the run were never on the roster, but one that fails at once was.
    const span = spanOf(scenario);
    this.network.moveTo(span.fromMs);
    const roster = elementSets.filter(
      (set) =>
        this.network.mesh.isUp(set.id) || new Orbit(set).flightIn(span)?.fromMs === span.fromMs,
    );
    this.#mainChord = ringOf(
      bare.chord,
      identities,
      MAIN_CHORD,
      roster.map(({ id }) => String(id)),
    );
  }

  /** The addresses that a gateway has through the run. @param first That of its first life. */
  livesOf(first: Address): readonly Address[] {
    return this.#lives.get(first) ?? [];
  }

  ringNamed(name: RingName): Ring {
    return name === MAIN_CHORD ? this.#mainChord : this.subChordNamed(name).ring;
  }

  subChordNamed(name: string): SubChord {
    return this.subChords[this.past.codebook.ringNumber(name)];
  }

  partnersOf(subChord: SubChord): SubChord[] {
    return partnersOf(subChord, this.subChords);
  }
}
